//! How many writes each way of printing takes on a blocking stream.

use std::env;
use std::fs::{self, File};
use std::io::{self, Write};
use std::process::{self, Stdio};

use sgr_algebra::print::{Stream, eprint, eprintln, print, println};
use sgr_algebra::{Renderer, prelude::*};

use crate::support::child::{child, output, writes};
use crate::support::device::Device::{Pipe, Terminal};
use crate::support::device::watch;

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

/// A second write would let another process's output in between.
#[test]
fn processes_that_append_long_texts_to_one_file_tear_no_line() {
    let text = |digit: &str| (digit.repeat(999) + "\n").repeat(20_000);
    let mut command = child(|| {
        // The test harness prints first, so the file comes in as the input.
        rustix::stdio::dup2_stdout(io::stdin()).unwrap();
        let digit = env::var("DIGIT").unwrap();
        let text = text(&digit);
        assert_takes(1, || match &*digit {
            "0" | "1" => Renderer::stdout_for_data().write(Attr::EMPTY, &text).unwrap(),
            "2" => Renderer::stdout().write(Attr::EMPTY, &text).unwrap(),
            _ => print!("{text}"),
        });
    });
    let path = format!("{}/appended-{}", env!("CARGO_TARGET_TMPDIR"), process::id());
    let digits = ["0", "1", "2", "3"];
    let children = digits.map(|digit| {
        let file = File::options().create(true).append(true).open(&path).unwrap();
        command.env("DIGIT", digit).stdin(file).stdout(Stdio::null()).spawn().unwrap()
    });
    let codes = children.map(|child| watch(child, || ()).1);
    let appended = fs::read_to_string(&path).unwrap();
    fs::remove_file(path).unwrap();
    assert_eq!(codes, [Some(0); 4]);
    let mut parts: Vec<&[u8]> = appended.as_bytes().chunks(text("0").len()).collect();
    parts.sort();
    assert!(parts == digits.map(|digit| text(digit).into_bytes()));
}

/// std's `Stdout` takes the lines in one attempt, and the rest in a second.
#[test]
fn a_writer_of_the_users_own_is_offered_all_the_rest_of_a_long_text() {
    output(Pipe, "", || {
        let text = "a\n".to_owned() + &"x".repeat(3 << 20);
        assert_takes(2, || Renderer::new(io::stdout()).write(Attr::EMPTY, &text).unwrap());
        assert_takes(2, || Renderer::stdout_for_data().write(Attr::EMPTY, &text).unwrap());
    });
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
