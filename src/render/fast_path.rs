//! The fast path for common spans, which makes a few copies into the buffer and never calls the
//! writer.

use super::Renderer;
use super::buffer::{Pace, SIZE};
use crate::algebra::Attr;
use crate::codes::PackedAttr;
use crate::send::{Output, Scan, Verdict, cheapest_lookalike, copy, first_line_len};

/// What the fast path is given. It is a constant at each call, so each gets only the code it needs.
#[derive(Clone, Copy, PartialEq)]
pub(super) enum Given {
    /// A `str`. Its attribute is fitted, and may be replaced under `skip_invisible`.
    Text,
    /// Bytes that may not be UTF-8. Their attribute is treated like that of a `str`.
    Bytes,
    /// Bytes that go as they are. Their attribute is fitted, and is never replaced.
    Trusted,
    /// A `str` whose attribute is sent as it is, because the renderer is known to be at `TrueColor`
    /// and without `skip_invisible`.
    TextWithFinalAttr,
}

impl<W: Output> Renderer<W> {
    /// Writes a span if its attribute packs, its text can be sent as it is, and it fits in the
    /// buffer. If this returns `false`, any bytes that it copied are beyond the buffer's length,
    /// and are ignored.
    #[inline(always)]
    pub(super) fn try_fast_path(&mut self, attr: Attr, text: &[u8], given: Given) -> bool {
        let at = self.buffer.len;
        let Some(shown) = self.mode.fast_up_to(at + text.len()) else {
            seldom();
            return given != Given::TextWithFinalAttr && self.try_copy(text);
        };
        let fit = |attr: PackedAttr| match given {
            Given::TextWithFinalAttr => Some(attr),
            _ => self.fitter.recall(attr),
        };
        let Some(mut to) = PackedAttr::of(attr).and_then(fit) else { return false };
        if matches!(given, Given::Text | Given::Bytes) && self.options.skip_invisible {
            to = PackedAttr::of(cheapest_lookalike(shown.attr(), to.attr(), text)).unwrap_or(to);
        }

        // The `%` changes no value, but it lets the compiler leave out bounds checks.
        let free = &mut self.buffer.bytes[at % SIZE..];
        let Some(window) = free.first_chunk_mut() else { return false };
        let codes_len = if to == *shown { 0 } else { shown.encode_diff(to, window) };

        // A line feed may need a reset before it, or a send after it.
        let passes_line_feeds = (to == PackedAttr::EMPTY) & (self.buffer.pace != Pace::EachLine);
        let verdict = Scan { passes_line_feeds }.check_and_copy(text, &mut free[codes_len..]);
        let replaces_nothing = || given == Given::Trusted || self.is_verbatim;
        let is_taken = match verdict {
            Verdict::CleanAscii => true,
            Verdict::Clean => {
                given != Given::Bytes || replaces_nothing() || str::from_utf8(text).is_ok()
            }
            // Only a line end can still need the rules. An empty text must not send its codes.
            Verdict::Suspect => {
                seldom();
                replaces_nothing() && !text.is_empty() && (passes_line_feeds || !has_line_end(text))
            }
        };
        if is_taken {
            (*shown, self.buffer.len) = (to, at + codes_len + text.len());
        }
        is_taken
    }

    /// For a verbatim renderer at `Plain`, which writes nothing but the text.
    #[inline(always)]
    fn try_copy(&mut self, text: &[u8]) -> bool {
        let at = self.buffer.len;
        let fits = self.mode.copies_up_to(at + text.len());
        if fits {
            copy(text, &mut self.buffer.bytes[at % SIZE..]);
            self.buffer.len = at + text.len();
        }
        fits
    }
}

fn has_line_end(text: &[u8]) -> bool {
    first_line_len(text) < text.len()
}

/// Tells the compiler to keep its registers for the other branch.
#[cold]
#[inline(always)]
fn seldom() {}
