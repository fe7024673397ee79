//! Rendering straight into a formatter.

use core::fmt::{self, Formatter, Write};
use core::{mem, str};

use super::controls::is_line_end;
use super::scan::Scan;
use crate::algebra::Attr;
use crate::codes::hyperlink::{CLOSE_LINK, spell_out_reset};
use crate::codes::seq::RESET;
use crate::codes::{EMPTY_WINDOW, common_opening, encode_diff};
use crate::text::Link;

/// A [`Write`] that renders all that it is given with `attr` and `link`. It has no buffer: a
/// printed value is too short to repay one.
pub(super) struct Brush<'a, 'f> {
    pub(super) attr: Attr,
    pub(super) link: Option<&'a Link>,
    /// What the terminal shows.
    state: Attr,
    open_link: Option<&'a Link>,
    out: &'a mut Formatter<'f>,
}

impl<'a, 'f> Brush<'a, 'f> {
    /// Leaves the terminal reset, even if `draw` fails.
    #[inline]
    pub(super) fn with(
        out: &'a mut Formatter<'f>,
        draw: impl FnOnce(&mut Self) -> fmt::Result,
    ) -> fmt::Result {
        let mut brush =
            Self { attr: Attr::EMPTY, link: None, state: Attr::EMPTY, open_link: None, out };
        let drawn = draw(&mut brush).and(brush.close_link());
        drawn.and(if brush.state.is_empty() { Ok(()) } else { brush.out.write_str(RESET) })
    }

    #[inline]
    fn close_link(&mut self) -> fmt::Result {
        self.open_link.take().map_or(Ok(()), |_| self.out.write_str(CLOSE_LINK))
    }

    #[inline]
    fn change_to(&mut self, attr: Attr) -> fmt::Result {
        if self.state.is_empty()
            && let Some(opening) = common_opening(attr)
        {
            self.state = attr;
            self.out.write_str(opening)
        } else if attr == self.state {
            Ok(())
        } else {
            self.send_diff(attr)
        }
    }

    fn send_diff(&mut self, attr: Attr) -> fmt::Result {
        let mut window = EMPTY_WINDOW;
        let mut len = encode_diff(mem::replace(&mut self.state, attr), attr, &mut window);
        if self.open_link.is_some() {
            len = spell_out_reset(&mut window, len);
        }
        self.out.write_str(str::from_utf8(&window[..len]).map_err(|_| fmt::Error)?)
    }

    /// A line end must be found if it ends an attribute or a link.
    fn scan(&self) -> Scan {
        if self.attr.is_empty() && self.link.is_none() { Scan::CARRYING } else { Scan::STRICT }
    }

    #[inline(never)]
    fn write_pieces(&mut self, text: &str) -> fmt::Result {
        self.scan().for_each_piece(self.attr, text, |attr, piece| {
            let link = self.link.filter(|_| !is_line_end(piece));
            if link.is_none() {
                self.close_link()?;
            }
            self.change_to(attr)?;
            if let Some(link) = link
                && self.open_link.replace(link) != Some(link)
            {
                link.opening().into_iter().try_for_each(|part| self.out.write_str(part))?;
            }
            self.out.write_str(piece)
        })
    }
}

impl Write for Brush<'_, '_> {
    fn write_str(&mut self, text: &str) -> fmt::Result {
        let has_no_link = self.link.is_none() && self.open_link.is_none();
        if has_no_link && !text.is_empty() && Scan::STRICT.is_clean(text.as_bytes()) {
            self.change_to(self.attr)?;
            return self.out.write_str(text);
        }
        self.write_pieces(text)
    }
}
