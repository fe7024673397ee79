//! The ways of writing a span.

use core::fmt::{self, Display, Write};

use super::Renderer;
use super::fast_path::Given;
use crate::algebra::Attr;
use crate::send::Output;
use crate::terminal::{Depth, StdStream};
use crate::text::{Span, Text};

impl<W: Output> Renderer<W> {
    /// Writes one span. Control characters other than tab, `\n` and `\r` become pictures at every
    /// depth, and in a pipe too, unless the renderer is [`verbatim`](Self::verbatim).
    #[inline(always)]
    pub fn write(&mut self, attr: Attr, text: &str) -> Result<(), W::Error> {
        match self.try_fast_path(attr, text.as_bytes(), Given::Text) {
            true => Ok(()),
            false => self.write_slowly(attr, text),
        }
    }

    /// Writes bytes that need not be UTF-8, such as a file's name or a line of it.
    ///
    /// Each call is decoded by itself, so do not cut a character between two. A
    /// [`FmtWriter`](crate::FmtWriter) gets `�` for bad bytes even under `verbatim`.
    ///
    /// ```
    /// use sgr_algebra::{Attr, FmtWriter, Renderer};
    ///
    /// let mut out = Renderer::new(FmtWriter(String::new()));
    /// out.write_bytes(Attr::EMPTY, b"r\xe9sum\xe9\x1b[2J")?;
    /// assert_eq!(out.finish()?.0, "r�sum�␛[2J");
    /// # Ok::<(), std::fmt::Error>(())
    /// ```
    ///
    /// # Law
    /// Under [`verbatim`](Self::verbatim) they go as they are. Otherwise it is
    /// [`write`](Self::write) of `String::from_utf8_lossy(bytes)`, without allocating.
    #[inline(always)]
    pub fn write_bytes(&mut self, attr: Attr, bytes: &[u8]) -> Result<(), W::Error> {
        match self.try_fast_path(attr, bytes, Given::Bytes) {
            true => Ok(()),
            false => self.write_bytes_slowly(attr, None, bytes),
        }
    }

    /// Writes what a value prints as one span, without allocating.
    ///
    /// ```
    /// use sgr_algebra::{Attr, Color, FmtWriter, Renderer};
    ///
    /// let mut out = Renderer::new(FmtWriter(String::new()));
    /// out.write_value(Attr::fg(Color::CYAN), format_args!("{:08x}", 190))?;
    /// assert_eq!(out.finish()?.0, "\x1b[36m000000be\x1b[m");
    /// # Ok::<(), std::fmt::Error>(())
    /// ```
    ///
    /// As for [`write`](Self::write), an escape in it is shown and not sent, so the value should
    /// not be painted already. Under [`skip_invisible`](Self::skip_invisible), padding is a span of
    /// its own. If the value's `Display` fails, that is an error too.
    pub fn write_value(&mut self, attr: Attr, value: impl Display) -> Result<(), W::Error> {
        let _turn = self.shared.map(StdStream::lock);
        write_in_pieces::<W>(format_args!("{value}"), |text| self.write(attr, text))
    }

