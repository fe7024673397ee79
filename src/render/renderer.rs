//! The renderer, its options, and how it ends.

use core::fmt;

use super::buffer::{Buffer, TAKEN_BY_FINISH};
use super::mode::Mode;
use crate::send::{Fitter, Options, Output};
use crate::terminal::{Depth, StdStream};

/// A buffered writer of styled text that sends only the escape codes that change.
///
/// You give it *spans*, which are pieces of text with one attribute each. It remembers the
/// attribute that the terminal has, and sends just the difference before the next span.
///
/// ```
/// use sgr_algebra::{Attr, Color, Renderer, Style};
///
/// let calm = Attr::fg(Color::BLUE);
/// let mut out = Renderer::new(Vec::new());
/// out.write(calm, "calm ")?;
/// out.write(calm + Style::BOLD, "loud")?;
/// assert_eq!(out.finish()?, b"\x1b[34mcalm \x1b[1mloud\x1b[m");
/// # Ok::<(), std::io::Error>(())
/// ```
///
/// To write to standard output, create it with `Renderer::stdout` or `Renderer::stdout_for_data`,
/// which detect the terminal's colours. To use `write!`, or anything else that needs an
/// `io::Write`, call `span`. A styled value such as `"x".red()` normally loses its own colours
/// there, so write it to a `print::Stream` instead.
///
/// # What it sends
/// - A code is sent only when text follows it, so unstyled text and empty spans need no codes.
/// - The terminal is reset before each `\r` or `\n`, and the attribute is turned on again
///   afterwards. Each line can therefore be displayed on its own.
/// - Control characters other than tab, `\n` and `\r` are replaced by visible symbols such as `␛`,
///   and U+0080 to U+009F are replaced by `�`. Use [`verbatim`](Self::verbatim) to turn that off.
/// - [`finish`](Self::finish) resets the terminal. Dropping the renderer does too, but ignores
///   errors.
///
/// # Buffering
/// Output is collected in a 4 KiB buffer. It is written when the buffer is nearly full, when you
/// call [`flush`](Self::flush), [`reset`](Self::reset), `finish` or
/// [`into_inner`](Self::into_inner), and when the renderer is dropped. `process::exit` does not
/// drop it, so call `finish` first. The renderers from `stdout()` and `stderr()` also write each
/// line as soon as it is complete.
///
/// A renderer never allocates when it writes. It takes almost 5 KiB itself, so create one and use
/// it for all your output. For a single line or on a small stack, use `write!` with
/// [`paint`](crate::Attr::paint), which does not allocate either.
///
/// # Errors
/// Every method that writes returns the writer's error. Like a `BufWriter`, the renderer keeps the
/// bytes that the writer did not take, and tries them again later. You can therefore repeat a
/// `flush` or a `reset` that failed. Do not repeat a failed write, because part of its text may
/// have been written, as with `write_all`.
///
/// **Law:** text from a call that returned `Ok` reaches the writer once, in order and in its
/// attribute, by the time that a later `flush` or `finish` returns `Ok`.
///
/// There are two exceptions, in which the buffer is discarded. A [`FmtWriter`](crate::FmtWriter)
/// cannot say how much it took. And after `InvalidData` or `InvalidInput`, the same bytes would
/// fail for ever. Wherever output is missing, what follows it starts with a reset.
///
/// On Unix, the renderers for standard output and standard error wait while a non-blocking stream is
/// full. A renderer from [`new`](Self::new) returns `WouldBlock` like any other error.
///
/// If the writer panics, the renderer does not call it again when it is dropped.
pub struct Renderer<W: Output> {
    pub(super) mode: Mode,
    /// Whether any link was ever sent.
    pub(super) has_linked: bool,
    pub(super) sends_links: bool,
    pub(super) is_verbatim: bool,
    /// Whether it was the user who made it verbatim, and so wants the codes of styled values too.
    pub(super) passes_value_codes: bool,
    pub(super) options: Options,
    /// The stream to lock for each call that may send, if other threads write lines to it too.
    pub(super) shared: Option<StdStream>,
    pub(super) fitter: Fitter,
    pub(super) buffer: Buffer<W>,
}

