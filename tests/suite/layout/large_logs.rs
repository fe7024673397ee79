//! Logs so large that laying them out in quadratic time would take hours.

use sgr_algebra::LineReader;

use crate::support::child::child;
use crate::support::helpers::lines;

const TIMES: usize = 300_000;

/// Runs `test` in a process that is killed once it has used twenty times the processor time that
/// the slowest test here needs. A busy machine adds to the time on the clock, but not to that.
fn under_a_watchdog(test: fn()) {
    let mut command = child(|| {
        #[cfg(unix)]
        {
            use rustix::process::{Resource, Rlimit, setrlimit};

            let seconds = Some(180);
            setrlimit(Resource::Cpu, Rlimit { current: seconds, maximum: seconds }).unwrap();
        }
        test();
    });
    let output = command.output().unwrap();
    assert!(output.status.code().is_some(), "the time may be quadratic: {}", output.status);
    assert!(output.status.success(), "{}", String::from_utf8_lossy(&output.stderr));
}

#[test]
fn one_growing_row_is_erased_again_and_again() {
    under_a_watchdog(|| {
        let blanks = " ".repeat(4 * TIMES);
        for erase in ["\x1b[2K", "\x1b[1K", "\x1b[2K\x1b[P\x1b[@"] {
            let rows = lines(&(format!("abcd{erase}").repeat(TIMES) + "end"), usize::MAX);
            assert!(rows == [format!("{blanks}end")], "{erase:?}");
        }
    });
}

#[test]
fn one_long_row_is_edited_again_and_again() {
    under_a_watchdog(|| {
        let long = "x".repeat(TIMES);
        let rows =
            lines(&format!("{long}\r{}", "\x1b[@\x1b[P\x1b[65535X".repeat(TIMES)), usize::MAX);
        assert!(rows == [" ".repeat(65_535) + &long[65_535..]]);
    });
}

#[test]
fn no_status_bar_ever_ends() {
    under_a_watchdog(|| {
        let rows = lines(&format!("\x1b7{}", "ab\x1b[9H".repeat(TIMES)), usize::MAX);
        assert!(rows == ["ab".repeat(TIMES)]);
    });
}

#[test]
fn no_alternate_screen_ever_ends() {
    under_a_watchdog(|| assert!(lines(&"ab\x1b[?1049h".repeat(TIMES), 80) == vec!["ab"; TIMES]));
}

#[test]
fn one_long_line_leaves_its_row_again_and_again() {
    under_a_watchdog(|| {
        let long = "x".repeat(TIMES);
        let line = LineReader::new().read(long.clone() + &"\x1b7\x1b[Fy\x1b8".repeat(TIMES));
        assert!(line.as_str() == long + &"y".repeat(TIMES));
    });
}
