//! Breaking lines into rows.

use std::collections::HashSet;
use std::process::Command;

use proptest::collection;
use proptest::prelude::*;
use sgr_algebra::Text;
use sgr_algebra::testing::rich_text;
use unicode_segmentation::UnicodeSegmentation;

use crate::support::helpers::{cells, seeded_times, text};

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
fn a_word_that_fits_a_row_is_not_cut() {
    let url = "https://example.org/docs/setup/linux";
    for (input, width, expected) in [
        ("retry with --verbose", 14, "retry with|--verbose"),
        ("pass the -v flag", 10, "pass the|-v flag"),
        ("built with C++ now", 13, "built with|C++ now"),
        (&format!("Details are at {url} today"), 40, &*format!("Details are at|{url}|today")),
        ("use --dry-run", 10, "use|--dry-run"),
        ("see a/b-c", 8, "see|a/b-c"),
        ("see my-file.txt", 12, "see|my-file.txt"),
        ("on x86-64", 8, "on|x86-64"),
        ("run `git-log`", 10, "run|`git-log`"),
        ("to <file-name>", 12, "to|<file-name>"),
        ("in C:\\a\\b", 7, "in|C:\\a\\b"),
        ("so this—that", 10, "so|this—that"),
        ("go ok🎉🎉", 7, "go|ok🎉🎉"),
        ("이것은 한국어입니다", 14, "이것은|한국어입니다"),
        ("  --verbose", 9, "  |--verbose"),
        ("  abcd .efg", 4, "  |abcd|.efg"),
        ("参照a/b/c/dです", 8, "参照|a/b/c/d|です"),
    ] {
        assert_eq!(rows(input, width).join("|"), expected, "{input:?}");
    }
}

#[test]
fn prose_unspaced_scripts_and_long_words_do_break() {
    for (input, width, expected) in [
        ("a (well-kept),", 12, "a (well-|kept),"),
        ("un cafe\u{301}-bar", 9, "un cafe\u{301}-|bar"),
        ("a 日本語です", 10, "a 日本語で|す"),
        ("a bc\u{200b}de", 5, "a bc\u{200b}|de"),
        ("at https://example.org/docs/setup", 24, "at https://example.org/|docs/setup"),
        ("--a-very-long-option", 10, "--a-very-|long-|option"),
    ] {
        assert_eq!(rows(input, width).join("|"), expected, "{input:?}");
    }
}

#[test]
fn a_row_does_not_end_early_before_a_path_or_a_similar_word() {
    for (input, width, expected) in [
        ("a b .c", 4, "a b|.c"),
        (
            "run: cp /srv/data/in.csv /srv/data/out.csv",
            30,
            "run: cp /srv/data/in.csv|/srv/data/out.csv",
        ),
        ("a b ../c", 6, "a b|../c"),
        ("a b :80", 5, "a b|:80"),
        ("a b !c", 4, "a b|!c"),
        ("a \"b\" (c)", 7, "a \"b\"|(c)"),
        ("a b   /c", 6, "a b|/c"),
        ("a b\u{3000}/c", 6, "a b|/c"),
        ("a b /é", 4, "a b|/é"),
    ] {
        assert_eq!(rows(input, width).join("|"), expected, "{input:?}");
    }
}

#[test]
fn punctuation_stays_with_its_neighbour() {
    for (input, width, expected) in [
        ("a b ... c", 5, "a|b ...|c"),
        ("a b /\u{3000}c", 4, "a|b /|c"),
        ("a b 。好", 4, "a|b 。|好"),
        ("a b ,c", 4, "a|b ,c"),
        ("{ a b }.c", 6, "{ a|b }.c"),
        ("a b ).c", 5, "a|b ).c"),
        ("a b ].c", 5, "a|b ].c"),
        ("a ( .b", 4, "a|( .b"),
        ("a [ b", 3, "a|[ b"),
        ("a {  b", 4, "a|{  b"),
        ("a 「 .b", 5, "a|「 .b"),
    ] {
        assert_eq!(rows(input, width).join("|"), expected, "{input:?}");
    }
}

#[test]
fn the_rest_of_a_cut_word_is_alone_only_to_keep_the_next_part_whole() {
    for (input, width, expected) in [
        ("database-migration", 8, "database|-migrati|on"),
        ("databases/migration/rollback", 8, "database|s/migrat|ion/|rollback"),
        ("databases migration", 8, "database|s migrat|ion"),
        ("databases .migration", 8, "database|s .migra|tion"),
        ("databases make ; b", 7, "databas|es make|; b"),
        ("database-rollback", 8, "database|-|rollback"),
        ("databases rollback", 8, "database|s|rollback"),
        // What comes before the long part here is more than the rest of a cut word, or is not cut.
        ("database-a-migration", 8, "database|-a-|migratio|n"),
        ("databases .a migration", 8, "database|s .a|migratio|n"),
        ("database a migration", 8, "database|a|migratio|n"),
        ("data-migration", 8, "data-|migratio|n"),
    ] {
        assert_eq!(rows(input, width).join("|"), expected, "{input:?}");
    }
}

