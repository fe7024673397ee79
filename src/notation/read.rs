//! Reading the text form.

use alloc::vec::Vec;
use core::str::FromStr;

use super::error::{ParseError, ParseErrorKind as Kind};
use super::words;
use crate::algebra::{Attr, Channel, Color, Layer, Style};
use crate::terminal::Depth;

#[doc = include_str!("../../docs/text-form.md")]
impl FromStr for Attr {
    type Err = ParseError;

    fn from_str(input: &str) -> Result<Self, ParseError> {
        let mut attr = Self::EMPTY;
        // `default` fills a layer too, without setting it.
        let mut filled = [false; Layer::ALL.len()];
        let mut terms = Terms(input);
        while let Some(first) = terms.next() {
            if let Some(style) = style(first) {
                attr += style;
                continue;
            }
            let (layer, term, unknown) = match announced_layer(first) {
                Some(layer) => {
                    let term = terms.next().ok_or_else(|| Kind::MissingColor.at(first))?;
                    (layer, term, Kind::NotAColor)
                }
                None if filled[Layer::Fg as usize] => (Layer::Bg, first, Kind::UnknownWord),
                None => (Layer::Fg, first, Kind::UnknownWord),
            };
            let is_default = is(term, "default") || is(term, "normal");
            let color = if is_default { None } else { Some(color(term, unknown)?) };
            if core::mem::replace(&mut filled[layer as usize], true) {
                return Err(Kind::ExtraColor.at(term));
            }
            attr = attr.with_color(layer, color);
        }
        Ok(attr)
    }
}

/// Reads the text form: a name, an index, `#rgb`, `#rrggbb`, `cube(r,g,b)`, `gray(level)` or
/// `rgb888(r,g,b)`.
impl FromStr for Color {
    type Err = ParseError;

    fn from_str(input: &str) -> Result<Self, ParseError> {
        color(input.trim_matches(is_gap), Kind::NotAColor)
    }
}

/// Reads what `Display` prints, and `16`, `256` and `24bit`.
impl FromStr for Depth {
    type Err = ParseError;

    fn from_str(input: &str) -> Result<Self, ParseError> {
        let word = input.trim_matches(is_gap);
        let named = [Self::Plain, Self::Mono, Self::Ansi16, Self::Ansi256, Self::TrueColor];
        let names = named.map(|depth| (words::depth_name(depth), depth));
        let synonyms = [("16", Self::Ansi16), ("256", Self::Ansi256), ("24bit", Self::TrueColor)];
        look_up(word, names.into_iter().chain(synonyms)).ok_or_else(|| Kind::UnknownDepth.at(word))
    }
}

/// White space, or the byte-order mark that an editor put at the start of a theme file.
pub(super) fn is_gap(character: char) -> bool {
    character.is_whitespace() || character == '\u{feff}'
}

/// Whether `word` is `name`, in any letter case, and with `-`, `_` or nothing for each `-`.
fn is(word: &str, name: &str) -> bool {
    after(word, name) == Some("")
}

/// What follows `name` at the start of `word`, by the rules of [`is`].
fn after<'a>(word: &'a str, name: &str) -> Option<&'a str> {
    name.chars().try_fold(word, |rest: &str, wanted: char| match wanted {
        '-' => Some(rest.strip_prefix(['-', '_']).unwrap_or(rest)),
        _ => rest.strip_prefix(|found: char| found.eq_ignore_ascii_case(&wanted)),
    })
}

pub(super) fn look_up<T>(
    word: &str,
    table: impl IntoIterator<Item = (&'static str, T)>,
) -> Option<T> {
    table.into_iter().find_map(|(name, value)| is(word, name).then_some(value))
}

fn style(word: &str) -> Option<Style> {
    let nothing = [(words::EMPTY, Style::empty()), ("none", Style::empty())];
    look_up(word, words::STYLES.into_iter().chain(words::STYLE_SYNONYMS).chain(nothing))
}

fn announced_layer(word: &str) -> Option<Layer> {
    let layers = [
        (words::BACKGROUND, Layer::Bg),
        (words::UNDERLINE_COLOR, Layer::Underline),
        ("underline-colour", Layer::Underline),
    ];
    look_up(word, layers)
}

/// The styles, keywords and colours of an input. Each is a word, but a colour may hold spaces.
struct Terms<'a>(&'a str);