    /// Writes [`Span`]s, references to them, `(attr, string)` pairs, or a `&`[`Text`].
    ///
    /// Spans have no links. [`write_text`](Self::write_text) keeps those of a text.
    pub fn write_spans<'a>(
        &mut self,
        spans: impl IntoIterator<Item: Into<Span<'a>>>,
    ) -> Result<(), W::Error> {
        // The iterator may wait, so each span is a call of its own, and sends its whole lines.
        self.write_each(spans.into_iter().map(Into::into), Self::write_slowly)
    }

    /// Writes a text with its links.
    ///
    /// A link is diffed like an attribute: it is sent only on a change, is closed at a line's end
    /// and on [`finish`](Self::finish), and is never sent at [`Depth::Plain`].
    pub fn write_text(&mut self, text: &Text) -> Result<(), W::Error> {
        let _turn = self.shared.map(StdStream::lock);
        if text.has_links() {
            for (span, link) in text.linked_spans() {
                self.put_span(span.attr, link, &span.text)?;
            }
        } else {
            self.write_each(text.spans(), |out, attr, text| out.put_span(attr, None, text))?;
        }
        self.end_call()
    }

    /// Brings the terminal to `attr`, then passes an escape sequence through unchecked. At
    /// [`Depth::Plain`] it sends nothing.
    ///
    /// The sequence must leave the terminal at `attr`. Never put outside input in it. An empty
    /// one just changes the attribute.
    ///
    /// ```
    /// use sgr_algebra::{Attr, Color, FmtWriter, Renderer};
    ///
    /// let mut out = Renderer::new(FmtWriter(String::new()));
    /// out.write_trusted_sequence(Attr::bg(Color::BLUE), "\x1b[K")?; // paints the row
    /// assert_eq!(out.finish()?.0, "\x1b[44m\x1b[K\x1b[m");
    /// # Ok::<(), std::fmt::Error>(())
    /// ```
    pub fn write_trusted_sequence(
        &mut self,
        attr: Attr,
        sequence: impl AsRef<[u8]>,
    ) -> Result<(), W::Error> {
        match self.get_depth() {
            Depth::Plain => Ok(()),
            _ => self.write_trusted_text(attr, sequence),
        }
    }

    /// Brings the terminal to `attr`, then passes text through unchecked, at any depth: line
    /// ends, control characters and bytes that are not UTF-8 all go as they are.
    ///
    /// The attribute stays on over a line end, which [`verbatim`](Self::verbatim) avoids. A
    /// [`FmtWriter`](crate::FmtWriter) takes UTF-8 alone, and gets `�` for anything else.
    #[inline]
    pub fn write_trusted_text(
        &mut self,
        attr: Attr,
        text: impl AsRef<[u8]>,
    ) -> Result<(), W::Error> {
        let text = text.as_ref();
        match self.try_fast_path(attr, text, Given::Trusted) {
            true => Ok(()),
            false => self.write_trusted_slowly(attr, text),
        }
    }

    /// Writes spans by the fast path, and by `otherwise` those that it does not take.
    #[inline]
    fn write_each<'a>(
        &mut self,
        spans: impl Iterator<Item = Span<'a>>,
        otherwise: impl Fn(&mut Self, Attr, &str) -> Result<(), W::Error>,
    ) -> Result<(), W::Error> {
        macro_rules! each_as {
            ($given:expr) => {
                for Span { attr, text } in spans {
                    if !self.try_fast_path(attr, text.as_bytes(), $given) {
                        otherwise(self, attr, &text)?;
                    }
                }
            };
        }
        // A loop that need not ask about these two is a tenth faster.
        match (self.get_depth(), self.options.skip_invisible) {
            (Depth::TrueColor, false) => each_as!(Given::Ready),
            _ => each_as!(Given::Text),
        }
        Ok(())
    }
}

/// Passes each piece of formatted text to `write`, and returns the first error of either side.
pub(super) fn write_in_pieces<W: Output>(
    arguments: fmt::Arguments<'_>,
    write: impl FnMut(&str) -> Result<(), W::Error>,
) -> Result<(), W::Error> {
    let mut pieces = Pieces { write, result: Ok(()) };
    let formatted = fmt::write(&mut pieces, arguments);
    pieces.result.and(formatted.map_err(W::error_of_value))
}

/// Keeps the writer's error, which `fmt::Error` has no room for.
struct Pieces<F, E> {
    write: F,
    result: Result<(), E>,
}

impl<F: FnMut(&str) -> Result<(), E>, E> Write for Pieces<F, E> {
    fn write_str(&mut self, text: &str) -> fmt::Result {
        if self.result.is_ok() {
            self.result = (self.write)(text);
        }
        self.result.as_ref().copied().map_err(|_| fmt::Error)
    }
}
