//! A writer that adapts the escape codes in its input to a depth.

use alloc::{boxed::Box, string::String};
use core::{fmt, mem};
use std::io::{self, Write};

use super::delivery::Delivery;
use super::own_relay::OwnRelay;
use super::relay::{Outbox, Relay};
use super::shared_relay::SharedRelay;
use crate::display::as_span_text;
use crate::send::Route;
use crate::terminal::{Depth, StdStream};

/// A long write is taken in pieces of this size, so that little output waits at a time.
const PIECE: usize = 64 * 1024;

/// An [`io::Write`] that adapts the escape codes in its input to a colour depth.
///
/// Use it for text that has codes in it, such as styled values in `write!` or the output of a child
/// process. If you have the attribute and the text separately, a [`Renderer`](crate::Renderer) is
/// faster.
///
/// Colours that the [`Depth`] does not support are replaced by similar ones, and at
/// [`Depth::Plain`] all escape sequences are removed. A write can end anywhere, even in the middle
/// of a sequence.
///
/// ```
/// use std::io::Write;
///
/// use sgr_algebra::Depth;
/// use sgr_algebra::print::Stream;
///
/// let mut out = Stream::new(Vec::new()).depth(Depth::Ansi256);
/// out.write_all(b"\x1b[38;2;255;153;0mone\x1b[0m\x1b[38;2;255;1")?;
/// out.write_all(b"53;0;1m two\x1b[0m")?;
/// assert_eq!(out.finish()?, b"\x1b[38;5;208mone\x1b[1m two\x1b[m");
/// # Ok::<(), std::io::Error>(())
/// ```
///
/// A stream from [`new`](Self::new) assumes that nothing else writes to the terminal, and sends
/// only the codes that change the attribute. That is usually shorter than the input, but not
/// always: `0;31` can become `22;23;24`. If other code writes to the terminal too, use
/// [`Stream::stdout`] or [`Stream::stderr`].
///
/// - Text passes through unchanged, even if it is not UTF-8. So do hyperlinks and other sequences,
///   except at `Plain`. Codes that an [`Attr`](crate::Attr) cannot hold, such as fonts, are
///   removed.
/// - The input is trusted. Write untrusted text as `attr.paint(name).one_line()`. See
///   [`one_line`](crate::Painted::one_line).
/// - Each write is passed on at once. The stream holds back only an unfinished sequence or
///   character, and codes that no text has followed yet. `flush` sends those codes.
/// - [`finish`](Self::finish) and [`into_inner`](Self::into_inner) reset the terminal. Dropping the
///   stream does too, but ignores errors.
///
/// # Errors
/// `write_all` and `write!` return an error from the call in which it happened. As with any writer,
/// some of the bytes may have been written, so do not repeat the call.
///
/// `write` can be retried without losing or repeating any bytes. If the underlying writer fails,
/// the stream keeps what was not written, and the next call returns the error without accepting any
/// input. Call `flush` or `finish` to get the error of the last write.
///
/// On Unix, [`Stream::stdout`] and [`Stream::stderr`] wait while a non-blocking stream is full. A
/// stream from `new` returns `WouldBlock` like any other error.
///
/// # Writers that accept only UTF-8
/// A Windows console accepts only UTF-8, so the stream sends it `�` in place of invalid bytes. It
/// does the same for any writer that has rejected invalid bytes with `InvalidData` or
/// `InvalidInput`. For a console, use [`Stream::stdout`] instead of `new`, because std's `Stdout`
/// fails permanently once it has buffered an invalid byte.
pub struct Stream<W: Write> {
    relay: Box<dyn Relay>,
    outbox: Box<Outbox>,
    delivery: Delivery,
    /// `None` once it has been handed back, or has panicked.
    writer: Option<W>,
    unreported: Option<io::Error>,
    /// Reused by `write_fmt`.
    formatted: String,
}

impl<W: Write> Stream<W> {
    /// Creates a stream that writes to `writer` in full colour.
    ///
    /// It does not check whether the writer is a terminal, and it assumes that no attribute is on
    /// yet.
    #[must_use]
    pub fn new(writer: W) -> Self {
        Self::with(writer, Box::<OwnRelay>::default(), Route::default())
    }

    /// A stream with the depth and the links of the standard stream that `writer` is.
    pub(super) fn on(stream: StdStream, writer: W) -> Self {
        let shared = Self::with(writer, Box::<SharedRelay>::default(), Route::to(stream, 0));
        shared.depth(stream.depth()).links(stream.has_links())
    }

    fn with(writer: W, relay: Box<dyn Relay>, route: Route) -> Self {
        let (outbox, formatted, delivery) = (Box::default(), String::new(), Delivery::by(route));
        Self { relay, outbox, delivery, writer: Some(writer), unreported: None, formatted }
    }

    /// Sets the colour depth. Colours that it does not support are replaced by similar ones.
    #[must_use]
    pub fn depth(mut self, depth: Depth) -> Self {
        self.relay.set_depth(depth, &mut self.outbox);
        self
    }

    /// Sets whether hyperlinks are sent. This is on by default.
    ///
    /// The text of a link is written either way.
    #[must_use]
    pub fn links(mut self, send: bool) -> Self {
        self.relay.set_links(send, &mut self.outbox);
        self
    }

