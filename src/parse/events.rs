//! The events of a stream of bytes.

use core::iter::FusedIterator;

use super::chunks::Chunks;
use super::commands::{Commands, lone_number};
use super::grammar::{ESC, Extent, len_before_esc, measure};
use crate::codes::Sgr;

/// One thing that escape-coded bytes say.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum Event<'a> {
    /// Bytes as they came, which hold no ESC and need not be UTF-8. Where the chunks were cut may
    /// split text into several events, but never inside a character. The shifts SI and SO are
    /// text here, though [`parse`](crate::parse()) leaves them out.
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
    chunks: Chunks,
}

impl Parser {
    /// A parser at the start of a stream.
    #[must_use]
    pub const fn new() -> Self {
        Self { chunks: Chunks::new() }
    }

    /// The events that this chunk completes. An unfinished sequence or character waits.
    pub fn feed<'a>(&'a mut self, chunk: &'a [u8]) -> Events<'a> {
        Events::new(self.chunks.feed(chunk))
    }

    /// Ends the stream: what was still waiting comes out as text. The parser can then start anew.
    pub fn finish(&mut self) -> Events<'_> {
        Events::new(self.chunks.finish())
    }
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
    fn new(bytes: &'a [u8]) -> Self {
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
                return Some(Event::Text(self.take_bytes(len_before_esc(self.rest))));
            }
            let extent = measure(self.rest, 0);
            let sequence = self.take_bytes(extent.len());
            match sequence {
                _ if !matches!(extent, Extent::Whole(_)) => {}
                [ESC, b'[', numbers @ .., b'm'] if is_number_list(numbers) => {
                    self.commands = Commands::new(numbers);
                }
                _ => return Some(cursor_move(sequence).unwrap_or(Event::Other(sequence))),
            }
        }
    }
}

impl FusedIterator for Events<'_> {}

fn is_number_list(bytes: &[u8]) -> bool {
    bytes.iter().all(|byte| matches!(byte, b'0'..=b'9' | b':' | b';'))
}

fn cursor_move(sequence: &[u8]) -> Option<Event<'static>> {
    match sequence {
        [ESC, b'[', digits @ .., b'C'] => Some(Event::CursorForward(lone_number(digits)?.max(1))),
        [ESC, b'[', digits @ .., b'D'] => Some(Event::CursorBack(lone_number(digits)?.max(1))),
        _ => None,
    }
}
