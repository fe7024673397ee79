//! Laying out logs that move the cursor between rows.

use proptest::prelude::*;
use sgr_algebra::{Text, lay_out, strip};

use crate::support::emulator::Screen;
use crate::support::helpers::{laid_out, lines, seeded, text};
use crate::support::inputs::{pieces, recorded_log};

/// The first row that `lay_out` and alacritty disagree on. The screen must be too high to scroll.
fn difference(input: &str, [width, height]: [usize; 2]) -> Option<String> {
    laid_out(input, width).difference(&Screen::with_size(input.as_bytes(), width, height))
}

#[test]
fn real_progress_displays_match_alacritty_as_they_run() {
    for program in ["cli-progress", "indicatif", "listr2", "rich", "tqdm"] {
        let log = recorded_log(program);
        let last_frame = Text::from_lines(lay_out(&log, 80));
        assert!(3 * last_frame.as_str().len() < strip(&log).len(), "{program} redraws little");
        for end in log.match_indices('\r').map(|(at, _)| at).step_by(3).chain([log.len()]) {
            assert_eq!(difference(&log[..end], [80, 40]), None, "{program}, up to byte {end}");
        }
    }
}

#[test]
fn a_log_with_a_byte_order_mark_reads_like_one_without() {
    assert_eq!(lines("\u{feff}get 10%\rget 99%", 80), ["get 99%"]);
    let short = ["", "\n", "\x1b[2Ja", "\u{301}a", "\u{feff}a"].map(String::from);
    for log in short.into_iter().chain(["apt", "edits", "rich", "tqdm"].map(recorded_log)) {
        assert_eq!(lay_out(&format!("\u{feff}{log}"), 80), lay_out(&log, 80));
    }
    // Anywhere else it is a character of the text, as it is for the other readers.
    assert_eq!(lines("a\u{feff}b", 80), ["a\u{feff}b"]);
    assert_eq!([&strip("\u{feff}a"), Text::from_ansi("\u{feff}a").as_str()], ["\u{feff}a"; 2]);
}

#[test]
fn a_redraw_replaces_the_frame_before_it() {
    assert_eq!(lines("a 0%\nb 0%\n\x1b[2Aa 100%\nb 100%\n", 20), ["a 100%", "b 100%"]);
    assert_eq!(lines("start\none\ntwo\n\x1b[2F\x1b[Jdone\n", 20), ["start", "done"]);
    assert_eq!(lines("get \x1b[s10%\x1b[u99%", 20), ["get 99%"]);
    assert_eq!(lines("a\x1b7\nb\nc\x1b8!\x1b[0J", 20), ["a!"]);
    assert_eq!(lines("a\x1b[2Bb\x1b[Ec\x1b[9Ad", 20), ["ad", "", " b", "c"]);
}

#[test]
fn a_row_keeps_its_clusters_and_attributes_when_the_cursor_comes_back() {
    let rows = lay_out("\u{200b}\x1b[31m語e\u{301}\x1b[m👩‍👩‍👧xy\n\n\x1b[2A\x1b[6G-", 20);
    assert_eq!(rows, [text(&[("", "\u{200b}"), ("red", "語e\u{301}"), ("", "👩‍👩‍👧-y")])]);
}

#[test]
fn empty_rows_at_the_end_count_only_above_the_cursor() {
    assert_eq!(lines("a\n\n", 9), ["a", ""]);
    assert_eq!(lines("a\nb\n\x1b[A\x1b[2K", 9), ["a"]);
    assert_eq!(lines("a\x1b[5B", 9), ["a"]);
}

#[test]
fn erasing_below_paints_only_the_cursors_row() {
    assert_eq!(
        lay_out("ab\ncd\x1b[A\x1b[D\x1b[44m\x1b[J", 3),
        [text(&[("", "a"), ("on blue", "  ")])]
    );
}

#[test]
fn what_needs_a_screen_height_is_left_out() {
    let input = "a\n\x1b[H\x1b[2J\x1b[1J\x1b[3;1f\x1b[1d\x1b[1;2r\x1b[?1049h\x1b[>1u\x1b[1;9sb";
    assert_eq!(lines(input, 9), ["a", "b"]);
}