#[test]
fn a_line_or_paragraph_separator_ends_a_row() {
    assert_eq!(rows("one\u{2028}two", 20), ["one", "two"]);
    assert_eq!(rows("\u{2029}a b\u{2028}\u{2029} c\u{2028}", 2), ["", "a", "b", "", " c"]);
    let wrapped = text(&[("red", "a\u{2028}"), ("bold", "b")]).wrap(9);
    assert_eq!(wrapped, [text(&[("red", "a")]), text(&[("bold", "b")])]);
}

/// Every option, path and URL that fits a row is on one, whether lines are kept or run together.
fn assert_help_stays_whole(programs: &[&[&str]]) {
    for program in programs {
        let output = Command::new(program[0]).args(&program[1..]).output().unwrap();
        let help = String::from_utf8(output.stdout).unwrap();
        let words: Vec<&str> = help.split_whitespace().collect();
        let is_code = |word: &&&str| word.starts_with('-') || word.contains(['/', '=', '_']);
        assert!(words.iter().filter(is_code).count() > 10, "{program:?}");
        for (input, width) in
            (8..100).step_by(7).flat_map(|w| [(help.clone(), w), (words.join(" "), w)])
        {
            let all = rows(&input, width).join("\n");
            // Where each word stands, counted in what is not white space.
            let mut ends = HashSet::new();
            all.split_whitespace().fold(0, |at, word| {
                ends.insert((at, at + word.len()));
                at + word.len()
            });
            words.iter().fold(0, |at, word| {
                let must_be_whole = is_code(&word) && Text::from(*word).width() <= width;
                assert!(
                    !must_be_whole || ends.contains(&(at, at + word.len())),
                    "{word} at {width}"
                );
                at + word.len()
            });
        }
    }
}

#[test]
#[cfg_attr(windows, ignore = "Wine cannot read from a Unix cargo")]
fn cargos_help_stays_whole() {
    assert_help_stays_whole(&[
        &[env!("CARGO"), "build", "--help"],
        &[env!("CARGO"), "add", "--help"],
    ]);
}

#[test]
#[ignore = "needs GNU ls, cp and gcc"]
fn the_help_of_gnu_programs_stays_whole() {
    assert_help_stays_whole(&[&["ls", "--help"], &["cp", "--help"], &["gcc", "--help"]]);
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
        ("    ./configure ; make", 16, "    ./configure|; make"),
        ("  oui !", 5, "  oui|!"),
        ("     ab/cdefgh", 6, "     a|b/|cdefgh"),
    ] {
        assert_eq!(rows(input, width).join("|"), expected, "{input:?}");
    }
}

#[test]
fn an_indent_is_alone_only_to_keep_the_first_word_whole() {
    let letters = ["a", " ", "/", ";", "(", "-"];
    let mut lines = vec![String::new()];
    for _ in 0..6 {
        lines = lines.iter().flat_map(|line| letters.map(|letter| line.clone() + letter)).collect();
    }
    for line in lines.iter().filter(|line| !line.starts_with(' ')) {
        let word = line.split(' ').next().unwrap();
        for width in 3..8 {
            let rows = rows(&format!("  {line}"), width);
            // Prose may still break after a hyphen.
            let is_whole = |row: &String| row.starts_with(word.split('-').next().unwrap());
            let is_needed = (width - 1..=width).contains(&word.len()) && is_whole(&rows[1]);
            assert!(rows[0] != "  " || is_needed, "{rows:?} at {width}");
        }
    }
}

/// Printable ASCII with a letter or a digit, and with no hyphen. It does not start with a comma or
/// a closing bracket, or end with an opening one.
fn ordinary_word() -> impl Strategy<Value = String> {
    let mostly_punctuation = "[!-~&&[^-a-yA-Y0-8]]{0,3}";
    (mostly_punctuation, "[a-zA-Z0-9]", mostly_punctuation).prop_map(|(start, middle, end)| {
        [
            start.trim_start_matches([',', ')', ']', '}']),
            &middle,
            end.trim_end_matches(['(', '[', '{']),
        ]
        .concat()
    })
}

fn greedy_rows(words: &[String], width: usize) -> Vec<String> {
    let mut rows: Vec<String> = Vec::new();
    for word in words {
        match rows.last_mut().filter(|row| row.len() + 1 + word.len() <= width) {
            Some(row) => *row += &format!(" {word}"),
            None => rows.push(word.clone()),
        }
    }
    rows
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
    fn no_word_that_fits_is_cut_unless_it_is_prose(
        words in collection::vec("[-/+.(!$%][-a-c0-9/+.?()|]{0,7}", 1..20),
        indent in " {0,9}",
        width in 8..20_usize,
    ) {
        let is_prose = |word: &String| word.starts_with('(') && word.contains('-');
        let words: Vec<String> = words.into_iter().filter(|word| !is_prose(word)).collect();
        let rows = rows(&(indent + &words.join(" ")), width).join(" ");
        prop_assert_eq!(rows.split_whitespace().collect::<Vec<_>>(), words);
    }

    #[test]
    fn every_row_takes_as_many_words_as_fit(words in collection::vec(ordinary_word(), 1..30), width in 7..40_usize) {
        prop_assert_eq!(rows(&words.join(" "), width), greedy_rows(&words, width));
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
