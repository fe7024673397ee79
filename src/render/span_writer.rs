//! A renderer as an `io::Write`.

use core::{fmt, mem};
use std::io::{self, Write};

use super::Renderer;
use super::fast_path::Given;
use super::mode::UnfinishedChar;
use super::writing::write_in_pieces;
use crate::algebra::Attr;
use crate::parse::partial_char::PartialChar;
use crate::terminal::StdStream;
use crate::text::Link;

/// An [`io::Write`] that writes everything to a [`Renderer`] with one attribute.
///
/// [`Renderer::span`] creates it. Use it with `write!`, or give it to any code that takes a writer.
///
/// ```
/// use std::io::Write;
/// use sgr_algebra::{Attr, Color, Renderer};
///
/// let mut out = Renderer::new(Vec::new());
/// write!(out.span(Attr::fg(Color::GREEN)), "{:>3}:", 7)?;
/// serde_json::to_writer(out.span(Attr::fg(Color::CYAN)), &[1, 2])?;
/// assert_eq!(out.finish()?, b"\x1b[32m  7:\x1b[36m[1,2]\x1b[m");
/// # Ok::<(), std::io::Error>(())
/// ```
///
/// The bytes are treated as text, as they are by [`Renderer::write_bytes`]. A styled value inside
/// `write!` is treated as it is by [`Renderer::write_value`], so it normally loses its own colours.
/// Give each style a span of its own, or write styled values to a
/// [`Stream`](crate::print::Stream).
///
/// A `SpanWriter` never allocates, and dropping it writes nothing, so no error can be lost. Its
/// output waits in the renderer's buffer, so call [`finish`](Renderer::finish) on the renderer at
/// the end.
///
/// After an [error](Renderer#errors), do not repeat the write, because part of it may have been
/// sent. For the same reason, do not put a `BufWriter` around a `SpanWriter`, as it repeats a write
/// that failed.
///
/// # Law
/// However the bytes are divided among writes, the output is that of one call of `write_bytes`
/// (unless [`skip_invisible`](Renderer::skip_invisible) is on). In particular, a character that is
/// divided between two writes to the same `SpanWriter` stays whole.
#[must_use = "a span writer does nothing until it is written to"]
pub struct SpanWriter<'a, W: Write> {
    renderer: &'a mut Renderer<W>,
    attr: Attr,
    link: Option<Link>,
    /// Never set on a verbatim renderer.
    one_line: bool,
    /// The first bytes of a character. The renderer knows that they are held, and writes `�` if the
    /// rest never comes. So this type needs no `Drop`, which would have no way to report an error.
    partial: PartialChar,
}

impl<W: Write> Renderer<W> {
    /// Returns an [`io::Write`] that writes to this renderer with the given attribute.
    ///
    /// To keep the colours of styled values such as `"x".red()`, write them to a
    /// [`Stream`](crate::print::Stream) instead. See [`SpanWriter`] for an example.
    #[inline]
    pub fn span(&mut self, attr: Attr) -> SpanWriter<'_, W> {
        let partial = PartialChar::default();
        SpanWriter { renderer: self, attr, link: None, one_line: false, partial }
    }
}

