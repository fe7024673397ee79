//! A renderer as an `io::Write`.

use std::io::{self, ErrorKind, Write};

use proptest::prelude::*;
use proptest::{collection, sample};
use sgr_algebra::{Attr, Depth, Renderer, Text};

use crate::support::helpers::{DEPTHS, Fails, attr, link, seeded, shown};
use crate::support::inputs::{awkward_bytes, cut};
use crate::support::scripted::Scripted;

fn written(write: impl FnOnce(&mut Renderer<Vec<u8>>) -> io::Result<()>) -> String {
    let mut out = Renderer::new(Vec::new());
    write(&mut out).unwrap();
    String::from_utf8(out.finish().unwrap()).unwrap()
}

/// An attribute, its bytes, and the sizes of the writes that they are cut into.
fn cut_spans() -> impl Strategy<Value = Vec<(Attr, Vec<u8>, Vec<usize>)>> {
    let usual = sample::select(Vec::from(["", "red", "bold on 70"].map(attr)));
    let bytes = prop_oneof![
        4 => awkward_bytes(),
        1 => any::<Vec<u8>>(),
        1 => any::<String>().prop_map(String::into_bytes),
    ];
    let sizes = collection::vec(0..4_usize, 0..40);
    collection::vec((prop_oneof![3 => usual, 1 => any::<Attr>()], bytes, sizes), 0..6)
}

proptest! {
    #![proptest_config(seeded("render"))]

    #[test]
    fn any_cutting_gives_the_output_of_write_bytes(spans in cut_spans(), [carry, flushes]: [bool; 2]) {
        for (depth, verbatim) in DEPTHS.into_iter().flat_map(|depth| [(depth, false), (depth, true)]) {
            let new = || Renderer::new(Vec::new()).depth(depth).verbatim(verbatim).carry_across_lines(carry);
            let (mut whole, mut pieces) = (new(), new());
            for (attr, bytes, sizes) in &spans {
                whole.write_bytes(*attr, bytes)?;
                let mut span = pieces.span(*attr);
                for piece in cut(bytes, sizes) {
                    prop_assert_eq!(span.write(piece)?, piece.len());
                    if flushes {
                        span.flush()?;
                    }
                }
            }
            prop_assert_eq!(shown(pieces.finish()?), shown(whole.finish()?));
        }
    }

    #[test]
    fn one_line_replaces_what_it_does_in_a_painted_value(spans in cut_spans(), depth in sample::select(&DEPTHS)) {
        let new = || Renderer::new(Vec::new()).depth(depth);
        let (mut out, mut expected) = (new(), new());
        for (attr, bytes, sizes) in &spans {
            let bytes = [bytes, "\u{202e}".as_bytes()].concat();
            let mut span = out.span(*attr).one_line();
            cut(&bytes, sizes).try_for_each(|piece| span.write_all(piece))?;
            expected.write_value(*attr, Attr::EMPTY.paint(String::from_utf8_lossy(&bytes)).one_line())?;
        }
        prop_assert_eq!(shown(out.finish()?), shown(expected.finish()?));
    }

    #[test]
    fn linked_bytes_are_written_as_a_linked_text_is(spans in cut_spans(), depth in sample::select(&DEPTHS)) {
        let (mut out, mut text) = (Renderer::new(Vec::new()).depth(depth), Text::new());
        for (attr, bytes, sizes) in &spans {
            let mut span = out.span(*attr).link(&link());
            cut(bytes, sizes).try_for_each(|piece| span.write_all(piece))?;
            text.push(*attr, &String::from_utf8_lossy(bytes));
        }
        prop_assert_eq!(shown(out.finish()?), shown(text.link(&link()).depth(depth).to_string()));
    }
}

#[test]
fn it_serves_whatever_takes_a_writer() {
    let output = written(|out| {
        write!(out.span(attr("red")), "{:>3}", 7)?;
        serde_json::to_writer(out.span(attr("green")), &["é"])?;
        io::copy(&mut &b"a\nb"[..], &mut out.span(attr("blue")))?;
        (&mut out.span(Attr::EMPTY) as &mut dyn Write).write_all(b"\x1b")
    });
    assert_eq!(output, "\x1b[31m  7\x1b[32m[\"é\"]\x1b[34ma\x1b[m\n\x1b[34mb\x1b[m␛");
}

#[test]
fn a_change_of_attribute_waits_for_text_and_splits_no_character() {
    let output = written(|out| {
        let mut span = out.span(attr("blue"));
        span.set_attr(attr("red"));
        span.write_all(b"a\xc3")?;
        span.set_attr(attr("green"));
        span.write_all(b"\xa9b")
    });
    assert_eq!(output, "\x1b[31maé\x1b[32mb\x1b[m");
}

