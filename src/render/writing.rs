//! The ways of writing a span.

use core::fmt::{self, Display, Write};

use super::Renderer;
use super::fast_path::Given;
use crate::algebra::Attr;
use crate::display::as_span_text;
use crate::send::Output;
use crate::terminal::{Depth, StdStream};
use crate::text::{Span, Text};

impl<W: Output> Renderer<W> {
    /// Writes a string with the given attribute.
    ///
    /// Control characters other than tab, `\n` and `\r` are replaced by visible symbols, unless the
    /// renderer is [`verbatim`](Self::verbatim). This happens at every depth.
    #[inline(always)]
    pub fn write(&mut self, attr: Attr, text: &str) -> Result<(), W::Error> {
        match self.try_fast_path(attr, text.as_bytes(), Given::Text) {
            true => Ok(()),
            false => self.write_slowly(attr, text),
        }
    }

    /// Writes bytes that might not be UTF-8, such as a file name or a line of a file.
    ///
    /// Invalid bytes are replaced by `�`, unless the renderer is [`verbatim`](Self::verbatim).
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
    /// Each call is decoded separately. If a character might be divided between two calls, use
    /// `span` instead. A [`FmtWriter`](crate::FmtWriter) accepts only UTF-8, so it gets `�` even
    /// from a verbatim renderer.
    ///
    /// # Law
    /// Unless the renderer is verbatim, this is the same as passing
    /// `String::from_utf8_lossy(bytes)` to [`write`](Self::write), but it does not allocate.
    #[inline(always)]
    pub fn write_bytes(&mut self, attr: Attr, bytes: &[u8]) -> Result<(), W::Error> {
        match self.try_fast_path(attr, bytes, Given::Bytes) {
            true => Ok(()),
            false => self.write_bytes_slowly(attr, None, false, bytes),
        }
    }

    /// Formats a value and writes it with the given attribute, without allocating.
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
    /// Give the colours in `attr`. A styled value such as `"x".red()` is formatted at
    /// [`Depth::Plain`] here, even if it has a `depth` of its own or is inside `with_format_depth`.
    /// Its text therefore gets `attr` too. To keep its colours, write it to a `print::Stream`, or
    /// convert it to a [`Text`] and call [`write_text`](Self::write_text).
    ///
    /// Everything that the value's `Display` formats is plain, even a string that it builds and
    /// keeps for later. To build such a string in colour, use [`render`](crate::render()).
    ///
    /// There are two cases in which a styled value keeps its escape codes:
    ///
    /// - You called [`verbatim(true)`](Self::verbatim) on the renderer yourself, and its depth is
    ///   above `Plain`. The codes are not adapted to that depth, and the value's reset also turns
    ///   `attr` off, until you write with another attribute.
    /// - The `std` feature is off. The codes are then treated like any other text.
    ///
    /// If the value's `Display` fails, this returns an error. For
    /// [`skip_invisible`](Self::skip_invisible), any padding counts as a separate span.
    pub fn write_value(&mut self, attr: Attr, value: impl Display) -> Result<(), W::Error> {
        let _lock = self.shared.map(StdStream::lock);
        let takes_codes = self.takes_codes();
        write_in_pieces::<W>(format_args!("{value}"), takes_codes, |text| self.write(attr, text))
    }

    /// Whether escape codes in the text would reach the writer, and are wanted there.
    #[inline]
    pub(super) fn takes_codes(&self) -> bool {
        self.passes_value_codes && self.get_depth() != Depth::Plain
    }

    /// Writes a sequence of [`Span`]s, references to spans, or `(attr, string)` pairs.
    ///
    /// It also accepts a `&`[`Text`], but leaves out its links. Use
    /// [`write_text`](Self::write_text) to keep them.
    pub fn write_spans<'a>(
        &mut self,
        spans: impl IntoIterator<Item: Into<Span<'a>>>,
    ) -> Result<(), W::Error> {
        // The iterator may wait, so each span is a call of its own, and sends its whole lines.
        self.write_each(spans.into_iter().map(Into::into), Self::write_slowly)
    }

    /// Writes a [`Text`], including its hyperlinks.
    ///
    /// Like an attribute, a link is sent only when it changes. It is closed at the end of each line
    /// and by [`finish`](Self::finish). No links are sent at [`Depth::Plain`].
    pub fn write_text(&mut self, text: &Text) -> Result<(), W::Error> {
        let _lock = self.shared.map(StdStream::lock);
        if text.has_links() {
            for (span, link) in text.linked_spans() {
                self.put_span(span.attr, link, &span.text)?;
            }
        } else {
            self.write_each(text.spans(), |out, attr, text| out.put_span(attr, None, text))?;
        }
        self.end_call()
    }

    /// Switches to `attr`, and then writes an escape sequence without checking it.
    ///
    /// At [`Depth::Plain`], this writes nothing. With an empty sequence, it only switches the
    /// attribute.
    ///
    /// ```
    /// use sgr_algebra::{Attr, Color, FmtWriter, Renderer};
    ///
    /// let mut out = Renderer::new(FmtWriter(String::new()));
    /// out.write_trusted_sequence(Attr::bg(Color::BLUE), "\x1b[K")?; // paints the row
    /// assert_eq!(out.finish()?.0, "\x1b[44m\x1b[K\x1b[m");
    /// # Ok::<(), std::fmt::Error>(())
    /// ```
    ///
    /// The sequence must not change the attribute, and must never contain untrusted input. Do not
    /// use this method for hyperlinks, because the renderer would not know that one is open, and
    /// its next reset would end the link in tmux. Use `span(attr).link(&link)` instead.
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

    /// Switches to `attr`, and then writes text without checking or changing it, at any depth.
    ///
    /// Control characters and invalid UTF-8 are passed through, except that a
    /// [`FmtWriter`](crate::FmtWriter) gets `�` for invalid bytes. Unlike with
    /// [`verbatim`](Self::verbatim), the attribute also stays on across line ends.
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
        // The loop is a tenth faster if it does not have to test these two settings.
        match (self.get_depth(), self.options.skip_invisible) {
            (Depth::TrueColor, false) => each_as!(Given::TextWithFinalAttr),
            _ => each_as!(Given::Text),
        }
        Ok(())
    }
}

/// Passes each piece of formatted text to `write`, and returns the first error of either side.
#[inline]
pub(super) fn write_in_pieces<W: Output>(
    arguments: fmt::Arguments<'_>,
    takes_codes: bool,
    write: impl FnMut(&str) -> Result<(), W::Error>,
) -> Result<(), W::Error> {
    let mut pieces = Pieces { write, error: None };
    let formatted = as_span_text(!takes_codes, || fmt::write(&mut pieces, arguments));
    pieces.error.map_or_else(|| formatted.map_err(W::error_of_value), Err)
}

/// Keeps the writer's error, which `fmt::Error` has no room for.
struct Pieces<F, E> {
    write: F,
    error: Option<E>,
}

impl<F: FnMut(&str) -> Result<(), E>, E> Write for Pieces<F, E> {
    fn write_str(&mut self, text: &str) -> fmt::Result {
        if self.error.is_some() {
            return Err(fmt::Error);
        }
        (self.write)(text).map_err(|error| {
            self.error = Some(error);
            fmt::Error
        })
    }
}
