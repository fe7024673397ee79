//! Writers that are slow, fail or panic.

use std::cell::RefCell;
use std::error::Error;
use std::fmt::{self, Write as _};
use std::io::{self, ErrorKind, Write};
use std::panic::{AssertUnwindSafe, catch_unwind};

use sgr_algebra::{Renderer, Style, Text, render};

use crate::support::captures;
use crate::support::helpers::{attr, buffer_room, text};
use crate::support::scripted::Scripted;

/// Short spans that pass through the buffer, and a long one that goes round it.
fn sample() -> Text {
    text(&[("bold red", "p\n"), ("#123456", &"é".repeat(2100)), ("on blue", "q\x07")])
}

fn render_to(writer: impl Write, text: &Text) -> io::Result<()> {
    let mut out = Renderer::new(writer);
    out.write_spans(text)?;
    out.finish().map(drop)
}

#[test]
fn a_writer_that_fails_at_any_byte_gives_its_error() {
    let (text, expected) = (sample(), render(&sample()));
    for room in 0..=expected.len() {
        let mut space = vec![0; room];
        let result = render_to(&mut space[..], &text).map_err(|error| error.kind());
        assert_eq!(result, if room < expected.len() { Err(ErrorKind::WriteZero) } else { Ok(()) });
        assert_eq!(space, expected.as_bytes()[..room]);
    }
}

#[test]
fn short_and_interrupted_writes_lose_nothing() {
    for most in [1, 2, 7, 4095] {
        let (mut received, mut interrupt) = (Vec::new(), false);
        let writer = Scripted(|bytes: &[u8]| {
            interrupt = !interrupt;
            if interrupt {
                return Err(ErrorKind::Interrupted.into());
            }
            received.write(&bytes[..bytes.len().min(most)])
        });
        render_to(writer, &sample()).unwrap();
        assert_eq!(received, render(&sample()).as_bytes());
    }
}

#[test]
fn a_formatter_that_fails_at_any_byte_gives_an_error() {
    struct Room(usize);
    impl fmt::Write for Room {
        fn write_str(&mut self, text: &str) -> fmt::Result {
            self.0 = self.0.checked_sub(text.len()).ok_or(fmt::Error)?;
            Ok(())
        }
    }
    let text = sample();
    let painted = attr("red").paint(text.as_str());
    for value in [&text as &dyn fmt::Display, &painted, &attr("red").paint("p")] {
        let len = value.to_string().len();
        for room in 0..=len {
            assert_eq!(write!(Room(room), "{value}").is_ok(), room == len);
        }
    }
}

#[test]
fn a_writer_that_panics_is_not_written_to_again() {
    let mut calls = 0;
    let writer = Scripted(|_: &[u8]| {
        calls += 1;
        panic!("the writer's own panic")
    });
    assert!(catch_unwind(AssertUnwindSafe(|| render_to(writer, &sample()))).is_err());
    assert_eq!(calls, 1);
}

#[test]
fn a_writer_that_panics_in_every_method_gives_one_panic() {
    struct Panics;
    impl Write for Panics {
        fn write(&mut self, _: &[u8]) -> io::Result<usize> {
            panic!("in write")
        }

        fn flush(&mut self) -> io::Result<()> {
            panic!("in flush")
        }
    }
    let calls: [fn(Renderer<Panics>) -> io::Result<()>; 6] = [
        |mut out| out.write_text(&sample()),
        |mut out| out.write_bytes(attr("red"), &[0xff; 9000]),
        |mut out| out.write(attr("red"), "p").and_then(|()| out.reset()),
        |mut out| out.write(attr("red"), "p"),
        |mut out| out.flush(),
        |out| out.finish().map(drop),
    ];
    for call in calls {
        assert!(catch_unwind(|| call(Renderer::new(Panics))).is_err());
    }
    assert!(catch_unwind(|| sgr_algebra::print::Stream::new(Panics).write(b"\x1b[1mp")).is_err());
}

