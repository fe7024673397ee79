//! The events of a stream of bytes.

use alloc::vec::Vec;
use core::{iter::FusedIterator, mem, str};

use super::commands::Commands;
use super::grammar::{ESC, Extent, measure, text_len};
use crate::codes::Sgr;

/// One thing that escape-coded bytes say.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum Event<'a> {
    /// Bytes as they came, which hold no ESC and need not be UTF-8. Where the chunks were cut may
    /// split text into several events, but never inside a character.
    Text(&'a [u8]),
    /// One command of an SGR sequence. Follow them with [`Attr::apply`](crate::Attr::apply).
    Sgr(Sgr),
    /// `ESC[nC`: the cursor moves right by this many columns, at least one.
    CursorForward(u16),
    /// `ESC[nD`: the cursor moves left by this many columns, at least one.
    CursorBack(u16),
    /// Any other sequence, whole.
    Other(&'a [u8]),
}

/// Reads escape-coded bytes in chunks, which may be cut anywhere.
///
/// ```
/// use sgr_algebra::{Color, Event, Layer, Parser, Sgr};
///
/// let mut parser = Parser::new();
/// assert!(parser.feed(b"p\x1b[38;").eq([Event::Text(b"p")]));
///
/// let green = Sgr::Color(Layer::Fg, Color::indexed(70));
/// assert!(parser.feed(b"5;70mq").eq([Event::Sgr(green), Event::Text(b"q")]));
/// assert_eq!(parser.finish().count(), 0);
/// ```
///
/// A control sequence may take 1 KiB, and a string sequence such as OSC 16 MiB. One that passes
/// its limit, or is cut off by the end of input, is broken: its ESC is dropped, and the rest is
/// text. So the parser holds at most 16 MiB and one chunk, and its time is linear.
#[derive(Clone, Debug, Default)]
pub struct Parser {
    /// The bytes that the last events borrow, then an unfinished sequence or character.
    buffer: Vec<u8>,
    /// Where the unfinished part starts.
    released: usize,
}

impl Parser {
    /// A parser at the start of a stream.
    #[must_use]
    pub const fn new() -> Self {
        Self { buffer: Vec::new(), released: 0 }
    }

    /// The events that this chunk completes. An unfinished sequence or character waits.
    pub fn feed<'a>(&'a mut self, chunk: &'a [u8]) -> Events<'a> {
        self.buffer.drain(..mem::take(&mut self.released));
        let held = self.buffer.len();
        if held == 0 {
            let (ready, unfinished) = chunk.split_at(ready_len(chunk, 0));
            self.buffer.extend_from_slice(unfinished);
            return Events::new(ready);
        }
        self.buffer.extend_from_slice(chunk);
        self.released = ready_len(&self.buffer, held);
        Events::new(&self.buffer[..self.released])
    }

    /// Ends the stream: what was still waiting comes out as text. The parser can then start anew.
    pub fn finish(&mut self) -> Events<'_> {
        let start = mem::replace(&mut self.released, self.buffer.len());
        Events::new(&self.buffer[start..])
    }
}

/// How many of `bytes` read the same whatever follows. The first `held` were unfinished before.
fn ready_len(bytes: &[u8], held: usize) -> usize {
    let Some((&last, before_last)) = bytes.split_last() else { return 0 };
    // An unfinished sequence holds no second ESC, except a last byte that may start a terminator.
    let unread = held.saturating_sub(1);
    let (start, known) = match before_last[unread..].iter().rposition(|&byte| byte == ESC) {
        Some(at) => (unread + at, 0),
        None => (0, held),
    };
    if bytes[start] == ESC && measure(&bytes[start..], known) == Extent::Unfinished {
        start
    } else if last == ESC {
        before_last.len()
    } else {
        bytes.len() - unfinished_character_len(bytes)
    }
}

fn unfinished_character_len(bytes: &[u8]) -> usize {
    let is_unfinished = |len: &usize| {
        str::from_utf8(&bytes[bytes.len() - len..]).is_err_and(|error| error.error_len().is_none())
    };
    (1..=bytes.len().min(3)).find(is_unfinished).unwrap_or(0)
}

/// The iterator of [`Parser::feed`] and [`Parser::finish`].
#[derive(Clone, Debug)]
#[must_use = "events that are not taken are lost"]
pub struct Events<'a> {
    rest: &'a [u8],
    /// What is left of the last SGR sequence.
    commands: Commands<'a>,
}

impl<'a> Events<'a> {
    /// The events of a whole input.
    pub(super) fn new(bytes: &'a [u8]) -> Self {
        Self { rest: bytes, commands: Commands::default() }
    }

    fn take_bytes(&mut self, len: usize) -> &'a [u8] {
        let (taken, rest) = self.rest.split_at(len);
        self.rest = rest;
        taken
    }
}

impl<'a> Iterator for Events<'a> {
    type Item = Event<'a>;

    fn next(&mut self) -> Option<Event<'a>> {
        loop {
            if let Some(command) = self.commands.next() {
                return Some(Event::Sgr(command));
            }
            if *self.rest.first()? != ESC {
                return Some(Event::Text(self.take_bytes(text_len(self.rest))));
            }
            let Extent::Whole(len) = measure(self.rest, 0) else {
                self.take_bytes(1);
                continue;
            };
            match self.take_bytes(len) {
                [ESC, b'[', numbers @ .., b'm'] if is_number_list(numbers) => {
                    self.commands = Commands::new(numbers);
                }
                [ESC, b'[', digits @ .., b'C'] if digits.iter().all(u8::is_ascii_digit) => {
                    return Some(Event::CursorForward(columns(digits)));
                }
                [ESC, b'[', digits @ .., b'D'] if digits.iter().all(u8::is_ascii_digit) => {
                    return Some(Event::CursorBack(columns(digits)));
                }
                sequence => return Some(Event::Other(sequence)),
            }
        }
    }
}

impl FusedIterator for Events<'_> {}

fn is_number_list(bytes: &[u8]) -> bool {
    bytes.iter().all(|byte| matches!(byte, b'0'..=b'9' | b':' | b';'))
}

fn columns(digits: &[u8]) -> u16 {
    Commands::new(digits).number().unwrap_or(0).max(1)
}
