//! The `status` example, wherever its two streams lead.

use std::process::Stdio;

use crate::support::device::Device::{self, Pipe, Terminal};
use crate::support::device::read_all;
use crate::support::example::example;

/// What reaches standard output and standard error. A word with `=` first sets a variable.
fn status(devices: [Device; 2], words: &str) -> [String; 2] {
    let [(out, their_out), (err, their_err)] = devices.map(Device::open);
    let mut command = example("status");
    command.env("TERM", "xterm-256color").stdin(Stdio::null()).stdout(their_out).stderr(their_err);
    for word in words.split_whitespace() {
        match word.split_once('=').filter(|_| !word.starts_with('-')) {
            Some((name, value)) => command.env(name, value),
            None => command.arg(word),
        };
    }
    command.status().unwrap();
    drop(command);
    [out, err].map(read_all)
}

const RESULT: &str = "built \x1b[38;5;75m2\x1b[m\n";

#[test]
fn each_stream_gets_what_it_can_show() {
    let [out, err] = status([Terminal; 2], "");
    assert_eq!(out, RESULT);
    assert!(
        err.starts_with("\x1b[32;1m   Compiling\x1b[m \x1b[38;5;75mbitflags\x1b[m\n"),
        "{err:?}"
    );
    assert!(err.contains("\x1b[38;5;75mcolour\x1b[33m is unused"), "{err:?}");

    let plain = [&out, &err].map(|text| sgr_algebra::strip(text).into_owned());
    assert_eq!(status([Pipe; 2], ""), plain);
    assert_eq!(status([Terminal, Pipe], ""), [out.clone(), plain[1].clone()]);
    assert_eq!(status([Terminal; 2], "--color never"), plain);
    assert_eq!(status([Pipe; 2], "NO_COLOR=1 --color=always"), [out, err]);
}

#[test]
fn no_color_keeps_bold() {
    let [out, err] = status([Terminal; 2], "NO_COLOR=1");
    assert_eq!(out, "built 2\x1b[m\n");
    assert!(err.starts_with("\x1b[1m   Compiling\x1b[m bitflags\x1b[m\n"), "{err:?}");
}

#[test]
fn claps_help_and_errors_obey_the_same_choice() {
    for (device, words, is_colored) in [
        (Terminal, "--help", true),
        (Pipe, "--help", false),
        (Pipe, "--color always --help", true),
        (Pipe, "-h --color=always", true),
        (Terminal, "--help --color never", false),
        (Terminal, "--bogus", true),
        (Terminal, "--color never --bogus", false),
    ] {
        let printed = status([device; 2], words).concat();
        assert!(printed.contains("Usage:"), "{words}: {printed}");
        assert_eq!(printed.contains("\x1b[1m\x1b[32mUsage:"), is_colored, "{words}: {printed:?}");
        assert_eq!(printed.contains('\x1b'), is_colored, "{words}");
    }
    for words in ["--help", "--color yes"] {
        assert!(
            status([Pipe; 2], words).concat().contains("[possible values: auto, always, never]")
        );
    }
}
