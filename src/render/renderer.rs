//! The renderer, its options, and how it ends.

use core::fmt;

use super::buffer::{Buffer, TAKEN_BY_FINISH};
use super::mode::Mode;
use crate::send::{Fitter, Options, Output};
use crate::terminal::{Depth, StdStream};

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
/// - Text stays text. Control characters other than tab, `\n` and `\r` are shown as their pictures,
///   such as `␛`, and U+0080-U+009F as `�`. [`verbatim`](Self::verbatim) turns that off.
/// - The terminal is left reset by [`finish`](Self::finish), and as far as possible on drop.
///
/// # When bytes leave
/// They wait in a buffer of 4 KiB, and leave when it is nearly full, on [`flush`](Self::flush), on
/// [`reset`](Self::reset), on `finish` and on drop. `process::exit` loses what waits, so call
/// `finish` before it. The renderers of `stdout()` and `stderr()` also send each line once it is
/// whole, and that of `stdout_for_data()` gathers 64 KiB for a pipe.
///
/// Writing never allocates. A renderer takes under 5 KiB besides its writer, so keep one for the
/// whole output. For one line, or on a small stack, use [`render`](crate::render()), or print a
/// [`Text`](crate::Text).
///
/// # Errors
/// Every method that writes returns the writer's error. What was buffered is then dropped, since
/// any part of it may have arrived, and the next write starts from a reset. A writer that has
/// panicked is not called on drop.
pub struct Renderer<W: Output> {
    pub(super) mode: Mode,
    /// Whether any link was ever sent.
    pub(super) has_linked: bool,
    pub(super) sends_links: bool,
    pub(super) is_verbatim: bool,
    pub(super) options: Options,
    /// The stream to lock for each call that may send, if other threads write lines to it too.
    pub(super) shared: Option<StdStream>,
    pub(super) fitter: Fitter,
    pub(super) buffer: Buffer<W>,
}

impl<W: Output> Renderer<W> {
    /// A renderer at [`Depth::TrueColor`], for a terminal that shows no attribute yet.
    #[must_use]
    #[inline(always)]
    pub fn new(writer: W) -> Self {
        Self {
            mode: Mode::new(),
            has_linked: false,
            sends_links: true,
            is_verbatim: false,
            options: Options::default(),
            shared: None,
            fitter: Fitter::new(Depth::TrueColor),
            buffer: Buffer::new(writer),
        }
    }

    /// A renderer with the depth and the links of the standard stream that `writer` leads to.
    #[cfg(feature = "std")]
    pub(crate) fn on(stream: StdStream, writer: W, pace: super::Pace) -> Self {
        let mut renderer = Self::new(writer).depth(stream.depth()).links(stream.has_links());
        renderer.shared = (pace == super::Pace::EachLine).then_some(stream);
        renderer.buffer.pace = pace;
        renderer
    }

    /// [Fits](crate::Attr::fit) every attribute before it is diffed.
    #[must_use]
    #[inline(always)]
    pub fn depth(self, depth: Depth) -> Self {
        self.with_setting(|renderer| renderer.fitter = Fitter::new(depth))
    }

    /// Keeps the attribute on over `\r` and `\n`. Off by default.
    ///
    /// This saves bytes, but `less -R`, `grep` and CI logs then lose the colour, and a background
    /// bleeds into a row that scrolls in.
    #[must_use]
    #[inline(always)]
    pub fn carry_across_lines(self, carry: bool) -> Self {
        self.with_setting(|renderer| renderer.options.carry_across_lines = carry)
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
    pub fn skip_invisible(self, skip: bool) -> Self {
        self.with_setting(|renderer| renderer.options.skip_invisible = skip)
    }

    /// Whether links are sent. They are by default. Without them, their text stays.
    #[must_use]
    #[inline(always)]
    pub fn links(self, send: bool) -> Self {
        self.with_setting(|renderer| renderer.sends_links = send)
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
    pub fn verbatim(self, verbatim: bool) -> Self {
        self.with_setting(|renderer| renderer.is_verbatim = verbatim)
    }

    /// Every builder method goes through this, so none has to know which modes it affects.
    #[inline(always)]
    fn with_setting(mut self, set: impl FnOnce(&mut Self)) -> Self {
        set(&mut self);
        self.mode.settings_changed();
        self
    }

    /// The depth, so that a program can draw with characters where it has no colour.
    #[must_use]
    pub fn get_depth(&self) -> Depth {
        self.fitter.depth()
    }

    /// The writer. It does not yet have the bytes that wait in the buffer.
    #[must_use]
    pub fn get_ref(&self) -> &W {
        self.buffer.writer.as_ref().expect(TAKEN_BY_FINISH)
    }

    /// The writer. Call [`reset`](Self::reset) before writing to it, or those bytes overtake the
    /// ones that wait in the buffer, and get whatever attribute is on.
    #[must_use]
    pub fn get_mut(&mut self) -> &mut W {
        self.buffer.writer.as_mut().expect(TAKEN_BY_FINISH)
    }

    /// Sends what is buffered, and flushes the writer. The attribute stays on.
    pub fn flush(&mut self) -> Result<(), W::Error> {
        self.by_the_rules(|_, buffer| buffer.flush())
    }

    /// Resets the terminal and flushes, such as after a prompt, so that the reply is plain.
    pub fn reset(&mut self) -> Result<(), W::Error> {
        self.by_the_rules(|sent, buffer| sent.reset(buffer).and_then(|()| buffer.flush()))
    }

    /// Resets the terminal, flushes, and returns the writer.
    #[inline(always)]
    pub fn finish(mut self) -> Result<W, W::Error> {
        self.reset()?;
        Ok(self.buffer.writer.take().expect(TAKEN_BY_FINISH))
    }
}

impl<W: Output> Drop for Renderer<W> {
    fn drop(&mut self) {
        // A second panic, while the first unwinds, would abort the process.
        if self.buffer.writer.is_some() && !self.buffer.has_panicked {
            // There is no one to tell; `finish` is the way to hear of an error.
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
