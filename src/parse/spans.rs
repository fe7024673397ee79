//! The spans of a whole string.

use core::iter::FusedIterator;

use super::grammar::{is_code, text_len};
use super::pen::Pen;
use crate::algebra::Attr;
use crate::text::Span;

/// The spans of escape-coded text, borrowed from it. Nothing is allocated, and nothing fails.
///
/// There is one span for each stretch of text between sequences, so neighbours may have the same
/// attribute; collecting into a [`Text`](crate::Text) merges them. The attribute follows SGR, and
/// the sequences that reset, save and restore it. No sequence is text, nor are the shifts SI and
/// SO. The ESC of a broken sequence is dropped, and the rest of it is text.
///
/// Spans have no links. [`Text::from_ansi`](crate::Text::from_ansi) keeps them.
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
    Spans { rest: input, pen: Pen::default() }
}

/// The iterator of [`parse`].
#[derive(Clone, Debug)]
#[must_use = "iterators are lazy"]
pub struct Spans<'a> {
    rest: &'a str,
    pen: Pen,
}

impl Spans<'_> {
    /// Starts with `attr` on, as the line before left it. Unlike a base, a reset turns it off.
    ///
    /// ```
    /// use sgr_algebra::{Attr, Color, parse};
    ///
    /// let mut carried = Attr::EMPTY;
    /// for line in ["\x1b[33mone", "two\x1b[m"] {
    ///     let mut spans = parse(line).starting_at(carried);
    ///     assert!(spans.by_ref().all(|span| span.attr == Attr::fg(Color::YELLOW)));
    ///     carried = spans.attr();
    /// }
    /// assert_eq!(carried, Attr::EMPTY);
    /// ```
    pub fn starting_at(mut self, attr: Attr) -> Self {
        self.pen.attr = attr;
        self
    }

    /// The attribute after what has been read. Once the iterator has returned `None`, it is what
    /// the input leaves on.
    #[must_use]
    pub fn attr(&self) -> Attr {
        self.pen.attr
    }
}

impl<'a> Iterator for Spans<'a> {
    type Item = Span<'a>;

    #[inline]
    fn next(&mut self) -> Option<Span<'a>> {
        let bytes = self.rest.as_bytes();
        let mut start = 0;
        while bytes.get(start).copied().is_some_and(is_code) {
            start += self.pen.read_code(&bytes[start..]).1;
        }
        let (text, rest) = self.rest[start..].split_at(text_len(&bytes[start..]));
        self.rest = rest;
        (!text.is_empty()).then(|| Span::new(self.pen.attr, text))
    }
}

impl FusedIterator for Spans<'_> {}
