//! The words of the text form. Stored themes depend on them.

use crate::algebra::Style;
use crate::terminal::Depth;

pub(super) const EMPTY: &str = "plain";
pub(super) const BACKGROUND: &str = "on";
pub(super) const UNDERLINE_COLOR: &str = "underline-color";

/// The first eight core colours, by index.
pub(super) const HUES: [&str; 8] =
    ["black", "red", "green", "yellow", "blue", "magenta", "cyan", "white"];

/// In the order that they are printed in.
pub(super) const STYLES: [(&str, Style); 14] = [
    ("bold", Style::BOLD),
    ("dim", Style::DIM),
    ("italic", Style::ITALIC),
    ("underline", Style::UNDERLINE),
    ("blink", Style::BLINK),
    ("reverse", Style::REVERSE),
    ("hidden", Style::HIDDEN),
    ("strike", Style::STRIKE),
    ("overline", Style::OVERLINE),
    ("rapid-blink", Style::RAPID_BLINK),
    ("double-underline", Style::DOUBLE_UNDERLINE),
    ("curly-underline", Style::CURLY_UNDERLINE),
    ("dotted-underline", Style::DOTTED_UNDERLINE),
    ("dashed-underline", Style::DASHED_UNDERLINE),
];

/// Other names for styles, which are read but never printed.
pub(super) const STYLE_SYNONYMS: [(&str, Style); 16] = [
    ("faint", Style::DIM),
    ("dimmed", Style::DIM),
    ("italics", Style::ITALIC),
    ("ul", Style::UNDERLINE),
    ("underlined", Style::UNDERLINE),
    ("slow-blink", Style::BLINK),
    ("inverse", Style::REVERSE),
    ("invert", Style::REVERSE),
    ("inverted", Style::REVERSE),
    ("reversed", Style::REVERSE),
    ("conceal", Style::HIDDEN),
    ("invisible", Style::HIDDEN),
    ("strike-through", Style::STRIKE),
    ("crossed-out", Style::STRIKE),
    ("overlined", Style::OVERLINE),
    ("undercurl", Style::CURLY_UNDERLINE),
];

/// The name that a depth is printed with.
pub(super) const fn depth_name(depth: Depth) -> &'static str {
    match depth {
        Depth::Plain => "plain",
        Depth::Mono => "mono",
        Depth::Ansi16 => "ansi16",
        Depth::Ansi256 => "ansi256",
        Depth::TrueColor => "truecolor",
    }
}