#[test]
fn an_unfinished_character_is_replaced_before_whatever_comes_next() {
    type Call = fn(&mut Renderer<Vec<u8>>) -> io::Result<()>;
    let calls: [Call; 6] = [
        |out| out.write(attr("red"), "x"),
        |out| out.write_spans([(attr("red"), "x")]),
        |out| out.write_text(&(attr("red"), "x").into()),
        |out| out.write_trusted_text(attr("red"), "x"),
        |out| out.write_value(attr("red"), 'x'),
        |out| out.flush().and_then(|()| out.span(attr("red")).write_all(b"x")),
    ];
    for call in calls {
        let output = written(|out| out.span(attr("red")).write_all(b"\xe8\xaa").and(call(out)));
        assert_eq!(output, "\x1b[31m�x\x1b[m");
    }
    let mut bytes = Vec::new();
    Renderer::new(&mut bytes).span(attr("red")).write_all(b"\xe8").unwrap();
    assert_eq!(bytes, "\x1b[31m�\x1b[m".as_bytes());
}

#[test]
fn two_spans_with_one_link_open_it_once() {
    let path = |mut out: Renderer<Vec<u8>>| {
        out.span(attr("blue")).link(&link()).write_all(b"src/").unwrap();
        out.span(Attr::EMPTY).link(&link()).write_all(b"caf\xe9").unwrap();
        out.write(Attr::EMPTY, ":").unwrap();
        shown(out.finish().unwrap())
    };
    let new = || Renderer::new(Vec::new()).verbatim(true);
    assert_eq!(path(new()), shown(b"\x1b[34m\x1b]8;;x:y\x1b\\src/\x1b[0mcaf\xe9\x1b]8;;\x1b\\:"));
    assert_eq!(path(new().links(false)), shown(b"\x1b[34msrc/\x1b[mcaf\xe9:"));
    assert_eq!(path(new().depth(Depth::Plain)), shown(b"src/caf\xe9:"));
}

#[test]
fn a_name_on_one_line_is_harmless_unless_the_renderer_is_verbatim() {
    let listed = |verbatim: bool| {
        let mut out = Renderer::new(Vec::new()).verbatim(verbatim);
        out.span(Attr::EMPTY).one_line().write_all(b"a\tb").unwrap();
        out.span(Attr::EMPTY).one_line().link(&link()).write_all(b"\xe9\r").unwrap();
        out.write(Attr::EMPTY, "\n").unwrap();
        shown(out.finish().unwrap())
    };
    assert_eq!(listed(false), shown("a␉b\x1b]8;;x:y\x1b\\�␍\x1b]8;;\x1b\\\n"));
    assert_eq!(listed(true), shown(b"a\tb\x1b]8;;x:y\x1b\\\xe9\x1b]8;;\x1b\\\r\n"));
}

#[test]
fn a_failure_at_any_byte_reaches_some_call() {
    let long = "é".repeat(2100);
    let errors_and_len = |fails_at: usize| {
        let (mut len, mut has_failed, mut results) = (0, false, Vec::new());
        let mut out = Renderer::new(Scripted(|bytes: &[u8]| {
            if len == fails_at && !std::mem::replace(&mut has_failed, true) {
                return Err(ErrorKind::StorageFull.into());
            }
            let taken = if len < fails_at { bytes.len().min(fails_at - len) } else { bytes.len() };
            len += taken;
            Ok(taken)
        }));
        let mut span = out.span(attr("red")).link(&link());
        results.extend(long.as_bytes().chunks(999).map(|piece| span.write_all(piece)));
        results.extend([span.write_all(b"\n\xe8"), span.flush()]);
        results.push(write!(out.span(attr("bold")), "{}", 12));
        results.push(out.span(attr("dim")).write_all(b"\xf0\x9f"));
        results.push(out.finish().map(drop));
        let errors: Vec<_> = results.into_iter().filter_map(|r| Some(r.err()?.kind())).collect();
        (errors, len)
    };
    let (errors, len) = errors_and_len(usize::MAX);
    assert!(errors.is_empty() && len > long.len());
    for fails_at in 0..len {
        assert_eq!(errors_and_len(fails_at).0, [ErrorKind::StorageFull], "{fails_at}");
    }
}

#[test]
fn a_value_that_fails_is_an_error() {
    let mut out = Renderer::new(Vec::new());
    assert!(write!(out.span(attr("red")), "{Fails}").is_err());
    assert_eq!(out.finish().unwrap(), b"\x1b[31mhalf\x1b[m");
}
