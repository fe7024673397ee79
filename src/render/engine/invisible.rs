//! Changes of attribute that cannot be seen.

use crate::algebra::{Attr, Layer, Style};

/// The styles that show on a space.
const MARKS: Style =
    Style::UNDERLINES.union(Style::REVERSE).union(Style::STRIKE).union(Style::OVERLINE);

/// An attribute that makes `text` look as `wanted` does, and is cheap to reach from `state`.
pub(super) fn stand_in(state: Attr, wanted: Attr, text: &str) -> Attr {
    if wanted.style().intersects(MARKS) || text.bytes().any(|byte| byte != b' ') {
        return wanted;
    }
    state.without_style(MARKS).with_color(Layer::Bg, wanted.background())
}
