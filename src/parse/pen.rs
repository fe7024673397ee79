//! The model of a terminal's pen: the attribute that the next character gets.

use core::iter;
use core::ops::{Index, RangeFrom, RangeTo};

use super::commands::Commands;
use super::grammar::{CONTROL_LIMIT, ESC, Extent, is_code, measure, text_len};
use super::screen::ScreenChange;
use crate::algebra::Attr;

/// What a stretch of input is.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Token {
    Text,
    /// An SGR sequence.
    Sgr,
    /// Any other sequence, or a shift of character set.
    Control,
    /// The ESC of a broken sequence.
    Broken,
}

/// Follows SGR, and the sequences that reset, save and restore the attribute.
#[derive(Clone, Debug, Default)]
pub(crate) struct Pen {
    pub(crate) attr: Attr,
    /// What was saved with the cursor, on the main screen and on the alternate one.
    saved: [Attr; 2],
    on_alternate: bool,
}

impl Pen {
    /// Splits a `str` or a `[u8]` into tokens, and obeys them. Each comes with its piece of the
    /// input, and with the attribute that is on after it.
    #[inline(always)]
    pub(crate) fn tokens<'a, I>(
        &mut self,
        mut rest: &'a I,
    ) -> impl Iterator<Item = (Token, &'a I, Attr)>
    where
        I: AsRef<[u8]>
            + Index<RangeTo<usize>, Output = I>
            + Index<RangeFrom<usize>, Output = I>
            + ?Sized,
    {
        iter::from_fn(
            #[inline(always)]
            move || {
                let bytes = rest.as_ref();
                let (token, len) = match is_code(*bytes.first()?) {
                    true => self.read_code(bytes),
                    false => (Token::Text, text_len(bytes)),
                };
                let piece = &rest[..len];
                rest = &rest[len..];
                Some((token, piece, self.attr))
            },
        )
    }

    /// Reads and obeys the code that `bytes` start with. Returns it with its length, which in UTF-8
    /// falls between characters.
    #[inline(always)]
    pub(super) fn read_code(&mut self, bytes: &[u8]) -> (Token, usize) {
        // Nearly every sequence is SGR, so it is read as one before its final byte is known.
        let candidate = &bytes[..bytes.len().min(CONTROL_LIMIT)];
        if let [ESC, b'[', parameters @ ..] = candidate {
            let mut commands = Commands::new(parameters);
            let mut attr = self.attr;
            for command in &mut commands {
                attr = attr.apply(command);
            }
            if let Some(rest) = commands.after_final_m() {
                self.attr = attr;
                return (Token::Sgr, candidate.len() - rest.len());
            }
        }
        self.read_control(bytes)
    }

    #[cold]
    fn read_control(&mut self, bytes: &[u8]) -> (Token, usize) {
        if bytes[0] != ESC {
            return (Token::Control, 1);
        }
        match measure(bytes, 0) {
            Extent::Whole(len) => {
                ScreenChange::for_each(&bytes[..len], |change| self.follow(change));
                (Token::Control, len)
            }
            extent => (Token::Broken, extent.len()),
        }
    }

    fn follow(&mut self, change: ScreenChange) {
        match change {
            ScreenChange::Save => self.save(),
            ScreenChange::Restore => self.restore(),
            ScreenChange::ToAlternate => self.on_alternate = true,
            ScreenChange::ToMain { restores } => {
                self.on_alternate = false;
                if restores {
                    self.restore();
                }
            }
            ScreenChange::Reset => *self = Self::default(),
            ScreenChange::SoftReset => {
                self.attr = Attr::EMPTY;
                self.save();
            }
        }
    }

    fn save(&mut self) {
        self.saved[usize::from(self.on_alternate)] = self.attr;
    }

    fn restore(&mut self) {
        self.attr = self.saved[usize::from(self.on_alternate)];
    }
}
