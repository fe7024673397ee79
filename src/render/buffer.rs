//! The bytes on their way to a writer.

use core::mem;

use crate::codes::Window;
use crate::send::{ByteSink, Output, Sink, copy};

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

/// Gathers bytes, so that the writer is called once for about 4 KiB.
pub(super) struct Buffer<W> {
    /// `None` once it has been handed back.
    pub(super) writer: Option<W>,
    /// Whether the last call of the writer never came back.
    pub(super) has_panicked: bool,
    pub(super) pace: Pace,
    /// There is no line feed before this offset.
    searched: usize,
    pub(super) len: usize,
    /// There is extra room at the end, so that a diff can be encoded at any offset below `SIZE`.
    pub(super) bytes: [u8; SIZE + size_of::<Window>()],
}

impl<W: Output> Buffer<W> {
    #[inline(always)]
    pub(super) const fn new(writer: W) -> Self {
        let bytes = [0; SIZE + size_of::<Window>()];
        Self {
            writer: Some(writer),
            has_panicked: false,
            pace: Pace::WhenFull,
            searched: 0,
            len: 0,
            bytes,
        }
    }

    /// Takes `bytes`, which are never split between two sends, except after a line feed.
    #[inline(always)]
    pub(super) fn put(&mut self, bytes: &[u8]) -> Result<(), W::Error> {
        if self.len + bytes.len() > FULL {
            return self.send_and_put(bytes);
        }
        copy(bytes, &mut self.bytes[self.len..]);
        self.len += bytes.len();
        Ok(())
    }

    #[cold]
    fn send_and_put(&mut self, mut bytes: &[u8]) -> Result<(), W::Error> {
        if self.pace != Pace::WhenFull {
            self.send_lines()?;
        }
        if self.len + bytes.len() > FULL {
            self.send_all()?;
        }
        if bytes.len() > FULL {
            let (ready, unfinished_line) = bytes.split_at(self.ready_len(bytes));
            self.send(0, |writer| writer.send(ready))?;
            bytes = unfinished_line;
        }
        self.bytes[self.len..][..bytes.len()].copy_from_slice(bytes);
        self.len += bytes.len();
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
            Some(at) => self.send(start + at + 1, |_| Ok(())),
            None => Ok(()),
        }
    }

    #[inline]
    pub(super) fn send_all(&mut self) -> Result<(), W::Error> {
        self.send(self.len, |_| Ok(()))
    }

    pub(super) fn flush(&mut self) -> Result<(), W::Error> {
        self.send(self.len, W::flush_sent)
    }

    /// Sends the bytes up to `end`, and does `then`. A failure or a panic leaves the buffer empty.
    fn send(
        &mut self,
        end: usize,
        then: impl FnOnce(&mut W) -> Result<(), W::Error>,
    ) -> Result<(), W::Error> {
        let writer = self.writer.as_mut().expect(TAKEN_BY_FINISH);
        let len = mem::take(&mut self.len);
        self.searched = 0;
        self.has_panicked = true;
        let sent = if end > 0 { writer.send(&self.bytes[..end]) } else { Ok(()) };
        let result = sent.and_then(|()| then(writer));
        self.has_panicked = false;
        result?;
        if end < len {
            self.bytes.copy_within(end..len, 0);
            self.len = len - end;
        }
        Ok(())
    }
}

fn last_line_feed(bytes: &[u8]) -> Option<usize> {
    // A block is tested whole, with no early exit, so that it compiles to vector code.
    let has_none = |block: &&[u8; 32]| !block.iter().fold(false, |any, &b| any | (b == b'\n'));
    let skipped = 32 * bytes.as_rchunks().1.iter().rev().take_while(has_none).count();
    bytes[..bytes.len() - skipped].iter().rposition(|&byte| byte == b'\n')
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
