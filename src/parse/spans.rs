//! The spans of a whole string.

use core::iter::FusedIterator;

use super::grammar::{is_code, text_len};
use super::pen::Pen;
use crate::algebra::Attr;
use crate::text::Span;

/// Returns an iterator over the styled pieces of a string that contains escape codes.
///
/// Each piece is a [`Span`] that borrows from the input. This function never allocates or fails.
///
/// ```
/// use sgr_algebra::{Attr, Color, Span, parse};
///
/// let spans: Vec<Span> = parse("\x1b[35mp\x1b[mq").collect();
/// assert_eq!(spans, [Span::new(Attr::fg(Color::MAGENTA), "p"), Span::from("q")]);
/// ```
///
/// You can put the spans inside an outer attribute. A reset in the input then returns to that
/// attribute:
///
/// ```
/// use sgr_algebra::{Attr, Color, parse, render};
///
/// let blue = Attr::fg(Color::BLUE);
/// let nested = render(parse("a\x1b[1mb\x1b[0mc").map(|span| span.under(blue)));
/// assert_eq!(nested, "\x1b[34ma\x1b[1mb\x1b[22mc\x1b[m");
/// ```
///
/// There is one span for each stretch of text between sequences, so neighbours can have the same
/// attribute. Collecting the spans into a [`Text`](crate::Text) merges them. Spans cannot carry
/// links, so use [`Text::from_ansi`](crate::Text::from_ansi) if you need those.
///
/// The attribute follows the colour and style codes, and the sequences that reset, save and restore
/// it. All other sequences are removed, and so are the control characters SI and SO. If a sequence
/// is malformed, its ESC is dropped and the rest becomes text.
///
/// # Law
/// If `s` is the result of [`render`](crate::render()), then `render(parse(&s)) == s`. The spans may
/// differ from those that were rendered, [as a text does](crate::Text::from_ansi).
#[inline]
pub fn parse(input: &str) -> Spans<'_> {
    Spans { rest: input, pen: Pen::default() }
}

/// An iterator over the styled pieces of a string, created by [`parse`].
#[derive(Clone, Debug)]
#[must_use = "iterators are lazy"]
pub struct Spans<'a> {
    rest: &'a str,
    pen: Pen,
}

impl Spans<'_> {
    /// Sets the attribute that is already on at the start of the input.
    ///
    /// Use it to carry an attribute over from the previous line. A reset in the input turns it off.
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

    /// Returns the attribute that is on at the current position.
    ///
    /// After the iterator has returned `None`, this is the attribute that the input leaves on.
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
