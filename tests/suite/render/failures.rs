//! What a renderer keeps when its writer fails.

use std::cell::{Cell, RefCell};
use std::fmt;
use std::io::{self, ErrorKind, Write};
use std::panic::{AssertUnwindSafe, catch_unwind};

use proptest::prelude::*;
use proptest::{collection, sample};
use sgr_algebra::{Attr, Depth, FmtWriter, Link, Renderer, Text};

use crate::support::helpers::{DEPTHS, attr, buffer_room, cells, link, seeded, shown};
use crate::support::scripted::Scripted;

/// Follows a script of how much to take, in which `None` is a failure. Then it takes everything.
struct Flaky<'a> {
    script: std::vec::IntoIter<Option<usize>>,
    received: &'a mut Vec<u8>,
}

impl Flaky<'_> {
    fn next_step(&mut self) -> io::Result<usize> {
        self.script.next().unwrap_or(Some(usize::MAX)).ok_or(ErrorKind::WouldBlock.into())
    }
}

impl Write for Flaky<'_> {
    fn write(&mut self, bytes: &[u8]) -> io::Result<usize> {
        let len = self.next_step()?.min(bytes.len());
        self.received.write(&bytes[..len])
    }

    fn flush(&mut self) -> io::Result<()> {
        self.next_step().map(drop)
    }
}

fn flaky<'a>(script: &[Option<usize>], received: &'a mut Vec<u8>) -> Renderer<Flaky<'a>> {
    Renderer::new(Flaky { script: Vec::from(script).into_iter(), received })
}

/// An attribute, a link, a length, a way to write, and what to call afterwards.
fn calls() -> impl Strategy<Value = Vec<(Attr, Option<Link>, usize, u8, u8)>> {
    let usual = sample::select(Vec::from(["", "red", "bold on 70"].map(attr)));
    let links = sample::select(vec![None, None, Some(link()), Link::new("x:z").ok()]);
    let len = prop_oneof![4 => 1..20_usize, 2 => 500..1400_usize, 1 => 1400..3000_usize];
    collection::vec((prop_oneof![usual, any::<Attr>()], links, len, 0..3_u8, 0..8_u8), 1..24)
}

proptest! {
    #![proptest_config(seeded("render"))]

    /// Each call has a character of its own, so the output says which call it came from.
    #[test]
    fn accepted_text_arrives_once_in_order_and_in_its_attribute(
        calls in calls(),
        script in collection::vec(proptest::option::weighted(0.6, prop_oneof![0..9_usize, 0..5000_usize]), 0..40),
        verbatim: bool,
    ) {
        for depth in DEPTHS {
            let (mut received, mut expected) = (Vec::new(), Vec::new());
            let mut out = flaky(&script, &mut received).depth(depth).verbatim(verbatim);
            for (own, (attr, link, len, way, then)) in ('一'..).zip(calls.clone()) {
                let string = own.to_string().repeat(len);
                let result = match (&link, way) {
                    (None, 0) => out.write(attr, &string),
                    (None, 1) => out.write_value(attr, &string),
                    (None, _) => out.write_bytes(attr, string.as_bytes()),
                    (Some(link), 0) => out.write_text(&Text::from((attr, &string)).link(link)),
                    (Some(link), _) => out.span(attr).link(link).write_all(string.as_bytes()),
                };
                let look = (own, attr.fit(depth).shown(), link.filter(|_| depth != Depth::Plain));
                expected.push((look, if result.is_ok() { len } else { 0 }..=len));
                let _ = match then {
                    0 => out.flush(),
                    1 => out.reset(),
                    2 => out.write(attr, "\n"),
                    _ => Ok(()),
                };
            }
            while out.flush().is_err() {}
            let flushed_len = out.get_ref().received.len();
            while out.reset().is_err() {}
            drop(out);

            let read = |bytes| cells(&Text::from_ansi(&String::from_utf8_lossy(bytes)));
            let mut arrived = read(&received[..flushed_len]);
            let mut at_the_end = arrived.clone();
            at_the_end.push(('.', Attr::EMPTY, None));
            let ended = [&received[..], b"."].concat();
            prop_assert!(read(&ended) == at_the_end);

            // A call that failed may have stopped inside a character.
            let failures = expected.iter().filter(|(_, len)| *len.start() == 0).count();
            prop_assert!(arrived.iter().filter(|cell| cell.0 == '�').count() <= failures);
            arrived.retain(|cell| !matches!(cell.0, '\n' | '�'));
            let mut rest = &arrived[..];
            for (look, lengths) in expected {
                let len = rest.iter().take_while(|cell| **cell == look).count();
                prop_assert!(lengths.contains(&len), "{} of {:?} at {}", len, look, depth);
                rest = &rest[len..];
            }
            prop_assert!(rest.is_empty());
        }
    }
}

