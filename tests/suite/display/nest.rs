//! The law of `nest`, however a value divides its writes and wherever it or the writer stops.

use std::fmt::{self, Display, Write};
use std::panic::{AssertUnwindSafe, catch_unwind, resume_unwind};

use proptest::prelude::*;
use proptest::{collection, option, sample};
use sgr_algebra::testing::rich_text;
use sgr_algebra::{Attr, Depth, Link, Text, with_format_depth};

use crate::support::emulator::Screen;
use crate::support::helpers::{DEPTHS, attr, link, seeded_times};
use crate::support::inputs::{pieces, soup};

/// A value that writes each piece separately, and then returns what the function does.
struct InPieces<'a>(&'a [&'a str], fn() -> fmt::Result);

impl Display for InPieces<'_> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.0.iter().try_for_each(|piece| f.write_str(piece)).and_then(|()| self.1())
    }
}

/// A writer that leaves each write to a closure.
struct ScriptedFmt<F>(F);

impl<F: FnMut(&str) -> fmt::Result> Write for ScriptedFmt<F> {
    fn write_str(&mut self, text: &str) -> fmt::Result {
        self.0(text)
    }
}

/// Text with no code, and then whole, broken or no sequences.
fn coded() -> impl Strategy<Value = String> {
    let rest = prop_oneof![
        Just(String::new()),
        rich_text().prop_map(|text| text.to_string()),
        soup().prop_map(|bytes| String::from_utf8_lossy(&bytes).into_owned()),
        pieces("[a\n\x0e\x0f]|\x1b[78c]|\x1b\\[(1|31|0)m|\x1b]8;;(x:[yz])?\x07", 9),
    ];
    let start = pieces("[a °語\t\r\n\x07\u{9b}]|[a-z]{9,40}|x{200}", 5);
    (start, rest).prop_map(|(start, rest)| start + &rest)
}

/// Pieces of so many characters each, and then the rest.
fn cut<'a>(mut text: &'a str, sizes: &[usize]) -> Vec<&'a str> {
    let sizes = sizes.iter().copied().chain([usize::MAX]);
    let mut take = |size| {
        let piece;
        (piece, text) = text.split_at(text.char_indices().nth(size).map_or(text.len(), |at| at.0));
        piece
    };
    sizes.map(&mut take).collect()
}

fn sizes() -> impl Strategy<Value = Vec<usize>> {
    prop_oneof![collection::vec(0..12_usize, 0..40), Just(vec![1; 2000])]
}

fn by_the_law(coded: &str, outer: Attr, link: Option<&Link>) -> Text {
    let text = Text::from_ansi(coded).under(outer);
    link.map_or(text.clone(), |link| text.link(link))
}

fn nested<T: Display>(value: T, outer: Attr, link: Option<&Link>) -> sgr_algebra::Nested<T> {
    link.into_iter().fold(outer.nest(value), |nested, link| nested.link(link))
}

proptest! {
    #![proptest_config(seeded_times("nest", 4))]

    #[test]
    fn a_value_prints_as_its_text_does_however_it_is_cut(
        coded in coded(),
        sizes in sizes(),
        outer: Attr,
        link in option::of(Just(link())),
    ) {
        let pieces = cut(&coded, &sizes);
        let value = || nested(InPieces(&pieces, || Ok(())), outer, link.as_ref());
        let text = by_the_law(&coded, outer, link.as_ref());
        for depth in DEPTHS {
            let expected = text.depth(depth).to_string();
            prop_assert_eq!(&value().depth(depth).to_string(), &expected);
            prop_assert_eq!(&with_format_depth(depth, || value().to_string()), &expected);
        }
        prop_assert_eq!(format!("{0:9}|{0:.3}|{0:*>+#}", value()), format!("{text:9}|{text:.3}|{text}"));
    }

    #[test]
    fn a_value_that_fails_prints_what_it_wrote_and_leaves_nothing_on(
        coded in coded(),
        sizes in sizes(),
        count: sample::Index,
        outer: Attr,
        link in option::of(Just(link())),
        depth in sample::select(&DEPTHS),
    ) {
        let pieces = cut(&coded, &sizes);
        let written = &pieces[..count.index(pieces.len() + 1)];
        let value = nested(InPieces(written, || Err(fmt::Error)), outer, link.as_ref()).depth(depth);
        let mut out = String::new();
        prop_assert_eq!(write!(out, "{value}"), Err(fmt::Error));
        let text = by_the_law(&written.concat(), outer, link.as_ref());
        prop_assert_eq!(&out, &text.depth(depth).to_string());
        prop_assert_eq!(Screen::sized(out.as_bytes(), 2).pen, Attr::EMPTY);
    }
}

#[test]
fn flags_do_not_reach_the_value() {
    assert_eq!(format!("{:+#}", attr("red").nest(7)), "\x1b[31m7\x1b[m");
}

#[test]
fn a_value_that_panics_leaves_nothing_on() {
    for pieces in [&["a"][..], &["a", "\x1b[1mb"]] {
        let value =
            attr("red").nest(InPieces(pieces, || resume_unwind(Box::new(())))).link(&link());
        let mut out = String::new();
        assert!(catch_unwind(AssertUnwindSafe(|| write!(out, "{value}"))).is_err());
        assert_eq!(out, attr("red").paint("a").link(&link()).to_string());
    }
}

#[test]
fn a_writer_that_panics_is_not_written_to_again() {
    for (pieces, last_call) in [(&["a"][..], 2), (&["a"], 3), (&["a", "\x1b[1mb"], 3)] {
        let mut calls = 0;
        let mut out = ScriptedFmt(|_: &str| {
            calls += 1;
            if calls == last_call { resume_unwind(Box::new(())) } else { Ok(()) }
        });
        let value = attr("red").nest(InPieces(pieces, || Ok(())));
        assert!(catch_unwind(AssertUnwindSafe(|| write!(out, "{value}"))).is_err());
        assert_eq!(calls, last_call);
    }
}

#[test]
fn a_failed_write_is_reported_even_if_the_value_ignores_it() {
    struct Careless<'a>([&'a str; 3]);
    impl Display for Careless<'_> {
        fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
            self.0.iter().for_each(|piece| _ = f.write_str(piece));
            Ok(())
        }
    }
    for pieces in [["a", "!", "b"], ["a", "!", "\x1b[1mb"], ["a", "\x1b[1m", "!"]] {
        let mut received = String::new();
        let mut out = ScriptedFmt(|text: &str| match text.contains('!') {
            true => Err(fmt::Error),
            false => received.write_str(text),
        });
        assert!(write!(out, "{}", attr("red").nest(Careless(pieces))).is_err());
        assert_eq!(received, "\x1b[31ma\x1b[m", "{pieces:?}");
    }
}

/// Each write to standard error is a system call.
#[test]
fn a_short_value_with_codes_takes_one_write() {
    let mut writes = 0;
    let mut out = ScriptedFmt(|_: &str| {
        writes += 1;
        Ok(())
    });
    write!(out, "{}", attr("red").nest("a\x1b[1mb\x1b[mc").depth(Depth::Ansi16)).unwrap();
    assert_eq!(writes, 1);
}
