//! Printing the text form.

use alloc::string::{String, ToString};
use alloc::vec::Vec;
use core::fmt;

use super::words;
use crate::algebra::{Attr, Color, ColorKind, Layer, Patch, Style};

/// Prints the colour in [the text form](Attr#the-text-form), such as `light-red`, `cube(5,3,0)`,
/// `gray(2)` or `#ff9900`.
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

/// Prints the attribute in [the text form](Attr#the-text-form), such as
/// `bold italic #ff9900 on blue`.
///
/// To get the escape sequence instead, use [`Attr::open`].
impl fmt::Display for Attr {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        Patch::from(*self).fmt(f)
    }
}

/// Prints the patch in [the text form](Attr#the-text-form), such as
/// `not bold italic red on default`.
impl fmt::Display for Patch {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let added = Attr::EMPTY + *self;
        // A patch that sets every style and colour equals a reset and itself, but needs no reset.
        let resets = *self == Self::RESET + added.into() && *self != added.into();
        let mut parts: Vec<String> =
            if resets { alloc::vec![words::RESET.into()] } else { negations(*self) };
        parts.extend(names(added.style()).map(String::from));
        for layer in Layer::ALL {
            let place = match added.color(layer) {
                Some(color) => color.to_string(),
                None if self.unsets(layer) && !resets => words::DEFAULT.into(),
                None => continue,
            };
            match layer {
                Layer::Fg => {}
                Layer::Bg => parts.push(words::BACKGROUND.into()),
                Layer::Underline => parts.push(words::UNDERLINE_COLOR.into()),
            }
            parts.push(place);
        }
        if parts.is_empty() { f.pad(words::EMPTY) } else { f.pad(&parts.join(" ")) }
    }
}

fn names(styles: Style) -> impl Iterator<Item = &'static str> {
    words::STYLES
        .into_iter()
        .filter_map(move |(name, style)| styles.contains(style).then_some(name))
}

/// These are printed first, so a shape that is turned on may follow `not underline`.
fn negations(patch: Patch) -> Vec<String> {
    let (mut off, on) = (patch.turned_off(), (Attr::EMPTY + patch).style());
    let covers_every_shape = (off | on).contains(Style::UNDERLINES);
    if covers_every_shape && off.intersects(Style::UNDERLINES) {
        off = (off - Style::UNDERLINES) | Style::UNDERLINE;
    }
    let negation = |name: &str| match name {
        "underline" if !covers_every_shape => [words::NOT, words::SINGLE_UNDERLINE].join(" "),
        _ => [words::NOT, name].join(" "),
    };
    names(off).map(negation).collect()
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

impl fmt::Debug for Patch {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "Patch({self})")
    }
}