    /// Resets the terminal, flushes, and returns the writer.
    ///
    /// An open hyperlink is closed. An unfinished escape sequence is written as text, except by a
    /// stream for standard output or standard error at `TrueColor` with links on. That stream has
    /// already passed the sequence on unchanged, so the terminal may still be waiting for its end.
    ///
    /// # Errors
    /// Returns the writer's error, from this call or from the last `write`.
    pub fn finish(mut self) -> io::Result<W> {
        self.catch_up()?;
        self.close_then(Route::flush)?;
        self.writer.take().ok_or_else(writer_panicked)
    }

    /// Does what [`finish`](Self::finish) does, but returns the writer without flushing it.
    ///
    /// Use it when the writer belongs to your caller, who decides when to flush.
    ///
    /// ```
    /// use std::io::{BufWriter, Write};
    /// use sgr_algebra::{prelude::*, print::Stream};
    ///
    /// let mut out = Stream::new(BufWriter::new(Vec::new()));
    /// write!(out, "{}{}", "hot".red(), "!".red().bold())?;
    /// assert_eq!(out.into_inner()?.buffer(), b"\x1b[31mhot\x1b[1m!\x1b[m");
    /// # Ok::<(), std::io::Error>(())
    /// ```
    ///
    /// # Errors
    /// Returns the writer's error, from this call or from the last `write`. The stream then tries
    /// once more to write what is left and to reset the terminal, and drops the writer. If the
    /// writer has a buffer of its own, an error may not appear until you flush it.
    pub fn into_inner(mut self) -> io::Result<W> {
        let closed = self.catch_up().and_then(|()| self.close_then(no_flush));
        if closed.is_err() {
            // Part of the output may have arrived, so try not to leave its colour on.
            let _ = self.close_then(no_flush);
        }
        // With no writer left, `drop` has nothing to flush.
        closed.and(self.writer.take().ok_or_else(writer_panicked))
    }

    fn close_then(
        &mut self,
        then: impl FnOnce(&mut Route, &mut W) -> io::Result<()>,
    ) -> io::Result<()> {
        self.relay.end_input(&mut self.outbox);
        self.outbox.reset();
        self.delivery.is_last = true;
        self.send_then(then)
    }

    fn catch_up(&mut self) -> io::Result<()> {
        self.unreported.take().map_or_else(|| self.send_then(no_flush), Err)
    }

    fn send_then(
        &mut self,
        then: impl FnOnce(&mut Route, &mut W) -> io::Result<()>,
    ) -> io::Result<()> {
        // Taken out, so that a writer which panics is not written to again on drop.
        let mut writer = self.writer.take().ok_or_else(writer_panicked)?;
        // A value may be writing to this stream, but what the writer formats is its own.
        let result = as_span_text(false, || {
            self.delivery.send(&mut self.outbox.bytes, &mut writer)?;
            then(&mut self.delivery.route, &mut writer)
        });
        self.writer = Some(writer);
        result
    }
}

fn no_flush<W>(_: &mut Route, _: &mut W) -> io::Result<()> {
    Ok(())
}

fn writer_panicked() -> io::Error {
    io::Error::other("the stream's writer panicked in an earlier call")
}

impl<W: Write> Write for Stream<W> {
    fn write(&mut self, bytes: &[u8]) -> io::Result<usize> {
        let _lock = self.delivery.route.stream.map(StdStream::lock);
        self.catch_up()?;
        let mut taken = 0;
        for piece in bytes.chunks(PIECE) {
            self.relay.feed(piece, &mut self.outbox);
            taken += piece.len();
            self.unreported = self.send_then(no_flush).err();
            if self.unreported.is_some() {
                break;
            }
        }
        self.relay.end_call(&mut self.outbox);
        Ok(taken)
    }

    fn write_all(&mut self, bytes: &[u8]) -> io::Result<()> {
        // Only an error keeps `write` from taking everything.
        self.write(bytes).and_then(|_| self.unreported.take().map_or(Ok(()), Err))
    }

    /// Formats the text first and writes it in one call, so that threads do not mix within it.
    fn write_fmt(&mut self, arguments: fmt::Arguments<'_>) -> io::Result<()> {
        let mut text = mem::take(&mut self.formatted);
        let formatted = as_span_text(false, || fmt::write(&mut text, arguments));
        let written = self.write_all(text.as_bytes());
        text.clear();
        self.formatted = text;
        written.and(formatted.map_err(io::Error::other))
    }

    /// Sends any codes that were waiting for text, and flushes the writer.
    fn flush(&mut self) -> io::Result<()> {
        self.catch_up()?;
        self.relay.send_held_codes(&mut self.outbox);
        self.send_then(Route::flush)
    }
}

impl<W: Write> Drop for Stream<W> {
    fn drop(&mut self) {
        if self.writer.is_some() {
            // `drop` cannot return an error. A caller that wants it calls `finish`.
            let _ = self.close_then(Route::flush);
        }
    }
}

impl<W: Write> fmt::Debug for Stream<W> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("Stream").field("depth", &self.outbox.depth()).finish_non_exhaustive()
    }
}
