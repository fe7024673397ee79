//! Blocks of text, one above another and side by side.

use proptest::prelude::*;
use sgr_algebra::testing::{check_monoid_laws, rich_text};
use sgr_algebra::{Attr, Text};

use crate::support::emulator::Screen;
use crate::support::helpers::{cells, seeded_times, text};

fn beside(left: &str, right: &str) -> String {
    Text::from(left).beside(&right.into()).as_str().into()
}

#[test]
fn rows_are_padded_only_where_something_follows() {
    for (left, right, expected) in [
        ("a\nbcd\ne", "1\n2", "a  1\nbcd2\ne"),
        ("日本", "1\n\n3", "日本1\n\n    3"),
        ("a\n", "1", "a1\n"),
        ("a", "1\n", "a1\n"),
        ("ab\r\nc", "1\r\n2\r\n3", "ab1\r\nc 2\r\n  3"),
        ("a\tb\rc", "\t1", "a       b␍c        1"),
    ] {
        assert_eq!(beside(left, right), expected, "{left:?} {right:?}");
    }
}

#[test]
fn padding_is_plain() {
    let joined = text(&[("on red", "ab\nc")]).beside(&text(&[("on blue", "1\n2")]));
    let rows = [
        text(&[("on red", "ab"), ("on blue", "1")]),
        text(&[("on red", "c"), ("", " "), ("on blue", "2")]),
    ];
    assert!(joined.lines().eq(rows));
}

#[test]
fn a_wrapped_point_hangs_under_its_first_word_in_a_terminal() {
    let point = Text::from_lines(Text::from("first point that runs on").wrap(14));
    let rows = Screen::of(Text::from("  - ").beside(&point).to_string()).rows;
    let rows: Vec<String> =
        rows.iter().map(|row| row.iter().map(|cell| cell.0).collect()).collect();
    assert_eq!(rows, ["  - first point", "    that runs on"]);
}

#[test]
fn a_halfwidth_letter_and_its_voicing_mark_take_two_columns() {
    assert_eq!(Text::from("ｶﾞ").width(), 2);
}

/// With its links, but without some characters.
fn without(unwanted: &'static [char]) -> impl Strategy<Value = Text> {
    rich_text().prop_map(move |text| {
        let kept = text.as_str().char_indices().filter(|(_, c)| !unwanted.contains(c));
        kept.map(|(at, c)| text.slice(at..at + c.len_utf8())).collect()
    })
}

fn block() -> impl Strategy<Value = Text> {
    without(&['\t', '\r'])
}

proptest! {
    #![proptest_config(seeded_times("beside", 2))]

    #[test]
    fn it_is_a_monoid(texts in [block(), block(), block()]) {
        check_monoid_laws(Text::new(), |a, b| a.beside(&b), texts)?;
    }

    #[test]
    fn the_widths_add(a in rich_text(), b in rich_text()) {
        prop_assert_eq!(a.beside(&b).width(), a.width() + b.width());
    }

    #[test]
    fn each_row_keeps_its_attributes_and_links(a in block(), b in block()) {
        let (mut left, mut right) = (a.lines(), b.lines());
        for row in a.beside(&b).lines() {
            let [left, right] = [left.next(), right.next()].map(Option::unwrap_or_default);
            let gap = if right.is_empty() { 0 } else { a.width() - left.width() };
            prop_assert_eq!(row, left + " ".repeat(gap) + right);
        }
        prop_assert!(left.chain(right).all(|row| row.is_empty()));
    }

    #[test]
    fn from_lines_undoes_lines(text in without(&['\r'])) {
        let text = text.slice(..text.as_str().trim_end_matches('\n').len());
        let joined = Text::from_lines(text.lines());
        let plain_ends = cells(&text).into_iter().map(|cell| match cell.0 {
            '\n' => ('\n', Attr::EMPTY, None),
            _ => cell,
        });
        prop_assert_eq!(cells(&joined), plain_ends.collect::<Vec<_>>());
        prop_assert_eq!(joined.to_string(), text.to_string());
        prop_assert_eq!(Text::from_lines(joined.lines()), joined);
    }
}
