//! Logs so large that laying them out in quadratic time would take hours.

use crate::support::helpers::lines;

const TIMES: usize = 300_000;

#[test]
fn one_growing_row_is_erased_again_and_again() {
    let blanks = " ".repeat(4 * TIMES);
    for erase in ["\x1b[2K", "\x1b[1K", "\x1b[2K\x1b[P\x1b[@"] {
        let rows = lines(&(format!("abcd{erase}").repeat(TIMES) + "end"), usize::MAX);
        assert!(rows == [format!("{blanks}end")], "{erase:?}");
    }
}

#[test]
fn one_long_row_is_edited_again_and_again() {
    let long = "x".repeat(TIMES);
    let rows = lines(&format!("{long}\r{}", "\x1b[@\x1b[P\x1b[65535X".repeat(TIMES)), usize::MAX);
    assert!(rows == [" ".repeat(65_535) + &long[65_535..]]);
}

#[test]
fn no_status_bar_ever_ends() {
    let rows = lines(&format!("\x1b7{}", "ab\x1b[9H".repeat(TIMES)), usize::MAX);
    assert!(rows == ["ab".repeat(TIMES)]);
}

#[test]
fn no_alternate_screen_ever_ends() {
    assert!(lines(&"ab\x1b[?1049h".repeat(TIMES), 80) == vec!["ab"; TIMES]);
}
