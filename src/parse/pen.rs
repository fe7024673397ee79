//! The model of a terminal's pen: the attribute that the next character gets.

use core::iter;
use core::ops::{Index, RangeFrom, RangeTo};

use super::commands::{Commands, numbers};
use super::grammar::{CONTROL_LIMIT, ESC, Extent, is_code, measure, text_len};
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

    #[cfg(feature = "unicode-width")]
    pub(crate) fn is_on_alternate(&self) -> bool {
        self.on_alternate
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
                self.obey(&bytes[1..len]);
                (Token::Control, len)
            }
            extent => (Token::Broken, extent.len()),
        }
    }

    fn obey(&mut self, after_esc: &[u8]) {
        match after_esc {
            b"7" | b"[s" => self.save(),
            b"8" | b"[u" => self.restore(),
            b"c" => *self = Self::default(),
            b"[!p" => {
                self.attr = Attr::EMPTY;
                self.save();
            }
            [b'[', b'?', modes @ .., action @ (b'h' | b'l')] => {
                numbers(modes).for_each(|mode| self.set_mode(mode, *action == b'h'));
            }
            _ => {}
        }
    }

    fn set_mode(&mut self, mode: u16, on: bool) {
        let with_cursor = matches!(mode, 1048 | 1049);
        if with_cursor && on {
            self.save();
        }
        if matches!(mode, 47 | 1047 | 1049) {
            self.on_alternate = on;
        }
        if with_cursor && !on {
            self.restore();
        }
    }

    fn save(&mut self) {
        self.saved[usize::from(self.on_alternate)] = self.attr;
    }

    fn restore(&mut self) {
        self.attr = self.saved[usize::from(self.on_alternate)];
    }
}
