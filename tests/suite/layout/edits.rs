//! Inserting, deleting and erasing characters within a row.

use proptest::collection;
use proptest::prelude::*;
use sgr_algebra::{Text, lay_out};

use crate::support::emulator::Screen;
use crate::support::helpers::{laid_out, lines, seeded, seeded_times, text};
use crate::support::inputs::{pieces, recorded_log};

#[test]
fn a_real_shell_matches_alacritty_after_every_edit() {
    let log = recorded_log("edits");
    assert!(lines(&log, 60).contains(&"$ echo sudo docker restart web".into()));
    for end in log.match_indices(['@', 'P', '\n']).map(|(at, _)| at + 1) {
        let screen = Screen::with_history(&log.as_bytes()[..end], 60, 12);
        assert_eq!(laid_out(&log[..end], 60).difference(&screen), None, "up to byte {end}");
    }
}

#[test]
fn characters_are_inserted_deleted_and_erased() {
    for width in [80, 65_535, usize::MAX] {
        assert_eq!(lines("ls\r\x1b[5@sudo ", width), ["sudo ls"]);
        assert_eq!(lines("helllo\x1b[3D\x1b[P", width), ["hello"]);
        assert_eq!(lines("abcd\r\x1b[2X", width), ["  cd"]);
        assert_eq!(lines("abcd\r\x1b[0X\x1b[0P\x1b[0@\x1b[1;2P\x1b[2 @", width), [" bcd"]);
        for beyond_the_text in ["\x1b[2G\x1b[999P", "\x1b[2G\x1b[999X", "\x08\x1b[K\x1b[9G\x1b[@"] {
            assert_eq!(lines(&format!("ab{beyond_the_text}"), width), ["a"]);
        }
    }
}

#[test]
fn blanks_get_the_background_as_far_as_there_is_an_edge() {
    let edited =
        |edit: &str, width| lay_out(&format!("abc\x1b[2G\x1b[1;44m{edit}"), width).remove(0);
    assert_eq!(edited("\x1b[P", 5), text(&[("", "ac  "), ("on blue", " ")]));
    assert_eq!(edited("\x1b[9P", 5), text(&[("", "a"), ("on blue", "    ")]));
    assert_eq!(edited("\x1b[P", usize::MAX), Text::from("ac"));
    assert_eq!(edited("\x1b[@", usize::MAX), text(&[("", "a"), ("on blue", " "), ("", "bc")]));
    assert_eq!(edited("\x1b[9X", usize::MAX), text(&[("", "a"), ("on blue", "  ")]));
    assert_eq!(edited("\x1b[4G\x1b[@", usize::MAX), Text::from("abc"));
}

#[test]
fn a_wide_character_goes_whole_or_moves_whole() {
    assert_eq!(lines("a語b\x1b[3G\x1b[@", 9), ["a   b"]);
    assert_eq!(lines("a語b\x1b[3G\x1b[P", 9), ["a b"]);
    assert_eq!(lines("a語b\r\x1b[2P", 9), [" b"]);
    assert_eq!(lines("a語b\r\x1b[2X", 9), ["   b"]);
    assert_eq!(lines("ab語\r\x1b[@", 4), [" ab "]);
    assert_eq!(lines("\u{200b}ae\u{301}👩‍👩‍👧\r\x1b[2@\x1b[3P", 9), ["\u{200b}e\u{301}👩‍👩‍👧"]);
}

#[test]
fn a_row_that_is_narrower_than_its_character_can_be_edited() {
    // These jamo are one cluster, which is wide enough to make a long row.
    for (wide, width) in [("語", 0), ("語", 1), (&"\u{1100}".repeat(600), 0)] {
        let log = format!("{wide}\r\x1b[@\x1b[P\x1b[K\x1b[44m\x1b[@\x1b[P\x1b[X\nx");
        let rows = lines(&log, width);
        assert_eq!((rows[0].trim(), &*rows[1]), ("", "x"));
    }
}

