//! Handing bytes to a writer, so that none is lost and none stops those after it.

use alloc::{borrow::Cow, string::String, vec::Vec};
use std::io::{self, ErrorKind, Write};

use crate::parse::chunks::unfinished_character_len;

#[derive(Default)]
pub(super) struct Delivery {
    /// The writer refuses other bytes however often it is asked, so it gets `�` for them.
    pub(super) takes_only_utf8: bool,
    /// No more bytes will come to finish a character.
    pub(super) is_last: bool,
}

impl Delivery {
    /// `write_all`, but what was not sent stays in `bytes`.
    #[inline]
    pub(super) fn send(&mut self, bytes: &mut Vec<u8>, writer: &mut impl Write) -> io::Result<()> {
        if !self.takes_only_utf8 {
            match send_up_to(bytes.len(), bytes, writer) {
                Err(error) if is_refusal(&error, bytes) => self.takes_only_utf8 = true,
                result => return result,
            }
        }
        send_up_to(self.make_utf8(bytes), bytes, writer)
    }

    /// Returns the length of what is now UTF-8. After it stands a character that may be finished.
    fn make_utf8(&self, bytes: &mut Vec<u8>) -> usize {
        let waiting = if self.is_last { 0 } else { unfinished_character_len(bytes) };
        let ready = ..bytes.len() - waiting;
        if let Cow::Owned(text) = String::from_utf8_lossy(&bytes[ready]) {
            bytes.splice(ready, text.into_bytes());
        }
        bytes.len() - waiting
    }
}

#[inline]
fn send_up_to(len: usize, bytes: &mut Vec<u8>, writer: &mut impl Write) -> io::Result<()> {
    // The writer may be std's, on a console. That refuses a line which starts with a bad byte,
    // but takes one that has it further in, and then fails on it in every later write.
    let cut = if cfg!(windows) { valid_len(&bytes[..len]) } else { len };
    let (mut sent, mut result) = (0, Ok(()));
    while sent < len && result.is_ok() {
        match writer.write(&bytes[sent..if sent < cut { cut } else { len }]) {
            Ok(0) => result = Err(ErrorKind::WriteZero.into()),
            Ok(taken) => sent += taken,
            Err(error) if error.kind() == ErrorKind::Interrupted => {}
            Err(error) => result = Err(error),
        }
    }
    bytes.drain(..sent);
    result
}

fn is_refusal(error: &io::Error, unsent: &[u8]) -> bool {
    matches!(error.kind(), ErrorKind::InvalidData | ErrorKind::InvalidInput)
        && valid_len(unsent) < unsent.len()
}

fn valid_len(bytes: &[u8]) -> usize {
    str::from_utf8(bytes).map_or_else(|error| error.valid_up_to(), str::len)
}
