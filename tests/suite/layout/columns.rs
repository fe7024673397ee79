//! Measuring, cropping, truncating and padding.

use std::fmt::Alignment::{Center, Left, Right};

use proptest::prelude::*;
use proptest::sample;
use sgr_algebra::testing::rich_text;
use sgr_algebra::{Link, Text, lay_out};

use crate::support::emulator::emulate;
use crate::support::helpers::{cells, seeded_times, text};

#[test]
fn width_counts_the_clusters_of_the_widest_line() {
    for (input, width) in [
        ("", 0),
        ("👩‍👩‍👧 family", 9),
        ("❤️🇳🇴👍🏽", 6),
        ("e\u{301}\u{200b}", 1),
        ("ab\r\n日本語\nc", 6),
        ("a\tb\t", 16),
        ("\x1b\x7f\u{9b}\r\0é", 6),
    ] {
        assert_eq!(Text::from(input).width(), width, "{input:?}");
    }
    assert_eq!(text(&[("red", "👩\u{200d}"), ("blue", "👧")]).width(), 2);
}

#[test]
fn a_wide_cluster_at_an_edge_becomes_spaces_that_look_as_it_did() {
    let cropped = text(&[("on red", "日"), ("", "本"), ("on blue", "語")]).crop(1..5);
    assert_eq!(cropped, text(&[("on red", " "), ("", "本"), ("on blue", " ")]));
    assert_eq!(Text::from("abc\r\nd\n\n語f\n").crop(1..).as_str(), "bc\r\n\n\n f\n");
    assert_eq!(Text::from("a\tb\rc\r").crop(..=99).as_str(), "a       b␍c␍");
    assert_eq!(Text::from("\r\t語\t|\n\t|").crop(..).as_str(), "␍       語      |\n        |");
    assert_eq!(Text::from("\u{feff}a\u{200b}b").crop(..1).as_str(), "\u{feff}a\u{200b}");
}

#[test]
fn truncating_leaves_room_for_the_mark() {
    for (input, width, mark, expected) in [
        ("日本語です", 6, "…", "日本…"),
        ("日本語", 6, "…", "日本語"),
        ("abcd\nab\nabcd", 3, "…", "ab…\nab\nab…"),
        ("abcd", 3, "...", "..."),
        ("abcd", 2, "...", "ab"),
        ("abcd", 0, "…", ""),
        ("abcd", 3, "", "abc"),
        ("abcd", 3, "\r", "ab␍"),
        ("abcd", 3, "→", "ab→"),
        ("a\tb", 4, "…", "a  …"),
        ("e\u{301}👩‍👩‍👧xy", 4, "…", "e\u{301}👩‍👩‍👧…"),
        ("a❤bc", 2, "\u{fe0f}", "a❤"),
    ] {
        assert_eq!(Text::from(input).truncate(width, mark).as_str(), expected, "{input:?}");
    }
}

#[test]
fn the_mark_looks_like_the_first_cluster_that_it_replaces() {
    let link = Link::new("x:y").unwrap();
    let line = text(&[("red", "ab")]) + text(&[("blue", "c"), ("bold", "d")]).link(&link);
    assert_eq!(line.truncate(3, "…"), text(&[("red", "ab")]) + text(&[("blue", "…")]).link(&link));
}

#[test]
fn padding_is_plain_and_goes_on_each_line() {
    let padded = text(&[("on red", "語")]).pad(5, Center);
    assert_eq!(padded, text(&[("", " "), ("on red", "語"), ("", "  ")]));
    assert_eq!(Text::from("a\r\n\nabc\n").pad(2, Right).as_str(), " a\r\n  \nabc\n");
    assert_eq!(Text::from("a\nab").pad(6, Center).as_str(), "  a   \n  ab  ");
    assert_eq!(Text::new().pad(2, Left).as_str(), "  ");
}

