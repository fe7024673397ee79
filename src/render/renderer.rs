//! The renderer.

use alloc::{string::String, vec::Vec};
use core::fmt::{self, Display, Write};

use super::slow_path::{Engine, Given};
use crate::algebra::Attr;
use crate::display::Brush;
use crate::send::{Fitter, Output};
use crate::terminal::{Depth, Standard};
use crate::text::{Span, Text};

/// Writes spans, sending only the codes that change from one to the next.
///
/// ```
/// use sgr_algebra::{Attr, Color, FmtWriter, Renderer, Style};
///
/// let calm = Attr::fg(Color::BLUE);
/// let mut out = Renderer::new(FmtWriter(String::new())); // or any `io::Write`, as it is
/// out.write(calm, "calm ")?;
/// out.write(calm + Style::BOLD, "loud")?;
/// assert_eq!(out.finish()?.0, "\x1b[34mcalm \x1b[1mloud\x1b[m");
/// # Ok::<(), std::fmt::Error>(())
/// ```
///
/// - A code is sent only when text follows it. Empty spans cost nothing, and plain text gets no
///   escape at all.
/// - Each line stands alone: the terminal is reset before `\r` or `\n`, and restated after.
/// - Text stays text. Control characters other than tab, `\n` and `\r` are shown as their
///   pictures, such as `␛`, and U+0080-U+009F as `�`.
/// - The terminal is left reset by [`finish`](Self::finish), and as far as possible on drop.
///
/// # When bytes leave
/// They wait in a buffer of 4 KiB, and leave when it is nearly full, on [`flush`](Self::flush), on
/// [`reset`](Self::reset), on `finish` and on drop. The renderers of `stdout()` and `stderr()` also
/// send each line once it is whole. `process::exit` loses what waits, so call `finish` before it.
///
/// A renderer never allocates, and takes under 5 KiB besides its writer, so keep one for the whole
/// output. For one line, or on a small stack, use [`render`], or print a [`Text`].
///
/// # Errors
/// Every method that writes returns the writer's error. What was buffered is then dropped, since
/// any part of it may have arrived, and the next write starts from a reset.
pub struct Renderer<W: Output> {
    engine: Engine<W>,
}

impl<W: Output> Renderer<W> {
    /// A renderer at [`Depth::TrueColor`], for a terminal that shows no attribute yet.
    #[must_use]
    #[inline(always)]
    pub fn new(writer: W) -> Self {
        Self { engine: Engine::new(writer) }
    }

    #[cfg(feature = "std")]
    pub(crate) fn standard(writer: W, standard: Standard) -> Self {
        let mut renderer = Self::new(writer).depth(standard.depth()).links(standard.has_links());
        (renderer.engine.standard, renderer.engine.buffer.whole_lines) = (Some(standard), true);
        renderer.cut_at_line_ends()
    }

    #[cfg(feature = "std")]
    pub(crate) fn cut_at_line_ends(mut self) -> Self {
        self.engine.buffer.cuts_at_line_ends = true;
        self
    }

    /// [Fits](Attr::fit) every attribute before it is diffed.
    #[must_use]
    #[inline(always)]
    pub fn depth(mut self, depth: Depth) -> Self {
        (self.engine.fitter, self.engine.copy_end) = (Fitter::new(depth), 0);
        self
    }

    /// Keeps the attribute on over `\r` and `\n`. Off by default.
    ///
    /// This saves bytes, but `less -R`, `grep` and CI logs then lose the colour, and a background
    /// bleeds into a row that scrolls in.
    #[must_use]
    #[inline(always)]
    pub fn carry_across_lines(mut self, carry: bool) -> Self {
        self.engine.options.carry_across_lines = carry;
        self
    }

