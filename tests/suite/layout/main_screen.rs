//! What `lay_out` leaves out of a log: the alternate screen, status bars and control characters.

use proptest::prelude::*;
use proptest::{collection, sample};
use sgr_algebra::{Text, lay_out};

use crate::support::emulator::Screen;
use crate::support::helpers::{laid_out, lines, seeded, text};
use crate::support::inputs::{pieces, recorded_log};

fn difference_from_history(log: &str, [width, height]: [usize; 2]) -> Option<String> {
    laid_out(log, width).difference(&Screen::with_history(log.as_bytes(), width, height))
}

#[test]
fn real_recordings_match_the_history_and_screen_of_alacritty() {
    for (name, left_out) in [("apt", "Progress: ["), ("shell", "GNU nano")] {
        let log = recorded_log(name);
        assert!(log.contains(left_out) && lay_out(&log, 80).len() > 12);
        assert_eq!(difference_from_history(&log, [80, 12]), None, "{name}");
    }
}

#[test]
fn a_recording_that_is_cut_anywhere_keeps_its_finished_rows() {
    for log in ["apt", "shell"].map(recorded_log) {
        let whole = lay_out(&log, 80);
        for (start, _) in log.match_indices("\x1b[?1049h").chain(log.match_indices("\x1b7\x1b[12;"))
        {
            let finished = lay_out(&log[..start], 80).len();
            for end in (start..log.len()).take(400).filter(|&end| log.is_char_boundary(end)) {
                assert_eq!(lay_out(&log[..end], 80)[..finished], whole[..finished], "{end}");
            }
        }
    }
}

#[test]
fn a_status_bar_is_left_out() {
    assert_eq!(lines("\x1b7\x1b[10;0f[### 50%]\x1b8ok\n\x1b7\x1b[10;0f\x1b[K\x1b8", 80), ["ok"]);
    for (save, restore) in [("7", "8"), ("[s", "[u"), ("[?1048h", "[?1048l")] {
        for absolute in ["H", "9;1H", ";5f", "24d"] {
            let log =
                format!("\x1b[1ma\x1b{save}\r\x1b[{absolute}\r\x1b[42m\x1b[Kbar\x1b{restore}b");
            assert_eq!(lay_out(&log, 80), [text(&[("bold", "ab")])], "{log:?}");
        }
    }
    // One save can serve several bars.
    assert_eq!(lines("a\x1b7\x1b[9H10%\x1b8\x1b[9H20%\x1b8b", 80), ["ab"]);
}

#[test]
fn text_that_is_not_surely_a_status_bar_is_kept() {
    assert_eq!(lines("a \x1b7\x1b[9H[## 5", 80), ["a [## 5"]);
    assert_eq!(lines("a\x1b[9Hbc\x1b8", 80), ["abc"]);
    assert_eq!(lines("a\x1b7\x1b[?9Hb\x1b[1 dc\x1b8", 80), ["abc"]);
    assert_eq!(lines("a\x1b7\x1b[9Hb\x1b7\x1b8c", 80), ["abc"]);
    assert_eq!(lines("a\x1b7\x1b[9Hb\x1b[?47hc\x1b8\x1b[?47l", 80), ["ab"]);
    for line_end in ["\n", "\r\x0b", "\r\x0c", "\x1bE"] {
        assert_eq!(lines(&format!("\x1b7\x1b[9Ha{line_end}b\x1b8"), 80), ["a", "b"]);
    }
    // The search starts again on the next line.
    assert_eq!(lines("\x1b7\x1b[Ha\x1b[Hb\n\x1b[9Hbar\x1b8", 80), ["ab"]);
}

#[test]
fn an_alternate_screen_that_never_ends_has_no_status_bar() {
    assert_eq!(lines("\x1b[?1049h\x1b7\x1b[5Htext\x1b8", 80), ["text"]);
}

#[test]
fn the_alternate_screen_is_left_out() {
    assert_eq!(lines("$ vi\n\x1b[?1049hfile\n~\n\x1b[?1049l$ ok", 80), ["$ vi", "$ ok"]);
    for on in ["47h", "1047h", "1049h", "25;1049;1h"] {
        for off in ["[?47l", "[?1047l", "[?1;1049l", "c"] {
            let once = format!("a\n\x1b[?{on}\x1b[A\x1b[Jx\x1b[?{on}\ny\x1b{off}");
            assert_eq!(lines(&(once.repeat(2) + "b"), 80), ["a", "a", "b"], "{once:?}");
        }
    }
    let colored = lay_out("\x1b[31ma\x1b[?1049h\x1b[32mx\x1b[?1049lb", 80);
    assert_eq!(colored, [text(&[("red", "ab")])]);
}

