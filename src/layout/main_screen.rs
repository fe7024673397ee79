//! Reading a log without the parts that a terminal's history would not have: the alternate screen
//! and status bars.

use super::command::{Command, moves_to_absolute_row, moves_to_top_left};
use crate::algebra::Attr;
use crate::parse::pen::{Pen, Token};
use crate::parse::screen::ScreenChange;

const BYTE_ORDER_MARK: char = '\u{feff}';
/// The characters of a text step that move the cursor to the next row.
pub(super) const ROW_FEEDS: [char; 3] = ['\n', '\x0b', '\x0c'];

pub(super) enum Step<'a> {
    Text(&'a str),
    Command(Command),
    /// A move to an absolute row, which a log gives no way to find.
    ToUnknownRow,
}

/// Visits what a log does to the main screen, with the attribute that is on at each step.
pub(super) fn for_each_step<'a>(log: &'a str, pen: Pen, visit: impl FnMut(Step<'a>, Attr)) {
    let log = log.trim_start_matches(BYTE_ORDER_MARK);
    let mut main_screen = MainScreen {
        reader: Reader { pen, unread: log },
        visit,
        screen: Screen::Main,
        has_saved_cursor: false,
        searched_for_bar_up_to: 0,
        log_len: log.len(),
    };
    while let Some((token, piece, attr)) = main_screen.reader.next() {
        match token {
            Token::Text => (main_screen.visit)(Step::Text(piece), attr),
            Token::Control => main_screen.read_control(piece.as_bytes()),
            Token::Sgr | Token::Broken => {}
        }
    }
}

#[derive(Clone, Copy, PartialEq)]
enum Screen {
    Main,
    /// The alternate screen, while its end is searched for.
    Skipped,
    /// An alternate screen that never ends, whose text is kept.
    Unending,
}

/// A part of the log is left out only if its end is found by looking ahead. A search that fails is
/// remembered, so that no input is searched twice for the same thing.
struct MainScreen<'a, V> {
    reader: Reader<'a>,
    visit: V,
    screen: Screen,
    /// Whether the cursor has been saved since the start of the page.
    has_saved_cursor: bool,
    /// The offset at which the last search for the end of a status bar gave up. A search that
    /// starts before that offset would give up there too.
    searched_for_bar_up_to: usize,
    log_len: usize,
}

impl<'a, V: FnMut(Step<'a>, Attr)> MainScreen<'a, V> {
    fn read_control(&mut self, sequence: &[u8]) {
        if let Some(command) = self.reader.read_command(sequence) {
            return self.send(command);
        }
        if moves_to_absolute_row(sequence) {
            return match self.has_saved_cursor && self.skip_status_bar() {
                true => self.send(Command::Restore),
                false => (self.visit)(Step::ToUnknownRow, self.reader.pen.attr),
            };
        }
        ScreenChange::for_each(sequence, |change| self.follow(change));
        if self.screen == Screen::Skipped {
            self.skip_alternate_screen();
        }
    }

    fn send(&mut self, command: Command) {
        match command {
            Command::Save => self.has_saved_cursor = true,
            Command::NewPage | Command::Reset => self.has_saved_cursor = false,
            _ => {}
        }
        (self.visit)(Step::Command(command), self.reader.pen.attr);
    }

    fn follow(&mut self, change: ScreenChange) {
        let is_skipped = self.screen == Screen::Skipped;
        match change {
            // A save on the alternate screen is ignored if the main screen has a saved cursor.
            // Otherwise it saves the main screen's position, because some terminals share one saved
            // cursor between the screens. Without that, a later restore would go to the top of the
            // page, and the text after it would overwrite rows.
            ScreenChange::Save if !(is_skipped && self.has_saved_cursor) => {
                self.send(Command::Save)
            }
            ScreenChange::Restore if !is_skipped => self.send(Command::Restore),
            ScreenChange::ToAlternate if self.screen == Screen::Unending => {
                self.send(Command::Reset)
            }
            ScreenChange::ToAlternate => self.screen = Screen::Skipped,
            // The cursor has not moved since the main screen was left, so it needs no restoring.
            ScreenChange::ToMain { .. } => self.screen = Screen::Main,
            ScreenChange::Reset => {
                self.screen = Screen::Main;
                self.send(Command::Reset);
            }
            ScreenChange::Save | ScreenChange::Restore | ScreenChange::SoftReset => {}
        }
    }

    /// Skips past the return to the main screen, or starts a new page if there is none.
    fn skip_alternate_screen(&mut self) {
        let start = self.reader.clone();
        while self.screen == Screen::Skipped {
            match self.reader.next() {
                Some((Token::Control, piece, _)) => {
                    ScreenChange::for_each(piece.as_bytes(), |change| self.follow(change));
                }
                Some(_) => {}
                None => {
                    (self.reader, self.screen) = (start, Screen::Unending);
                    return self.send(Command::Reset);
                }
            }
        }
    }

    /// Skips past the restore that ends a status bar, and returns whether this line has one.
    fn skip_status_bar(&mut self) -> bool {
        let offset = self.log_len - self.reader.unread.len();
        if self.screen == Screen::Unending || offset < self.searched_for_bar_up_to {
            return false;
        }
        let mut ahead = self.reader.clone();
        let is_bar = ahead.find_end_of_status_bar();
        if is_bar {
            self.reader = ahead;
        } else {
            self.searched_for_bar_up_to = self.log_len - ahead.unread.len();
        }
        is_bar
    }
}

/// A place in the log. A clone of it can read ahead.
#[derive(Clone)]
struct Reader<'a> {
    pen: Pen,
    unread: &'a str,
}

impl Reader<'_> {
    /// Returns the command that starts with `sequence`, which must be the last one that was read.
    /// If the command takes two sequences, this reads the second.
    fn read_command(&mut self, sequence: &[u8]) -> Option<Command> {
        if !moves_to_top_left(sequence) {
            return Command::read(sequence);
        }
        let mut ahead = self.clone();
        let (_, next, _) = ahead.next()?;
        matches!(Command::read(next.as_bytes())?, Command::EraseBelow).then(|| {
            *self = ahead;
            Command::NewPage
        })
    }

    /// Reads past the restore that ends a status bar, and returns `true`. It stops and returns
    /// `false` at anything that a status bar would not contain, such as a line end.
    fn find_end_of_status_bar(&mut self) -> bool {
        while let Some((token, piece, _)) = self.next() {
            if token == Token::Text && piece.contains(ROW_FEEDS) {
                return false;
            }
            if token != Token::Control {
                continue;
            }
            if let Some(Command::NewLine | Command::NewPage) = self.read_command(piece.as_bytes()) {
                return false;
            }
            let mut verdict = None;
            ScreenChange::for_each(piece.as_bytes(), |change| match change {
                ScreenChange::Restore => verdict = Some(true),
                // After another save, a restore would not go back to the text.
                ScreenChange::Save | ScreenChange::ToAlternate | ScreenChange::Reset => {
                    verdict = Some(false);
                }
                ScreenChange::ToMain { .. } | ScreenChange::SoftReset => {}
            });
            if let Some(is_bar) = verdict {
                return is_bar;
            }
        }
        false
    }
}

impl<'a> Iterator for Reader<'a> {
    type Item = (Token, &'a str, Attr);

    #[inline(always)]
    fn next(&mut self) -> Option<Self::Item> {
        let (token, piece, attr) = self.pen.tokens(self.unread).next()?;
        self.unread = &self.unread[piece.len()..];
        Some((token, piece, attr))
    }
}
