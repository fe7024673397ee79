//! The words of the text form. Stored themes depend on them.

use crate::algebra::{Layer, Style};

pub(super) const EMPTY: &str = "plain";
pub(super) const BACKGROUND: &str = "on";
pub(super) const UNDERLINE_COLOR: &str = "underline-color";
pub(super) const DEFAULT: &str = "default";
pub(super) const NOT: &str = "not";
pub(super) const RESET: &str = "reset";
pub(super) const SINGLE_UNDERLINE: &str = "single-underline";

/// The words that say which layer the next colour is for.
pub(super) const LAYERS: [(&str, Layer); 7] = [
    (BACKGROUND, Layer::Bg),
    (UNDERLINE_COLOR, Layer::Underline),
    ("underline-colour", Layer::Underline),
    ("fg:", Layer::Fg),
    ("fg=", Layer::Fg),
    ("bg:", Layer::Bg),
    ("bg=", Layer::Bg),
];

/// The names of the first eight basic colours, by index.
pub(super) const HUES: [&str; 8] =
    ["black", "red", "green", "yellow", "blue", "magenta", "cyan", "white"];

/// Other names for hues, which are read but never printed.
pub(super) const HUE_SYNONYMS: [(&str, u8); 1] = [("purple", 5)];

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
pub(super) const STYLE_SYNONYMS: [(&str, Style); 17] = [
    ("faint", Style::DIM),
    ("dimmed", Style::DIM),
    ("italics", Style::ITALIC),
    ("ul", Style::UNDERLINE),
    ("underlined", Style::UNDERLINE),
    (SINGLE_UNDERLINE, Style::UNDERLINE),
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
