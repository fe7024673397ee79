//! Ending a stream without flushing its writer.

use std::io::{BufWriter, ErrorKind, Write};
use std::panic::{AssertUnwindSafe, catch_unwind};

use proptest::prelude::*;
use proptest::sample;
use sgr_algebra::print::Stream;

use crate::support::helpers::{DEPTHS, attr, seeded, shown};
use crate::support::inputs::soup;
use crate::support::scripted::{NeverFlushed, Scripted};

proptest! {
    #![proptest_config(seeded("stream"))]

    #[test]
    fn it_writes_what_finish_does_however_little_the_writer_takes(
        bytes in soup(),
        depth in sample::select(&DEPTHS),
        most in 1..9_usize,
    ) {
        let (mut finished, mut unflushed) = (Vec::new(), Vec::new());
        let mut short = NeverFlushed(Scripted(|bytes: &[u8]| {
            unflushed.write(&bytes[..bytes.len().min(most)])
        }));
        let [first, second] = [&mut finished as &mut dyn Write, &mut short].map(|writer| {
            let mut out = Stream::new(writer).depth(depth);
            out.write_all(&bytes).unwrap();
            out
        });
        first.finish().unwrap();
        second.into_inner().unwrap();
        prop_assert_eq!(shown(unflushed), shown(finished));
    }
}

#[test]
fn what_was_held_back_at_the_end_of_the_input_is_written() {
    for (input, expected) in [
        (&b"\x1b[31ma\x1b[3"[..], &b"\x1b[31ma[3\x1b[m"[..]),
        (b"\x1b[31ma\xe8\xaa", b"\x1b[31ma\xe8\xaa\x1b[m"),
        (b"\x1b]8;;x:y\x07a\x1b[1m", b"\x1b]8;;x:y\x07a\x1b]8;;\x1b\\"),
    ] {
        let mut out = Stream::new(NeverFlushed(Vec::new()));
        out.write_all(input).unwrap();
        assert_eq!(shown(out.into_inner().unwrap().0), shown(expected));
    }
}

#[test]
fn a_writer_that_takes_only_utf_8_gets_a_symbol_for_half_a_character() {
    for (input, expected) in
        [(&b"a\xe8\xaa"[..], "a\u{fffd}"), (b"\x1b[31ma\xe8\xaa", "\x1b[31ma\u{fffd}\x1b[m")]
    {
        let mut received = String::new();
        let mut out = Stream::new(NeverFlushed(Scripted(|bytes: &[u8]| {
            received += str::from_utf8(bytes).map_err(|_| ErrorKind::InvalidData)?;
            Ok(bytes.len())
        })));
        out.write_all(input).unwrap();
        out.into_inner().unwrap();
        assert_eq!(received, expected);
    }
}

#[test]
fn many_reports_share_the_callers_buffer() {
    let mut writes = Vec::new();
    let mut caller = BufWriter::new(Scripted(|bytes: &[u8]| {
        writes.push(bytes.to_vec());
        Ok(bytes.len())
    }));
    for _ in 0..40 {
        let mut out = Stream::new(&mut caller);
        write!(out, "{}", attr("red").paint("p")).unwrap();
        out.into_inner().unwrap();
    }
    drop(caller);
    assert_eq!(writes, [b"\x1b[31mp\x1b[m".repeat(40)]);
}

/// The early failures happen in `write`, which accepts its input all the same.
#[test]
fn a_failure_at_any_byte_is_returned_and_the_rest_is_tried_without_a_flush() {
    let expected = b"\x1b[31mpq[3\x1b[m";
    for (fails_at, recovers) in (0..expected.len()).flat_map(|at| [(at, true), (at, false)]) {
        let (mut received, mut has_failed) = (Vec::new(), false);
        let mut out = Stream::new(NeverFlushed(Scripted(|bytes: &[u8]| {
            if received.len() == fails_at && !(has_failed && recovers) {
                has_failed = true;
                return Err(ErrorKind::StorageFull.into());
            }
            received.write(&bytes[..1])
        })));
        assert_eq!(out.write(b"\x1b[31mpq\x1b[3").unwrap(), 10);
        assert_eq!(out.into_inner().map(drop).unwrap_err().kind(), ErrorKind::StorageFull);
        assert_eq!(shown(received), shown(if recovers { expected } else { &expected[..fails_at] }));
    }
}

#[test]
fn a_writer_that_panics_is_not_called_again() {
    for last_call in [1, 2] {
        let mut calls = 0;
        let mut out = Stream::new(NeverFlushed(Scripted(|bytes: &[u8]| {
            calls += 1;
            if calls == last_call { panic!("in write") } else { Ok(bytes.len()) }
        })));
        let written = catch_unwind(AssertUnwindSafe(|| out.write_all(b"\x1b[1mx").unwrap()));
        let is_ok = catch_unwind(AssertUnwindSafe(|| out.into_inner().is_ok())).ok();
        // After a panic in `write` the result is an error, and a panic in `into_inner` goes on.
        assert_eq!(is_ok, written.err().map(|_| false));
        assert_eq!(calls, last_call);
    }
}
