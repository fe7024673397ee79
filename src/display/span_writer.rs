//! Rendering with no buffer, which a few spans are too short to repay.

use alloc::vec::Vec;
use core::convert::Infallible;
use core::fmt::{self, Formatter, Write};
use core::str;

use crate::algebra::Attr;
use crate::codes::{Window, common_opening};
use crate::send::{Options, Scan, Sink, Terminal, Verdict};
use crate::text::Link;

/// Renders all that it is given with `attr` and `link`.
pub(crate) struct Brush<'a, S> {
    pub(crate) attr: Attr,
    pub(crate) link: Option<&'a Link>,
    pub(crate) one_line: bool,
    terminal: Terminal,
    out: &'a mut S,
}

impl<'a, S: Sink> Brush<'a, S> {
    /// Leaves the terminal reset, even if `draw` fails.
    #[inline]
    pub(crate) fn with(
        out: &'a mut S,
        draw: impl FnOnce(&mut Self) -> Result<(), S::Error>,
    ) -> Result<(), S::Error> {
        let terminal = Terminal::default();
        let mut brush = Self { attr: Attr::EMPTY, link: None, one_line: false, terminal, out };
        draw(&mut brush).and(brush.terminal.reset(brush.out))
    }

    #[inline]
    pub(crate) fn put(&mut self, text: &str) -> Result<(), S::Error> {
        let Self { attr, link, one_line, ref mut terminal, ref mut out } = *self;
        let needs_more = link.is_some() | terminal.in_link | one_line;
        if needs_more || Scan::STRICT.check(text.as_bytes()) == Verdict::Suspect {
            let options = Options { one_line, ..Options::default() };
            return terminal.span(*out, options, (attr, link), text);
        }
        if terminal.attr.is_empty()
            && let Some(opening) = common_opening(attr)
        {
            terminal.attr = attr;
            out.put_str(opening)?;
        } else {
            terminal.change_to(*out, attr)?;
        }
        out.put_str(text)
    }
}

impl Write for Brush<'_, Formatter<'_>> {
    fn write_str(&mut self, text: &str) -> fmt::Result {
        self.put(text)
    }
}

impl Sink for Formatter<'_> {
    type Error = fmt::Error;

    #[inline]
    fn put_str(&mut self, text: &str) -> fmt::Result {
        self.write_str(text)
    }

    #[inline]
    fn put_codes(&mut self, codes: &Window, len: usize) -> fmt::Result {
        // Whole blocks are checked faster than a few bytes, and the rest of a window is ASCII too.
        let blocks = codes.get(..len.next_multiple_of(16)).unwrap_or(codes);
        self.write_str(&str::from_utf8(blocks).map_err(|_| fmt::Error)?[..len])
    }
}

impl Sink for Vec<u8> {
    type Error = Infallible;

    #[inline]
    fn put_str(&mut self, text: &str) -> Result<(), Infallible> {
        self.extend_from_slice(text.as_bytes());
        Ok(())
    }

    #[inline]
    fn put_codes(&mut self, codes: &Window, len: usize) -> Result<(), Infallible> {
        self.extend_from_slice(&codes[..len]);
        Ok(())
    }
}
