//! Text that goes as it is, and bytes that may not be UTF-8.

use std::io::Write;

use proptest::prelude::*;
use proptest::{collection, option, sample};
use sgr_algebra::{Attr, Depth, Link, Renderer, Text};

use crate::support::helpers::{DEPTHS, attr, renderer, seeded, shown};
use crate::support::inputs::awkward_bytes;

fn spans() -> impl Strategy<Value = Vec<(Attr, Vec<u8>)>> {
    let usual = sample::select(Vec::from(["", "red", "bold on 70", "#123456"].map(attr)));
    collection::vec((prop_oneof![4 => usual, 1 => any::<Attr>()], awkward_bytes()), 0..40)
}

proptest! {
    #![proptest_config(seeded("verbatim"))]

    #[test]
    fn at_plain_the_output_is_the_texts_joined(
        spans in spans(),
        ways in collection::vec(0..7, 40),
        [carry, skip, depth_first]: [bool; 3],
    ) {
        let out = Renderer::new(Vec::new()).carry_across_lines(carry).skip_invisible(skip);
        let mut out = match depth_first {
            true => out.depth(Depth::Plain).verbatim(true),
            false => out.verbatim(true).depth(Depth::Plain),
        };
        let mut expected = Vec::new();
        for ((attr, bytes), way) in spans.into_iter().zip(ways) {
            let text = String::from_utf8_lossy(&bytes);
            let styled = Text::from((attr, &*text));
            match way {
                0 => out.write_bytes(attr, &bytes),
                1 => out.write_trusted_text(attr, &bytes),
                2 => out.write(attr, &text),
                3 => out.write_value(attr, &text),
                4 => out.write_spans(&styled),
                5 => out.write_text(&styled).and_then(|()| out.flush()),
                _ => out.write_text(&styled.link(&Link::new("x:y").unwrap())),
            }
            .unwrap();
            expected.extend(if way < 2 { &bytes } else { text.as_bytes() });
        }
        prop_assert_eq!(shown(out.finish().unwrap()), shown(expected));
    }

    #[test]
    fn bytes_are_written_as_their_lossy_text_is(
        spans in spans(),
        depth in sample::select(&DEPTHS),
        [carry, skip]: [bool; 2],
    ) {
        let new = || Renderer::new(Vec::new()).depth(depth).carry_across_lines(carry);
        let [mut of_bytes, mut of_text] = [new(), new()].map(|out| out.skip_invisible(skip));
        for (attr, bytes) in spans {
            of_bytes.write_bytes(attr, &bytes).unwrap();
            of_text.write(attr, &String::from_utf8_lossy(&bytes)).unwrap();
        }
        prop_assert_eq!(shown(of_bytes.finish().unwrap()), shown(of_text.finish().unwrap()));
    }

    #[test]
    fn in_color_each_byte_follows_its_diff(
        spans in spans(),
        depth in sample::select(&DEPTHS),
        carry: bool,
    ) {
        let mut out = Renderer::new(Vec::new()).verbatim(true).depth(depth).carry_across_lines(carry);
        let (mut expected, mut state) = (Vec::new(), Attr::EMPTY);
        for (attr, bytes) in spans {
            out.write_bytes(attr, &bytes).unwrap();
            let fitted = attr.fit(depth);
            for byte in bytes {
                let wanted = if b"\r\n".contains(&byte) && !carry { Attr::EMPTY } else { fitted };
                if wanted != state {
                    expected.extend(state.diff(wanted).to_string().bytes());
                }
                expected.push(byte);
                state = wanted;
            }
        }
        expected.extend(state.close().to_string().bytes());
        prop_assert_eq!(shown(out.finish().unwrap()), shown(expected));
    }

    #[test]
    fn every_call_follows_the_rules_for_links_and_line_ends(
        spans in spans(),
        calls in collection::vec((0..4, option::weighted(0.4, "x:[yz]")), 40),
        depth in sample::select(&DEPTHS),
        carry: bool,
    ) {
        let mut out = Renderer::new(Vec::new()).verbatim(true).depth(depth).carry_across_lines(carry);
        let mut model = ByteByByte::default();
        for ((attr, mut bytes), (call, url)) in spans.into_iter().zip(calls) {
            let link = url.as_ref().map(|url| Link::new(url).unwrap());
            if call == 0 {
                bytes = String::from_utf8_lossy(&bytes).into_owned().into_bytes();
            }
            let is_trusted = call == 1 && link.is_none() && !bytes.is_empty();
            let text = String::from_utf8_lossy(&bytes);
            match (call, &link) {
                _ if is_trusted => out.write_trusted_text(attr, &bytes),
                (0, None) => out.write(attr, &text),
                (0, Some(link)) => out.write_text(&Text::from((attr, &*text)).link(link)),
                (2, None) => out.write_bytes(attr, &bytes),
                (_, None) => out.span(attr).write_all(&bytes),
                (_, Some(link)) => out.span(attr).link(link).write_all(&bytes),
            }?;
            for &byte in &bytes {
                let ends_line = b"\r\n".contains(&byte) && !is_trusted;
                let attr = if ends_line && !carry { Attr::EMPTY } else { attr.fit(depth) };
                model.change_to(attr, url.clone().filter(|_| !ends_line && depth != Depth::Plain));
                model.sent.push(byte);
            }
        }
        model.change_to(Attr::EMPTY, None);
        prop_assert_eq!(shown(out.finish()?), shown(model.sent));
    }
}

