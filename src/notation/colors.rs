//! Reading one colour.

use alloc::vec::Vec;
use core::str::FromStr;

use super::code_list::is_code_list;
use super::error::{ParseError, ParseErrorKind as Kind};
use super::terms::{after, after_gray, after_light, is_gap, look_up};
use super::words;
use crate::algebra::{Channel, Color, MAX_CUBE_LEVEL, MAX_GRAY_LEVEL};

/// Parses a colour name, a palette index, `color(n)`, `#rgb`, `#rrggbb`, `cube(r,g,b)`,
/// `gray(level)` or `rgb888(r,g,b)`.
impl FromStr for Color {
    type Err = ParseError;

    fn from_str(input: &str) -> Result<Self, ParseError> {
        color(input.trim_matches(is_gap), Kind::NotAColor)
    }
}

/// Reads one colour. If the term does not even look like a colour, the error has the kind
/// `unknown`.
pub(super) fn color(term: &str, unknown: Kind) -> Result<Color, ParseError> {
    if let Some(digits) = term.strip_prefix('#') {
        hex(digits).ok_or_else(|| Kind::BadHex.at(term))
    } else if lacks_its_hash(term) {
        Err(Kind::BadHex.at(term).with_example("#rrggbb"))
    } else if is_hex_after_0x(term) {
        Err(Kind::BadHex.at(term))
    } else if let Some(index) = index(term) {
        u8::try_from(index).map(Color::indexed).map_err(|_| Kind::BadIndex.at(term))
    } else if let Some(color) = basic_color(term) {
        Ok(color)
    } else if let Some(text) = after_gray(term) {
        // `gray50` is a percentage in X11, so a level has to be set apart.
        let bare = (text.starts_with(is_gap) && !text.contains('(')).then_some([text]);
        GRAY.levels(term, bare.or_else(|| bracketed(text))).map(|[level]| Color::gray_entry(level))
    } else if let Some(text) = after(term, "cube") {
        CUBE.levels(term, bracketed(text)).map(|[r, g, b]| Color::cube_entry(r, g, b))
    } else if let Some(text) = after(term, "rgb-888") {
        RGB888.levels(term, bracketed(text)).map(|[r, g, b]| Color::rgb888(r, g, b))
    } else if after(term, "rgb").and_then(bracketed::<3>).is_some() {
        Err(Kind::AmbiguousRgb.at(term))
    } else if term.contains(';') && term.rsplit('=').next().is_some_and(is_code_list) {
        Err(Kind::NeedsFromCodes.at(term))
    } else {
        Err(unknown.at(term))
    }
}

/// Six hex digits, such as `000080`, which is meant as navy and not as the index 80. `000000` is
/// black either way.
fn lacks_its_hash(term: &str) -> bool {
    term.len() == 6 && term != "000000" && term.bytes().all(|byte| byte.is_ascii_hexdigit())
}

/// A colour such as `0x282828`. With only two digits it would be an index, as it is in termcolor.
fn is_hex_after_0x(term: &str) -> bool {
    let digits = after(term, "0x").unwrap_or_default();
    digits.len() > 2 && digits.bytes().all(|byte| byte.is_ascii_hexdigit())
}

/// `208`, `color208` or `color(208)`.
fn index(term: &str) -> Option<i64> {
    let Some(text) = after(term, "color").or_else(|| after(term, "colour")) else {
        return number(term);
    };
    number(bracketed(text).map_or(text, |[inside]| inside.trim_matches(is_gap)))
}

fn basic_color(term: &str) -> Option<Color> {
    let is_gray = |word: &str| after_gray(word.trim_start_matches(is_gap)) == Some("");
    if is_gray(after(term, "dark-").unwrap_or(term)) {
        return Some(Color::LIGHT_BLACK);
    }
    let (hue, first_index) = match after_light(term) {
        Some(hue) if is_gray(hue) => return Some(Color::WHITE),
        Some(hue) => (hue.trim_start_matches(is_gap), 8),
        None => (term, 0),
    };
    let hues = words::HUES.into_iter().zip(0..).chain(words::HUE_SYNONYMS);
    look_up(hue, hues).map(|index| Color::indexed(first_index + index))
}

fn hex(digits: &str) -> Option<Color> {
    let values: Option<Vec<u8>> = digits.chars().map(|c| Some(c.to_digit(16)? as u8)).collect();
    match *values? {
        [r, g, b] => Some(Color::rgb888(r * 0x11, g * 0x11, b * 0x11)),
        [r, rr, g, gg, b, bb] => Some(Color::rgb888(r << 4 | rr, g << 4 | gg, b << 4 | bb)),
        _ => None,
    }
}

/// Decimal digits with no sign. A large number saturates.
fn number(text: &str) -> Option<i64> {
    let is_number = !text.is_empty() && text.bytes().all(|byte| byte.is_ascii_digit());
    is_number.then(|| text.parse().unwrap_or(i64::MAX))
}

/// The parts of `(a,b,c)`, if there are `N`.
fn bracketed<const N: usize>(text: &str) -> Option<[&str; N]> {
    let inside = text.trim_start_matches(is_gap).strip_prefix('(')?.strip_suffix(')')?;
    inside.split(',').collect::<Vec<&str>>().try_into().ok()
}

/// A way to write a colour as `N` levels.
struct Constructor<const N: usize> {
    channels: [Channel; N],
    max: u8,
    example: &'static str,
}

const RGB: [Channel; 3] = [Channel::Red, Channel::Green, Channel::Blue];
const GRAY: Constructor<1> =
    Constructor { channels: [Channel::Gray], max: MAX_GRAY_LEVEL, example: "gray(2)" };
const CUBE: Constructor<3> =
    Constructor { channels: RGB, max: MAX_CUBE_LEVEL, example: "cube(5,3,0)" };
const RGB888: Constructor<3> =
    Constructor { channels: RGB, max: u8::MAX, example: "rgb888(255,153,0)" };

impl<const N: usize> Constructor<N> {
    fn levels(&self, term: &str, parts: Option<[&str; N]>) -> Result<[u8; N], ParseError> {
        let bad_levels = || Kind::BadLevels.at(term).with_example(self.example);
        let mut levels = [0; N];
        for (i, part) in parts.ok_or_else(bad_levels)?.into_iter().enumerate() {
            let value = number(part.trim_matches(is_gap)).ok_or_else(bad_levels)?;
            let level = self.channels[i].check(value, self.max);
            levels[i] = level.map_err(|error| Kind::OutOfRange(error).at(term))?;
        }
        Ok(levels)
    }
}