impl<W: Output> Renderer<W> {
    /// Creates a renderer that writes to `writer` in full colour.
    ///
    /// It does not check whether the writer is a terminal, and it assumes that no attribute is on
    /// yet. Use [`depth`](Self::depth) to limit the colours. To write to a `String`, wrap it in a
    /// [`FmtWriter`](crate::FmtWriter).
    #[must_use]
    #[inline(always)]
    pub fn new(writer: W) -> Self {
        Self {
            mode: Mode::new(),
            has_linked: false,
            sends_links: true,
            is_verbatim: false,
            passes_value_codes: false,
            options: Options::default(),
            shared: None,
            fitter: Fitter::new(Depth::TrueColor),
            buffer: Buffer::new(writer),
        }
    }

    /// A renderer with the depth and the links of the standard stream that `writer` leads to.
    /// If that is through a `BufWriter`, `block` is its capacity.
    #[cfg(feature = "std")]
    pub(crate) fn on(stream: StdStream, writer: W, pace: super::Pace, block: usize) -> Self {
        let mut renderer = Self::new(writer).depth(stream.depth()).links(stream.has_links());
        renderer.shared = (pace == super::Pace::EachLine).then_some(stream);
        renderer.buffer.pace = pace;
        renderer.buffer.outlet.route = crate::send::Route::to(stream, block);
        renderer
    }

    /// Sets the colour depth. Colours that it does not support are replaced by similar ones.
    ///
    /// See [`Attr::fit`](crate::Attr::fit) for the details.
    #[must_use]
    #[inline(always)]
    pub fn depth(self, depth: Depth) -> Self {
        self.with_setting(|renderer| renderer.fitter = Fitter::new(depth))
    }

    /// Sets whether an attribute stays on across `\r` and `\n`. This is off by default.
    ///
    /// Turning it on saves bytes. However, `less -R`, `grep` and CI log viewers then lose the
    /// colour after the first line, and a background can spill into the next row when the terminal
    /// scrolls.
    #[must_use]
    #[inline(always)]
    pub fn carry_across_lines(self, carry: bool) -> Self {
        self.with_setting(|renderer| renderer.options.carry_across_lines = carry)
    }

    /// Sets whether codes that make no visible difference are left out. This is off by default.
    ///
    /// A space shows only its background, unless it is reversed or has a line under, through or
    /// over it. The renderer can therefore often skip the codes around spaces. The screen looks the
    /// same, except that a space may have a different colour when it is selected.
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
    pub fn skip_invisible(self, skip: bool) -> Self {
        self.with_setting(|renderer| renderer.options.skip_invisible = skip)
    }

    /// Sets whether hyperlinks are sent. This is on by default.
    ///
    /// The text of a link is written either way.
    #[must_use]
    #[inline(always)]
    pub fn links(self, send: bool) -> Self {
        self.with_setting(|renderer| renderer.sends_links = send)
    }

    /// Sets whether text is written unchanged, including control characters and invalid UTF-8.
    ///
    /// This is off by default. Turn it on for output that another program will read. On a terminal,
    /// an escape code in the text would take effect without the renderer knowing about it, so
    /// [`reset`](Self::reset) may leave that colour on. The renderer still turns its own attribute
    /// off before each line end. Above [`Depth::Plain`], this also lets a styled value
    /// [keep its own codes](Self::write_value).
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
    /// At [`Depth::Plain`], a verbatim renderer's output is exactly the text that it was given,
    /// whichever methods wrote it.
    #[must_use]
    #[inline(always)]
    pub fn verbatim(self, verbatim: bool) -> Self {
        self.with_setting(|renderer| {
            (renderer.is_verbatim, renderer.passes_value_codes) = (verbatim, verbatim);
        })
    }

    /// Like `verbatim(true)`, but a styled value still gets the attribute of its span.
    #[cfg(feature = "std")]
    #[inline(always)]
    pub(crate) fn verbatim_for_data(self) -> Self {
        self.with_setting(|renderer| renderer.is_verbatim = true)
    }