/// The rules with no buffer and no fast path.
#[derive(Default)]
struct ByteByByte {
    sent: Vec<u8>,
    attr: Attr,
    url: Option<String>,
}

impl ByteByByte {
    fn change_to(&mut self, attr: Attr, url: Option<String>) {
        if url.is_none() && self.url.take().is_some() {
            self.sent.extend(b"\x1b]8;;\x1b\\");
        }
        if attr != self.attr {
            let reset = if self.url.is_some() { "\x1b[0m" } else { "\x1b[m" };
            self.sent.extend(self.attr.diff(attr).to_string().replace("\x1b[m", reset).bytes());
        }
        if let Some(new) = url.as_ref().filter(|_| url != self.url) {
            write!(self.sent, "\x1b]8;;{new}\x1b\\").unwrap();
        }
        (self.attr, self.url) = (attr, url);
    }
}

#[test]
fn lines_still_stand_alone() {
    let mut out = renderer().verbatim(true);
    out.write(attr("red"), "x\r\ny\r\n").unwrap();
    out.write_text(&Text::from("\0\n").link(&Link::new("x:y").unwrap())).unwrap();
    let expected = "\x1b[31mx\x1b[m\r\n\x1b[31my\x1b[m\r\n\x1b]8;;x:y\x1b\\\0\x1b]8;;\x1b\\\n";
    assert_eq!(out.finish().unwrap().0, expected);
}

#[test]
fn a_bad_byte_is_found_at_every_place_of_every_length() {
    for (before, after) in (0..70).flat_map(|before| (0..70).map(move |after| (before, after))) {
        for bad in [0x80, 0x9b, 0xe9, 0xff] {
            let bytes = [vec![b'x'; before], vec![bad], vec![b'y'; after]].concat();
            let mut out = Renderer::new(Vec::new());
            out.write_bytes(Attr::EMPTY, &bytes).unwrap();
            assert_eq!(out.finish().unwrap(), String::from_utf8_lossy(&bytes).as_bytes());
        }
    }
}

#[test]
fn depth_and_verbatim_can_change_between_spans() {
    let mut out = renderer();
    for (depth, verbatim) in
        [(Depth::Ansi16, true), (Depth::Plain, true), (Depth::Plain, false), (Depth::Plain, true)]
    {
        out = out.depth(depth).verbatim(verbatim);
        out.write_spans([(attr("red"), "p"), (attr("red"), "\0")]).unwrap();
        assert_eq!(out.get_depth(), depth);
    }
    out = out.depth(Depth::Ansi16);
    out.write(attr("red"), "q").unwrap();
    assert_eq!(out.finish().unwrap().0, "\x1b[31mp\0\x1b[mp\0p␀p\0\x1b[31mq\x1b[m");
}
