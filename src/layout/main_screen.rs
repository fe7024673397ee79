//! Reading a log without the parts that a terminal's history would not have: the alternate screen
//! and status bars.

use super::command::{Command, moves_to_absolute_row};
use crate::algebra::Attr;
use crate::parse::pen::{Pen, Token};

pub(super) enum Step<'a> {
    Text(&'a str),
    Command(Command),
}

/// Iterates over what a log does to the main screen, with the attribute that is on at each step.
///
/// A part is left out only if its end is found by looking ahead. A search that fails is remembered,
/// so that no input is searched twice for the same thing.
pub(super) struct MainScreen<'a> {
    reader: Reader<'a>,
    has_saved_cursor: bool,
    ends_on_alternate: bool,
    /// While more than this many bytes are unread, no status bar is ended by a restore.
    unread_after_failed_search: usize,
}

impl<'a> MainScreen<'a> {
    pub(super) fn new(log: &'a str) -> Self {
        Self {
            reader: Reader { pen: Pen::default(), unread: log },
            has_saved_cursor: false,
            ends_on_alternate: false,
            unread_after_failed_search: usize::MAX,
        }
    }

    fn read_control(&mut self, sequence: &[u8]) -> Option<Command> {
        if self.reader.pen.is_on_alternate() && !self.ends_on_alternate {
            self.ends_on_alternate = !self.skip_alternate_screen();
            return self.ends_on_alternate.then_some(Command::KeepRowsAbove);
        }
        if self.has_saved_cursor && moves_to_absolute_row(sequence) {
            return self.skip_status_bar().then_some(Command::Restore);
        }
        let command = Command::read(sequence)?;
        self.has_saved_cursor |= matches!(command, Command::Save);
        Some(command)
    }

    /// Skips past the return to the main screen, and says whether there is one.
    fn skip_alternate_screen(&mut self) -> bool {
        let mut ahead = self.reader.clone();
        while ahead.next().is_some() {
            if !ahead.pen.is_on_alternate() {
                self.reader = ahead;
                return true;
            }
        }
        false
    }

    /// Skips past the restore that ends a status bar, and says whether this line has one.
    fn skip_status_bar(&mut self) -> bool {
        if self.reader.unread.len() > self.unread_after_failed_search {
            return false;
        }
        let mut ahead = self.reader.clone();
        while let Some((token, piece, _)) = ahead.next() {
            let command = (token == Token::Control).then(|| Command::read(piece.as_bytes()));
            match command.flatten() {
                Some(Command::Restore) => {
                    self.reader = ahead;
                    return true;
                }
                // After another save, a restore would not go back to the text.
                Some(Command::NewLine | Command::Save) => break,
                _ if token == Token::Text && piece.contains(['\n', '\x0b', '\x0c']) => break,
                _ if ahead.pen.is_on_alternate() => break,
                _ => {}
            }
        }
        self.unread_after_failed_search = ahead.unread.len();
        false
    }
}

impl<'a> Iterator for MainScreen<'a> {
    type Item = (Step<'a>, Attr);

    #[inline]
    fn next(&mut self) -> Option<Self::Item> {
        loop {
            let (token, piece, attr) = self.reader.next()?;
            if token == Token::Text {
                return Some((Step::Text(piece), attr));
            }
            if token == Token::Control
                && let Some(command) = self.read_control(piece.as_bytes())
            {
                return Some((Step::Command(command), attr));
            }
        }
    }
}

/// A place in the log. A clone of it can read ahead.
#[derive(Clone)]
struct Reader<'a> {
    pen: Pen,
    unread: &'a str,
}

impl<'a> Iterator for Reader<'a> {
    type Item = (Token, &'a str, Attr);

    #[inline]
    fn next(&mut self) -> Option<Self::Item> {
        let (token, piece, attr) = self.pen.tokens(self.unread).next()?;
        self.unread = &self.unread[piece.len()..];
        Some((token, piece, attr))
    }
}