/// The shortcuts round the tables, and the one that takes bytes as a bound on columns.
#[test]
fn every_character_is_measured_as_unicodes_tables_have_it() {
    use unicode_segmentation::UnicodeSegmentation;
    use unicode_width::UnicodeWidthStr;

    // Before 0.2.3 the tables are wrong about these, which have a test of their own.
    let is_miscounted = |c: &char| "ﾞﾟ".contains(*c) && "ﾞ".width() == 0;
    for c in ('\0'..='\u{1faff}').filter(|c| !c.is_control() && !is_miscounted(c)) {
        let line = format!("é{c}{c}語{c}\u{fe0f}{c}");
        let widths = line.graphemes(true).map(|cluster| (cluster.width(), cluster.len()));
        assert!(widths.clone().all(|(columns, bytes)| columns <= bytes), "{c:?}");
        assert_eq!(Text::from(&line).width(), widths.map(|both| both.0).sum::<usize>(), "{c:?}");
    }
}

proptest! {
    #![proptest_config(seeded_times("columns", 4))]

    #[test]
    fn a_crop_is_as_wide_as_its_range(text in rich_text(), ends: [sample::Index; 2]) {
        let mut ends = ends.map(|index| index.index(text.width() + 1));
        ends.sort();
        prop_assert_eq!(text.crop(ends[0]..ends[1]).width(), ends[1] - ends[0]);
    }

    #[test]
    fn cropping_nothing_off_changes_only_tabs_and_returns(text in rich_text()) {
        let rest = |text: &Text| cells(text).into_iter().filter(|cell| !"\t \r␍".contains(cell.0)).collect::<Vec<_>>();
        prop_assert_eq!(rest(&text.crop(..)), rest(&text));
        prop_assert_eq!(text.crop(..).width(), text.width());
    }

    #[test]
    fn a_truncated_text_is_never_too_wide(
        text in rich_text(),
        width in 0..24_usize,
        mark in sample::select(&["…", "...", "", "語", "\t", "\u{fe0f}", "\u{200d}👧"]),
    ) {
        let truncated = text.truncate(width, mark);
        prop_assert!(truncated.width() <= width);
        if text.width() <= width {
            prop_assert_eq!(truncated, text.crop(..));
        }
    }

    #[test]
    fn padding_reaches_the_width(
        text in rich_text(),
        width in 0..24_usize,
        align in sample::select(&[Left, Center, Right]),
    ) {
        let padded = text.pad(width, align);
        prop_assert_eq!(padded.width(), width.max(text.width()));
        prop_assert!(padded.lines().all(|line| line.width() >= width));
    }

    #[test]
    fn lay_out_has_the_same_measure(text in rich_text(), width in 2..12_usize) {
        for line in text.crop(..).lines() {
            let rows = lay_out(&line.to_string(), width);
            prop_assert_eq!(rows.iter().map(Text::width).sum::<usize>(), line.width());
        }
    }

    #[test]
    fn a_row_is_as_wide_as_alacrittys_cursor_moves(
        input in "([a-z ]|語|。|한|ｱ|Ａ|é|e\u{301}|o\u{323}\u{302}|\u{1112}\u{1161}\u{11ab}|\t|\x07){0,30}",
        width in 1..20_usize,
    ) {
        let text = Text::from(input);
        let edited = [text.crop(1..width), text.truncate(width, "…"), text.pad(width, Center)];
        for row in text.wrap(width).into_iter().chain(edited).filter(|row| row.width() < 200) {
            let term = emulate(row.to_string().as_bytes(), 2);
            prop_assert_eq!(term.grid().cursor.point.column.0, row.width(), "{:?}", row);
        }
    }
}

#[test]
fn a_halfwidth_voicing_mark_takes_a_column() {
    for (characters, width) in [("ｶﾞ", 2), ("ﾊﾟﾝ", 3), ("ﾞ", 1), ("ﾟﾞ", 2), ("aﾞ", 2), ("がﾞ", 3)]
    {
        assert_eq!(Text::from(characters).width(), width, "{characters}");
    }
    assert_eq!(Text::from("ｶﾞｷﾞｸﾞ").truncate(5, "…").as_str(), "ｶﾞｷﾞ…");
    assert_eq!(sgr_algebra::lay_out("ｶﾞｷﾞ", 3), ["ｶﾞ", "ｷﾞ"].map(Text::from));
}
