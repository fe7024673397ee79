//! Joining chunks that were cut anywhere.

use alloc::vec::Vec;
use core::mem;

use super::grammar::{Extent, len_before_esc, measure, surely_starts_sequence};
use super::partial_char::unfinished_character_len;

/// Splits a stream again, so that no piece ends inside a sequence or a character.
#[derive(Clone, Debug, Default)]
pub(crate) struct Chunks {
    /// The last piece, if it was joined here, then an unfinished sequence or character.
    buffer: Vec<u8>,
    /// Where the unfinished part starts.
    released: usize,
    /// How far into that part a sequence has been measured.
    resume: usize,
}

impl Chunks {
    pub(crate) const fn new() -> Self {
        Self { buffer: Vec::new(), released: 0, resume: 0 }
    }

    /// The bytes that `chunk` completes. They read the same whatever follows.
    pub(crate) fn feed<'a>(&'a mut self, chunk: &'a [u8]) -> &'a [u8] {
        self.buffer.drain(..mem::take(&mut self.released));
        let held = self.buffer.len();
        if held == 0 {
            let (ready, unfinished) = chunk.split_at(ready_len(chunk, 0, &mut self.resume));
            self.buffer.extend_from_slice(unfinished);
            return ready;
        }
        self.buffer.extend_from_slice(chunk);
        self.released = ready_len(&self.buffer, held, &mut self.resume);
        &self.buffer[..self.released]
    }

    /// What was still waiting.
    pub(crate) fn finish(&mut self) -> &[u8] {
        self.resume = 0;
        let start = mem::replace(&mut self.released, self.buffer.len());
        &self.buffer[start..]
    }
}

/// Returns how many of `bytes` are complete. The first `held` bytes were left over from the last
/// chunk, and have been measured up to `resume`.
fn ready_len(bytes: &[u8], held: usize, resume: &mut usize) -> usize {
    // Only the end matters, so reading starts as late as it safely can.
    let last_start = (held..bytes.len()).rfind(|&at| surely_starts_sequence(bytes, at));
    if last_start.is_some() {
        *resume = 0;
    }
    let mut at = last_start.unwrap_or(0);
    loop {
        at += len_before_esc(&bytes[at..]);
        if at == bytes.len() {
            return at - unfinished_character_len(bytes);
        }
        match measure(&bytes[at..], mem::take(resume)) {
            Extent::Whole(len) | Extent::Broken(len) => at += len,
            Extent::Unfinished(measured) => {
                *resume = measured;
                return at;
            }
        }
    }
}
