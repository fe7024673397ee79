//! The words that the text form is printed with. Stored themes depend on them.

use crate::style::Style;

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
