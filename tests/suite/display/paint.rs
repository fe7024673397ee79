//! Painted values, spans and text in format strings.

use std::fmt::{self, Display, Write};
use std::panic::{AssertUnwindSafe, catch_unwind};

use proptest::prelude::*;
use sgr_algebra::{Attr, Color, Depth, Link, Span, Style, Text, render, strip};

use crate::support::helpers::{DEPTHS, Fails, attr, render_with, renderer, seeded, text};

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
fn the_hex_flags_of_debug_apply_with_any_others() {
    assert_formats!([10_u8, 255], "{:x?}" "{:X?}" "{:02x?}" "{:+4X?}" "{:*<5x?}" "{:é^6.1X?}" "{:?}");
    assert_formats!(190, "{:#x?}" "{:#06X?}" "{:>+#9x?}");
    assert_formats!(Some((-1_i8, 0.25, "p")), "{:.1x?}");
    let linked = Attr::EMPTY.paint(255).link(&Link::new("x:y").unwrap());
    assert_eq!(strip(&format!("{linked:x?} {linked:X?} {linked:?}")), "ff FF 255");
}

#[test]
fn the_error_of_a_value_is_never_dropped() {
    let (painted, link) = (attr("red").paint(Fails), Link::new("x:y").unwrap());
    let (linked, nested) = (painted.link(&link), attr("red").nest(Fails));
    for value in [&painted as &dyn Display, &painted.one_line(), &linked, &nested] {
        assert!(write!(String::new(), "{value}").is_err());
        assert!(write!(String::new(), "{value:>+9}").is_err());
    }
    let joins: [&dyn Fn() -> Text; 5] = [
        &|| Text::from("a") + painted,
        &|| painted.one_line() + "b",
        &|| Text::from(linked.clone()),
        &|| Text::from_lines([painted]),
        &|| render([painted]).into(),
    ];
    assert!(joins.into_iter().all(|join| catch_unwind(AssertUnwindSafe(join)).is_err()));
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
fn one_line_shows_what_could_hide_forge_or_reorder_a_line() {
    let shown = |name: &str| Attr::EMPTY.paint(name).one_line().to_string();
    assert_eq!(shown("keys.db\rtmp.log"), "keys.db␍tmp.log");
    assert_eq!(shown("a\r\n\tb\x1b\x0b\u{85}°"), "a␍␊␉b␛␋�°");
    for c in ('\u{2028}'..='\u{202e}').chain('\u{2066}'..='\u{2069}') {
        assert_eq!(shown(&format!("photo{c}gpj.sh")), "photo�gpj.sh");
        assert_eq!(Attr::EMPTY.paint(c).to_string(), c.to_string());
    }
    let needed = "👩\u{200d}👧\u{200c}\u{200e}\u{200f}\u{61c}\u{2027}\u{202f}\u{2065}";
    assert_eq!(shown(needed), needed);
}

#[test]
fn one_line_keeps_flags_depth_and_link() {
    let (name, link) = (attr("#ff0000").paint("a\nb"), Link::new("x:y").unwrap());
    assert_eq!(format!("{:->4}", name.one_line().depth(Depth::Ansi16)), "\x1b[91m-a␊b\x1b[m");
    assert_eq!(format!("{:#?}", Attr::EMPTY.paint([1]).one_line()), "[␊    1,␊]");
    for linked in [name.one_line().link(&link), name.link(&link).one_line()] {
        assert_eq!(linked.to_string(), attr("#ff0000").paint("a␊b").link(&link).to_string());
    }
    assert_ne!(name, name.one_line());
}

#[test]
fn painted_values_strings_and_texts_join_into_a_text() {
    let (red, link, owned) = (attr("red"), Link::new("x:y").unwrap(), String::from("b"));
    let joined = Text::from(red.paint(1))
        + &owned
        + attr("#ff0000").paint("c\n").one_line().depth(Depth::Ansi16);
    assert_eq!(joined, text(&[("red", "1"), ("", "b"), ("light-red", "c␊")]));

    let linked = Text::from((red, "7")).link(&link);
    assert_eq!(Text::from(red.paint(7).link(&link)), linked);
    assert_eq!(Text::new() + red.paint(7).link(&link).depth(Depth::Plain), "7".into());
    let both = [joined.clone(), linked.clone()];
    assert_eq!(both.iter().collect::<Text>(), joined.clone() + &linked);
    assert_eq!(both.into_iter().collect::<Text>(), joined + red.paint(7).link(&link));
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
fn a_second_depth_can_only_lower_that_of_a_nested_value() {
    let orange = attr("bold #ff9900");
    for (first, second) in DEPTHS.into_iter().flat_map(|a| DEPTHS.map(|b| (a, b))) {
        let lower = orange.paint("a").depth(first.min(second)).to_string();
        assert_eq!(orange.nest("a").depth(first).depth(second).to_string(), lower);
    }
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
        prop_assert_eq!(painted, render_with(renderer(), [(attr, &**first), (attr, &**second)]));
    }
}