#[test]
fn a_row_of_more_than_1024_columns_is_erased_but_not_moved() {
    for width in [2000, usize::MAX] {
        let len_after = |len, edit| lines(&format!("{}\r{edit}", "x".repeat(len)), width)[0].len();
        assert_eq!([len_after(1024, "\x1b[@"), len_after(1024, "\x1b[P")], [1025, 1023]);
        assert_eq!([len_after(1025, "\x1b[@"), len_after(1025, "\x1b[P")], [1025, 1025]);
        assert_eq!(len_after(1025, "\x1b[C\x1b[1024X"), 1);
    }
}

#[test]
fn with_no_right_edge_an_insertion_adds_at_most_1024_blanks() {
    let log = format!("ab\r{}", "\x1b[65535@".repeat(500));
    assert_eq!(lines(&log, usize::MAX), [" ".repeat(1024) + "ab"]);
}

const WIDTH: usize = 8;

/// Given more columns to delete than are left, alacritty also blanks some before the cursor.
fn deletion() -> impl Strategy<Value = String> {
    let at =
        |column| (1..=WIDTH - column).prop_map(move |n| format!("\x1b[{}G\x1b[{n}P", column + 1));
    (0..WIDTH).prop_flat_map(at)
}

/// What is in each column, where `None` is the right half of a wide character.
fn edit_columns(row: &str, column: usize, count: usize, action: char) -> String {
    let halves = |c| if c == '語' { vec![Some(c), None] } else { vec![Some(c)] };
    let mut columns: Vec<_> = row.chars().flat_map(halves).collect();
    columns.resize(WIDTH, Some(' '));
    let split = |columns: &mut Vec<Option<char>>, at: usize| {
        if columns.get(at) == Some(&None) {
            columns[at - 1..=at].fill(Some(' '));
        }
    };
    let end = if action == '@' { column } else { WIDTH.min(column + count) };
    [column, end].into_iter().for_each(|at| split(&mut columns, at));
    columns.splice(column..end, vec![Some(' '); if action == 'P' { 0 } else { count }]);
    split(&mut columns, WIDTH);
    columns.into_iter().take(WIDTH).flatten().collect()
}

proptest! {
    #![proptest_config(seeded_times("layout", 4))]

    /// Text fills the last column often, so edits also happen while a wrap is pending.
    #[test]
    fn edits_agree_with_alacritty(
        parts in collection::vec(prop_oneof![
            5 => "[a-z]{1,8}|[\r\n]|\x1b\\[[0-9]?[G@X]|\x1b\\[P|\x1b\\[[012]?K|\x1b\\[(31|7|42|44|0)m",
            1 => deletion(),
        ], 0..30),
    ) {
        let log = parts.concat();
        let screen = Screen::with_size(log.as_bytes(), WIDTH, 40);
        prop_assert_eq!(laid_out(&log, WIDTH).difference(&screen), None);
    }

    /// alacritty leaves halves behind, so this compares with a model.
    #[test]
    fn half_of_a_wide_character_is_never_left_behind(
        mut row in "[ab語]{0,4}",
        edits in collection::vec((0..WIDTH, 1..10_usize, "[@PX]"), 1..5),
    ) {
        let mut log = row.clone();
        for (column, count, action) in edits {
            log += &format!("\x1b[{}G\x1b[{count}{action}", column + 1);
            row = edit_columns(&row, column, count, action.parse().unwrap());
        }
        let shown = lines(&log, WIDTH).concat();
        prop_assert_eq!(shown.trim_end(), row.trim_end());
    }
}

proptest! {
    #![proptest_config(seeded("layout"))]

    /// A row that has once been long keeps its cells, and notes which of them are erased.
    #[test]
    fn a_row_that_was_long_is_edited_as_a_short_one_is(
        log in pieces("[a-z語é\u{301}]{1,3}|\x1b\\[[0-9]?[CDG@PX]|\x1b\\[[012]?K|\x1b\\[(42|44|0)m|\r", 30),
        width in prop_oneof![Just(1200), Just(usize::MAX)],
    ) {
        let after_a_long_row = "x語".repeat(380) + "\r\x1b[K" + &log;
        prop_assert_eq!(lay_out(&after_a_long_row, width), lay_out(&log, width));
    }
}
