//! The sequences that save or restore the cursor, switch screens or reset the terminal.
//!
//! They affect both the attribute and the cursor's position. `Pen` follows the first and `lay_out`
//! the second, and both read them here so that they agree.

use super::commands::numbers;
use super::grammar::ESC;

#[derive(Clone, Copy)]
pub(crate) enum ScreenChange {
    /// The main screen and the alternate one each have their own saved cursor.
    Save,
    Restore,
    ToAlternate,
    /// Mode 1049 also restores the cursor that it saved on the way in.
    ToMain {
        restores: bool,
    },
    /// `ESC c`, which wipes the screen, returns to the main one, and forgets the saved cursors.
    Reset,
    /// `ESC[!p`, which leaves the screen and the cursor's position as they are.
    SoftReset,
}

impl ScreenChange {
    /// Visits the changes that a whole sequence makes, in order. A list of modes can make several.
    #[inline]
    pub(crate) fn for_each(sequence: &[u8], mut visit: impl FnMut(Self)) {
        match sequence {
            b"\x1b7" | b"\x1b[s" => visit(Self::Save),
            b"\x1b8" | b"\x1b[u" => visit(Self::Restore),
            b"\x1bc" => visit(Self::Reset),
            b"\x1b[!p" => visit(Self::SoftReset),
            [ESC, b'[', b'?', modes @ .., action @ (b'h' | b'l')] => {
                for mode in numbers(modes) {
                    match (mode, action) {
                        (1048, b'h') => visit(Self::Save),
                        (1048, _) => visit(Self::Restore),
                        (1049, b'h') => {
                            visit(Self::Save);
                            visit(Self::ToAlternate);
                        }
                        (47 | 1047, b'h') => visit(Self::ToAlternate),
                        (47 | 1047 | 1049, _) => visit(Self::ToMain { restores: mode == 1049 }),
                        _ => {}
                    }
                }
            }
            _ => {}
        }
    }
}
