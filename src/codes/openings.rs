//! The sequences that open the most common attributes, encoded at compile time.
//!
//! The tables of `packed` hold codes, which have to be joined and then checked as UTF-8 before a
//! `Formatter` takes them. These are whole strings, and make `paint` about a fifth faster.

use super::{EMPTY_WINDOW, Encoder, Sgr};
use crate::algebra::{Attr, Color, Layer, Style};

/// Bytes for each entry. The last is its length.
const STRIDE: usize = 12;
/// The table holds each of the 256 foregrounds, then each basic foreground with bold, and then bold
/// alone.
const BOLD_AND_BASIC: usize = 256;
const BOLD: usize = BOLD_AND_BASIC + 16;

const TABLE: [u8; (BOLD + 1) * STRIDE] = {
    let (mut table, mut entry) = ([0; (BOLD + 1) * STRIDE], 0);
    while entry <= BOLD {
        let mut window = EMPTY_WINDOW;
        let mut encoder = Encoder::new(&mut window);
        if entry < BOLD {
            encoder.push(Sgr::Color(Layer::Fg, Color::indexed(entry as u8)));
        }
        if entry >= BOLD_AND_BASIC {
            encoder.push(Sgr::Bold);
        }
        window[STRIDE - 1] = encoder.finish() as u8;
        let (_, slot) = table.split_at_mut(entry * STRIDE);
        slot.split_at_mut(STRIDE).0.copy_from_slice(window.split_at(STRIDE).0);
        entry += 1;
    }
    table
};

static OPENINGS: &str = match str::from_utf8(&TABLE) {
    Ok(text) => text,
    Err(_) => panic!("escape sequences are ASCII"),
};

/// What `attr.open()` prints, if that is in the table. As a `str`, it needs no check of its UTF-8.
#[inline]
pub(crate) fn tabled_opening(attr: Attr) -> Option<&'static str> {
    if !attr.without_color(Layer::Fg).without_style(Style::BOLD).is_empty() {
        return None;
    }
    let entry = match (attr.foreground().map(Color::index), attr.style().is_empty()) {
        (Some(Some(index)), true) => usize::from(index),
        (Some(Some(index @ ..16)), false) => BOLD_AND_BASIC + usize::from(index),
        (None, false) => BOLD,
        (None, true) => return Some(""),
        _ => return None,
    };
    let start = entry * STRIDE;
    OPENINGS.get(start..start + usize::from(OPENINGS.as_bytes()[start + STRIDE - 1]))
}