    /// Leaves out changes that cannot be seen. Off by default.
    ///
    /// A space shows only its background, unless it is reversed, underlined, struck or overlined.
    /// Every cell looks the same, but a space may show another foreground when it is selected.
    ///
    /// ```
    /// use sgr_algebra::{Attr, Color, FmtWriter, Renderer};
    ///
    /// let red = Attr::fg(Color::RED);
    /// let mut out = Renderer::new(FmtWriter(String::new())).skip_invisible(true);
    /// out.write_spans([(red, "a"), (Attr::EMPTY, " "), (red, "b")])?;
    /// assert_eq!(out.finish()?.0, "\x1b[31ma b\x1b[m");
    /// # Ok::<(), std::fmt::Error>(())
    /// ```
    #[must_use]
    #[inline(always)]
    pub fn skip_invisible(mut self, skip: bool) -> Self {
        self.engine.options.skip_invisible = skip;
        self
    }

    /// Whether links are sent. They are by default. Without them, their text stays.
    #[must_use]
    #[inline(always)]
    pub fn links(mut self, send: bool) -> Self {
        self.engine.sends_links = send;
        self
    }

    /// Sends text as it is, with its control characters and any bytes that are not UTF-8. Off by
    /// default. Lines still stand alone.
    ///
    /// It is for output that a program will read. A terminal would obey an escape in the text, and
    /// the renderer would not know what that left on.
    ///
    /// ```
    /// use sgr_algebra::{Attr, Color, Depth, FmtWriter, Renderer};
    ///
    /// let mut out = Renderer::new(FmtWriter(String::new())).depth(Depth::Plain).verbatim(true);
    /// out.write(Attr::fg(Color::BLUE), "src\0")?;
    /// assert_eq!(out.finish()?.0, "src\0");
    /// # Ok::<(), std::fmt::Error>(())
    /// ```
    ///
    /// # Law
    /// At [`Depth::Plain`], the output is the texts joined, by every way of writing.
    #[must_use]
    #[inline(always)]
    pub fn verbatim(mut self, verbatim: bool) -> Self {
        (self.engine.is_verbatim, self.engine.copy_end) = (verbatim, 0);
        self
    }

    /// The depth, so that a program can draw with characters where it has no colour.
    #[must_use]
    pub fn get_depth(&self) -> Depth {
        self.engine.fitter.depth()
    }

    /// The writer. It does not yet have the bytes that wait in the buffer.
    #[must_use]
    pub fn get_ref(&self) -> &W {
        self.engine.buffer.writer.as_ref().expect("only `finish` takes the writer")
    }

    /// The writer. Call [`reset`](Self::reset) before writing to it, or those bytes overtake the
    /// ones that wait in the buffer, and get whatever attribute is on.
    #[must_use]
    pub fn get_mut(&mut self) -> &mut W {
        self.engine.buffer.writer.as_mut().expect("only `finish` takes the writer")
    }

    /// Writes one span.
    #[inline(always)]
    pub fn write(&mut self, attr: Attr, text: &str) -> Result<(), W::Error> {
        let engine = &mut self.engine;
        if engine.try_span(attr, text.as_bytes(), Given::Text) {
            return Ok(());
        }
        engine.call(attr, text)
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
        let engine = &mut self.engine;
        if engine.try_span(attr, bytes, Given::Bytes) {
            return Ok(());
        }
        engine.call_with_bytes(attr, bytes)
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
        let _turn = self.engine.standard.map(Standard::lock);
        let mut pieces = Pieces { renderer: self, attr, result: Ok(()) };
        let printed = write!(pieces, "{value}");
        pieces.result.and(printed.map_err(W::error_of_value))
    }

