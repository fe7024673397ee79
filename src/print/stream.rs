//! A writer that fits escape-coded bytes to a depth.

use alloc::{boxed::Box, string::String};
use core::{fmt, mem};
use std::io::{self, IsTerminal, Write};

use super::delivery::Delivery;
use super::own_relay::OwnRelay;
use super::relay::{Outbox, Relay};
use super::shared_relay::SharedRelay;
use crate::terminal::{Depth, StdStream};

/// A long write is taken in pieces of this size, so that little output waits at a time.
const PIECE: usize = 64 * 1024;

/// A writer that takes escape-coded bytes from any source, cut anywhere, and sends the same
/// picture [fitted](crate::Attr::fit) to its depth, with the fewest codes.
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
/// - Text goes as it came, whether or not it is UTF-8. So do links and other sequences, except at
///   [`Depth::Plain`]. SGR codes that an [`Attr`](crate::Attr) does not hold are left out.
/// - A Windows console takes only UTF-8, and gets `�` for other bytes. So does any writer, once it
///   has refused them as `InvalidData` or `InvalidInput`. For a console, prefer [`Stream::stdout`]
///   to `new`: std fails for good if it is given such a byte with no line end after it.
/// - The input is trusted. Print outside text as `attr.paint(name).one_line()`: see
///   [`one_line`](crate::Painted::one_line).
/// - Each write goes on to the writer at once, but for an unfinished sequence or character, and
///   for codes that no text has followed yet. `flush` sends those codes.
/// - The terminal is left reset by [`finish`](Self::finish), and as far as possible on drop.
///
/// A stream that is made by [`new`](Self::new) takes the terminal to be its own. Where others write
/// to it too, use [`Stream::stdout`] or [`Stream::stderr`].
///
/// # Errors
/// `write_all` and `write!` return an error in the call that met it. As with any writer, a part of
/// their bytes may then have been taken, so they are not to be tried again.
///
/// `write` can be tried again, and loses no byte and sends none twice. What the writer did not take
/// is kept, and the next call returns the error and takes nothing. Call `flush` or `finish` to hear
/// of the last one.
pub struct Stream<W: Write> {
    relay: Box<dyn Relay>,
    outbox: Box<Outbox>,
    delivery: Delivery,
    /// `None` once `finish` has taken it, or it has panicked.
    writer: Option<W>,
    unreported: Option<io::Error>,
    /// Which stream the writer is, if it is one that the process shares.
    shared: Option<StdStream>,
    /// Reused by `write_fmt`.
    formatted: String,
}

impl<W: Write> Stream<W> {
    /// A stream at [`Depth::TrueColor`], for a terminal that shows no attribute yet.
    #[must_use]
    pub fn new(writer: W) -> Self {
        Self::with(writer, Box::<OwnRelay>::default(), None)
    }

    /// A stream with the depth and the links of the standard stream that `writer` is.
    pub(super) fn on(stream: StdStream, writer: W) -> Self
    where
        W: IsTerminal,
    {
        // std would keep what a Windows console refuses, and fail on it in every later write.
        let is_console = cfg!(windows) && writer.is_terminal();
        let mut shared = Self::with(writer, Box::<SharedRelay>::default(), Some(stream));
        shared.delivery.takes_only_utf8 = is_console;
        shared.depth(stream.depth()).links(stream.has_links())
    }

    fn with(writer: W, relay: Box<dyn Relay>, shared: Option<StdStream>) -> Self {
        let (outbox, delivery, formatted) = Default::default();
        Self { relay, outbox, delivery, writer: Some(writer), unreported: None, shared, formatted }
    }

    /// Sets the depth that attributes are fitted to.
    #[must_use]
    pub fn depth(mut self, depth: Depth) -> Self {
        self.relay.set_depth(depth, &mut self.outbox);
        self
    }

    /// Whether links are sent. They are by default. Without them, their text stays.
    #[must_use]
    pub fn links(mut self, send: bool) -> Self {
        self.relay.set_links(send, &mut self.outbox);
        self
    }

    /// Sends an unfinished sequence as text, closes a link, resets the terminal, flushes, and
    /// returns the writer.
    ///
    /// # Errors
    /// The writer's, from this call or the last write.
    pub fn finish(mut self) -> io::Result<W> {
        self.catch_up()?;
        self.close()?;
        self.writer.take().ok_or_else(writer_panicked)
    }

    fn close(&mut self) -> io::Result<()> {
        self.relay.end_input(&mut self.outbox);
        self.outbox.reset();
        self.delivery.is_last = true;
        self.send_then(W::flush)
    }

    fn catch_up(&mut self) -> io::Result<()> {
        self.unreported.take().map_or_else(|| self.send_then(|_| Ok(())), Err)
    }

    fn send_then(&mut self, then: impl FnOnce(&mut W) -> io::Result<()>) -> io::Result<()> {
        // Taken out, so that a writer which panics is not written to again on drop.
        let mut writer = self.writer.take().ok_or_else(writer_panicked)?;
        let result = self
            .delivery
            .send(&mut self.outbox.bytes, &mut writer)
            .and_then(|()| then(&mut writer));
        self.writer = Some(writer);
        result
    }
}

fn writer_panicked() -> io::Error {
    io::Error::other("the stream's writer panicked in an earlier call")
}

impl<W: Write> Write for Stream<W> {
    fn write(&mut self, bytes: &[u8]) -> io::Result<usize> {
        let _turn = self.shared.map(StdStream::lock);
        self.catch_up()?;
        let mut taken = 0;
        for piece in bytes.chunks(PIECE) {
            self.relay.feed(piece, &mut self.outbox);
            taken += piece.len();
            // After a short write, std keeps the rest of a line, and would fail on it unheard.
            let flushes = self.shared.is_some() && piece.ends_with(b"\n");
            self.unreported =
                self.send_then(|out| if flushes { out.flush() } else { Ok(()) }).err();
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

    /// One `write!` is one write, so that threads do not mix within it.
    fn write_fmt(&mut self, arguments: fmt::Arguments<'_>) -> io::Result<()> {
        let mut text = mem::take(&mut self.formatted);
        let formatted = fmt::write(&mut text, arguments);
        let written = self.write_all(text.as_bytes());
        text.clear();
        self.formatted = text;
        written.and(formatted.map_err(io::Error::other))
    }

    /// Brings the terminal to the attribute that the input last asked for, and flushes the writer.
    fn flush(&mut self) -> io::Result<()> {
        self.catch_up()?;
        self.relay.settle(&mut self.outbox);
        self.send_then(W::flush)
    }
}

impl<W: Write> Drop for Stream<W> {
    fn drop(&mut self) {
        if self.writer.is_some() {
            // There is no one to tell; `finish` is the way to hear of an error.
            let _ = self.close();
        }
    }
}

impl<W: Write> fmt::Debug for Stream<W> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("Stream").field("depth", &self.outbox.depth()).finish_non_exhaustive()
    }
}