impl<W: Write> SpanWriter<'_, W> {
    /// Makes the text that is written from now on a hyperlink.
    ///
    /// Consecutive spans with the same link are sent as one link, even if their attributes differ.
    ///
    /// ```
    /// use std::io::Write;
    /// use sgr_algebra::{Attr, Color, Link, Renderer};
    ///
    /// let (mut out, link) = (Renderer::stdout_for_data(), Link::file("src/main.rs")?);
    /// out.span(Attr::fg(Color::BLUE)).link(&link).write_all(b"src/")?;
    /// out.span(Attr::EMPTY).link(&link).write_all(b"main.rs\n")?;
    /// out.finish()?;
    /// # Ok::<(), Box<dyn std::error::Error>>(())
    /// ```
    pub fn link(self, link: &Link) -> Self {
        Self { link: self.renderer.can_link().then(|| link.clone()), ..self }
    }

    /// Makes untrusted text, such as a file name, safe to show as part of one line.
    ///
    /// This replaces the same characters as [`Painted::one_line`](crate::Painted::one_line),
    /// including `\n`, so write your own line end separately. A [verbatim](Renderer::verbatim)
    /// renderer ignores it. [`Renderer::stdout_for_data`] is verbatim everywhere but on a terminal,
    /// so with it a name is harmless on a terminal and exact in a pipe.
    ///
    /// ```
    /// use std::io::Write;
    /// use sgr_algebra::{Attr, Renderer};
    ///
    /// let mut out = Renderer::new(Vec::new());
    /// out.span(Attr::EMPTY).one_line().write_all(b"keys.db\rtmp.log")?;
    /// out.write(Attr::EMPTY, "\n")?;
    /// assert_eq!(out.finish()?, "keys.db␍tmp.log\n".as_bytes());
    /// # Ok::<(), std::io::Error>(())
    /// ```
    #[inline]
    pub fn one_line(self) -> Self {
        Self { one_line: !self.renderer.is_verbatim, ..self }
    }

    /// Changes the attribute of the text that is written from now on.
    ///
    /// This suits a printer that keeps a current colour. No code is sent until text follows.
    #[inline]
    pub fn set_attr(&mut self, attr: Attr) {
        self.attr = attr;
    }

    #[cold]
    fn write_slowly(&mut self, mut bytes: &[u8]) -> io::Result<()> {
        if self.renderer.is_verbatim {
            return self.renderer.write_bytes_slowly(self.attr, self.link.as_ref(), false, bytes);
        }
        let _lock = self.renderer.shared.map(StdStream::lock);
        if let Some((mut partial, (attr, link))) = self.take_partial() {
            bytes = partial.continue_with(bytes);
            if !partial.is_unfinished() {
                let character = partial.as_bytes();
                self.renderer.write_bytes_slowly(attr, link.as_ref(), self.one_line, character)?;
            } else if bytes.is_empty() {
                self.hold(partial, (attr, link));
                return Ok(());
            } else {
                // The rest will never come, so the renderer writes `�` before the next text.
                self.renderer.mode.wait_for((attr, link));
            }
        }
        let partial = PartialChar::at_end_of(bytes);
        let whole = &bytes[..bytes.len() - partial.as_bytes().len()];
        self.renderer.write_bytes_slowly(self.attr, self.link.as_ref(), self.one_line, whole)?;
        if partial.is_unfinished() {
            self.hold(partial, (self.attr, self.link.clone()));
        }
        Ok(())
    }

    fn hold(&mut self, partial: PartialChar, look: UnfinishedChar) {
        self.partial = partial;
        self.renderer.mode.wait_for(look);
    }

    /// Takes only this writer's character. One that an earlier writer left unfinished stays with
    /// the renderer, which writes `�` for it.
    fn take_partial(&mut self) -> Option<(PartialChar, UnfinishedChar)> {
        let partial = Some(mem::take(&mut self.partial)).filter(PartialChar::is_unfinished)?;
        Some((partial, self.renderer.mode.take_unfinished()?))
    }
}

impl<W: Write> Write for SpanWriter<'_, W> {
    #[inline]
    fn write(&mut self, bytes: &[u8]) -> io::Result<usize> {
        self.write_all(bytes).map(|()| bytes.len())
    }

    #[inline(always)]
    fn write_all(&mut self, bytes: &[u8]) -> io::Result<()> {
        let needs_the_rules = self.link.is_some() | self.one_line;
        match !needs_the_rules && self.renderer.try_fast_path(self.attr, bytes, Given::Bytes) {
            true => Ok(()),
            false => self.write_slowly(bytes),
        }
    }

    /// Returns an error if a value's `Display` does, where std's default would panic.
    fn write_fmt(&mut self, arguments: fmt::Arguments<'_>) -> io::Result<()> {
        let _lock = self.renderer.shared.map(StdStream::lock);
        write_in_pieces::<W>(arguments, self.renderer.takes_codes(), |text| {
            self.write_all(text.as_bytes())
        })
    }

    /// Flushes the renderer. The first bytes of an unfinished character keep waiting for the rest.
    fn flush(&mut self) -> io::Result<()> {
        let held = self.take_partial();
        let flushed = self.renderer.flush();
        if let Some((partial, look)) = held {
            self.hold(partial, look);
        }
        flushed
    }
}

impl<W: Write> fmt::Debug for SpanWriter<'_, W> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("SpanWriter")
            .field("attr", &self.attr)
            .field("link", &self.link)
            .finish_non_exhaustive()
    }
}
