//! How many writes each way of printing takes on a blocking stream.

use std::io::Write;

use sgr_algebra::print::{Stream, eprint, eprintln, print, println};
use sgr_algebra::{Renderer, prelude::*};

use crate::support::child::output;
use crate::support::device::Device::{Pipe, Terminal};

/// The system calls that this thread has made to write.
fn writes() -> u32 {
    let counts = std::fs::read_to_string("/proc/thread-self/io").unwrap();
    counts.lines().find_map(|line| line.strip_prefix("syscw: ")?.parse().ok()).unwrap()
}

#[track_caller]
fn assert_takes<T>(expected: u32, print: impl FnOnce() -> T) {
    let before = writes();
    print();
    assert_eq!(writes() - before, expected);
}

#[test]
fn many_short_lines_take_one_system_call_for_each_block() {
    let program = || {
        let (before, mut out) = (writes(), Renderer::stdout_for_data());
        for number in 0..5000 {
            out.write_value(Attr::EMPTY, format_args!("{number:29}\n")).unwrap();
        }
        out.finish().unwrap();
        println!("{}", writes() - before);
    };
    let lines: String = (0..5000).map(|number| format!("{number:29}\n")).collect();
    for environment in ["", "FORCE_COLOR=1"] {
        assert_eq!(output(Pipe, environment, program).strip_prefix(&lines), Some("3\n"));
    }
}

#[test]
fn a_line_takes_one_system_call() {
    for device in [Pipe, Terminal] {
        output(device, "", || {
            let (red, line) = (Attr::fg(Color::RED), "x".repeat(4000) + "\n");
            assert_takes(1, || {
                print!("{}", "a".red());
                println!("b");
            });
            assert_takes(1, || println!("{line}{line}"));
            assert_takes(1, || eprintln!("{}", "x".repeat(4095)));
            assert_takes(1, || Renderer::stdout().write(red, &line).unwrap());
            assert_takes(1, || Renderer::stderr().write(red, "a\nb\n").unwrap());
            assert_takes(1, || Renderer::stdout_for_data().write(red, &line).unwrap());
            assert_takes(1, || write!(Stream::stdout(), "{line}{line}").unwrap());
        });
    }
}

#[test]
fn an_unfinished_line_takes_no_system_call_of_its_own() {
    output(Pipe, "", || {
        let (mut out, mut err) = (Stream::stdout(), Stream::stderr());
        assert_takes(1, || eprint!("a\nb"));
        assert_takes(1, || write!(err, "a\nb").unwrap());
        assert_takes(1, || write!(out, "a\nb").unwrap());
        assert_takes(0, || write!(out, "c").unwrap());
    });
}

#[test]
fn a_long_message_to_standard_error_is_cut_between_lines_or_characters() {
    let printed = output(Pipe, "", || {
        assert_takes(3, || eprint!("{}", ("x".repeat(2100) + "\n").repeat(3)));
        assert_takes(2, || eprint!("{}", "語".repeat(2000)));
    });
    assert_eq!(printed, ("x".repeat(2100) + "\n").repeat(3) + &"語".repeat(2000));
}