#[test]
fn a_tab_stops_at_the_last_column() {
    assert_eq!(lines("a\t\tbc", 10), ["a        b", "c"]);
}

#[test]
fn the_cursor_goes_back_to_the_last_1024_rows() {
    let log = ".\n".repeat(3000);
    for back in ["\x1b[9999A", "\x1b[600F\x1b[600F", "\x1b8", "\x1b[1024A\x1b[J\x1b[9A"] {
        let rows = lines(&format!("\x1b7{log}{back}x"), 9);
        assert_eq!(rows.iter().position(|row| row != "."), Some(3000 - 1024), "{back:?}");
    }
}

#[test]
fn a_move_down_adds_few_rows() {
    assert_eq!(lay_out(&format!("a{}b", "\x1b[65535B".repeat(520)), 9).len(), 1 + 32 + 1);
    // Rows that were erased can be reached again.
    assert_eq!(lay_out(&format!("{}\x1b[99A\x1b[J\x1b[99Bb", "a\n".repeat(99)), 9).len(), 100);
}

#[test]
fn with_no_right_edge_a_move_stops_after_1024_columns_or_at_the_end_of_the_text() {
    let len_of_last = |input: &str| lines(input, usize::MAX).pop().unwrap().len();
    let long = "a".repeat(5000);
    assert_eq!(len_of_last(&"\x1b[65535C".repeat(520)), 1024);
    assert_eq!(len_of_last("\x1b[65535Gx"), 1025);
    assert_eq!(len_of_last(&format!("{long}\x1b[Bx")), 1025);
    assert_eq!(len_of_last(&format!("{long}\x1b7\x1b[2K\x1b8x")), 1025);
    assert_eq!(len_of_last(&format!("{long}\r\x1b[65535Cx")), 5001);
}

#[test]
fn a_move_stops_at_the_end_of_its_own_row_below_finished_rows() {
    let input = format!("a\nb\n{}\r\x1b[65535Cx", "c".repeat(5000));
    assert_eq!(lines(&input, usize::MAX)[2], "c".repeat(5000) + "x");
}

#[test]
fn moves_and_erasures_take_bounded_memory() {
    for unit in ["\x1b[999C\n", "\x1b[999Bx", "\x1b[999G\x1b[K\x1b[Bx", "\t\x1b7\n\x1b8\x1b[Bx"] {
        let input = "\n".repeat(1100) + "\x1b[44m\x1b[9999A" + &unit.repeat(8_000 / unit.len());
        for width in [200, usize::MAX] {
            let used = allocation_counter::measure(|| drop(lay_out(&input, width)));
            assert!(used.bytes_max < 100 << 20, "{unit:?} at {width}: {}", used.bytes_max);
        }
    }
}

const VERTICAL: &str =
    "\n|\r|\x1b\\[[0-4]?[ABEF]|\x1b[78E]|\x1b\\[[su]|\x1b\\[[0-9]?G|\x1b\\[[012]?K";

fn log_of(regex: String) -> impl Strategy<Value = String> {
    // At the top of a screen, `ESC M` scrolls, which `lay_out` leaves out.
    pieces(&regex, 30).prop_map(|log| log.replace("\x1bM", "\x1bD\x1bM"))
}

proptest! {
    #![proptest_config(seeded("layout"))]

    /// There is no background, since here cursor forward fills and `ESC[J` has no rows to fill.
    #[test]
    fn moves_and_erasures_agree_with_alacritty(
        input in log_of(format!("[a-z]{{1,4}}|[a-zé]{{1,4}}|\x08|\x1b\\[[0-4]?[CD]|\x1b\\[0?J|\x1b[DM]|\x1b\\[(31|1|0)m|{VERTICAL}")),
    ) {
        prop_assert_eq!(difference(&input, [130, 125]), None);
    }

    /// Terminals disagree on moving sideways, `ESC[J`, `ESC D` and `ESC M` after the last column is written.
    #[test]
    fn wrapped_rows_and_backgrounds_agree_with_alacritty(
        input in log_of(format!("[a-z]{{1,4}}|[a-z]{{3,9}}|\x1b\\[(31|44|0)m|{VERTICAL}")),
    ) {
        prop_assert_eq!(difference(&input, [6, 125]), None);
    }
}
