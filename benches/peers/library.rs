//! What a library pays for using `nest` in place of `paint`, and for writing through a `Stream`.

use std::fmt::Write as _;
use std::io::{self, Write};

use sgr_algebra::print::Stream;
use sgr_algebra::{Attr, Depth, Span, Text};

use crate::emulator::Screen;
use crate::inputs::Input;
use crate::table::{duels, with_means};
use crate::timing::{into_string, into_vec};

pub fn nest_and_stream(inputs: &[Input]) {
    println!("one `write!` for each span: the time of `paint` alone over that of each column");
    println!("`styled` leaves out the plain spans, and `coloured` nests a value that has codes");
    duels(inputs, ["nest", "nest, styled", "coloured", "own depth", "Stream"], |input, duel| {
        macro_rules! each {
            ($spans:expr, |$attr:ident, $text:ident| $value:expr) => {
                into_string(|out| {
                    let mut spans = $spans.iter().map(|span| (span.attr, &*span.text));
                    spans.try_for_each(|($attr, $text)| write!(out, "{}", $value))
                })
            };
        }
        let spans = input.spans();
        let styled: Vec<&Span<'_>> = spans.iter().filter(|span| !span.attr.is_empty()).collect();
        let painted = || each!(styled, |attr, text| attr.paint(text));
        duel(
            each!(spans, |attr, text| attr.nest(text)),
            each!(spans, |attr, text| attr.paint(text)),
        );
        duel(each!(styled, |attr, text| attr.nest(text)), painted());
        duel(each!(styled, |attr, text| Attr::EMPTY.nest(attr.paint(text))), painted());
        duel(each!(styled, |attr, text| attr.paint(text).depth(Depth::Ansi256)), painted());
        duel(
            into_vec(|out| paint_through_stream(out, &spans)),
            into_vec(|out| paint_each(out, &spans)),
        );
    });
    println!("escape bytes through a `Stream`, over those of `paint` alone");
    with_means(inputs, "", ["bytes"], |input| vec![share_of_escape_bytes(&input.text)]);
}

fn paint_each(mut out: impl Write, spans: &[Span<'_>]) -> io::Result<()> {
    spans.iter().try_for_each(|span| write!(out, "{}", span.attr.paint(&*span.text)))
}

fn paint_through_stream(out: impl Write, spans: &[Span<'_>]) -> io::Result<()> {
    let mut stream = Stream::new(out);
    paint_each(&mut stream, spans)?;
    stream.finish().map(drop)
}

fn share_of_escape_bytes(text: &Text) -> f64 {
    let spans: Vec<Span<'_>> = text.spans().collect();
    let (mut alone, mut streamed) = (Vec::new(), Vec::new());
    paint_each(&mut alone, &spans)
        .and_then(|()| paint_through_stream(&mut streamed, &spans))
        .expect("a Vec takes every write");
    assert_eq!(Screen::of(&streamed).difference(&Screen::of(&alone)), None);
    let escapes = |bytes: &[u8]| (bytes.len() - text.as_str().len()) as f64;
    escapes(&streamed) / escapes(&alone)
}
