//! The sequences that move the cursor, erase or edit, as far as `lay_out` follows them.

use crate::parse::commands::{lone_number, numbers};
use crate::parse::grammar::ESC;

#[derive(Clone, Copy)]
pub(super) enum Command {
    Up(usize),
    Down(usize),
    PreviousLine(usize),
    NextLine(usize),
    /// The same as `\n`. Unlike `NextLine`, it does not stop at the bottom of a screen.
    NewLine,
    Right(usize),
    Left(usize),
    /// The first column is 0.
    ToColumn(usize),
    Save,
    Restore,
    EraseToEnd,
    EraseFromStart,
    EraseRow,
    EraseBelow,
    EraseColumns(usize),
    InsertColumns(usize),
    DeleteColumns(usize),
    /// The screen is wiped, so the rows so far can no longer change.
    NewPage,
    /// Starts a new page as `NewPage` does, and also forgets the saved cursor.
    Reset,
}

impl Command {
    /// Returns `None` for any other sequence, and for those that `ScreenChange` reads.
    pub(super) fn read(sequence: &[u8]) -> Option<Self> {
        match sequence.strip_prefix(&[ESC])? {
            b"M" => Some(Self::Up(1)),
            b"D" => Some(Self::Down(1)),
            b"E" => Some(Self::NewLine),
            [b'[', digits @ .., action] => Self::with_number(*action, lone_number(digits)?.into()),
            _ => None,
        }
    }

    fn with_number(action: u8, number: usize) -> Option<Self> {
        let count = number.max(1);
        Some(match (action, number) {
            (b'A', _) => Self::Up(count),
            (b'B', _) => Self::Down(count),
            (b'C', _) => Self::Right(count),
            (b'D', _) => Self::Left(count),
            (b'E', _) => Self::NextLine(count),
            (b'F', _) => Self::PreviousLine(count),
            (b'G', _) => Self::ToColumn(count - 1),
            (b'J', 0) => Self::EraseBelow,
            (b'J', 2) => Self::NewPage,
            (b'K', 0) => Self::EraseToEnd,
            (b'K', 1) => Self::EraseFromStart,
            (b'K', 2) => Self::EraseRow,
            (b'P', _) => Self::DeleteColumns(count),
            (b'X', _) => Self::EraseColumns(count),
            (b'@', _) => Self::InsertColumns(count),
            _ => return None,
        })
    }
}

/// Whether this is `ESC[row;columnH`, `ESC[row;columnf` or `ESC[rowd`, with or without the numbers.
pub(super) fn moves_to_absolute_row(sequence: &[u8]) -> bool {
    let [ESC, b'[', numbers @ .., b'H' | b'f' | b'd'] = sequence else { return false };
    numbers.iter().all(|&byte| byte.is_ascii_digit() || byte == b';')
}

/// Whether this is `ESC[H` or `ESC[f`, with no number above 1.
pub(super) fn moves_to_top_left(sequence: &[u8]) -> bool {
    let [ESC, b'[', place @ .., b'H' | b'f'] = sequence else { return false };
    moves_to_absolute_row(sequence) && numbers(place).all(|number| number <= 1)
}
