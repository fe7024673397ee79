//! A string that stays on the stack for as long as it is short.
//!
//! A `SmallVec` would be slower for two reasons. It calls `memcpy` even for a short piece. And safe
//! code cannot read past its length, so its text could not be checked for UTF-8 in whole blocks.

use alloc::string::String;
use core::fmt::{self, Write};

use crate::codes::{Window, seq::RESET};
use crate::send::{Sink, copy};

const BLOCK: usize = 16;
/// Room for a value of 512 bytes, and for the codes around it.
const ROOM: usize = (size_of::<Window>() + 512 + RESET.len()).next_multiple_of(BLOCK);

pub(super) struct Gathered {
    inline: [u8; ROOM],
    /// The text is in `inline` up to a length of `ROOM`, and all in `spilled` after that.
    pub(super) len: usize,
    spilled: String,
}

impl Gathered {
    pub(super) const fn new() -> Self {
        Self { inline: [0; ROOM], len: 0, spilled: String::new() }
    }

    pub(super) fn as_str(&self) -> Result<&str, fmt::Error> {
        // `from_utf8` checks whole blocks faster than a few bytes, and the unused bytes are zeros.
        match self.inline.get(..self.len.next_multiple_of(BLOCK)) {
            Some(blocks) => Ok(&str::from_utf8(blocks).map_err(|_| fmt::Error)?[..self.len]),
            None => Ok(&self.spilled),
        }
    }

    #[cold]
    fn spill(&mut self, piece: &str) -> fmt::Result {
        if self.len <= ROOM {
            self.spilled = self.as_str()?.into();
        }
        self.len += piece.len();
        self.spilled.write_str(piece)
    }
}

impl Write for Gathered {
    #[inline]
    fn write_str(&mut self, piece: &str) -> fmt::Result {
        let end = self.len + piece.len();
        let Some(room) = self.inline.get_mut(self.len..end) else { return self.spill(piece) };
        copy(piece.as_bytes(), room);
        self.len = end;
        Ok(())
    }
}

impl Sink for Gathered {
    type Error = fmt::Error;

    fn put_str(&mut self, text: &str) -> fmt::Result {
        self.write_str(text)
    }

    /// Codes are put only before the value, so they always fit.
    fn put_codes(&mut self, codes: &Window, len: usize) -> fmt::Result {
        self.inline[self.len..][..len].copy_from_slice(&codes[..len]);
        self.len += len;
        Ok(())
    }
}
