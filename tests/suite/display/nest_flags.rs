//! What format flags do to a nested value.

use std::cell::Cell;
use std::fmt::{self, Display, Write};
use std::io;
use std::path::Path;

use owo_colors::OwoColorize;
use sgr_algebra::{Attr, Color, Style, Text, strip};

use crate::support::helpers::FromFn;

const RED: Attr = Attr::fg(Color::RED);
const BOLD: Attr = Attr::st(Style::BOLD);

/// The value with each set of flags for which a nested number prints as a bare one does.
fn with_number_flags(value: impl Display) -> Vec<String> {
    macro_rules! each {
        ($($format:literal)*) => { vec![$(format!($format, value)),*] };
    }
    each!("{}" "{:+}" "{:#}" "{:0}" "{:05}" "{:+#012}" "{:<08}" "{:*^09}" "{:.0}" "{:.1}" "{:.2}"
        "{:.9}" "{:+.2}" "{:08.2}" "{:+012.0}" "{:>+#050.3}")
}

#[track_caller]
fn assert_prints_as_std_does(number: impl Display) {
    let expected = with_number_flags(&number);
    let painted = |attr: Attr| expected.iter().map(move |text| attr.paint(text).to_string());
    let (red, both): (Vec<_>, Vec<_>) = painted(RED).zip(painted(RED + BOLD)).unzip();
    assert_eq!(with_number_flags(RED.paint(&number)), red);
    assert_eq!(with_number_flags(RED.nest(&number)), red);
    assert_eq!(with_number_flags(RED.nest(BOLD.paint(&number))), both);
    assert_eq!(with_number_flags(RED.nest(BOLD.nest(&number))), both);
    assert_eq!(with_number_flags(RED.nest(OwoColorize::bold(&number))), both);
    assert_eq!(strip(&format!("{:>60.2}", RED.nest(&number))), format!("{number:>60.2}"));
}

#[test]
fn every_primitive_number_prints_as_std_prints_it() {
    macro_rules! integers {
        ($($type:ty)*) => {$(
            [<$type>::MIN, 0, 7, 42, 100, <$type>::MAX].into_iter().for_each(assert_prints_as_std_does);
        )*};
    }
    integers!(u8 u16 u32 u64 u128 usize i8 i16 i32 i64 i128 isize);
    macro_rules! floats {
        ($($type:ident)*) => {$(
            let special = [$type::MAX, $type::MIN_POSITIVE, $type::INFINITY, $type::NAN];
            for number in [0.0, 0.004, 0.5, 1.5, 9.996, 100.0, 1234.567].into_iter().chain(special) {
                [number, -number].into_iter().for_each(assert_prints_as_std_does);
            }
        )*};
    }
    floats!(f32 f64);
}

#[test]
fn a_float_is_rounded_and_an_integer_gets_its_zeros() {
    assert_eq!(format!("{:.2}", RED.nest(1234.5678)), "\x1b[31m1234.57\x1b[m");
    assert_eq!(format!("{:05}", RED.nest(42)), "\x1b[31m00042\x1b[m");
    assert_eq!(format!("{:9.2}|", RED.nest(1234.5678)), "\x1b[31m1234.57\x1b[m  |");
}

#[test]
fn a_number_with_an_exponent_is_not_cut() {
    let scientific = FromFn(|f| fmt::LowerExp::fmt(&0.001_234_5, f));
    assert_eq!(strip(&format!("{:.2}", RED.nest(scientific))), "1.23e-3");
    let stored = serde_json::Number::from_f64(1e100).unwrap();
    assert_eq!(strip(&format!("{:.2}", RED.nest(&stored))), stored.to_string());
}

#[test]
fn an_error_shows_its_causes_with_the_alternate_flag() {
    let error = anyhow::anyhow!("disk full").context("cannot save");
    assert_eq!(format!("{:#}", RED.nest(&error)), "\x1b[31mcannot save: disk full\x1b[m");
    assert_eq!(format!("{:#.16}", RED.nest(&error)), "\x1b[31mcannot save: dis\x1b[m");
    assert_eq!(format!("{}", RED.nest(&error)), "\x1b[31mcannot save\x1b[m");
}

#[test]
fn a_path_and_an_error_are_cut_by_visible_characters() {
    let (path, error) = (Path::new("/etc/hosts"), io::Error::from(io::ErrorKind::NotFound));
    assert_eq!(format!("{:6.6}", RED.nest(path.display())), "\x1b[31m/etc/h\x1b[m");
    assert_eq!(format!("{:6.6}", RED.nest(&error)), "\x1b[31mentity\x1b[m");
    for word in ["127.0.0.1", "2024-01-01", "12 files", "1e", "e5", "-.", "--", "info"] {
        let ignores_flags = FromFn(|f| f.write_str(word));
        assert_eq!(strip(&format!("{:.1}", RED.nest(ignores_flags))), word[..1]);
    }
}

#[test]
fn a_string_is_cut_by_visible_characters_even_if_it_looks_like_a_number() {
    let green = anstyle::AnsiColor::Green.on_default();
    for word in ["123456", "3", "32", "000", "-1.23456", "1.50", "inf", "NaN", "1e10", "word"] {
        let strings = [
            word.to_owned(),
            word.green().to_string(),
            word.truecolor(1, 2, 3).underline().to_string(),
            format!("{green}{word}{green:#}"),
            format!("{}{}", &word[..1], (&word[1..]).green()),
        ];
        for (string, cut) in strings.iter().flat_map(|s| (0..30).map(move |cut| (s, cut))) {
            let (nested, text) = (RED.nest(string), Text::from_ansi(string).under(RED));
            assert_eq!(
                format!("{nested:.cut$}|{nested:>9.cut$}|{nested:>09.cut$}"),
                format!("{text:.cut$}|{text:>9.cut$}|{text:>09.cut$}"),
                "{string:?}"
            );
        }
    }
}

#[test]
fn a_width_with_zero_still_pads_and_aligns_text() {
    assert_eq!(strip(&format!("{:*>05}", RED.nest("ab"))), "***ab");
    assert_eq!(strip(&format!("{:05}", RED.nest("ab".green().to_string()))), "ab   ");
}

#[test]
fn only_a_number_with_a_precision_is_formatted_twice() {
    let times = |text: &str, print: fn(&dyn Display) -> String| {
        let count = Cell::new(0);
        print(&RED.nest(FromFn(|f| {
            count.set(count.get() + 1);
            f.write_str(text)
        })));
        count.get()
    };
    assert_eq!(times("12", |value| format!("{value:.1}")), 2);
    assert_eq!(times("12", |value| format!("{value:+#09}")), 1);
    assert_eq!(times("ab", |value| format!("{value:09.1}")), 1);
}

#[test]
fn a_number_that_fails_the_second_time_is_an_error() {
    let value = FromFn(|f| f.precision().map_or_else(|| f.write_str("12"), |_| Err(fmt::Error)));
    let mut out = String::new();
    assert_eq!((write!(out, "{:.1}", RED.nest(value)), &*out), (Err(fmt::Error), ""));
}