#[test]
fn an_alternate_screen_that_never_ends_is_kept_and_overwrites_nothing() {
    assert_eq!(lines("$ vi\n\x1b[?1049hfile\n~", 80), ["$ vi", "file", "~"]);
    assert_eq!(lines("\x1b7$ vi\n\x1b[?47hx\ny\x1b[9F\x1b[Jfile\x1b8F", 80), ["$ vi", "File"]);
    assert_eq!(lines("\x1b[?47ha\n\x1b[Kb\x1b[Fc", 80), ["c", "b"]);
    assert_eq!(lines("file\n\x1b[?1049l$ ok", 80), ["file", "$ ok"]);
}

#[test]
fn a_cursor_that_is_saved_on_the_alternate_screen_does_not_lead_back_to_the_first_row() {
    for mode in [47, 1047, 1049] {
        let log = format!("one\n\x1b[?{mode}h\x1b7\x1b[?{mode}l\x1b8X");
        assert_eq!(lines(&log, 80), ["one", "X"], "{mode}");
    }
}

#[test]
fn the_position_is_saved_and_restored_with_the_attribute() {
    for (after_a, expected) in [
        ("\x1b7\x1b[1mbc\x1b[?1049h\x1b[?1049l\x1b[m\x1b8", [("", "a"), ("bold", "bcX"), ("", "")]),
        ("\x1b[?25;1048h\x1b[1mbc\x1b[?1048l", [("", "aX"), ("bold", "c"), ("", "")]),
        ("\x1b7\x1b[1mbc\x1b[?1048;25l", [("", "aX"), ("bold", "c"), ("", "")]),
        ("\x1b7\x1b[1mbc\x1b[?47;1048h\x1b8\x1b[?47;1048l", [("", "aX"), ("bold", "c"), ("", "")]),
        ("\x1b7\x1b[1mbc\x1b[?47h\x1b[?1048;47l", [("", "a"), ("bold", "bc"), ("", "X")]),
    ] {
        assert_eq!(lay_out(&format!("a{after_a}X"), 80), [text(&expected)], "{after_a:?}");
    }
    assert_eq!(lines("a\x1b[?25;1048h\x1b[9Hbar\x1b[?25;1048lb", 80), ["ab"]);
}

#[test]
fn leaving_the_alternate_screen_again_does_not_move_the_cursor() {
    assert_eq!(lines("\x1b[?1049h\x1b[?1049lone\n\x1b[?1049ltwo", 80), ["one", "two"]);
}

#[test]
fn a_control_character_that_is_not_drawn_takes_no_column() {
    assert_eq!(lines("\x0710%\r100", 80), ["100"]);
    let moves = ['\x08', '\t', '\n', '\x0b', '\x0c', '\r', '\x1b'];
    for control in ('\0'..'\u{a0}').filter(|c| c.is_control() && !moves.contains(c)) {
        let rows = lay_out(&format!("é{control}e{control}\u{301}{control}"), 2);
        assert_eq!(rows, [Text::from("ée\u{301}")], "{control:?}");
    }
}

#[test]
fn a_vertical_tab_or_a_form_feed_goes_down_a_row() {
    for feed in ["\x0b", "\x0c"] {
        assert_eq!(lines(&format!("a{feed}b"), 80), ["a", " b"]);
        assert_eq!(lines(&format!("ab{feed}c"), 2), ["ab", "", "c"]);
        assert_eq!(lay_out(&(feed.repeat(99) + "a"), 80).len(), 100);
        assert_eq!(lines(&("a".repeat(5000) + feed + "b"), usize::MAX)[1].len(), 1025);
    }
}

proptest! {
    #![proptest_config(seeded("layout"))]

    #[test]
    fn a_log_with_editors_and_controls_agrees_with_alacritty(
        parts in collection::vec((
            pieces("[a-z]{1,5}|\n|\r|[\0\x07\x0b\x0c\x7f]|\x1b\\[(31|1|0)m|\x1b\\[K", 12),
            pieces("[A-Z]{1,5}|\n|\x1b\\[[0-9];[0-9]H|\x1b\\[[0-9][ABJK]|\x1b\\[(32|4|0)m", 12),
        ), 0..5),
        height in sample::select(&[3, 24]),
    ) {
        let part = |(main, editor): &(String, String)| format!("{main}\x1b[?1049h{editor}\x1b[?1049l");
        prop_assert_eq!(difference_from_history(&parts.iter().map(part).collect::<String>(), [20, height]), None);
    }
}

proptest! {
    #![proptest_config(seeded("layout"))]

    /// Each screen has its own saved cursor, and entering the alternate one saves the main one's.
    #[test]
    fn saved_cursors_agree_with_alacritty(
        log in pieces("[a-z]{1,3}|\n|\x1b[78]|\x1b\\[(31|1|0)m|\x1b\\[\\?1049h(X|\n|\x1b[78]){0,4}\x1b\\[\\?1049l", 20),
    ) {
        prop_assert_eq!(difference_from_history(&log, [80, 40]), None);
    }
}