    /// Writes [`Span`]s, references to them, `(attr, string)` pairs, or a `&`[`Text`].
    ///
    /// Spans have no links. [`write_text`](Self::write_text) keeps those of a text.
    pub fn write_spans<'a>(
        &mut self,
        spans: impl IntoIterator<Item: Into<Span<'a>>>,
    ) -> Result<(), W::Error> {
        // The iterator may wait, so each span is a call of its own, and sends its whole lines.
        self.engine.spans(spans.into_iter().map(Into::into), Engine::call)
    }

    /// Writes a text with its links.
    ///
    /// A link is diffed like an attribute: it is sent only on a change, is closed at a line's end
    /// and on [`finish`](Self::finish), and is never sent at [`Depth::Plain`].
    pub fn write_text(&mut self, text: &Text) -> Result<(), W::Error> {
        let engine = &mut self.engine;
        let _turn = engine.standard.map(Standard::lock);
        if text.has_links() {
            text.linked_spans()
                .try_for_each(|(span, link)| engine.span(span.attr, link, &span.text))?;
        } else {
            engine.spans(text.spans(), |engine, attr, text| engine.span(attr, None, text))?;
        }
        engine.send_lines()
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
        match self.engine.fitter.depth() {
            Depth::Plain => Ok(()),
            _ => self.write_trusted_text(attr, sequence),
        }
    }

    /// Brings the terminal to `attr`, then passes text through unchecked, at any depth: line
    /// ends, control characters and bytes that are not UTF-8 all go as they are.
    ///
    /// A [`FmtWriter`](crate::FmtWriter) takes UTF-8 alone, and gets `�` for anything else.
    #[inline]
    pub fn write_trusted_text(
        &mut self,
        attr: Attr,
        text: impl AsRef<[u8]>,
    ) -> Result<(), W::Error> {
        let (engine, text) = (&mut self.engine, text.as_ref());
        if engine.try_span(attr, text, Given::Trusted) {
            Ok(())
        } else {
            engine.trusted(attr, text)
        }
    }

    /// Sends what is buffered, and flushes the writer. The attribute stays on.
    pub fn flush(&mut self) -> Result<(), W::Error> {
        self.engine.by_the_rules(|_, out| out.flush())
    }

    /// Resets the terminal and flushes, such as after a prompt, so that the reply is plain.
    pub fn reset(&mut self) -> Result<(), W::Error> {
        self.engine.by_the_rules(|terminal, out| terminal.reset(out).and_then(|()| out.flush()))
    }

    /// Resets the terminal, flushes, and returns the writer.
    #[inline(always)]
    pub fn finish(mut self) -> Result<W, W::Error> {
        self.reset()?;
        Ok(self.engine.buffer.writer.take().expect("only this takes the writer"))
    }
}

/// Writes the pieces of a value, and keeps the error that `fmt` has no room for.
struct Pieces<'a, W: Output> {
    renderer: &'a mut Renderer<W>,
    attr: Attr,
    result: Result<(), W::Error>,
}

impl<W: Output> Write for Pieces<'_, W> {
    fn write_str(&mut self, text: &str) -> fmt::Result {
        if self.result.is_ok() {
            self.result = self.renderer.write(self.attr, text);
        }
        self.result.as_ref().copied().map_err(|_| fmt::Error)
    }
}

impl<W: Output> Drop for Renderer<W> {
    fn drop(&mut self) {
        if self.engine.buffer.writer.is_some() {
            // There is no one to tell; `finish` is the way to hear of an error.
            let _ = self.reset();
        }
    }
}

impl<W: Output> fmt::Debug for Renderer<W> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("Renderer")
            .field("depth", &self.engine.fitter.depth())
            .field("options", &self.engine.options)
            .field("verbatim", &self.engine.is_verbatim)
            .finish_non_exhaustive()
    }
}

/// Renders spans to a `String`, as a new [`Renderer`] would.
///
/// Spans have no links. `text.to_string()` keeps those of a [`Text`].
///
/// ```
/// use sgr_algebra::{Attr, Color, Style, render};
///
/// let green = Attr::fg(Color::GREEN);
/// assert_eq!(render([(green + Style::BOLD, "p"), (green, "q")]), "\x1b[32;1mp\x1b[22mq\x1b[m");
/// ```
#[must_use]
pub fn render<'a>(spans: impl IntoIterator<Item: Into<Span<'a>>>) -> String {
    let mut out = Vec::with_capacity(128);
    let Ok(()) = Brush::with(&mut out, |brush| {
        spans.into_iter().map(Into::into).try_for_each(|span: Span<'_>| {
            brush.attr = span.attr;
            brush.put(&span.text)
        })
    });
    String::from_utf8(out).expect("codes and spans are UTF-8")
}
