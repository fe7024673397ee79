//! The renderer's core: the terminal's state, and the bytes on their way to it.

use core::mem;

use super::controls::{Scan, is_line_end};
use super::fitter::Fitter;
use super::invisible;
use super::memo::Memo;
use super::output::Output;
use crate::algebra::Attr;
use crate::codes::Window;
use crate::codes::hyperlink::{CLOSE_LINK, spell_out_reset};
use crate::codes::seq::RESET;
use crate::terminal::Depth;
use crate::text::Link;

const BUFFER_SIZE: usize = 4096;

#[derive(Clone, Copy, Debug, Default)]
pub(super) struct Options {
    pub(super) carry_across_lines: bool,
    pub(super) skip_invisible: bool,
    /// Whether each line leaves as soon as it is whole.
    pub(super) whole_lines: bool,
}

/// Renders into a buffer, and sends it to an output when it is full.
pub(crate) struct Engine {
    pub(super) options: Options,
    /// What the terminal shows once it has the buffered bytes.
    state: Attr,
    /// Whether a link is open there, and which one, unless it came in trusted bytes.
    in_link: bool,
    link: Option<Link>,
    /// Whether any link was ever sent.
    has_linked: bool,
    len: usize,
    /// The buffer holds no line feed before this.
    searched: usize,
    buffer: [u8; BUFFER_SIZE],
    memo: Memo,
    fitter: Fitter,
}

impl Engine {
    #[inline]
    pub(crate) fn new() -> Self {
        let options = Options::default();
        Self {
            options,
            state: Attr::EMPTY,
            in_link: false,
            link: None,
            has_linked: false,
            len: 0,
            searched: 0,
            buffer: [0; BUFFER_SIZE],
            memo: Memo::new(),
            fitter: Fitter::new(Depth::TrueColor),
        }
    }

    pub(crate) const fn depth(&self) -> Depth {
        self.fitter.depth()
    }

    pub(crate) fn set_depth(&mut self, depth: Depth) {
        self.fitter = Fitter::new(depth);
    }

    /// Takes note that trusted bytes opened a link, or closed it.
    #[cfg(feature = "std")]
    pub(crate) fn note_link(&mut self, is_open: bool) {
        self.in_link = is_open;
    }

    /// Sends a reset, even if the terminal is thought to show nothing.
    #[cfg(feature = "std")]
    pub(crate) fn force_reset<O: Output>(&mut self, out: &mut O) -> Result<(), O::Error> {
        // From any attribute, the diff to the empty one is a reset.
        self.state = self.state.with(crate::algebra::Style::BOLD);
        self.put(out, Attr::EMPTY, b"")
    }

    /// Renders a span, where no link is open.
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

    /// Renders a span as a link, which stays open for what follows.
    pub(super) fn write_linked<O: Output>(
        &mut self,
        out: &mut O,
        attr: Attr,
        link: &Link,
        text: &str,
    ) -> Result<(), O::Error> {
        if self.depth() == Depth::Plain {
            return self.close_link(out).and_then(|()| self.write(out, attr, text));
        }
        let attr = self.fitter.fit(attr);
        Scan::STRICT.for_each_piece(attr, text, |mut piece_attr, piece| {
            if is_line_end(piece) {
                self.close_link(out)?;
                return self.write_pieces(out, attr, piece);
            }
            if self.options.skip_invisible {
                piece_attr = invisible::stand_in(self.state, attr, piece);
            }
            if self.link.as_ref() != Some(link) {
                self.has_linked = true;
                for part in link.opening() {
                    self.put(out, piece_attr, part.as_bytes())?;
                }
                (self.in_link, self.link) = (true, Some(link.clone()));
            }
            self.put(out, piece_attr, piece.as_bytes())
        })
    }

    #[inline]
    pub(super) fn close_link<O: Output>(&mut self, out: &mut O) -> Result<(), O::Error> {
        if self.in_link {
            (self.in_link, self.link) = (false, None);
            self.write_as_is(out, CLOSE_LINK.as_bytes())?;
        }
        Ok(())
    }

