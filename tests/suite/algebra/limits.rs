//! Every limit of every way to make a colour. Those that fail to compile are doctests.

use std::ops::RangeInclusive;

use sgr_algebra::{Attr, Channel, Color, ColorKind, ParseErrorKind, RangeError};

const RGB: [Channel; 3] = [Channel::Red, Channel::Green, Channel::Blue];

type Outcome = Result<ColorKind, (Channel, i64, RangeInclusive<u8>)>;

fn outcome(result: Result<Color, RangeError>) -> Outcome {
    result.map(Color::kind).map_err(|error| (error.channel(), error.value(), error.range()))
}

/// The colour with these levels, or else the first of them that is out of range.
fn expected(levels: [i64; 3], max: u8, kind: fn(u8, u8, u8) -> ColorKind) -> Outcome {
    match (0..3).find(|&place| levels[place] < 0 || levels[place] > max.into()) {
        Some(place) => Err((RGB[place], levels[place], 0..=max)),
        None => Ok(kind(levels[0] as u8, levels[1] as u8, levels[2] as u8)),
    }
}

fn expected_gray(level: i64) -> Outcome {
    if level <= 23 { Ok(ColorKind::Gray(level as u8)) } else { Err((Channel::Gray, level, 0..=23)) }
}

/// Each of `all` in each place, with every pair of `edges` in the other two.
fn triples(all: impl Iterator<Item = i64>, edges: &[i64]) -> impl Iterator<Item = [i64; 3]> {
    all.flat_map(move |x| {
        let pairs = edges.iter().flat_map(move |&a| edges.iter().map(move |&b| (a, b)));
        pairs.flat_map(move |(a, b)| [[x, a, b], [a, x, b], [a, b, x]])
    })
}

fn parsed(form: String) -> Outcome {
    outcome(form.parse::<Color>().map_err(|error| match error.kind() {
        ParseErrorKind::OutOfRange(error) => error,
        _ => panic!("{error}"),
    }))
}

#[test]
fn cube_takes_only_levels_up_to_5() {
    for number in 0..1_u32 << 24 {
        let [r, g, b, _] = number.to_le_bytes();
        let levels = [r as i64, g as i64, b as i64];
        assert_eq!(outcome(Color::cube(r, g, b)), expected(levels, 5, ColorKind::Cube));
    }
}

#[test]
fn gray_takes_only_levels_up_to_23() {
    for level in 0..=255 {
        assert_eq!(outcome(Color::gray(level)), expected_gray(level.into()));
    }
}

#[test]
fn the_constant_forms_take_their_lowest_and_highest_levels() {
    assert_eq!(Color::const_cube::<0, 0, 0>().kind(), ColorKind::Cube(0, 0, 0));
    assert_eq!(Color::const_cube::<5, 5, 5>().kind(), ColorKind::Cube(5, 5, 5));
    assert_eq!(Color::const_cube::<1, 2, 3>().kind(), ColorKind::Cube(1, 2, 3));
    assert_eq!(Color::const_gray::<0>().kind(), ColorKind::Gray(0));
    assert_eq!(Color::const_gray::<23>().kind(), ColorKind::Gray(23));
}

#[test]
fn rgb888_keeps_every_byte_and_try_rgb888_takes_nothing_else() {
    let far = (9..63).flat_map(|bit| [1 << bit, -1 << bit]).chain([i64::MIN, i64::MAX]);
    for levels @ [r, g, b] in triples((-257..=513).chain(far), &[-1, 0, 255, 256]) {
        let made = Color::try_rgb888(r, g, b);
        assert_eq!(outcome(made), expected(levels, 255, ColorKind::Rgb888));
        if let Ok(color) = made {
            let bytes @ [r, g, b] = levels.map(|level| level as u8);
            assert_eq!([Color::rgb888(r, g, b), bytes.into(), (r, g, b).into()], [color; 3]);
        }
    }
}

#[test]
fn the_text_form_has_the_limits_of_the_constructors() {
    let all = || (0..=513).chain([1 << 16, 1 << 32, i64::MAX]);
    for levels @ [r, g, b] in triples(all(), &[0, 5, 6]) {
        assert_eq!(parsed(format!("cube({r},{g},{b})")), expected(levels, 5, ColorKind::Cube));
    }
    for levels @ [r, g, b] in triples(all(), &[0, 255, 256]) {
        let read = parsed(format!("rgb888({r},{g},{b})"));
        assert_eq!(read, expected(levels, 255, ColorKind::Rgb888));
    }
    for number in all() {
        assert_eq!(parsed(format!("gray({number})")), expected_gray(number));
        assert_eq!(parsed(format!("gray {number}")), expected_gray(number));
        let index = u8::try_from(number).map(Color::indexed).or(Err(ParseErrorKind::BadIndex));
        for form in [number.to_string(), format!("color{number}"), format!("color({number})")] {
            assert_eq!(form.parse::<Color>().map_err(|error| error.kind()), index);
        }
    }
}

#[test]
fn a_hex_color_has_3_or_6_digits() {
    for len in 0..13 {
        let read = format!("#{}", "f".repeat(len)).parse::<Color>().ok();
        assert_eq!(read, [3, 6].contains(&len).then_some(Color::rgb888(255, 255, 255)));
    }
}

#[test]
fn a_code_list_takes_only_numbers_up_to_255() {
    let read = |codes: String| Attr::from_codes(&codes).ok().map(|attr| attr.foreground().unwrap());
    let all = || (0..=513).chain([1 << 16, 1 << 32]);
    for gap in [';', ':'] {
        for number in all() {
            let index = u8::try_from(number).ok().map(Color::indexed);
            assert_eq!(read(format!("38{gap}5{gap}{number}")), index);
        }
        for levels @ [r, g, b] in triples(all(), &[0, 255]) {
            let kind = read(format!("38{gap}2{gap}{r}{gap}{g}{gap}{b}")).map(Color::kind);
            assert_eq!(kind, expected(levels, 255, ColorKind::Rgb888).ok());
        }
    }
}
