//! Writing bytes so that none is lost, and so that invalid UTF-8 does not block later output.

use alloc::{borrow::Cow, string::String, vec::Vec};
use std::io::{self, Write};

use crate::parse::partial_char::{PartialChar, unfinished_character_len};
use crate::send::{Route, is_refusal};

#[derive(Default)]
pub(super) struct Delivery {
    pub(super) route: Route,
    /// The writer refuses other bytes however often it is asked, so it gets `�` for them.
    takes_only_utf8: bool,
    /// No more bytes will come to finish a character.
    pub(super) is_last: bool,
    /// The last character that the writer took, if it may have taken only a part. The rest of that
    /// character is not UTF-8 by itself, but must not be mistaken for invalid input.
    last_sent: PartialChar,
}

impl Delivery {
    pub(super) fn by(route: Route) -> Self {
        // std would keep what a Windows console refuses, and fail on it in every later write.
        Self { takes_only_utf8: route.is_console, route, ..Self::default() }
    }

    /// `write_all`, but what was not sent stays in `bytes`.
    #[inline]
    pub(super) fn send(&mut self, bytes: &mut Vec<u8>, writer: &mut impl Write) -> io::Result<()> {
        if bytes.is_empty() {
            return Ok(());
        }
        if !self.takes_only_utf8 {
            match self.send_up_to(bytes.len(), bytes, writer) {
                Err(error) if self.refuses_invalid_utf8(&error, bytes) => {
                    self.takes_only_utf8 = true
                }
                result => return result,
            }
        }
        self.send_up_to(self.make_utf8(bytes), bytes, writer)
    }

    #[inline]
    fn send_up_to(
        &mut self,
        len: usize,
        bytes: &mut Vec<u8>,
        writer: &mut impl Write,
    ) -> io::Result<()> {
        // The writer may be std's, on a console. That refuses a line which starts with a bad byte,
        // but takes one that has it further in, and then fails on it in every later write.
        let cut = if cfg!(windows) { self.valid_len(&bytes[..len]) } else { len };
        let mut sent = 0;
        let mut result = self.route.send(writer, &bytes[..cut], &mut sent);
        if cut < len && result.is_ok() {
            result = self.route.send(writer, &bytes[..len], &mut sent);
        }
        self.remember_end_of(&bytes[..sent]);
        bytes.drain(..sent);
        result
    }

    #[inline]
    fn remember_end_of(&mut self, sent: &[u8]) {
        if sent.last().is_some_and(u8::is_ascii) {
            self.last_sent = PartialChar::default();
        } else if let rest @ [_, ..] = self.last_sent.continue_with(sent) {
            self.last_sent = PartialChar::at_end_of(rest);
        }
    }

    /// Replaces invalid bytes, and returns the length that can be sent. Anything after that length
    /// is the start of a character that later bytes may finish.
    fn make_utf8(&self, bytes: &mut Vec<u8>) -> usize {
        let start = self.continuation_len(bytes);
        let waiting = if self.is_last { 0 } else { unfinished_character_len(&bytes[start..]) };
        let ready = start..bytes.len() - waiting;
        if let Cow::Owned(text) = String::from_utf8_lossy(&bytes[ready.clone()]) {
            bytes.splice(ready, text.into_bytes());
        }
        bytes.len() - waiting
    }

    fn refuses_invalid_utf8(&self, error: &io::Error, unsent: &[u8]) -> bool {
        is_refusal(error) && self.valid_len(unsent) < unsent.len()
    }

    fn valid_len(&self, unsent: &[u8]) -> usize {
        let start = self.continuation_len(unsent);
        start + str::from_utf8(&unsent[start..]).map_or_else(|error| error.valid_up_to(), str::len)
    }

    /// How many bytes at the start of `unsent` belong to a character that was partly sent.
    fn continuation_len(&self, unsent: &[u8]) -> usize {
        let mut character = self.last_sent;
        unsent.len() - character.continue_with(unsent).len()
    }
}
