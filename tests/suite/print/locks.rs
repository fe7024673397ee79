//! A call that takes several writes keeps other threads out. Each lock has a test of its own.

use std::io::Write;
use std::sync::Barrier;
use std::thread;

use sgr_algebra::print::Stream;
use sgr_algebra::{Attr, Color, Renderer, Text};

use crate::support::child::{child, output, start};
use crate::support::device::Device::Pipe;
use crate::support::helpers::buffer_room;

/// Several times what a stream takes at once.
const VERY_LONG: usize = 200_000;

/// More than a renderer's buffer holds, even when it is halved.
fn long() -> usize {
    2 * buffer_room() + 1000
}

/// Four threads call `write` again and again, each with its own colour and its own line of `len`
/// digits. Every line must arrive whole, straight after its colour.
#[track_caller]
fn assert_lines_stay_whole(len: usize, write: fn(Attr, &str)) {
    let (threads, rounds) = ([1, 2, 3, 4], 2_000_000 / len);
    let digits = |index: u8| index.to_string().repeat(len);
    let mut program = child(|| {
        let all_started = Barrier::new(threads.len());
        let work = |index| {
            let (color, line) = (Attr::fg(Color::indexed(index)), digits(index) + "\n");
            all_started.wait();
            (0..rounds).for_each(|_| write(color, &line));
        };
        thread::scope(|scope| _ = threads.map(|index| scope.spawn(move || work(index))));
    });
    program.env("FORCE_COLOR", "1");
    let (printed, code) = start(Pipe, program).finish();
    assert_eq!(code, Some(0));
    for index in threads {
        assert_eq!(printed.matches(&format!("\x1b[3{index}m{}", digits(index))).count(), rounds);
    }
}

#[test]
fn in_write() {
    assert_lines_stay_whole(long(), |color, line| Renderer::stdout().write(color, line).unwrap());
}

#[test]
fn in_write_bytes() {
    assert_lines_stay_whole(long(), |color, line| {
        Renderer::stdout().write_bytes(color, line.as_bytes()).unwrap();
    });
}

#[test]
fn in_write_trusted_text() {
    assert_lines_stay_whole(long(), |color, line| {
        Renderer::stdout().write_trusted_text(color, line).unwrap();
    });
}

#[test]
fn in_write_text() {
    assert_lines_stay_whole(long(), |color, line| {
        Renderer::stdout().write_text(&Text::from((color, line))).unwrap();
    });
}

#[test]
fn in_write_value() {
    assert_lines_stay_whole(long(), |color, line| {
        let (start, end) = line.split_at(line.len() / 2);
        Renderer::stdout().write_value(color, format_args!("{start}{end}")).unwrap();
    });
}

#[test]
fn in_the_write_fmt_of_a_span() {
    assert_lines_stay_whole(long(), |color, line| {
        let (start, end) = line.split_at(line.len() / 2);
        write!(Renderer::stdout().span(color), "{start}{end}").unwrap();
    });
}

/// The first write fills the buffer, so the character that the second one finishes sends it.
#[test]
fn in_the_write_of_a_span_that_finishes_a_character() {
    fn fills_the_buffer() -> String {
        "x".repeat(buffer_room() - "\x1b[31m".len())
    }
    const LAST: &[u8] = "é".as_bytes();
    let printed = output(Pipe, "FORCE_COLOR=1", || {
        let work = || {
            let start = [fills_the_buffer().as_bytes(), &LAST[..1]].concat();
            let mut out = Renderer::stdout();
            for _ in 0..500 {
                let mut span = out.span(Attr::fg(Color::RED));
                span.write_all(&start).and_then(|()| span.write_all(&[LAST[1], b'\n'])).unwrap();
            }
        };
        thread::scope(|scope| (0..4).for_each(|_| _ = scope.spawn(work)));
    });
    let whole = format!("\x1b[31m{}é\x1b[m", fills_the_buffer());
    assert_eq!(printed.lines().filter(|&line| line == whole).count(), 4 * 500);
}

#[test]
fn in_a_stream() {
    assert_lines_stay_whole(VERY_LONG, |color, line| {
        write!(Stream::stdout(), "{}", color.paint(line)).unwrap();
    });
}

#[test]
fn on_standard_error() {
    assert_lines_stay_whole(long(), |color, line| Renderer::stderr().write(color, line).unwrap());
}