impl<'a> Iterator for Terms<'a> {
    type Item = &'a str;

    fn next(&mut self) -> Option<&'a str> {
        let word_len =
            |text: &str| text.find(|c: char| is_gap(c) || c == '(').unwrap_or(text.len());
        let input = self.0.trim_start_matches(is_gap);
        let (word, rest) = input.split_at(word_len(input));
        let next = rest.trim_start_matches(is_gap);
        let takes_next_word = after_light(word) == Some("")
            || (after_gray(word) == Some("") && next.starts_with(|c: char| c.is_ascii_digit()));

        self.0 = if next.starts_with('(') {
            next.split_once(')').map_or("", |(_, after)| after)
        } else if takes_next_word && !next.is_empty() {
            &next[word_len(next)..]
        } else {
            rest
        };
        Some(&input[..input.len() - self.0.len()]).filter(|term| !term.is_empty())
    }
}

fn after_light(word: &str) -> Option<&str> {
    after(word, "light-").or_else(|| after(word, "bright-"))
}

fn after_gray(word: &str) -> Option<&str> {
    after(word, "gray").or_else(|| after(word, "grey"))
}

/// Reads one colour. A term that does not even look like one is blamed on `unknown`.
fn color(term: &str, unknown: Kind) -> Result<Color, ParseError> {
    let color = if let Some(digits) = term.strip_prefix('#') {
        hex(digits).ok_or(Kind::BadHex)
    } else if let Some(index) = number(term) {
        u8::try_from(index).map(Color::indexed).map_err(|_| Kind::BadIndex)
    } else if let Some(color) = core_color(term) {
        Ok(color)
    } else if let Some(text) = after_gray(term) {
        // `gray50` is a percentage in X11, so a level has to be set apart.
        let bare = (text.starts_with(is_gap) && !text.contains('(')).then_some([text]);
        levels(bare.or_else(|| bracketed(text)), [Channel::Gray], 23)
            .map(|[level]| Color::gray_entry(level))
    } else if let Some(text) = after(term, "cube") {
        levels(bracketed(text), RGB, 5).map(|[r, g, b]| Color::cube_entry(r, g, b))
    } else if let Some(text) = after(term, "rgb-888") {
        levels(bracketed(text), RGB, u8::MAX).map(|[r, g, b]| Color::rgb888(r, g, b))
    } else if after(term, "rgb").and_then(bracketed::<3>).is_some() {
        Err(Kind::AmbiguousRgb)
    } else {
        Err(unknown)
    };
    color.map_err(|kind| kind.at(term))
}

const RGB: [Channel; 3] = [Channel::Red, Channel::Green, Channel::Blue];

fn core_color(term: &str) -> Option<Color> {
    if after_gray(term) == Some("") {
        return Some(Color::LIGHT_BLACK);
    }
    let (hue, first_index) = match after_light(term) {
        Some(hue) => (hue.trim_start_matches(is_gap), 8),
        None => (term, 0),
    };
    look_up(hue, words::HUES.into_iter().zip(first_index..)).map(Color::indexed)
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

fn levels<const N: usize>(
    parts: Option<[&str; N]>,
    channels: [Channel; N],
    max: u8,
) -> Result<[u8; N], Kind> {
    let mut levels = [0; N];
    for (i, part) in parts.ok_or(Kind::BadLevels)?.into_iter().enumerate() {
        let value = number(part.trim_matches(is_gap)).ok_or(Kind::BadLevels)?;
        levels[i] = channels[i].check(value, max).map_err(Kind::OutOfRange)?;
    }
    Ok(levels)
}
