//! `Sgr`, `Sequence` and `seq!`, against the chart of the `term_ctrl` crate.

use sgr_algebra::{Attr, Color, Event, Layer, Parser, Sequence, Sgr, seq};
use term_ctrl::predefined::{colours, effects, fonts, misc};

use crate::support::helpers::{attr, parameter_lists, worst_case};

const CHART: [(Sgr, &str); 40] = [
    (Sgr::Bold, effects::BOLD),
    (Sgr::Dim, effects::DIM),
    (Sgr::Italic, effects::ITALIC),
    (Sgr::Underline, effects::UNDERLINE),
    (Sgr::Blink, effects::BLINK),
    (Sgr::RapidBlink, effects::RAPID_BLINK),
    (Sgr::Reverse, effects::INVERSE),
    (Sgr::Hidden, effects::INVISIBLE),
    (Sgr::Strike, effects::STRIKE),
    (Sgr::DoubleUnderline, effects::DBL_UNDERLINE),
    (Sgr::NormalIntensity, effects::remove::BOLD_DIM),
    (Sgr::NoItalic, effects::remove::ITALIC),
    (Sgr::NoUnderline, effects::remove::UNDERLINE),
    (Sgr::NoBlink, effects::remove::BLINK),
    (Sgr::NoReverse, effects::remove::INVERSE),
    (Sgr::NoHidden, effects::remove::INVISIBLE),
    (Sgr::NoStrike, effects::remove::STRIKE),
    (Sgr::Overline, misc::OVERLINED),
    (Sgr::NoOverline, misc::remove::OVERLINED),
    (Sgr::DefaultColor(Layer::Fg), colours::RESET_FG),
    // The rest are no part of an `Attr`.
    (Sgr::Fraktur, effects::FRAKTUR),
    (Sgr::DefaultFont, fonts::DEFAULT),
    (Sgr::Font1, fonts::ALT1),
    (Sgr::Font2, fonts::ALT2),
    (Sgr::Font3, fonts::ALT3),
    (Sgr::Font4, fonts::ALT4),
    (Sgr::Font5, fonts::ALT5),
    (Sgr::Font6, fonts::ALT6),
    (Sgr::Font7, fonts::ALT7),
    (Sgr::Font8, fonts::ALT8),
    (Sgr::Font9, fonts::ALT9),
    (Sgr::Frame, misc::FRAMED),
    (Sgr::Encircle, misc::ENCIRCLED),
    (Sgr::NoFrame, misc::remove::FRAMED_ENCIRCLED),
    (Sgr::IdeogramUnderline, misc::ideogram::UNDERLINE),
    (Sgr::IdeogramDoubleUnderline, misc::ideogram::DBL_UNDERLINE),
    (Sgr::IdeogramOverline, misc::ideogram::OVERLINE),
    (Sgr::IdeogramDoubleOverline, misc::ideogram::DBL_OVERLINE),
    (Sgr::IdeogramStress, misc::ideogram::STRESS_MARKING),
    (Sgr::NoIdeogram, misc::ideogram::RESET),
];

#[test]
fn each_command_prints_and_reads_as_term_ctrl_has_it() {
    for (command, sequence) in CHART {
        assert_eq!(command.to_string(), sequence);
        assert!(Parser::new().feed(sequence.as_bytes()).eq([Event::Sgr(command)]), "{command:?}");
    }
}

#[test]
fn fonts_frames_and_ideogram_marks_leave_an_attribute_alone() {
    for (command, _) in &CHART[20..] {
        assert_eq!(worst_case().apply(*command), worst_case());
        assert_eq!(Attr::EMPTY.apply(*command), Attr::EMPTY);
    }
}

#[test]
fn a_new_shape_or_speed_replaces_the_old() {
    let state = attr("dashed-underline rapid-blink").apply(Sgr::Underline).apply(Sgr::Blink);
    assert_eq!(state, attr("underline blink"));
}

