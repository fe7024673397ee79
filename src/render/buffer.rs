//! The bytes on their way to a writer.

use core::mem;

use crate::codes::Window;
use crate::display::as_span_text;
use crate::send::{ByteSink, Output, Route, Sink, copy, last_line_feed};

/// The most that the writer gets at a time, unless one text is longer.
pub(super) const SIZE: usize = 4096;
/// This is less than `SIZE` by at least the longest packed diff, so the length of a text alone says
/// whether it fits.
pub(super) const FULL: usize = SIZE - 64;

pub(super) const TAKEN_BY_FINISH: &str = "the writer is taken only at the end";

/// When the buffer is written out, apart from an explicit flush.
#[derive(Clone, Copy, PartialEq)]
#[cfg_attr(not(feature = "std"), expect(dead_code, reason = "lines matter to standard streams"))]
pub(crate) enum Pace {
    WhenFull,
    /// The same, but an unfinished line stays, unless it fills the buffer by itself.
    WholeLinesWhenFull,
    /// Each line, at the end of the call that finished it.
    EachLine,
}

/// The writer, and the state that guards each call of it.
pub(super) struct Outlet<W> {
    /// `None` once it has been handed back.
    pub(super) writer: Option<W>,
    pub(super) route: Route,
    /// Whether the last call of the writer never came back.
    pub(super) has_panicked: bool,
}

impl<W> Outlet<W> {
    #[inline]
    fn call<R>(&mut self, call: impl FnOnce(&mut W, &mut Route) -> R) -> R {
        let writer = self.writer.as_mut().expect(TAKEN_BY_FINISH);
        self.has_panicked = true;
        // A value may be in the middle of being formatted, but what the writer formats is its own.
        let result = as_span_text(false, || call(writer, &mut self.route));
        self.has_panicked = false;
        result
    }
}

/// Gathers bytes, so that the writer is called once for about 4 KiB.
pub(super) struct Buffer<W> {
    pub(super) outlet: Outlet<W>,
    /// Whether some bytes were not accepted or were discarded, so that the renderer does not know
    /// what the terminal will show once it has the rest.
    pub(super) has_gap: bool,
    pub(super) pace: Pace,
    /// There is no line feed before this offset.
    searched: usize,
    /// How many bytes the writer has taken. Between calls this is zero, unless the writer panicked.
    taken: usize,
    pub(super) len: usize,
    /// There is extra room at the end, so that a diff can be encoded at any offset below `SIZE`.
    pub(super) bytes: [u8; SIZE + size_of::<Window>()],
}

impl<W: Output> Buffer<W> {
    #[inline(always)]
    pub(super) fn new(writer: W) -> Self {
        let bytes = [0; SIZE + size_of::<Window>()];
        Self {
            outlet: Outlet { writer: Some(writer), route: Route::default(), has_panicked: false },
            has_gap: false,
            pace: Pace::WhenFull,
            searched: 0,
            taken: 0,
            len: 0,
            bytes,
        }
    }

    /// Takes `bytes`, which are never split between two sends, except after a line feed.
    #[inline(always)]
    pub(super) fn put(&mut self, bytes: &[u8]) -> Result<(), W::Error> {
        if self.len + bytes.len() > FULL {
            return self.put_slowly(bytes);
        }
        copy(bytes, &mut self.bytes[self.len..]);
        self.len += bytes.len();
        Ok(())
    }

    #[cold]
    fn put_slowly(&mut self, mut bytes: &[u8]) -> Result<(), W::Error> {
        // This stays set if the writer fails or panics.
        self.has_gap = true;
        if self.pace != Pace::WhenFull {
            self.send_lines()?;
        }
        if self.len + bytes.len() > FULL {
            self.send_all()?;
        }
        if bytes.len() > FULL {
            let (ready, unfinished_line) = bytes.split_at(self.ready_len(bytes));
            self.outlet.call(|writer, route| writer.send(route, ready, &mut 0))?;
            bytes = unfinished_line;
        }
        self.bytes[self.len..][..bytes.len()].copy_from_slice(bytes);
        self.len += bytes.len();
        self.has_gap = false;
        Ok(())
    }

    /// How much of a text that is longer than the buffer goes straight to the writer.
    fn ready_len(&self, bytes: &[u8]) -> usize {
        let excess = bytes.len() - FULL;
        match self.pace {
            Pace::WhenFull => bytes.len(),
            _ => last_line_feed(&bytes[excess - 1..]).map_or(bytes.len(), |at| excess + at),
        }
    }

    /// Sends the lines that are whole.
    pub(super) fn send_lines(&mut self) -> Result<(), W::Error> {
        let start = mem::replace(&mut self.searched, self.len);
        match last_line_feed(&self.bytes[start..self.len]) {
            Some(at) => self.send(start + at + 1),
            None => Ok(()),
        }
    }

    #[inline]
    pub(super) fn send_all(&mut self) -> Result<(), W::Error> {
        if self.len > 0 { self.send(self.len) } else { Ok(()) }
    }

    pub(super) fn flush(&mut self) -> Result<(), W::Error> {
        self.send_all()?;
        self.outlet.call(W::flush_sent)
    }

    /// Sends the bytes up to `end`. Those that the writer does not take stay, if it ever could.
    fn send(&mut self, end: usize) -> Result<(), W::Error> {
        self.searched = 0;
        let bytes = &self.bytes[..end.max(self.taken)];
        let result = self.outlet.call(|writer, route| writer.send(route, bytes, &mut self.taken));
        if result.as_ref().is_err_and(|error| !W::can_resume_after(error)) {
            (self.taken, self.has_gap) = (self.len, true);
        }
        if self.taken < self.len {
            self.bytes.copy_within(self.taken..self.len, 0);
        }
        self.len -= mem::take(&mut self.taken);
        result
    }
}

impl<W: Output> Sink for Buffer<W> {
    type Error = W::Error;

    #[inline]
    fn put_str(&mut self, text: &str) -> Result<(), W::Error> {
        self.put(text.as_bytes())
    }

    #[inline]
    fn put_codes(&mut self, codes: &Window, len: usize) -> Result<(), W::Error> {
        self.put(&codes[..len])
    }
}

impl<W: Output> ByteSink for Buffer<W> {
    #[inline]
    fn put_bytes(&mut self, bytes: &[u8]) -> Result<(), W::Error> {
        self.put(bytes)
    }
}
