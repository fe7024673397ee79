//! Breaking lines into rows.

use proptest::collection;
use proptest::prelude::*;
use sgr_algebra::Text;
use sgr_algebra::testing::rich_text;
use unicode_segmentation::UnicodeSegmentation;

use crate::helpers::{cells, seeded_times, text};

fn rows(input: &str, width: usize) -> Vec<String> {
    Text::from(input).wrap(width).iter().map(|row| row.as_str().to_owned()).collect()
}

#[test]
fn a_break_does_not_depend_on_where_spans_end() {
    let wrapped = text(&[("red", "red"), ("", " apples fa"), ("bold", "ll")]).wrap(8);
    let last = text(&[("", "fa"), ("bold", "ll")]);
    assert_eq!(wrapped, [text(&[("red", "red")]), "apples".into(), last]);
}

#[test]
fn lines_break_where_unicode_allows() {
    for (input, width, expected) in [
        ("❤️❤️❤️❤️", 4, "❤️❤️|❤️❤️"),
        ("a\n\nb\r\n", 9, "a||b"),
        ("one  two   three", 8, "one  two|three"),
        ("a well-kept crate", 8, "a well-|kept|crate"),
        ("日本語です。はい", 10, "日本語で|す。はい"),
        ("at 10\u{a0}km", 6, "at|10\u{a0}km"),
        ("ab\u{a0}\u{a0}", 2, "ab|\u{a0}\u{a0}"),
        ("ab\u{3000}cd", 3, "ab|cd"),
        ("ab\x0ccd", 3, "ab\x0c|cd"),
        ("ab\u{200b}cd", 3, "ab\u{200b}|cd"),
        ("a bc !", 5, "a|bc !"),
        ("edit .gitignore", 10, "edit|.gitignore"),
        ("a bcdefgh i", 3, "a|bcd|efg|h i"),
        ("語a", 0, "語|a"),
        ("ab   ", 3, "ab "),
        ("ab cd  ", 3, "ab|cd "),
    ] {
        assert_eq!(rows(input, width).join("|"), expected, "{input:?}");
    }
    assert!(rows("", 9).is_empty());
}

#[test]
fn an_indent_stays_as_far_as_it_fits() {
    for (input, width, expected) in [
        ("  ab cd", 5, "  ab|cd"),
        ("\tab cd", 10, "        ab|cd"),
        ("  abcdefgh", 5, "  abc|defgh"),
        ("  abcde f", 5, "  |abcde|f"),
        ("      a", 3, "   |a"),
        ("     ", 3, "   "),
        (" a", 0, "a"),
    ] {
        assert_eq!(rows(input, width).join("|"), expected, "{input:?}");
    }
}

proptest! {
    #![proptest_config(seeded_times("wrap", 4))]

    #[test]
    fn only_white_space_at_a_break_is_lost(text in rich_text(), width in 0..16_usize) {
        for line in text.crop(..).lines() {
            let all = cells(&line);
            let mut rest = &all[..];
            let skip_blanks = |rest: &mut &[(char, _, _)], until: &[_]| {
                while (until.is_empty() || !rest.starts_with(until)) && matches!(rest.first(), Some((' ' | '\u{3000}', ..))) {
                    *rest = &rest[1..];
                }
            };
            for row in line.wrap(width).iter().map(cells) {
                skip_blanks(&mut rest, &row);
                prop_assert!(rest.starts_with(&row));
                rest = &rest[row.len()..];
            }
            skip_blanks(&mut rest, &[]);
            prop_assert!(rest.is_empty());
        }
    }

    #[test]
    fn no_row_is_too_wide_unless_it_is_one_cluster(text in rich_text(), width in 0..16_usize) {
        for row in text.wrap(width) {
            prop_assert!(row.width() <= width || row.as_str().graphemes(true).count() == 1, "{:?}", row);
        }
    }

    #[test]
    fn lines_that_fit_stay_as_they_are(text in rich_text()) {
        prop_assert_eq!(text.wrap(text.width()), text.crop(..).lines().collect::<Vec<_>>());
    }

    #[test]
    fn words_that_fit_a_row_are_whole_and_fill_it(words in collection::vec("[a-z]{1,6}", 1..20), width in 6..20_usize) {
        let rows = rows(&words.join(" "), width);
        prop_assert_eq!(rows.join(" "), words.join(" "));
        for pair in rows.windows(2) {
            prop_assert!(pair[0].len() + 1 + pair[1].split(' ').next().unwrap().len() > width);
        }
    }
}
