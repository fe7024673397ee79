//! Rendering straight into a formatter.

use core::fmt::{self, Formatter, Write};
use core::{mem, str};

use super::controls::Scan;
use crate::algebra::Attr;
use crate::codes::seq::RESET;
use crate::codes::{EMPTY_WINDOW, encode_diff};

/// A [`Write`] that renders all that it is given with `attr`. It has no buffer: a printed value
/// is too short to repay one.
pub(super) struct Brush<'a, 'f> {
    pub(super) attr: Attr,
    /// What the terminal shows.
    state: Attr,
    out: &'a mut Formatter<'f>,
}

impl Brush<'_, '_> {
    #[inline(always)]
    fn change_to(&mut self, attr: Attr) -> fmt::Result {
        let mut window = EMPTY_WINDOW;
        let len = encode_diff(mem::replace(&mut self.state, attr), attr, &mut window);
        match len {
            0 => Ok(()),
            _ => self.out.write_str(str::from_utf8(&window[..len]).map_err(|_| fmt::Error)?),
        }
    }

    #[inline(never)]
    fn write_pieces(&mut self, text: &str) -> fmt::Result {
        Scan::new(self.attr, false).for_each_piece(self.attr, text, |attr, piece| {
            if attr != self.state {
                self.change_to(attr)?;
            }
            self.out.write_str(piece)
        })
    }
}

impl Write for Brush<'_, '_> {
    fn write_str(&mut self, text: &str) -> fmt::Result {
        // Most painted values are one clean piece, and the diff from a reset compiles to less.
        if self.state.is_empty() && !text.is_empty() && Scan::STRICT.is_clean(text.as_bytes()) {
            self.change_to(self.attr)?;
            return self.out.write_str(text);
        }
        self.write_pieces(text)
    }
}

/// Leaves the terminal reset, even if `draw` fails.
#[inline]
pub(super) fn with_brush(
    f: &mut Formatter<'_>,
    draw: impl FnOnce(&mut Brush<'_, '_>) -> fmt::Result,
) -> fmt::Result {
    let mut brush = Brush { attr: Attr::EMPTY, state: Attr::EMPTY, out: f };
    let drawn = draw(&mut brush);
    drawn.and(if brush.state.is_empty() { Ok(()) } else { brush.out.write_str(RESET) })
}
