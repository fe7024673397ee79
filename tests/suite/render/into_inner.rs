//! Ending a renderer without flushing its writer.

use std::io::{BufWriter, ErrorKind, Write};
use std::panic::catch_unwind;

use proptest::prelude::*;
use proptest::sample;
use sgr_algebra::Renderer;
use sgr_algebra::testing::rich_text;

use crate::support::helpers::{DEPTHS, attr, link, renderer, seeded, shown};
use crate::support::inputs::awkward_bytes;
use crate::support::scripted::{NeverFlushed, Scripted};

proptest! {
    #![proptest_config(seeded("render"))]

    /// The bytes leave a link open, and may end in the middle of a character.
    #[test]
    fn it_writes_what_finish_does(
        text in rich_text(),
        bytes in awkward_bytes(),
        depth in sample::select(&DEPTHS),
        verbatim: bool,
    ) {
        let (mut finished, mut unflushed) = (Vec::new(), NeverFlushed(Vec::new()));
        let [first, second] = [&mut finished as &mut dyn Write, &mut unflushed].map(|writer| {
            let mut out = Renderer::new(writer).depth(depth).verbatim(verbatim);
            out.write_text(&text).unwrap();
            out.span(attr("red")).link(&link()).write_all(&bytes).unwrap();
            out
        });
        first.finish().unwrap();
        second.into_inner().unwrap();
        prop_assert_eq!(shown(unflushed.0), shown(finished));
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
        let mut out = Renderer::new(&mut caller);
        out.write(attr("red"), "p").unwrap();
        out.into_inner().unwrap();
    }
    drop(caller);
    assert_eq!(writes, [b"\x1b[31mp\x1b[m".repeat(40)]);
}

#[test]
fn it_returns_a_string_too() {
    let mut out = renderer();
    out.write(attr("red"), "p").unwrap();
    assert_eq!(out.into_inner().unwrap().0, "\x1b[31mp\x1b[m");
}

#[test]
fn a_write_error_is_returned_and_the_rest_is_tried_without_a_flush() {
    let (mut received, mut results) =
        (Vec::new(), [Ok(6), Err(ErrorKind::StorageFull)].into_iter());
    let mut out = Renderer::new(NeverFlushed(Scripted(|bytes: &[u8]| {
        received.write(&bytes[..results.next().unwrap_or(Ok(bytes.len()))?])
    })));
    out.write(attr("red"), "pq").unwrap();
    assert_eq!(out.into_inner().map(drop).unwrap_err().kind(), ErrorKind::StorageFull);
    assert_eq!(received, b"\x1b[31mpq\x1b[m");
}

#[test]
fn a_writer_that_panics_gives_one_panic() {
    let ended = catch_unwind(|| {
        let mut out = Renderer::new(NeverFlushed(Scripted(|_: &[u8]| panic!("in write"))));
        out.write(attr("red"), "p").unwrap();
        out.into_inner().map(drop)
    });
    assert!(ended.is_err());
}
