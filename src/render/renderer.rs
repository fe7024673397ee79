//! The renderer.

use alloc::string::String;
use core::{fmt, iter};

use super::engine::Engine;
use super::output::{FmtWriter, Output};
use crate::algebra::Attr;
use crate::terminal::Depth;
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
/// send each line once it is whole.
///
/// A renderer never allocates: that buffer and caches of recent work make it 14 KiB in size. On
/// a small stack, print a [`Text`] or a [painted](Attr::paint) value instead.
///
/// # Errors
/// Every method that writes returns the writer's error. What was buffered is then dropped, since
/// any part of it may have arrived, and the next write starts from a reset.
pub struct Renderer<W: Output> {
    engine: Engine,
    /// `None` only once `finish` has taken it.
    writer: Option<W>,
}

impl<W: Output> Renderer<W> {
    /// A renderer at [`Depth::TrueColor`], for a terminal that shows no attribute yet.
    #[must_use]
    #[inline]
    pub fn new(writer: W) -> Self {
        Self { engine: Engine::new(), writer: Some(writer) }
    }

    /// [Fits](Attr::fit) every attribute before it is diffed.
    #[must_use]
    pub fn depth(mut self, depth: Depth) -> Self {
        self.engine.set_depth(depth);
        self
    }

    /// Keeps the attribute on over `\r` and `\n`. Off by default.
    ///
    /// This saves bytes, but `less -R`, `grep` and CI logs then lose the colour, and a background
    /// bleeds into a row that scrolls in.
    #[must_use]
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
    pub fn skip_invisible(mut self, skip: bool) -> Self {
        self.engine.options.skip_invisible = skip;
        self
    }

    /// Writes one span.
    #[inline]
    pub fn write(&mut self, attr: Attr, text: &str) -> Result<(), W::Error> {
        let (engine, writer) = self.parts();
        if !text.is_empty() {
            engine.close_link(writer)?;
        }
        engine.write(writer, iter::once(Span::new(attr, text)))?;
        engine.send_lines(writer)
    }

    /// Writes [`Span`]s, references to them, `(attr, string)` pairs, or a `&`[`Text`].
    ///
    /// Spans have no links. [`write_text`](Self::write_text) keeps those of a text.
    pub fn write_spans<'a>(
        &mut self,
        spans: impl IntoIterator<Item: Into<Span<'a>>>,
    ) -> Result<(), W::Error> {
        let (engine, writer) = self.parts();
        engine.close_link(writer)?;
        engine.write(writer, spans.into_iter().map(Into::into))?;
        engine.send_lines(writer)
    }

    /// Writes a text with its links.
    ///
    /// A link is diffed like an attribute: it is sent only on a change, is closed at a line's end
    /// and on [`finish`](Self::finish), and is never sent at [`Depth::Plain`].
    pub fn write_text(&mut self, text: &Text) -> Result<(), W::Error> {
        if !text.has_links() {
            return self.write_spans(text);
        }
        let (engine, writer) = self.parts();
        for (span, link) in text.linked_spans() {
            if let Some(link) = link {
                engine.write_linked(writer, span.attr, link, &span.text)?;
            } else {
                engine.close_link(writer)?;
                engine.write(writer, iter::once(span))?;
            }
        }
        engine.send_lines(writer)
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
        match self.engine.depth() {
            Depth::Plain => Ok(()),
            _ => self.write_trusted_text(attr, sequence),
        }
    }

    /// Brings the terminal to `attr`, then passes text through unchecked, at any depth: line
    /// ends, control characters and bytes that are not UTF-8 all go as they are.
    ///
    /// A [`FmtWriter`] takes UTF-8 alone, and gets `�` for anything else.
    pub fn write_trusted_text(
        &mut self,
        attr: Attr,
        text: impl AsRef<[u8]>,
    ) -> Result<(), W::Error> {
        let (engine, writer) = self.parts();
        engine.close_link(writer)?;
        engine.write_trusted(writer, attr, text.as_ref())?;
        engine.send_lines(writer)
    }

    /// Sends what is buffered, and flushes the writer. The attribute stays on.
    pub fn flush(&mut self) -> Result<(), W::Error> {
        let (engine, writer) = self.parts();
        engine.flush(writer)
    }

    /// Resets the terminal and flushes, such as after a prompt, so that the reply is plain.
    pub fn reset(&mut self) -> Result<(), W::Error> {
        let (engine, writer) = self.parts();
        engine.finish(writer)
    }

    /// Resets the terminal, flushes, and returns the writer.
    #[inline]
    pub fn finish(mut self) -> Result<W, W::Error> {
        self.reset()?;
        Ok(self.writer.take().expect(HAS_WRITER))
    }

    #[inline]
    fn parts(&mut self) -> (&mut Engine, &mut W) {
        (&mut self.engine, self.writer.as_mut().expect(HAS_WRITER))
    }
}

const HAS_WRITER: &str = "only `finish` takes the writer, and it ends the renderer";

#[cfg(feature = "std")]
impl<W: std::io::Write + std::io::IsTerminal> Renderer<W> {
    fn standard(writer: W) -> Self {
        let depth = crate::terminal::ColorChoice::global().depth(&writer);
        let mut renderer = Self::new(writer).depth(depth);
        renderer.engine.options.whole_lines = true;
        renderer
    }
}

#[cfg(feature = "std")]
impl Renderer<std::io::Stdout> {
    /// A renderer for standard output, at the depth that the
    /// [global choice](crate::print::ColorChoice::set_global) gives: by default, the one
    /// [detected](Depth::detect).
    ///
    /// It sends each whole line at once, so its lines keep their order with `println!` and are not
    /// lost on `process::exit`. After a prompt, call [`reset`](Self::reset).
    #[must_use]
    pub fn stdout() -> Self {
        Self::standard(std::io::stdout())
    }
}

#[cfg(feature = "std")]
impl Renderer<std::io::Stderr> {
    /// [`Renderer::stdout`] for standard error, which has a depth of its own.
    #[must_use]
    pub fn stderr() -> Self {
        Self::standard(std::io::stderr())
    }
}

impl<W: Output> Drop for Renderer<W> {
    fn drop(&mut self) {
        if let Some(writer) = &mut self.writer {
            // There is no one to tell; `finish` is the way to hear of an error.
            let _ = self.engine.finish(writer);
        }
    }
}

impl<W: Output> fmt::Debug for Renderer<W> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("Renderer")
            .field("depth", &self.engine.depth())
            .field("options", &self.engine.options)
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
    let mut renderer = Renderer::new(FmtWriter(String::new()));
    let written = renderer.write_spans(spans).and_then(|()| renderer.finish());
    written.expect("a `String` takes every write").0
}
