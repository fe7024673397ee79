//! Getting bytes to an `io::Write`, while counting how many it took.

use core::time::Duration;
use std::io::{self, ErrorKind, Write};
use std::thread;

use super::scan::last_line_feed;
use crate::terminal::StdStream;

/// How long to sleep while a stream is full. Each pause is twice the one before, so a reader that
/// keeps up is hardly slowed, and a pager that is left open costs almost nothing.
const FIRST_PAUSE: Duration = Duration::from_micros(50);
const LONGEST_PAUSE: Duration = Duration::from_millis(20);
/// The most that a standard stream is offered after the first attempt at a text. std searches all
/// that it is given for a line end, so offering the whole rest each time would take quadratic time.
const LONGEST_RETRY: usize = 1 << 20;

/// Where a writer leads. The default is a writer that the user supplied.
#[derive(Debug, Default)]
pub struct Route {
    /// Another process can make a standard stream non-blocking at any time, so we wait for it.
    /// Any other writer's `WouldBlock` is an error, because on a socket it can mean a timeout.
    pub(crate) stream: Option<StdStream>,
    /// Whether it is a Windows console, which accepts only UTF-8.
    pub(crate) is_console: bool,
    /// The capacity of a `BufWriter` in front of the stream, and the most that it may hold now.
    block: usize,
    held: usize,
}

impl Route {
    /// The route to a standard stream, through a `BufWriter` if `block` is not zero.
    pub(crate) fn to(stream: StdStream, block: usize) -> Self {
        let is_console = cfg!(windows) && stream.is_terminal();
        Self { stream: Some(stream), is_console, block, held: 0 }
    }

    /// Writes `bytes` from the offset `taken`, which moves past each part that the writer takes.
    #[inline]
    pub(crate) fn send(
        &mut self,
        writer: &mut impl Write,
        bytes: &[u8],
        taken: &mut usize,
    ) -> io::Result<()> {
        match self.stream {
            None => self.write_counted(writer, bytes, taken),
            Some(stream) => self.send_to(stream, writer, bytes, taken),
        }
    }

    fn send_to(
        &mut self,
        stream: StdStream,
        writer: &mut impl Write,
        bytes: &[u8],
        taken: &mut usize,
    ) -> io::Result<()> {
        let len = bytes.len() - *taken;
        // The `BufWriter` would send its block by itself, but without the lock.
        if self.held > 0 && self.held + len > self.block {
            self.flush(writer)?;
        }
        if len < self.block {
            self.held += len;
            self.write_counted(writer, bytes, taken)
        } else if self.block == 0 && stream == StdStream::Output {
            // The writer only passes bytes to `Stdout`, which would lock again for each call.
            self.send_locked(&mut io::stdout().lock(), bytes, taken)
        } else {
            let _lock = stream.lock();
            self.send_locked(writer, bytes, taken)?;
            // After a short write, a `BufWriter` would hold the rest until the lock is gone.
            self.flush_locked(writer)
        }
    }

    #[inline]
    pub(crate) fn flush(&mut self, writer: &mut impl Write) -> io::Result<()> {
        match self.stream {
            None => writer.flush(),
            Some(stream) => {
                let _lock = stream.lock();
                self.flush_locked(writer)
            }
        }
    }

    #[inline]
    fn flush_locked(&mut self, writer: &mut impl Write) -> io::Result<()> {
        self.waiting(|| writer.flush()).map(|()| self.held = 0)
    }

    /// The stream's lock must be held, so that no other thread writes during a wait.
    #[inline]
    fn send_locked(
        &mut self,
        writer: &mut impl Write,
        bytes: &[u8],
        taken: &mut usize,
    ) -> io::Result<()> {
        let (start, unsent) = (*taken, &bytes[*taken..]);
        // A console refuses a write that starts with an invalid byte. If the byte is further in,
        // std buffers it, and then fails on it in every later write.
        if cfg!(windows)
            && self.is_console
            && let Err(invalid) = str::from_utf8(unsent)
        {
            self.write_counted(writer, &bytes[..start + invalid.valid_up_to()], taken)?;
        }
        // After a short write, std's `Stdout` buffers some of the rest and counts it as written. Its
        // flush at exit does not wait, so whole lines are flushed here. An unfinished line is not.
        if self.stream == Some(StdStream::Output)
            && let Some(at) = last_line_feed(unsent)
        {
            self.write_counted(writer, &bytes[..=start + at], taken)?;
            self.flush_locked(writer)?;
        }
        self.write_counted(writer, bytes, taken)
    }

    /// This cannot be `write_all`, which does not say how far it got.
    #[inline]
    fn write_counted(
        &self,
        writer: &mut impl Write,
        bytes: &[u8],
        taken: &mut usize,
    ) -> io::Result<()> {
        // The first attempt is whole, so that processes which append to one file do not tear lines.
        let mut most = usize::MAX;
        while *taken < bytes.len() {
            let unsent = &bytes[*taken..];
            let attempt = || {
                let len = unsent.len().min(most);
                most = if self.stream.is_some() { LONGEST_RETRY } else { most };
                writer.write(&unsent[..len])
            };
            match self.waiting(attempt) {
                Ok(0) => return Err(ErrorKind::WriteZero.into()),
                Ok(len) => *taken += len,
                Err(error) if error.kind() == ErrorKind::Interrupted => {}
                Err(error) => return Err(error),
            }
        }
        Ok(())
    }

    /// Repeats `attempt` for as long as the standard stream is full.
    #[inline]
    fn waiting<T>(&self, mut attempt: impl FnMut() -> io::Result<T>) -> io::Result<T> {
        let mut pause = FIRST_PAUSE;
        loop {
            match attempt() {
                Err(error) if self.stream.is_some() => match error.kind() {
                    ErrorKind::WouldBlock => thread::sleep(pause),
                    _ => return Err(as_from_a_pipe(error)),
                },
                result => return result,
            }
            pause = pause.saturating_add(pause).min(LONGEST_PAUSE);
        }
    }
}

/// Gives an error of a standard stream the kind `BrokenPipe` if it means that the reader has gone.
///
/// Node gives its child a socket, which is reset if the reader leaves some of the output unread.
pub(crate) fn as_from_a_pipe(error: io::Error) -> io::Error {
    match error.kind() {
        ErrorKind::ConnectionReset => ErrorKind::BrokenPipe.into(),
        _ => error,
    }
}

/// Whether the writer objects to the bytes themselves, so that sending them again cannot help.
pub(crate) fn is_refusal(error: &io::Error) -> bool {
    matches!(error.kind(), ErrorKind::InvalidData | ErrorKind::InvalidInput)
}