#[test]
fn bytes_leave_on_flush_and_on_drop() {
    let received = RefCell::new(Vec::new());
    let writer = io::BufWriter::new(Scripted(|bytes: &[u8]| received.borrow_mut().write(bytes)));
    let mut out = Renderer::new(writer);
    out.write(attr("red"), "p\nq").unwrap();
    assert_eq!(received.take(), b"");
    out.flush().unwrap();
    assert_eq!(received.take(), b"\x1b[31mp\x1b[m\n\x1b[31mq");
    out.write(attr("red"), "r").unwrap();
    drop(out);
    assert_eq!(received.take(), b"r\x1b[m");
}

#[test]
fn the_writer_gets_large_writes() {
    let mut sizes = Vec::new();
    let writer = Scripted(|bytes: &[u8]| {
        sizes.push(bytes.len());
        Ok(bytes.len())
    });
    render_to(writer, &captures::cut(&captures::read("jq"))).unwrap();
    sizes.pop();
    assert!(sizes.len() > 10 && sizes.iter().all(|&size| size > 3500), "{sizes:?}");
}

/// The docs of `Renderer::stdout` promise that a line of this length stays whole.
#[test]
fn the_buffer_holds_4032_bytes() {
    assert_eq!(buffer_room(), 4032);
}

#[test]
fn the_longest_common_diff_never_takes_a_write_beyond_4_kib() {
    let styles = || (0..16).map(|bits| Style::from_bits(bits).unwrap());
    let (before, after) = (attr("red on blue"), attr("#c8c9ca on #d2d3d4"));
    let pairs = styles().flat_map(|from| styles().map(move |to| (before + from, after + to)));
    let (from, to) = pairs.max_by_key(|(from, to)| from.diff(*to).to_string().len()).unwrap();
    for len in 3950..4096 {
        let (mut received, start) = (Vec::new(), "x".repeat(len));
        let spans: Text = [(from, &*start), (to, "p"), (from, "q")].into_iter().collect();
        let writer = Scripted(|bytes: &[u8]| {
            assert!(bytes.len() <= 4096, "{} bytes after a text of {len}", bytes.len());
            received.write(bytes)
        });
        render_to(writer, &spans).unwrap();
        assert_eq!(received, render(&spans).as_bytes());
    }
}

#[test]
fn a_value_is_written_as_its_text_is() {
    let (name, count) = std::hint::black_box(("p\x1b\n", 7));
    let mut out = Renderer::new(Vec::new());
    out.write_value(attr("red"), format_args!("{name}{count:>3}")).unwrap();
    out.write_value(attr("blue"), "").unwrap();
    assert_eq!(out.finish().unwrap(), render([(attr("red"), "p\x1b\n  7")]).as_bytes());
}

#[test]
fn a_value_gives_the_writers_error_or_its_own() {
    let mut out = Renderer::new(Scripted(|_: &[u8]| Err(ErrorKind::StorageFull.into())));
    let error = out.write_value(attr("red"), format_args!("{:5000}", 1)).unwrap_err();
    assert_eq!(error.kind(), ErrorKind::StorageFull);

    struct Fails;
    impl fmt::Display for Fails {
        fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
            f.write_str("p").and(Err(fmt::Error))
        }
    }
    let mut out = Renderer::new(Vec::new());
    assert_eq!(out.write_value(attr("red"), Fails).unwrap_err().kind(), ErrorKind::Other);
    assert_eq!(out.finish().unwrap(), b"\x1b[31mp\x1b[m");
}

#[test]
fn the_writer_can_be_reached_between_spans() {
    let mut out = Renderer::new(Vec::new());
    out.write(attr("red"), "p").unwrap();
    assert_eq!(out.get_ref(), b"");
    out.reset().unwrap();
    out.get_mut().push(b'q');
    assert_eq!(out.finish().unwrap(), b"\x1b[31mp\x1b[mq");
}

#[test]
fn code_that_is_generic_over_the_writer_can_box_its_error() {
    fn greet(writer: impl sgr_algebra::Output) -> Result<(), Box<dyn Error + Send + Sync>> {
        let mut out = Renderer::new(writer);
        out.write(attr("red"), "hello")?;
        Ok(out.reset()?)
    }
    assert!(greet(sgr_algebra::FmtWriter(String::new())).is_ok());
    assert!(greet(&mut [0; 2][..]).unwrap_err().is::<io::Error>());
}
