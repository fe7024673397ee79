//! The sequences that open the most common attributes, encoded at compile time.

use super::{EMPTY_WINDOW, Encoder, Sgr};
use crate::algebra::{Attr, Color, Layer, Style};

/// Bytes for each entry.
const STRIDE: usize = 8;
/// The core 16, and no foreground.
const FOREGROUNDS: usize = 17;

/// Each foreground without bold and with it. The last byte of an entry is its length.
const TABLE: [u8; 2 * FOREGROUNDS * STRIDE] = {
    let (mut table, mut entry) = ([0; 2 * FOREGROUNDS * STRIDE], 0);
    while entry < 2 * FOREGROUNDS {
        let mut window = EMPTY_WINDOW;
        let mut encoder = Encoder::new(&mut window);
        if entry / 2 < 16 {
            encoder.push(Sgr::Color(Layer::Fg, Color::indexed(entry as u8 / 2)));
        }
        if entry % 2 == 1 {
            encoder.push(Sgr::Bold);
        }
        window[STRIDE - 1] = encoder.finish() as u8;
        let (_, slot) = table.split_at_mut(entry * STRIDE);
        slot.split_at_mut(STRIDE).0.copy_from_slice(window.split_at(STRIDE).0);
        entry += 1;
    }
    table
};

const OPENINGS: &str = match str::from_utf8(&TABLE) {
    Ok(text) => text,
    Err(_) => panic!("escape sequences are ASCII"),
};

/// What `attr.open()` prints, if `attr` has nothing but a core foreground and bold.
#[inline]
pub(crate) fn common_opening(attr: Attr) -> Option<&'static str> {
    if !attr.without_color(Layer::Fg).without_style(Style::BOLD).is_empty() {
        return None;
    }
    let foreground = match attr.foreground() {
        Some(color) => color.index().filter(|&index| index < 16)?,
        None => 16,
    };
    let start = (2 * usize::from(foreground) + usize::from(!attr.style().is_empty())) * STRIDE;
    OPENINGS.get(start..start + usize::from(TABLE[start + STRIDE - 1]))
}
