//! `Renderer::stdout_for_data`, in a real process on a terminal and on a pipe.

use std::io::{self, Read};

use sgr_algebra::print::ColorChoice;
use sgr_algebra::{Attr, Color, Link, Renderer, Text};

use crate::support::child::{child, output, start};
use crate::support::device::Device::Pipe;
#[cfg(unix)]
use crate::support::device::Device::Terminal;
use crate::support::helpers::shown;

const RED: Attr = Attr::fg(Color::RED);

fn write_awkward_data() {
    let mut out = Renderer::stdout_for_data();
    out.write(RED, "a").unwrap();
    out.write(Attr::EMPTY, "\0\"\x7f\u{85}\" ").unwrap();
    out.write_bytes(Attr::EMPTY, b"r\xe9sum\xe9\x1b[2J").unwrap();
    out.finish().unwrap();
}

#[cfg(unix)]
const AS_PICTURES: &str = "\x1b[31ma\x1b[m␀\"␡�\" r�sum�␛[2J";

#[test]
fn a_pipe_gets_every_byte() {
    let (mut running, mut bytes) = (start(Pipe, child(write_awkward_data)), Vec::new());
    running.output.read_to_end(&mut bytes).unwrap();
    assert_eq!(shown(bytes), shown(b"a\0\"\x7f\xc2\x85\" r\xe9sum\xe9\x1b[2J"));
    assert_eq!(running.finish().1, Some(0));
}

#[test]
fn a_pipe_with_color_forced_gets_every_byte() {
    let data = shown(b"\0\"\x7f\xc2\x85\" r\xe9sum\xe9\x1b[2J");
    for (environment, first) in [
        (&[("FORCE_COLOR", "1")][..], "\x1b[31ma\x1b[m"),
        (&[("FORCE_COLOR", "3"), ("TERM", "dumb")], "\x1b[31ma\x1b[m"),
        (&[("CLICOLOR_FORCE", "1"), ("NO_COLOR", "1")], "a"),
    ] {
        let (mut program, mut bytes) = (child(write_awkward_data), Vec::new());
        program.envs(environment.iter().copied());
        let mut running = start(Pipe, program);
        running.output.read_to_end(&mut bytes).unwrap();
        assert_eq!((shown(bytes), running.finish().1), (shown(first) + &data, Some(0)));
    }
}

#[test]
fn a_program_can_still_ask_for_pictures_in_a_pipe() {
    let program =
        || Renderer::stdout_for_data().verbatim(false).write_bytes(RED, b"\xe9\0").unwrap();
    assert_eq!(output(Pipe, "FORCE_COLOR=1", program), "\x1b[31m�␀\x1b[m");
}

#[test]
#[cfg(unix)]
fn a_terminal_gets_pictures_at_any_depth() {
    assert_eq!(output(Terminal, "", write_awkward_data), AS_PICTURES);
    assert_eq!(output(Terminal, "TERM=dumb", write_awkward_data), sgr_algebra::strip(AS_PICTURES));
}

#[test]
fn its_depth_and_links_are_those_of_stdout() {
    let program = || {
        ColorChoice::Always.set_global();
        let mut out = Renderer::stdout_for_data();
        out.write_text(&Text::from("x").link(&Link::new("x:y").unwrap())).unwrap();
        out.write_value(Attr::EMPTY, out.get_depth()).unwrap();
    };
    assert_eq!(output(Pipe, "", program), "\x1b]8;;x:y\x1b\\x\x1b]8;;\x1b\\ansi16");
    assert_eq!(output(Pipe, "STY=1.x COLORTERM=truecolor", program), "xansi256");
}

#[test]
fn a_terminal_gets_each_line_at_once_and_a_pipe_gets_blocks() {
    let program = || {
        let mut out = Renderer::stdout_for_data();
        out.write(Attr::EMPTY, "1\n").unwrap();
        out.write_bytes(Attr::EMPTY, b"2\n").unwrap();
        println!("std");
    };
    #[cfg(unix)]
    assert_eq!(output(Terminal, "", program), "1\n2\nstd\n");
    assert_eq!(output(Pipe, "", program), "std\n1\n2\n");
}

#[test]
fn a_verbatim_renderer_for_messages_still_sends_each_line_at_once() {
    let program = || {
        let mut out = Renderer::stdout().verbatim(true);
        out.write(Attr::EMPTY, "1\0\n").unwrap();
        println!("std");
        out.write_trusted_text(Attr::EMPTY, "2\0\n").unwrap();
        println!("std");
    };
    assert_eq!(output(Pipe, "FORCE_COLOR=3", program), "1\0\nstd\n2\0\nstd\n");
}

#[test]
fn write_spans_sends_each_line_before_it_asks_for_the_next() {
    let program = || {
        let lines = ["1\n", "2", "\n3", "\n"].into_iter().inspect(|_| println!("next"));
        Renderer::stdout().write_spans(lines).unwrap();
    };
    for environment in ["", "FORCE_COLOR=3"] {
        assert_eq!(output(Pipe, environment, program), "next\n1\nnext\nnext\n2\nnext\n3\n");
    }
}

#[test]
fn a_long_output_into_a_closed_pipe_is_a_broken_pipe() {
    let program = child(|| {
        let mut out = Renderer::stdout_for_data();
        let error = std::iter::repeat_with(|| out.write(RED, "y\n")).find_map(Result::err);
        assert_eq!(error.unwrap().kind(), io::ErrorKind::BrokenPipe);
    });
    let mut running = start(Pipe, program);
    drop(running.output);
    assert_eq!(running.child.wait().unwrap().code(), Some(0));
}