#[test]
fn a_flush_that_fails_can_be_repeated_and_adds_no_reset() {
    let whole = "\x1b[31mhello\x1b[m\n\x1b[31mé\x1b[m".as_bytes();
    for taken in 1..whole.len() {
        let mut received = Vec::new();
        let mut out = flaky(&[Some(taken), None], &mut received).verbatim(true);
        out.write_bytes(attr("red"), b"hello\n\xc3").unwrap();
        assert_eq!(out.flush().unwrap_err().kind(), ErrorKind::WouldBlock);
        out.write_bytes(attr("red"), b"\xa9").and_then(|()| out.flush()).unwrap();
        out.finish().unwrap();
        assert_eq!(shown(received), shown(whole));
    }
}

#[test]
fn one_reset_follows_what_was_kept_however_many_calls_fail() {
    for (depth, expected) in
        [(Depth::Ansi16, "\x1b[31mp\x1b[34m\x1b[m\x1b[34mq\x1b[m"), (Depth::Plain, "pq")]
    {
        let (mut received, long) = (Vec::new(), "x".repeat(5000));
        let mut out = flaky(&[None; 2000], &mut received).depth(depth);
        out.write(attr("red"), "p").unwrap();
        for _ in 0..1000 {
            assert!(out.write(attr("blue"), &long).is_err() && out.reset().is_err());
        }
        out.write(attr("blue"), "q").and_then(|()| out.finish()).unwrap();
        assert_eq!(shown(received), shown(expected));
    }
}

#[test]
fn the_symbol_for_an_unfinished_character_outlasts_a_failure() {
    let filler = "x".repeat(buffer_room());
    for continues in [false, true] {
        let mut received = Vec::new();
        let mut out = flaky(&[None], &mut received).depth(Depth::Plain);
        let mut span = out.span(Attr::EMPTY);
        span.write_all(&[filler.as_bytes(), b"\xe8"].concat()).unwrap();
        assert!(if continues { span.write_all(b"y") } else { out.flush() }.is_err());
        out.finish().unwrap();
        assert_eq!(received.strip_prefix(filler.as_bytes()), Some("�".as_bytes()));
    }
}

#[test]
fn bytes_that_the_writer_refuses_are_discarded_and_a_reset_follows() {
    for kind in [ErrorKind::InvalidData, ErrorKind::InvalidInput] {
        for (depth, expected) in [(Depth::Ansi16, "\x1b[m\x1b[31mq\x1b[m"), (Depth::Plain, "q")] {
            let mut received = String::new();
            let writer = Scripted(|bytes: &[u8]| {
                received += str::from_utf8(bytes).map_err(|_| kind)?;
                Ok(bytes.len())
            });
            let mut out = Renderer::new(writer).depth(depth).verbatim(true);
            out.write_bytes(attr("red"), b"p\xff").unwrap();
            assert_eq!(out.flush().unwrap_err().kind(), kind);
            out.write(attr("red"), "q").and_then(|()| out.finish()).unwrap();
            assert_eq!(received, expected);
        }
    }
}

#[test]
fn a_fmt_writer_is_not_given_the_same_text_again() {
    /// Takes its first text, and then says that it failed.
    struct FailsOnce(String);
    impl fmt::Write for FailsOnce {
        fn write_str(&mut self, text: &str) -> fmt::Result {
            self.0 += text;
            if self.0 == text { Err(fmt::Error) } else { Ok(()) }
        }
    }
    let mut out = Renderer::new(FmtWriter(FailsOnce(String::new())));
    assert!(out.write(attr("red"), "p").and_then(|()| out.flush()).is_err());
    out.write(attr("red"), "q").unwrap();
    assert_eq!(out.finish().unwrap().0.0, "\x1b[31mp\x1b[m\x1b[31mq\x1b[m");
}

#[test]
fn a_writer_that_panicked_gets_the_rest_if_it_is_used_again() {
    let (received, calls) = (RefCell::new(Vec::new()), Cell::new(0));
    let mut out = Renderer::new(Scripted(|bytes: &[u8]| {
        assert_ne!(calls.replace(calls.get() + 1), 6);
        received.borrow_mut().write(&bytes[..1])
    }));
    out.write(attr("red"), "pq").unwrap();
    assert!(catch_unwind(AssertUnwindSafe(|| out.flush())).is_err());
    out.finish().unwrap();
    assert_eq!(received.take(), b"\x1b[31mpq\x1b[m");
}
