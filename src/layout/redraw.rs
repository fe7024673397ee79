//! Telling whether a line needs to be laid out, or shows just the text that it contains.

use super::command::Command;
use super::main_screen::{Step, for_each_step};
use crate::parse::pen::Pen;

pub(super) fn is_redrawn(line: &str) -> bool {
    let mut watch = Watch::default();
    for_each_step(line, Pen::default(), |step, _| match step {
        Step::Text(text) => text.bytes().for_each(|byte| watch.see_byte(byte)),
        Step::Command(command) => watch.see(command),
        Step::ToUnknownRow => {}
    });
    watch.is_redrawn
}

#[derive(Default)]
struct Watch {
    has_text: bool,
    /// Whether the cursor may have left the end of the text.
    has_moved: bool,
    is_redrawn: bool,
}

impl Watch {
    fn see_byte(&mut self, byte: u8) {
        match byte {
            b'\x08' => self.is_redrawn = true,
            b'\r' => self.see(Command::ToColumn(0)),
            b'\n' => self.see(Command::NewLine),
            _ => {
                self.is_redrawn |= self.has_moved;
                self.has_text = true;
            }
        }
    }

    fn see(&mut self, command: Command) {
        use Command::*;

        match command {
            Restore => self.is_redrawn = true,
            ToColumn(0) | PreviousLine(_) | NextLine(_) => self.has_moved = self.has_text,
            Left(_) => self.has_moved |= self.has_text,
            ToColumn(_) | Right(_) => self.has_moved = true,
            NewLine => (self.has_text, self.has_moved) = (false, false),
            EraseRow | EraseFromStart => self.is_redrawn |= self.has_text,
            EraseToEnd | EraseBelow | EraseColumns(_) | InsertColumns(_) | DeleteColumns(_) => {
                self.is_redrawn |= self.has_text && self.has_moved;
            }
            // Text for another row comes after this row's, with or without a layout.
            Up(_) | Down(_) | NewPage | Reset | Save => {}
        }
    }
}