#[test]
fn the_constants_are_term_ctrls() {
    use colours::{bg, fg};
    macro_rules! assert_same {
        ($($name:ident $on:ident $light:ident $on_light:ident,)*) => {$(
            assert_eq!(
                [seq::$name, seq::$on, seq::$light, seq::$on_light],
                [fg::$name, bg::$name, fg::bright::$name, bg::bright::$name]
            );
        )*};
    }
    assert_same! {
        BLACK ON_BLACK LIGHT_BLACK ON_LIGHT_BLACK,
        RED ON_RED LIGHT_RED ON_LIGHT_RED,
        GREEN ON_GREEN LIGHT_GREEN ON_LIGHT_GREEN,
        YELLOW ON_YELLOW LIGHT_YELLOW ON_LIGHT_YELLOW,
        BLUE ON_BLUE LIGHT_BLUE ON_LIGHT_BLUE,
        MAGENTA ON_MAGENTA LIGHT_MAGENTA ON_LIGHT_MAGENTA,
        CYAN ON_CYAN LIGHT_CYAN ON_LIGHT_CYAN,
        WHITE ON_WHITE LIGHT_WHITE ON_LIGHT_WHITE,
    }
    assert_eq!([seq::DEFAULT, seq::ON_DEFAULT], [fg::RESET, bg::RESET]);
    assert_eq!([seq::BOLD, seq::NO_STRIKE], [effects::BOLD, effects::remove::STRIKE]);
}

#[test]
fn seq_makes_what_term_ctrls_macros_do() {
    const INDEXED: Sgr = Sgr::Color(Layer::Fg, Color::indexed(238));
    const RGB: Sgr = Sgr::Color(Layer::Bg, Color::rgb888(180, 15, 70));
    assert_eq!(seq!(Sgr::Underline, INDEXED), term_ctrl::seq!(4, 38, 5, 238));
    assert_eq!(seq!(RGB), term_ctrl::seq!(48, 2, 180, 15, 70));
    assert_eq!(seq!(), "");
    assert_eq!(seq!(RGB, RGB, RGB, RGB), Sequence(&[RGB; 4]).to_string());
}

#[test]
fn only_a_reset_that_stands_alone_loses_its_number() {
    for (commands, expected) in [
        (&[Sgr::Reset][..], "\x1b[m"),
        (&[Sgr::Reset, Sgr::Reset], "\x1b[0;0m"),
        (&[Sgr::Bold, Sgr::Reset], "\x1b[1;0m"),
        (&[Sgr::DefaultFont], "\x1b[10m"),
        (&[Sgr::Color(Layer::Bg, Color::LIGHT_BLACK)], "\x1b[100m"),
        (&[Sgr::CurlyUnderline, Sgr::Reset], "\x1b[4:3m\x1b[m"),
        (&[], ""),
    ] {
        assert_eq!(Sequence(commands).to_string(), expected);
    }
}

#[test]
fn a_list_of_any_length_is_split_after_16_numbers() {
    let count = |command, times| -> Vec<usize> {
        let printed = Sequence(&vec![command; times]).to_string();
        parameter_lists(&printed).iter().map(|list| list.split([';', ':']).count()).collect()
    };
    let white = Color::rgb888(255, 255, 255);
    assert_eq!(
        count(Sgr::Color(Layer::Bg, Color::LIGHT_WHITE), 1601),
        [&[16; 100][..], &[1]].concat()
    );
    assert_eq!(count(Sgr::Color(Layer::Fg, Color::indexed(16)), 6), [15, 3]);
    assert_eq!(count(Sgr::Color(Layer::Fg, white), 4), [15, 5]);
    assert_eq!(count(Sgr::Color(Layer::Underline, Color::RED), 6), [15, 3]);
    assert_eq!(count(Sgr::Color(Layer::Underline, white), 3), [12, 6]);
    assert_eq!(count(Sgr::DashedUnderline, 9), [16, 2]);
}

#[test]
fn every_palette_color_reads_back() {
    for layer in [Layer::Fg, Layer::Bg, Layer::Underline] {
        for n in 0..=255 {
            for color in [Color::indexed(n), Color::rgb888(n, !n, n / 2)] {
                let command = Sgr::Color(layer, color);
                assert!(
                    Parser::new().feed(command.to_string().as_bytes()).eq([Event::Sgr(command)])
                );
            }
        }
    }
}
