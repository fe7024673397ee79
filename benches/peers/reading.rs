//! Parsing, stripping, and reading lines.

use std::hint::black_box;

use sgr_algebra::{LineReader, Text};
use vt_push_parser::{VTPushParser, event::VTEvent};

use crate::inputs::Input;
use crate::table::{compare, duels};
use crate::timing::{job, race};

#[derive(Default)]
struct Count(usize);

impl vte::Perform for Count {
    fn print(&mut self, _: char) {
        self.0 += 1;
    }

    fn csi_dispatch(&mut self, _: &vte::Params, _: &[u8], _: bool, _: char) {
        self.0 += 1;
    }
}

pub fn parse(inputs: &[Input]) {
    println!("`parse`, against parsers that only count");
    compare(inputs, [&["ns a byte"], &[], &["vte", "vt-push"]], |Input { raw, .. }| {
        let ours = || {
            for span in sgr_algebra::parse(black_box(raw)) {
                black_box((span.attr, span.text.len()));
            }
        };
        let vte = || {
            let mut count = Count::default();
            vte::Parser::new().advance(&mut count, black_box(raw.as_bytes()));
            count.0
        };
        let vt_push = || {
            let mut count = 0_usize;
            VTPushParser::new().feed_with(black_box(raw.as_bytes()), |event: VTEvent<'_>| {
                count += usize::from(matches!(black_box(&event), VTEvent::Csi(_)));
            });
            count
        };
        (raw.len(), race(vec![job(ours), job(vte), job(vt_push)]))
    });
}

pub fn strip(inputs: &[Input]) {
    println!("`strip`, against fast-strip-ansi on bytes, and anstream");
    compare(inputs, [&["ns a byte"], &[], &["fast-strip", "anstream"]], |Input { raw, .. }| {
        let times = race(vec![
            job(|| sgr_algebra::strip(black_box(raw))),
            job(|| fast_strip_ansi::strip_ansi_bytes(black_box(raw.as_bytes()))),
            job(|| anstream::adapter::strip_bytes(black_box(raw.as_bytes())).into_vec()),
        ]);
        (raw.len(), times)
    });
}

pub fn lines(inputs: &[Input]) {
    println!(
        "the time of `LineReader` over that of `Text::from_ansi`, whose target is at most 1.7"
    );
    duels(inputs, ["LF", "CRLF"], |input, duel| {
        for end in ["\n", "\r\n"] {
            let raw: String = input.raw.lines().flat_map(|line| [line, end]).collect();
            let (bare, ended): (Vec<&str>, Vec<&str>) =
                raw.lines().zip(raw.split_inclusive('\n')).unzip();
            duel(
                job(|| bare.iter().for_each(|line| drop(black_box(Text::from_ansi(line))))),
                job(|| {
                    let mut reader = LineReader::new();
                    ended.iter().for_each(|line| drop(black_box(reader.read(line))));
                }),
            );
        }
    });
}
