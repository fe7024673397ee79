//! Text that goes as it is, and bytes that may not be UTF-8.

use proptest::prelude::*;
use proptest::{collection, sample};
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
