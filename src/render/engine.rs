//! The renderer's core: the terminal's state, and the bytes on their way to it.

use core::mem;

use super::controls::Scan;
use super::fitter::Fitter;
use super::invisible;
use super::memo::Memo;
use super::output::Output;
use crate::algebra::Attr;
use crate::codes::Window;
use crate::codes::seq::RESET;
use crate::terminal::Depth;

const BUFFER_SIZE: usize = 4096;

#[derive(Clone, Copy, Debug, Default)]
pub(super) struct Options {
    pub(super) carry_across_lines: bool,
    pub(super) skip_invisible: bool,
}

/// Renders into a buffer, and sends it to an output when it is full.
pub(super) struct Engine {
    pub(super) options: Options,
    /// What the terminal shows once it has the buffered bytes.
    state: Attr,
    len: usize,
    buffer: [u8; BUFFER_SIZE],
    memo: Memo,
    pub(super) fitter: Fitter,
}

impl Engine {
    #[inline]
    pub(super) fn new() -> Self {
        let options = Options::default();
        Self {
            options,
            state: Attr::EMPTY,
            len: 0,
            buffer: [0; BUFFER_SIZE],
            memo: Memo::new(),
            fitter: Fitter::new(Depth::TrueColor),
        }
    }

    /// Renders a span.
    #[inline(always)]
    pub(super) fn write<O: Output>(
        &mut self,
        out: &mut O,
        attr: Attr,
        text: &str,
    ) -> Result<(), O::Error> {
        let attr = self.fitter.fit(attr);
        if !self.options.skip_invisible && self.try_whole(attr, text.as_bytes()) {
            return Ok(());
        }
        self.write_pieces(out, attr, text)
    }

    /// Brings the terminal to `attr`, and sends `bytes` unchecked.
    pub(super) fn write_trusted<O: Output>(
        &mut self,
        out: &mut O,
        attr: Attr,
        bytes: &[u8],
    ) -> Result<(), O::Error> {
        let attr = self.fitter.fit(attr);
        self.put(out, attr, bytes)
    }

    /// Resets the terminal, and flushes.
    pub(super) fn finish<O: Output>(&mut self, out: &mut O) -> Result<(), O::Error> {
        self.put(out, Attr::EMPTY, b"")?;
        self.flush(out)
    }

    pub(super) fn flush<O: Output>(&mut self, out: &mut O) -> Result<(), O::Error> {
        self.drain_then(out, O::flush_sent)
    }

    /// The common case in one step: a clean text that fits. Otherwise nothing is kept.
    #[inline(always)]
    fn try_whole(&mut self, attr: Attr, text: &[u8]) -> bool {
        if text.is_empty() || !self.has_room_for(text) {
            return false;
        }
        let scan = Scan::new(attr, self.options.carry_across_lines);
        let start = self.encode_change(attr);
        let end = start + text.len();
        let is_clean = scan.copy_if_clean(text, &mut self.buffer[start..end]);
        if is_clean {
            (self.state, self.len) = (attr, end);
        }
        is_clean
    }

    #[inline(never)]
    fn write_pieces<O: Output>(
        &mut self,
        out: &mut O,
        attr: Attr,
        text: &str,
    ) -> Result<(), O::Error> {
        let scan = Scan::new(attr, self.options.carry_across_lines);
        scan.for_each_piece(attr, text, |mut attr, piece| {
            if self.options.skip_invisible {
                attr = invisible::stand_in(self.state, attr, piece);
            }
            self.put(out, attr, piece.as_bytes())
        })
    }

    /// Buffers the change to `attr`, and then `bytes`, which are never split between two sends.
    fn put<O: Output>(&mut self, out: &mut O, attr: Attr, bytes: &[u8]) -> Result<(), O::Error> {
        if !self.has_room_for(bytes) {
            self.drain_then(out, |_| Ok(()))?;
        }
        (self.state, self.len) = (attr, self.encode_change(attr));
        if let Some(free) = self.buffer.get_mut(self.len..self.len + bytes.len()) {
            free.copy_from_slice(bytes);
            self.len += bytes.len();
            Ok(())
        } else {
            self.drain_then(out, |out| out.send(bytes))
        }
    }

    /// Whether any diff and then `bytes` would fit.
    #[inline(always)]
    fn has_room_for(&self, bytes: &[u8]) -> bool {
        self.len + size_of::<Window>() + bytes.len() <= BUFFER_SIZE
    }

    /// Writes the diff to `attr` after the buffered bytes, and returns where it ends.
    #[inline(always)]
    fn encode_change(&mut self, attr: Attr) -> usize {
        let window = self.buffer[self.len..].first_chunk_mut().expect("the caller made room");
        self.len + self.memo.encode_diff(self.state, attr, window)
    }

    /// Sends the buffer and does `then`. This is the only place where the output is used.
    fn drain_then<O: Output>(
        &mut self,
        out: &mut O,
        then: impl FnOnce(&mut O) -> Result<(), O::Error>,
    ) -> Result<(), O::Error> {
        // Taken first, so that a writer which panics is not written to again on drop.
        let (state, len) = (mem::take(&mut self.state), mem::take(&mut self.len));
        let sent = if len > 0 { out.send(&self.buffer[..len]) } else { Ok(()) };
        let result = sent.and_then(|()| then(out));
        if result.is_ok() {
            self.state = state;
        } else if self.fitter.depth() != Depth::Plain {
            // The terminal may show anything now, so what follows starts from a reset.
            self.buffer[..RESET.len()].copy_from_slice(RESET.as_bytes());
            self.len = RESET.len();
        }
        result
    }
}
