//! When the buffered bytes leave, and what follows a failure.

use core::mem;

use super::{BUFFER_SIZE, Engine};
use crate::algebra::Attr;
use crate::codes::Window;
use crate::codes::hyperlink::{CLOSE_LINK, spell_out_reset};
use crate::codes::seq::RESET;
use crate::render::Output;
use crate::terminal::Depth;

impl Engine {
    pub(crate) fn flush<O: Output>(&mut self, out: &mut O) -> Result<(), O::Error> {
        self.drain_then(out, self.len, O::flush_sent)
    }

    /// Sends the lines that are whole, if that option is on.
    #[inline]
    pub(in crate::render) fn send_lines<O: Output>(&mut self, out: &mut O) -> Result<(), O::Error> {
        if !self.options.whole_lines {
            return Ok(());
        }
        let start = mem::replace(&mut self.searched, self.len);
        match self.buffer[start..self.len].iter().rposition(|&byte| byte == b'\n') {
            Some(at) => self.drain_then(out, start + at + 1, |_| Ok(())),
            None => Ok(()),
        }
    }

    /// Buffers the change to `attr`, and then `bytes`, which are never split between two sends.
    pub(super) fn put<O: Output>(
        &mut self,
        out: &mut O,
        attr: Attr,
        bytes: &[u8],
    ) -> Result<(), O::Error> {
        if !self.has_room_for(bytes) {
            self.send_lines(out)?;
        }
        if !self.has_room_for(bytes) {
            self.drain_then(out, self.len, |_| Ok(()))?;
        }
        let window = self.buffer[self.len..].first_chunk_mut().expect("there is room now");
        let mut len = self.memo.encode_diff(self.state, attr, window);
        if self.in_link {
            len = spell_out_reset(window, len);
        }
        (self.state, self.len) = (attr, self.len + len);
        if let Some(free) = self.buffer.get_mut(self.len..self.len + bytes.len()) {
            free.copy_from_slice(bytes);
            self.len += bytes.len();
            Ok(())
        } else {
            self.drain_then(out, self.len, |out| out.send(bytes))
        }
    }

    /// Whether any diff and then `bytes` would fit.
    #[inline]
    fn has_room_for(&self, bytes: &[u8]) -> bool {
        self.len + size_of::<Window>() + bytes.len() <= BUFFER_SIZE
    }

    /// Sends the buffer up to `end`, and does `then`. Nothing else uses the output.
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
