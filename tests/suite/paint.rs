//! Painted values, spans and text in format strings.

use std::fmt::{self, Display, Write};

use proptest::prelude::*;
use sgr_algebra::{Attr, Color, Depth, Span, Style, render, strip};

use crate::helpers::{attr, seeded, text};

/// Asserts that each format prints the value as it does unpainted, between the bare escapes.
macro_rules! assert_formats {
    ($value:expr, $($format:literal)*) => {$(
        let expected = format!("\x1b[32m{}\x1b[m", format!($format, $value));
        assert_eq!(format!($format, attr("green").paint($value)), expected, "{}", $format);
    )*};
}

struct Flags;

impl Display for Flags {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let (plus, minus, zero) = (f.sign_plus(), f.sign_minus(), f.sign_aware_zero_pad());
        write!(f, "{:?}", (f.align(), plus, minus, zero, f.alternate(), f.width(), f.precision()))
    }
}

#[test]
fn width_fill_precision_and_flags_apply_to_the_value() {
    assert_formats!("abcdef", "{}" "{:>5.3}" "{:9}" "{:*^9}" "{:é<9.2}" "{:.1}" "{:2}");
    assert_formats!("a\u{fdd0}語", "{:-<6}");
    assert_formats!(-42, "{:6}" "{:06}" "{:<6}" "{:_>+6}");
    assert_formats!(1.5, "{:+}" "{:+08.2}" "{:^#9.3}");
    assert_formats!('x', "{:.>4}");
    assert_formats!(Flags, "{}" "{:+}" "{:#}" "{:01}" "{:7}" "{:.0}" "{:^}" "{:>+#07.2}");
    assert_formats!(Flags, "{:+#}" "{:+0}" "{:#0}" "{:7.2}" "{:<7}" "{:<.2}");
    assert_eq!(format!("{:>3}", Span::new(attr("bold"), "p")), "\x1b[1m  p\x1b[m");
}

#[test]
fn every_formatting_trait_is_forwarded_with_its_flags() {
    assert_formats!(190, "{:#06x}" "{:X}" "{:#o}" "{:*>12b}" "{:+e}" "{:.1E}" "{:5?}");
    assert_formats!("h\ti", "{:?}" "{:>9?}");
    assert_formats!(Some(1.25), "{:?}" "{:+.1?}");
    assert_formats!(std::ptr::null::<u8>(), "{:p}" "{:#p}" "{:>9p}");
    let pretty = format!("{:#?}", attr("red").paint([1]));
    assert_eq!(pretty, "\x1b[31m[\x1b[m\n\x1b[31m    1,\x1b[m\n\x1b[31m]\x1b[m");
}

#[test]
fn no_trait_sends_an_escape_that_is_in_the_value() {
    let painted = attr("red").paint(format_args!("\x1b[2J"));
    assert_eq!(format!("{painted:?}"), "\x1b[31m␛[2J\x1b[m");
}

#[test]
fn a_value_that_pads_itself_gets_the_real_fill() {
    assert_eq!(format!("{:-^3}", attr("red").paint(text(&[("", "p")]))), "\x1b[31m-p-\x1b[m");
}

#[test]
fn painted_values_are_equal_if_they_print_alike() {
    use std::hash::{BuildHasher, RandomState};
    let (plain, faded) = (Attr::EMPTY.paint(1), attr("red").paint(1).depth(Depth::Mono));
    let state = RandomState::new();
    assert_eq!((plain, state.hash_one(plain)), (faded, state.hash_one(faded)));
    assert!(plain != attr("red").paint(1) && plain != Attr::EMPTY.paint(2));
    assert_ne!(state.hash_one(plain), state.hash_one(Attr::EMPTY.paint(2)));
}

#[test]
fn the_short_forms_are_sums() {
    const LOUD: Attr = Attr::fg(Color::RED).on(Color::GREEN).with(Style::BOLD).on(Color::BLUE);
    assert_eq!(LOUD, attr("bold red on blue"));
}

#[test]
fn a_nested_value_returns_to_the_outer_style() {
    let sentence = attr("red").nest(format!("a {} c", attr("yellow").paint("b")));
    assert_eq!(sentence.to_string(), "\x1b[31ma \x1b[33mb\x1b[31m c\x1b[m");
    assert_eq!(format!("{sentence:>4.3}"), " \x1b[31ma \x1b[33mb\x1b[m");
    assert_eq!(sentence.depth(Depth::Plain).to_string(), "a b c");
}

#[test]
fn no_other_sequence_gets_through_a_nested_value() {
    let nested = attr("bold").nest("\x1b[2Ja\x1b]52;c;eA==\x07\x08\u{9b}\x1b[");
    assert_eq!(nested.to_string(), "\x1b[1ma␈�[\x1b[m");
}

#[test]
fn nothing_to_show_means_no_escape() {
    assert_eq!(attr("red").paint("").to_string(), "");
    assert_eq!(format!("{:.0}", attr("red").paint("p")), "");
    assert_eq!(Attr::EMPTY.paint(42).to_string(), "42");
}

#[test]
fn a_value_printed_in_pieces_gets_one_pair_of_escapes_a_line() {
    let (one, two) = (1, "two");
    let painted = attr("red").paint(format_args!("{one} {two}\n\x1b{one}")).to_string();
    assert_eq!(painted, "\x1b[31m1 two\x1b[m\n\x1b[31m␛1\x1b[m");
}

#[test]
fn a_value_that_fails_leaves_the_terminal_reset() {
    struct Failing;
    impl Display for Failing {
        fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
            f.write_str("p").and(Err(fmt::Error))
        }
    }
    let mut out = String::new();
    assert!(write!(out, "{}", attr("red").paint(Failing)).is_err());
    assert_eq!(out, "\x1b[31mp\x1b[m");
}

#[test]
fn text_is_padded_and_cut_as_a_string_is() {
    let text = text(&[("red", "aé"), ("on blue", "語d")]);
    macro_rules! assert_as_string {
        ($($format:literal)*) => {$(
            assert_eq!(strip(&format!($format, text)), format!($format, text.as_str()));
        )*};
    }
    assert_as_string!("{}" "{:7}" "{:>7}" "{:*^7}" "{:^8}" "{:2}" "{:.3}" "{:>5.1}" "{:.0}" "{:.9}");
    assert_eq!(format!("{text:^5.3}"), " \x1b[31maé\x1b[0;44m語\x1b[m ");
}

proptest! {
    #![proptest_config(seeded("paint"))]

    #[test]
    fn a_value_prints_as_the_renderer_writes_it(attr: Attr, pieces in ["[a é\n\r\t\x1b\u{9b}]{0,5}"; 2]) {
        let [first, second] = &pieces;
        let painted = attr.paint(format_args!("{first}{second}")).to_string();
        prop_assert_eq!(painted, render([(attr, &**first), (attr, &**second)]));
    }
}
