//! Printing the text form.

use alloc::string::{String, ToString};
use alloc::vec::Vec;
use core::fmt;

use super::words;
use crate::algebra::{Attr, Color, ColorKind, Layer};
use crate::terminal::Depth;

/// The text form: `red`, `light-red`, `cube(5,3,0)`, `gray(2)` or `#ff9900`.
impl fmt::Display for Color {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let hue = |index: u8| words::HUES[usize::from(index % 8)];
        f.pad(&match self.kind() {
            ColorKind::Core(index @ ..8) => hue(index).into(),
            ColorKind::Core(index) => alloc::format!("light-{}", hue(index)),
            ColorKind::Cube(r, g, b) => alloc::format!("cube({r},{g},{b})"),
            ColorKind::Gray(level) => alloc::format!("gray({level})"),
            ColorKind::Rgb888(r, g, b) => alloc::format!("#{r:02x}{g:02x}{b:02x}"),
        })
    }
}

/// The text form, such as `bold italic #ff9900 on blue`. For the escape sequence, see
/// [`Attr::open`].
impl fmt::Display for Attr {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        if self.is_empty() {
            return f.pad(words::EMPTY);
        }
        let styles = words::STYLES.iter().filter(|(_, style)| self.style().contains(*style));
        let mut parts: Vec<String> = styles.map(|(name, _)| name.to_string()).collect();
        for layer in Layer::ALL {
            let Some(color) = self.color(layer) else { continue };
            match layer {
                Layer::Fg => {}
                Layer::Bg => parts.push(words::BACKGROUND.into()),
                Layer::Underline => parts.push(words::UNDERLINE_COLOR.into()),
            }
            parts.push(color.to_string());
        }
        f.pad(&parts.join(" "))
    }
}

/// `plain`, `mono`, `ansi16`, `ansi256` or `truecolor`.
impl fmt::Display for Depth {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.pad(words::depth_name(*self))
    }
}

impl fmt::Debug for Color {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "Color({self})")
    }
}

impl fmt::Debug for Attr {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "Attr({self})")
    }
}