    /// Brings the terminal to `attr`, and sends `bytes` unchecked.
    pub(crate) fn write_trusted<O: Output>(
        &mut self,
        out: &mut O,
        attr: Attr,
        bytes: &[u8],
    ) -> Result<(), O::Error> {
        let attr = self.fitter.fit(attr);
        self.put(out, attr, bytes)
    }

    /// Sends `bytes` unchecked, under whatever attribute is on.
    pub(crate) fn write_as_is<O: Output>(
        &mut self,
        out: &mut O,
        bytes: &[u8],
    ) -> Result<(), O::Error> {
        self.put(out, self.state, bytes)
    }

    /// Closes a link, resets the terminal, and flushes.
    pub(crate) fn finish<O: Output>(&mut self, out: &mut O) -> Result<(), O::Error> {
        self.close_link(out)?;
        self.put(out, Attr::EMPTY, b"")?;
        self.flush(out)
    }

    pub(crate) fn flush<O: Output>(&mut self, out: &mut O) -> Result<(), O::Error> {
        self.drain_then(out, self.len, O::flush_sent)
    }

    /// Sends the lines that are whole, if that option is on.
    #[inline]
    pub(super) fn send_lines<O: Output>(&mut self, out: &mut O) -> Result<(), O::Error> {
        if !self.options.whole_lines {
            return Ok(());
        }
        let start = mem::replace(&mut self.searched, self.len);
        match self.buffer[start..self.len].iter().rposition(|&byte| byte == b'\n') {
            Some(at) => self.drain_then(out, start + at + 1, |_| Ok(())),
            None => Ok(()),
        }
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
            self.send_lines(out)?;
        }
        if !self.has_room_for(bytes) {
            self.drain_then(out, self.len, |_| Ok(()))?;
        }
        let mut end = self.encode_change(attr);
        if self.in_link {
            let start = self.len;
            end = start + spell_out_reset(window_at(&mut self.buffer, start), end - start);
        }
        (self.state, self.len) = (attr, end);
        if let Some(free) = self.buffer.get_mut(self.len..self.len + bytes.len()) {
            free.copy_from_slice(bytes);
            self.len += bytes.len();
            Ok(())
        } else {
            self.drain_then(out, self.len, |out| out.send(bytes))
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
        let window = window_at(&mut self.buffer, self.len);
        self.len + self.memo.encode_diff(self.state, attr, window)
    }

    /// Sends the buffer up to `end`, and does `then`. This is the only place where the output is used.
    fn drain_then<O: Output>(
        &mut self,
        out: &mut O,
        end: usize,
        then: impl FnOnce(&mut O) -> Result<(), O::Error>,
    ) -> Result<(), O::Error> {
        // Taken first, so that a writer which panics is not written to again on drop.
        let (state, len) = (mem::take(&mut self.state), mem::take(&mut self.len));
        let in_link = mem::take(&mut self.in_link);
        self.searched = 0;
        let sent = if end > 0 { out.send(&self.buffer[..end]) } else { Ok(()) };
        let result = sent.and_then(|()| then(out));
        if result.is_ok() {
            self.buffer.copy_within(end..len, 0);
            (self.state, self.in_link, self.len) = (state, in_link, len - end);
        } else if self.depth() != Depth::Plain {
            // The terminal may show anything now, so what follows starts from a reset.
            self.link = None;
            let close = if self.has_linked { CLOSE_LINK } else { "" };
            for (to, byte) in self.buffer.iter_mut().zip(close.bytes().chain(RESET.bytes())) {
                *to = byte;
            }
            self.len = close.len() + RESET.len();
        }
        result
    }
}

#[inline(always)]
fn window_at(buffer: &mut [u8], at: usize) -> &mut Window {
    buffer[at..].first_chunk_mut().expect("the caller made room")
}
