//! The events of a stream of bytes.

use core::iter::FusedIterator;

use super::chunks::Chunks;
use super::commands::{Commands, lone_number};
use super::grammar::{ESC, Extent, len_before_esc, measure};
use crate::codes::Sgr;

/// One item that a [`Parser`] has read: some text, a command or another escape sequence.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum Event<'a> {
    /// Text, exactly as it appeared in the input.
    ///
    /// It contains no ESC, and might not be UTF-8. Text can be split into several events at the
    /// ends of chunks, but never inside a character. The control characters SI and SO count as text
    /// here, although [`parse`](crate::parse()) removes them.
    Text(&'a [u8]),
    /// One colour or style command. Use [`Attr::apply`](crate::Attr::apply) to track the current
    /// attribute.
    Sgr(Sgr),
    /// `ESC[nC`, which moves the cursor right by this many columns. The number is at least 1.
    CursorForward(u16),
    /// `ESC[nD`, which moves the cursor left by this many columns. The number is at least 1.
    CursorBack(u16),
    /// Any other complete escape sequence.
    Other(&'a [u8]),
}

/// A parser for escape codes in a stream of bytes that arrives in chunks.
///
/// A chunk can end anywhere, even inside a sequence or a character. If you have the whole input as
/// a string, [`parse`](crate::parse()) is simpler.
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
/// A control sequence can be up to 1 KiB long, and a string sequence such as OSC up to 16 MiB. If a
/// sequence is longer than that, or the input ends inside it, its ESC is dropped and the rest
/// becomes text. The parser therefore stores at most 16 MiB plus one chunk, and takes linear time.
#[derive(Clone, Debug, Default)]
pub struct Parser {
    chunks: Chunks,
}

impl Parser {
    /// Creates a parser for the start of a stream.
    #[must_use]
    pub const fn new() -> Self {
        Self { chunks: Chunks::new() }
    }

    /// Reads the next chunk, and returns the events that it completes.
    ///
    /// An unfinished sequence or character at the end is kept for the next call.
    pub fn feed<'a>(&'a mut self, chunk: &'a [u8]) -> Events<'a> {
        Events::new(self.chunks.feed(chunk))
    }

    /// Ends the stream, and returns anything that was left unfinished as text.
    ///
    /// The parser can then be used for a new stream.
    pub fn finish(&mut self) -> Events<'_> {
        Events::new(self.chunks.finish())
    }
}

/// An iterator over [`Event`]s, created by [`Parser::feed`] and [`Parser::finish`].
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
