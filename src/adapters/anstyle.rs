//! Conversions to and from `anstyle`.

use anstyle::{Ansi256Color, Effects, RgbColor};

use crate::algebra::{Attr, Color, Layer, Style, Unpacked};

const EFFECTS: [(Style, Effects); 12] = [
    (Style::BOLD, Effects::BOLD),
    (Style::DIM, Effects::DIMMED),
    (Style::ITALIC, Effects::ITALIC),
    (Style::UNDERLINE, Effects::UNDERLINE),
    (Style::BLINK, Effects::BLINK),
    (Style::REVERSE, Effects::INVERT),
    (Style::HIDDEN, Effects::HIDDEN),
    (Style::STRIKE, Effects::STRIKETHROUGH),
    (Style::DOUBLE_UNDERLINE, Effects::DOUBLE_UNDERLINE),
    (Style::CURLY_UNDERLINE, Effects::CURLY_UNDERLINE),
    (Style::DOTTED_UNDERLINE, Effects::DOTTED_UNDERLINE),
    (Style::DASHED_UNDERLINE, Effects::DASHED_UNDERLINE),
];

impl From<Color> for anstyle::Color {
    fn from(color: Color) -> Self {
        match color.unpack() {
            Unpacked::Index(index) => {
                let entry = Ansi256Color(index);
                entry.into_ansi().map_or(Self::Ansi256(entry), Self::Ansi)
            }
            Unpacked::Rgb(r, g, b) => Self::Rgb(RgbColor(r, g, b)),
        }
    }
}

/// Converts an anstyle colour. An `Ansi256Color` below 16 becomes the basic colour with that index.
impl From<anstyle::Color> for Color {
    fn from(color: anstyle::Color) -> Self {
        match color {
            anstyle::Color::Ansi(basic) => Self::indexed(Ansi256Color::from_ansi(basic).0),
            anstyle::Color::Ansi256(Ansi256Color(index)) => Self::indexed(index),
            anstyle::Color::Rgb(RgbColor(r, g, b)) => Self::rgb888(r, g, b),
        }
    }
}

/// Converts an attribute to an anstyle style.
///
/// anstyle has no overline, so that is dropped. Both blink speeds become its one blink effect.
///
/// ```
/// use sgr_algebra::{Attr, Color, Style};
///
/// let header = Attr::fg(Color::GREEN) + Style::BOLD;
/// assert_eq!(anstyle::Style::from(header), anstyle::AnsiColor::Green.on_default().bold());
/// ```
impl From<Attr> for anstyle::Style {
    fn from(attr: Attr) -> Self {
        let pairs = EFFECTS.into_iter().chain([(Style::RAPID_BLINK, Effects::BLINK)]);
        pairs
            .filter(|(style, _)| attr.style().contains(*style))
            .fold(Self::new(), |converted, (_, effect)| converted | effect)
            .fg_color(attr.color(Layer::Fg).map(Into::into))
            .bg_color(attr.color(Layer::Bg).map(Into::into))
            .underline_color(attr.color(Layer::Underline).map(Into::into))
    }
}

impl From<anstyle::Style> for Attr {
    fn from(style: anstyle::Style) -> Self {
        let pairs = EFFECTS.into_iter().filter(|(_, effect)| style.get_effects().contains(*effect));
        Self::st(pairs.map(|(style, _)| style).collect())
            .with_color(Layer::Fg, style.get_fg_color().map(Into::into))
            .with_color(Layer::Bg, style.get_bg_color().map(Into::into))
            .with_color(Layer::Underline, style.get_underline_color().map(Into::into))
    }
}
