//! Where the screen is wiped, `lay_out` starts a new page.

use proptest::prelude::*;
use sgr_algebra::{Text, lay_out};

use crate::support::helpers::{lines, seeded, text};
use crate::support::inputs::pieces;

const WIPES: [&str; 9] = [
    "\x1bc",
    "\x1b[2J",
    "\x1b[H\x1b[2J\x1b[3J",
    "\x1b[2J\x1b[H",
    "\x1b[H\x1b[J",
    "\x1b[1;1H\x1b[0J",
    "\x1b[;H\x1b[J",
    "\x1b[0;0f\x1b[J",
    "\x1b[1H\x1b[J",
];

/// These start a page only if the log stays on the alternate screen.
const SWITCHES: [&str; 4] = ["\x1b[?1049h", "\x1b[?1047h", "\x1b[?47h", "\x1b[?25;1049h"];

fn every_way() -> impl Iterator<Item = &'static str> {
    WIPES.into_iter().chain(SWITCHES)
}

#[test]
fn a_new_page_starts_below_every_row() {
    for page in every_way() {
        for (before, after, expected) in [
            ("keep\n", "\x1b[Anew", &["keep", "new"][..]),
            ("ab", "new", &["ab", "new"]),
            ("$ make\nbuilding 42%", "\r\x1b[Kfile", &["$ make", "building 42%", "file"]),
            ("a\nb\nc\x1b[2A", "new\x1b[J", &["a", "b", "c", "new"]),
            ("\x1b7keep\n", "\x1b8new", &["keep", "new"]),
            ("keep\n", "a\nb\x1b[9Fc", &["keep", "c", "b"]),
        ] {
            assert_eq!(lines(&[before, page, after].concat(), 80), expected, "{page:?}");
        }
    }
}

#[test]
fn a_new_page_adds_no_empty_row() {
    for page in every_way() {
        for (before, expected) in [
            ("", &["new"][..]),
            ("\r\x1b[2K", &["new"]),
            ("a\x1b[5B", &["a", "new"]),
            ("abc", &["abc", "new"]),
            ("a\nb\x1b[2K", &["a", "new"]),
            ("a\n\n", &["a", "", "new"]),
        ] {
            assert_eq!(lines(&[before, page, page, "new"].concat(), 3), expected, "{page:?}");
        }
        assert_eq!(lay_out(&format!("a\n\x1b[44m{page}"), 3), [Text::from("a")], "{page:?}");
    }
}

#[test]
fn rows_that_were_erased_before_a_new_page_are_out_of_reach() {
    for page in every_way() {
        let log = format!("{}\x1b[90A\x1b[J{page}\x1b[999Bx", "a\n".repeat(100));
        assert_eq!(lay_out(&log, 80).len(), 10 + 32 + 1, "{page:?}");
    }
}

#[test]
fn a_page_on_the_alternate_screen_is_undone_when_that_screen_ends() {
    let log = "a\n\x1b[?1049hb\x1b[2Jc";
    assert_eq!(lines(log, 80), ["a", "b", "c"]);
    assert_eq!(lines(&format!("{log}\x1b[?1049l\x1b[Ad"), 80), ["d"]);
}

#[test]
fn other_moves_and_erasures_start_no_page() {
    for other in ["[2H\x1b[J", "[1;2H\x1b[J", "[?1H\x1b[J", "[H\x1b[1J", "[H\x1b[K", "[H", "[3J"] {
        assert_eq!(lines(&format!("a\x1b{other}b"), 80), ["ab"], "{other:?}");
    }
    assert_eq!(lines("a\x1b[Hb\x1b[Jc", 80), ["abc"]);
    assert_eq!(lines("a\x1b[?1049h\x1b[H\x1b[J\x1b[2J\x1b[?1049lb", 80), ["ab"]);
}

#[test]
fn a_reset_that_ends_the_alternate_screen_starts_a_page() {
    assert_eq!(lines("keep\n\x1b[?1049hfile\x1bc\x1b[Anew", 80), ["keep", "new"]);
}

#[test]
fn only_a_reset_forgets_the_saved_cursor_and_the_attribute() {
    let after = |page: &str| lay_out(&format!("\x1b[31mab\x1b7{page}new\x1b8X"), 80).remove(1);
    assert_eq!(after("\x1bc"), Text::from("Xew"));
    assert_eq!(after("\x1b[2J"), text(&[("red", "neX")]));
    assert_eq!(after("\x1b[?1049h"), text(&[("", "X"), ("red", "ew")]));
}

#[test]
fn what_has_a_new_page_in_it_is_not_a_status_bar() {
    for page in every_way() {
        assert_eq!(lines(&format!("\x1b7{page}disk full\x1b8"), 80), ["disk full"], "{page:?}");
        assert_eq!(lines(&format!("\x1b7{page}\x1b[5Hfull\x1b8"), 80), ["full"], "{page:?}");
        assert_eq!(lines(&format!("\x1b7\x1b[5Ha{page}b\x1b8"), 80), ["a", "b"], "{page:?}");
    }
    assert_eq!(lines("a\x1b[2Jb\x1b7\x1b[Hbar\x1b8c", 80), ["a", "bc"]);
}

/// Everything that `lay_out` follows or leaves out, except for a change of screen.
const ON_ONE_SCREEN: &str = "[a-z語\u{301} ]{1,4}|[\n\r\t\x08\x0b]|\x1b[78DEM]?|\x1b\\[[su]|\
    \x1b\\[[0-4]?[A-HJKPX@]|\x1b\\[99[AF]|\x1b\\[H\x1b\\[J|\x1b\\[(31|44|0)m|\x1b\\[\\?1048[hl]";

fn log(switches: &str) -> impl Strategy<Value = String> + use<> {
    // A stray ESC before the letter c would be a reset, which ends the alternate screen.
    pieces(&format!("{ON_ONE_SCREEN}|{switches}"), 25)
        .prop_map(|log| log.replace("\x1bc", "\x1b c"))
}

fn check_law([before, page, after]: [&str; 3], width: usize) -> Result<(), TestCaseError> {
    let (rows, all) = (lay_out(before, width), lay_out(&[before, page, after].concat(), width));
    prop_assert_eq!(all.get(..rows.len()), Some(&*rows), "{:?}", page);
    Ok(())
}

proptest! {
    #![proptest_config(seeded("layout"))]

    #[test]
    fn whatever_follows_a_wipe_the_rows_before_it_do_not_change(
        before in log("\x1b\\[\\?(47|1049)[hl]"),
        after in log("\x1b\\[\\?(47|1049)[hl]"),
        width in prop_oneof![1..12_usize, Just(usize::MAX)],
    ) {
        // A wipe on an alternate screen that ends is left out with the rest of that screen.
        let before = before + "\x1b[?47l";
        for page in WIPES {
            check_law([&before, page, &after], width)?;
            check_law([&before, page, &after.replace("\x1b[2J", "\x1bc")], width)?;
        }
    }

    #[test]
    fn whatever_an_unending_alternate_screen_draws_the_rows_before_it_do_not_change(
        before in log("\x1b\\[\\?(47|1049)[hl]"),
        after in log("\x1b\\[\\?(47|1049)h"),
        width in prop_oneof![1..12_usize, Just(usize::MAX)],
    ) {
        for page in SWITCHES {
            check_law([&before, page, &after], width)?;
        }
    }
}