    /// Every builder method goes through this, so none has to know which modes it affects.
    #[inline(always)]
    fn with_setting(mut self, set: impl FnOnce(&mut Self)) -> Self {
        set(&mut self);
        self.mode.settings_changed();
        self
    }

    /// Returns the colour depth that this renderer writes at.
    ///
    /// To find out whether it uses colour at all, call [`has_color`](Depth::has_color) on the
    /// result.
    #[must_use]
    pub fn get_depth(&self) -> Depth {
        self.fitter.depth()
    }

    /// Returns a reference to the underlying writer.
    ///
    /// The writer has not yet received the output that is in the renderer's buffer.
    #[must_use]
    pub fn get_ref(&self) -> &W {
        self.buffer.outlet.writer.as_ref().expect(TAKEN_BY_FINISH)
    }

    /// Returns a mutable reference to the underlying writer.
    ///
    /// Call [`reset`](Self::reset) before you write to it. Otherwise your bytes arrive ahead of the
    /// buffered output, and are shown with whatever attribute is on.
    #[must_use]
    pub fn get_mut(&mut self) -> &mut W {
        self.buffer.outlet.writer.as_mut().expect(TAKEN_BY_FINISH)
    }

    /// Writes the buffered output and flushes the writer. The current attribute stays on.
    pub fn flush(&mut self) -> Result<(), W::Error> {
        self.by_the_rules(|_, buffer| buffer.flush())
    }

    /// Turns off the current attribute and link, and then flushes.
    ///
    /// Call it after a prompt, or before other code writes to the same terminal.
    pub fn reset(&mut self) -> Result<(), W::Error> {
        self.by_the_rules(|sent, buffer| sent.reset(buffer).and_then(|()| buffer.flush()))
    }

    /// Resets the terminal, flushes, and returns the writer.
    ///
    /// Output is buffered, so a write error may not appear until you call this method.
    #[inline(always)]
    pub fn finish(mut self) -> Result<W, W::Error> {
        self.reset()?;
        Ok(self.buffer.outlet.writer.take().expect(TAKEN_BY_FINISH))
    }

    /// Resets the terminal, writes the buffered output, and returns the writer without flushing it.
    ///
    /// Use it instead of [`finish`](Self::finish) when the writer belongs to your caller, who
    /// decides when to flush.
    ///
    /// ```
    /// use std::io::BufWriter;
    /// use sgr_algebra::{Attr, Color, Renderer};
    ///
    /// let mut out = Renderer::new(BufWriter::new(Vec::new()));
    /// out.write(Attr::fg(Color::RED), "hot")?;
    /// assert_eq!(out.into_inner()?.buffer(), b"\x1b[31mhot\x1b[m");
    /// # Ok::<(), std::io::Error>(())
    /// ```
    ///
    /// # Errors
    /// Returns the writer's error. The renderer then tries once more to write what is left and to
    /// reset the terminal, and drops the writer. If the writer has a buffer of its own, as that of
    /// `stdout_for_data()` does, an error may not appear until you flush it.
    #[inline(always)]
    pub fn into_inner(mut self) -> Result<W, W::Error> {
        // Part of a failed write may have arrived, so try once more not to leave its colour on.
        let result = self.reset_without_flush().inspect_err(|_| _ = self.reset_without_flush());
        let writer = self.buffer.outlet.writer.take().expect(TAKEN_BY_FINISH);
        result.map(|()| writer)
    }

    fn reset_without_flush(&mut self) -> Result<(), W::Error> {
        self.by_the_rules(|sent, buffer| sent.reset(buffer).and_then(|()| buffer.send_all()))
    }
}

impl<W: Output> Drop for Renderer<W> {
    fn drop(&mut self) {
        // A second panic, while the first unwinds, would abort the process.
        if self.buffer.outlet.writer.is_some() && !self.buffer.outlet.has_panicked {
            // `drop` cannot return an error. A caller that wants it calls `finish`.
            let _ = self.reset();
        }
    }
}

impl<W: Output> fmt::Debug for Renderer<W> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("Renderer")
            .field("depth", &self.fitter.depth())
            .field("options", &self.options)
            .field("verbatim", &self.is_verbatim)
            .finish_non_exhaustive()
    }
}
