//! The law of `nest`, however a value divides its writes and wherever it or the writer stops.

use std::cell::RefCell;
use std::fmt::{self, Display, Write};
use std::io;
use std::panic::{AssertUnwindSafe, catch_unwind, resume_unwind};
use std::sync::Mutex;

use proptest::prelude::*;
use proptest::{collection, option, sample};
use sgr_algebra::testing::rich_text;
use sgr_algebra::{Attr, Depth, Link, Text, with_format_depth};

use crate::support::emulator::Screen;
use crate::support::helpers::{DEPTHS, FromFn, attr, link, seeded_times, worst_case};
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
fn a_value_that_fails_is_not_padded_or_cut() {
    let (value, mut out) = (attr("red").nest(InPieces(&["ab"], || Err(fmt::Error))), String::new());
    assert_eq!([write!(out, "{value:9}"), write!(out, "{value:.1}")], [Err(fmt::Error); 2]);
    assert_eq!(out, "");
}

/// These lengths include the one at which the value moves from the stack to the heap.
#[test]
fn the_law_holds_at_every_length_of_value() {
    for outer in [Attr::EMPTY, attr("red"), worst_case()] {
        for (len, end) in (400..800).flat_map(|len| [(len, "語"), (len, "\n")]) {
            let pieces = [&"x".repeat(len), end, "", "y"];
            let expected = by_the_law(&pieces.concat(), outer, None).to_string();
            assert_eq!(outer.nest(InPieces(&pieces, || Ok(()))).to_string(), expected);
        }
    }
}

#[test]
fn a_value_that_panics_leaves_nothing_on() {
    for pieces in [&["a"][..], &["a", "\x1b[1mb"]] {
        let value =
            attr("red").nest(InPieces(pieces, || resume_unwind(Box::new(())))).link(&link());
        let mut out = String::new();
        assert!(catch_unwind(AssertUnwindSafe(|| write!(out, "{value}"))).is_err());
        assert_eq!(out, "");
    }
}

/// Values that take one write and several, with and without codes of their own.
fn short_and_long_values() -> [String; 5] {
    let long = "x".repeat(300);
    let linked = attr("bold").paint(&long).link(&link());
    ["a".into(), "a\nb".into(), "a\x1b[1mb".into(), format!("{long}\n{long}"), format!("a{linked}")]
}

fn count_writes(value: impl Display) -> usize {
    let mut writes = 0;
    let mut out = ScriptedFmt(|_: &str| {
        writes += 1;
        Ok(())
    });
    write!(out, "{value}").unwrap();
    writes
}

#[test]
fn a_writer_that_panics_is_not_written_to_again() {
    for value in short_and_long_values().map(|value| attr("red").nest(value)) {
        for last_call in 1..=count_writes(&value) {
            let mut calls = 0;
            let mut out = ScriptedFmt(|_: &str| {
                calls += 1;
                if calls == last_call { resume_unwind(Box::new(())) } else { Ok(()) }
            });
            assert!(catch_unwind(AssertUnwindSafe(|| write!(out, "{value}"))).is_err());
            assert_eq!(calls, last_call);
        }
    }
}

#[test]
fn a_failed_write_is_reported_even_if_the_value_ignores_it() {
    for (outer, depth) in [("red", Depth::Ansi16), ("", Depth::Ansi16), ("red", Depth::Plain)] {
        for value in short_and_long_values() {
            let careless = FromFn(move |f| {
                value.chars().for_each(|character| _ = f.write_char(character));
                Ok(())
            });
            let value = attr(outer).nest(careless).depth(depth);
            for failing_call in 1..=count_writes(&value) {
                // The write that fails still delivers everything before its closing codes.
                let (mut calls, mut received) = (0, String::new());
                let mut out = ScriptedFmt(|text: &str| {
                    calls += 1;
                    if calls != failing_call {
                        return received.write_str(text);
                    }
                    received += text.trim_end_matches("\x1b[m").trim_end_matches("\x1b]8;;\x1b\\");
                    Err(fmt::Error)
                });
                assert!(write!(out, "{value}").is_err());
                let after = Text::from_ansi(&format!("{received}!"));
                let (span, link) = after.linked_spans().last().unwrap();
                assert_eq!((span.attr, link), (Attr::EMPTY, None), "{received:?}");
                assert!(value.to_string().contains('\x1b') || !received.contains('\x1b'));
            }
        }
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

#[test]
fn a_value_with_no_control_character_takes_one_write() {
    for value in ["a", &"語".repeat(1000)] {
        assert_eq!(count_writes(attr("red").nest(format_args!("{value}: {value}"))), 1);
    }
}

#[test]
fn a_thousand_lines_take_few_writes() {
    let value = FromFn(|f| (0..1000).try_for_each(|number| writeln!(f, "line {number}")));
    let nested = attr("red").nest(value);
    assert!(count_writes(&nested) <= nested.to_string().len() / 200);
}

#[test]
fn a_thousand_lines_with_no_codes_around_them_take_one_write() {
    let lines = "line\n".repeat(1000);
    assert_eq!(count_writes(Attr::EMPTY.nest(&lines)), 1);
    assert_eq!(count_writes(attr("red").nest(&lines).depth(Depth::Plain)), 1);
}

/// `try_lock` fails where `lock` would never return.
#[test]
fn the_value_can_hold_a_lock_that_the_writer_takes() {
    let log = Mutex::new(String::new());
    let value = FromFn(|f| write!(f, "{} bytes", log.lock().unwrap().len()));
    let mut out = ScriptedFmt(|text: &str| log.try_lock().unwrap().write_str(text));
    write!(out, "{}", attr("red").nest(value)).unwrap();
    assert_eq!(*log.lock().unwrap(), "\x1b[31m0 bytes\x1b[m");
}

#[test]
fn a_value_that_unwraps_its_writes_does_not_see_a_closed_pipe() {
    let value = FromFn(|f| {
        f.write_str("a").unwrap();
        Ok(())
    });
    let (reader, mut writer) = io::pipe().unwrap();
    drop(reader);
    // A child process of another test can hold a copy of the reader for a moment.
    while io::Write::write(&mut writer, b".").is_ok() {}
    let result = io::Write::write_fmt(&mut writer, format_args!("{}", attr("red").nest(value)));
    assert_eq!(result.unwrap_err().kind(), io::ErrorKind::BrokenPipe);
}

#[test]
fn a_line_that_the_value_logs_comes_before_it() {
    let terminal = RefCell::new(String::new());
    let value = FromFn(|f| {
        f.write_str("a")?;
        terminal.borrow_mut().push_str("logged\n");
        f.write_str("b")
    });
    let mut out = ScriptedFmt(|text: &str| terminal.borrow_mut().write_str(text));
    write!(out, "{}", attr("red").nest(value)).unwrap();
    assert_eq!(*terminal.borrow(), "logged\n\x1b[31mab\x1b[m");
}
