//! The spans of a whole string.

use alloc::borrow::Cow;
use core::iter::FusedIterator;

use super::commands::Commands;
use super::grammar::{CONTROL_LIMIT, ESC, Extent, measure, text_len};
use crate::algebra::Attr;
use crate::text::Span;

/// The spans of escape-coded text, borrowed from it. Nothing is allocated, and nothing fails.
///
/// There is one span for each stretch of text between sequences, so neighbours may have the same
/// attribute; collecting into a [`Text`](crate::Text) merges them. Sequences other than SGR are
/// left out. The ESC of a broken sequence is dropped, and the rest of it is text.
///
/// ```
/// use sgr_algebra::{Attr, Color, Span, parse};
///
/// let spans: Vec<Span> = parse("\x1b[35mp\x1b[mq").collect();
/// assert_eq!(spans, [Span::new(Attr::fg(Color::MAGENTA), "p"), Span::from("q")]);
/// ```
///
/// Under a base attribute, the resets of an already coloured string return to the base:
///
/// ```
/// use sgr_algebra::{Attr, Color, parse, render};
///
/// let blue = Attr::fg(Color::BLUE);
/// let nested = render(parse("a\x1b[1mb\x1b[0mc").map(|span| span.under(blue)));
/// assert_eq!(nested, "\x1b[34ma\x1b[1mb\x1b[22mc\x1b[m");
/// ```
///
/// # Law
/// Parsing rendered spans gives what they [show](Attr::shown).
#[inline]
pub fn parse(input: &str) -> Spans<'_> {
    Spans { rest: input, attr: Attr::EMPTY }
}

/// The text of `input` without its escape sequences. It is borrowed if it is in one piece.
///
/// Other control characters are text, and stay.
///
/// ```
/// assert_eq!(sgr_algebra::strip("\x1b[1;31merror\x1b[m: no such file"), "error: no such file");
/// ```
#[must_use]
pub fn strip(input: &str) -> Cow<'_, str> {
    parse(input).fold(Cow::Borrowed(""), |text, span| text + span.text)
}

/// The iterator of [`parse`].
#[derive(Clone, Debug)]
#[must_use = "iterators are lazy"]
pub struct Spans<'a> {
    rest: &'a str,
    attr: Attr,
}

impl Spans<'_> {
    /// Obeys the sequence at the start of `bytes`, and returns how many bytes to skip.
    #[inline(always)]
    fn read_sequence(&mut self, bytes: &[u8]) -> usize {
        // Nearly every sequence is SGR, so it is read as one before its final byte is known.
        let candidate = &bytes[..bytes.len().min(CONTROL_LIMIT)];
        if let [ESC, b'[', parameters @ ..] = candidate {
            let mut commands = Commands::new(parameters);
            let attr = commands.by_ref().fold(self.attr, Attr::apply);
            if let Some(rest) = commands.after_final_m() {
                self.attr = attr;
                return candidate.len() - rest.len();
            }
        }
        match measure(bytes, 0) {
            Extent::Whole(len) => len,
            Extent::Unfinished | Extent::Broken => 1,
        }
    }
}

impl<'a> Iterator for Spans<'a> {
    type Item = Span<'a>;

    #[inline]
    fn next(&mut self) -> Option<Span<'a>> {
        let bytes = self.rest.as_bytes();
        let mut start = 0;
        while bytes.get(start) == Some(&ESC) {
            start += self.read_sequence(&bytes[start..]);
        }
        // Sequences start and end with ASCII, so these cuts fall between characters.
        let (text, rest) = self.rest[start..].split_at(text_len(&bytes[start..]));
        self.rest = rest;
        (!text.is_empty()).then(|| Span::new(self.attr, text))
    }
}

impl FusedIterator for Spans<'_> {}
