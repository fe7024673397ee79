//! Laying text out in lines.

use proptest::collection;
use proptest::prelude::*;
use sgr_algebra::{lay_out, render};

use crate::support::emulator::Screen;
use crate::support::helpers::{lines, seeded, text};

#[test]
fn later_text_overwrites() {
    assert_eq!(lines("123\x1b[2D456", 80), ["1456"]);
    assert_eq!(lines("123\x1b[99Dx", 80), ["x23"]);
    assert_eq!(lines("10%\r9\x08\x08ab\r\nc", 80), ["ab%", "c"]);
}

#[test]
fn cursor_forward_fills_with_the_background_up_to_the_end() {
    assert_eq!(lay_out("\x1b[44mab\x1b[99C", 6), [text(&[("on blue", "ab    ")])]);
    let filled = text(&[("on blue", "  "), ("", "c")]);
    assert_eq!(lay_out("abc\r\x1b[4;31;44m\x1b[2C", 6), [filled]);
}

#[test]
fn an_unset_background_is_transparent() {
    assert_eq!(lines("abc\r\x1b[2Cx\x1b[2Cy", 80), ["abx  y"]);
    assert_eq!(lines("a\tb\r\t\tc", 80), ["a       b       c"]);
}

#[test]
fn text_that_does_not_fit_goes_on_with_its_attribute() {
    let red = |line| text(&[("red", line)]);
    assert_eq!(lay_out("\x1b[31mabcd\n\nef\n", 3), ["abc", "d", "", "ef"].map(red));
    assert_eq!(lines("ab語", 3), ["ab", "語"]);
    assert_eq!(lines("語a", 0), ["語", "a"]);
    assert_eq!(lines("a\x1b[9Cb", usize::MAX), ["a         b"]);
    assert!(lines("", 3).is_empty());
}

#[test]
fn characters_take_their_own_width() {
    assert_eq!(lines("語x\x1b[2Dy", 80), [" yx"]);
    assert_eq!(lines("語語\ra", 80), ["a 語"]);
    assert_eq!(lines("語語\x1b[3D本", 80), [" 本 "]);
    // A Khmer sign that takes three columns.
    assert_eq!(lines("\u{17d8}\x1b[Dx", 80), ["  x"]);
    assert_eq!(lines("e\u{301}a\u{301}\x1b[Db", 2), ["e\u{301}b"]);
    assert_eq!(lines("\u{200b}a\x07bc", 2), ["\u{200b}ab", "c"]);
    assert_eq!(lines("\u{200b}", 2), ["\u{200b}"]);
}

#[test]
fn a_progress_bar_is_erased() {
    assert_eq!(lines("fetching 12 of 340\r\x1b[Kdone", 80), ["done"]);
    assert_eq!(lines("wait...\x1b[2K\x1b[1Gok", 80), ["ok"]);
    assert_eq!(lines("abcd\x1b[2G\x1b[1K\nab\x1b[2Kc\x1b[3K\x1b[1;2K", 80), ["  cd", "  c"]);
    assert_eq!(lines("語語\x1b[D\x1b[K\na\x1b[99Gb\x1b[0Gc", 6), ["語 ", "c    b"]);
    assert_eq!(lines("\u{feff}a\x1b[2K\n\x1b[3G\u{200b}", 6), ["", "  \u{200b}"]);
    assert_eq!(lines("\u{200b}a\x1b[2K\n", 6), [""]);
}

#[test]
fn erasing_paints_the_background_as_far_as_there_is_an_edge() {
    let input = "abc\x1b[2G\x1b[1;44m\x1b[K";
    assert_eq!(lay_out(input, 5), [text(&[("", "a"), ("on blue", "    ")])]);
    assert_eq!(lay_out(input, usize::MAX), [text(&[("", "a"), ("on blue", "  ")])]);
    assert_eq!(lines(input, 65_535)[0].len(), 65_535);
}

#[test]
fn a_move_or_an_erase_over_nothing_adds_no_blanks() {
    assert_eq!(lines("abc\x1b[2K\x1b[C\n", 3), [""]);
    assert_eq!(lines("abc\x1b[2G\x1b[K", 3), ["a"]);
    assert_eq!(lines("a\x1b[5G\x1b[44m\x1b[K", usize::MAX), ["a"]);
}

#[test]
fn a_cluster_is_measured_whole() {
    assert_eq!(lines("❤️❤️❤️❤️", 4), ["❤️❤️", "❤️❤️"]);
    assert_eq!(lines("👩‍👩‍👧ab🇳🇴", 4), ["👩‍👩‍👧ab", "🇳🇴"]);
    assert_eq!(lines("❤\x1b[31m\u{fe0f}ab", 3), ["❤️a", "b"]);
}

#[test]
fn the_pen_is_the_parsers() {
    assert_eq!(lay_out("\x1b[32m\x1b7\x1b[31m\x1b8a\x0f", 9), [text(&[("green", "a")])]);
}

proptest! {
    #![proptest_config(seeded("layout"))]

    /// With no background, since a terminal's cursor forward does not fill.
    #[test]
    fn overwriting_agrees_with_alacritty(
        pieces in collection::vec("[a-z]{1,3}|\x1b\\[[0-5][CD]|\x1b\\[(3[1-3]|1|0)m|\r|\n|\x08", 0..24),
    ) {
        let input = pieces.concat();
        let laid_out: String = lay_out(&input, 200).iter().map(|line| render(line) + "\n").collect();
        prop_assert_eq!(Screen::of(laid_out).rows, Screen::of(input).rows);
    }

    /// A row that has once been long is erased in another way.
    #[test]
    fn a_long_row_is_erased_as_a_short_one_is(
        pieces in collection::vec("[a-z語é\u{301}\u{200b}\u{17d8}]{1,3}|\x1b\\[[0-9]?[CDG]|\x1b\\[[012]?K|\x1b\\[(42|44|0)m|\r|\t", 0..30),
        width in prop_oneof![Just(1200), Just(usize::MAX)],
    ) {
        let input = pieces.concat() + "\nnext";
        let after_a_long_row = "x語".repeat(380) + "\r\x1b[K" + &input;
        prop_assert_eq!(lay_out(&after_a_long_row, width), lay_out(&input, width));
    }

    #[test]
    fn erasing_agrees_with_alacritty(
        pieces in collection::vec("[a-z]{1,3}|\x1b\\[[0-9]?G|\x1b\\[[012]?K|\x1b\\[(31|44|0)m|\r", 0..24),
    ) {
        let input = pieces.concat();
        let laid_out: String = lay_out(&input, 200).iter().map(render).collect();
        prop_assert_eq!(Screen::of(laid_out).rows, Screen::of(input).rows);
    }
}
