//! The core of all rendering: the terminal's state, and the bytes on their way to it.

use core::mem;

use super::controls::{SHORT, Scan, printable};
use super::invisible;
use super::output::Output;
use crate::attr::Attr;
use crate::depth::Depth;
use crate::diff::for_each_command;
use crate::encode::{Encoder, MAX_ENCODED, Window};

#[derive(Clone, Copy, Debug, Default)]
pub(super) struct Options {
    pub(super) depth: Depth,
    pub(super) carry_across_lines: bool,
    pub(super) skip_invisible: bool,
}

/// Room for any diff and a short text.
const SPAN_ROOM: usize = MAX_ENCODED + SHORT;

/// Renders into a buffer of `N` bytes, and sends it to an output when it is full.
pub(super) struct Engine<const N: usize> {
    pub(super) options: Options,
    /// What the terminal shows once it has the buffered bytes.
    state: Attr,
    len: usize,
    buffer: [u8; N],
}

impl<const N: usize> Engine<N> {
    #[inline]
    pub(super) fn new(options: Options) -> Self {
        const { assert!(N > SPAN_ROOM) };
        Self { options, state: Attr::EMPTY, len: 0, buffer: [0; N] }
    }

    /// Renders a span.
    #[inline(always)]
    pub(super) fn write<O: Output>(
        &mut self,
        out: &mut O,
        attr: Attr,
        text: &str,
    ) -> Result<(), O::Error> {
        let attr = self.fit(attr);
        if !self.options.skip_invisible && self.try_short(attr, text.as_bytes()) {
            return Ok(());
        }
        self.write_runs(out, attr, text)
    }

    /// Brings the terminal to `attr`, and sends `bytes` unchecked.
    pub(super) fn write_trusted<O: Output>(
        &mut self,
        out: &mut O,
        attr: Attr,
        bytes: &[u8],
    ) -> Result<(), O::Error> {
        self.put(out, self.fit(attr), bytes)
    }

    /// Resets the terminal, and flushes.
    #[inline]
    pub(super) fn finish<O: Output>(&mut self, out: &mut O) -> Result<(), O::Error> {
        self.put(out, Attr::EMPTY, b"")?;
        self.flush(out)
    }

    #[inline]
    pub(super) fn flush<O: Output>(&mut self, out: &mut O) -> Result<(), O::Error> {
        self.drain_then(out, O::flush_sent)
    }

    /// Sends the buffer and does `then`. This is the only place where the output is used.
    #[inline]
    fn drain_then<O: Output>(
        &mut self,
        out: &mut O,
        then: impl FnOnce(&mut O) -> Result<(), O::Error>,
    ) -> Result<(), O::Error> {
        const RESET: &[u8] = b"\x1b[m";
        // Taken first, so that a writer which panics is not written to again on drop.
        let (state, len) = (mem::take(&mut self.state), mem::take(&mut self.len));
        let sent = if len > 0 { out.send(&self.buffer[..len]) } else { Ok(()) };
        let result = sent.and_then(|()| then(out));
        if result.is_ok() {
            self.state = state;
        } else if self.options.depth != Depth::Plain {
            // The terminal may show anything now, so what follows starts from a reset.
            self.buffer[..RESET.len()].copy_from_slice(RESET);
            self.len = RESET.len();
        }
        result
    }

    #[inline(always)]
    fn fit(&self, attr: Attr) -> Attr {
        match self.options.depth {
            Depth::TrueColor => attr,
            depth => attr.downgrade(depth),
        }
    }

    #[inline(always)]
    fn scan(&self, attr: Attr) -> Scan {
        Scan { newline_passes: attr.is_empty() | self.options.carry_across_lines }
    }

    /// The common case in one step: a short, clean text that fits. Otherwise nothing is kept.
    #[inline(always)]
    fn try_short(&mut self, attr: Attr, text: &[u8]) -> bool {
        if !(1..=SHORT).contains(&text.len()) || self.len > N - SPAN_ROOM {
            return false;
        }
        let scan = self.scan(attr);
        let codes = self.encode_diff(attr);
        let clean = self.buffer[self.len + codes..]
            .first_chunk_mut()
            .is_some_and(|to| scan.copy_short(text, to));
        if clean {
            (self.state, self.len) = (attr, self.len + codes + text.len());
        }
        clean
    }

    /// Any text: runs of clean bytes, with one suspect character after each.
    fn write_runs<O: Output>(
        &mut self,
        out: &mut O,
        attr: Attr,
        mut text: &str,
    ) -> Result<(), O::Error> {
        let scan = self.scan(attr);
        loop {
            let (run, rest) = text.split_at(scan.clean_len(text.as_bytes()));
            if !run.is_empty() {
                self.put_run(out, attr, run)?;
            }
            let mut rest = rest.chars();
            let Some(suspect) = rest.next() else { return Ok(()) };
            let ends_line = matches!(suspect, '\n' | '\r') && !self.options.carry_across_lines;
            let attr = if ends_line { Attr::EMPTY } else { attr };
            self.put(out, attr, printable(suspect).encode_utf8(&mut [0; 4]).as_bytes())?;
            text = rest.as_str();
        }
    }

    #[inline]
    fn put_run<O: Output>(&mut self, out: &mut O, attr: Attr, run: &str) -> Result<(), O::Error> {
        let attr = if self.options.skip_invisible {
            invisible::stand_in(self.state, attr, run)
        } else {
            attr
        };
        self.put(out, attr, run.as_bytes())
    }

    /// Buffers the change to `attr`, and then `bytes`, which are never split between two sends.
    fn put<O: Output>(&mut self, out: &mut O, attr: Attr, bytes: &[u8]) -> Result<(), O::Error> {
        if self.len + SPAN_ROOM + bytes.len() > N {
            self.drain_then(out, |_| Ok(()))?;
        }
        (self.state, self.len) = (attr, self.len + self.encode_diff(attr));
        if let Some(free) = self.buffer.get_mut(self.len..self.len + bytes.len()) {
            free.copy_from_slice(bytes);
            self.len += bytes.len();
            Ok(())
        } else {
            self.drain_then(out, |out| out.send(bytes))
        }
    }

    /// Writes the diff to `attr` after the buffered bytes, and returns its length. The caller has
    /// seen to [`SPAN_ROOM`].
    #[inline(always)]
    fn encode_diff(&mut self, attr: Attr) -> usize {
        let window: &mut Window =
            self.buffer[self.len..].first_chunk_mut().expect("room was made for the diff");
        let mut encoder = Encoder::new(window);
        for_each_command(
            self.state,
            attr,
            #[inline(always)]
            |command| encoder.push(command),
        );
        encoder.finish()
    }
}
