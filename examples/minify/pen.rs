//! Which attribute the terminal must have for each part of the input.

use sgr_algebra::{Attr, Sgr};

#[derive(Default)]
pub struct Pen {
    /// What the input has asked for.
    wanted: Attr,
    /// What the output has been brought to.
    sent: Attr,
    /// What was saved with the cursor, on the main screen and on the alternate one.
    saved: [Attr; 2],
    screen: usize,
}

impl Pen {
    pub fn apply(&mut self, command: Sgr) {
        self.wanted = self.wanted.apply(command);
    }

    pub fn for_text(&mut self) -> Attr {
        self.sent = self.wanted;
        self.sent
    }

    /// A sequence that changes the attribute gets the one that it leaves. Any that is not known
    /// to ignore the attribute gets what text would: `ESC[K` paints with it, for one.
    pub fn for_sequence(&mut self, sequence: &[u8]) -> Attr {
        match &sequence[1..] {
            b"7" | b"[s" => self.save(),
            b"8" | b"[u" => self.restore(),
            b"c" => *self = Self::default(),
            b"[!p" => (self.wanted, self.saved[self.screen]) = (Attr::EMPTY, Attr::EMPTY),
            // Titles and links, character sets, moves that cannot scroll, and hiding the cursor.
            [b']' | b'(' | b')', ..] | b"[?25h" | b"[?25l" => return self.sent,
            [b'[', numbers @ .., b'A'..=b'H' | b'd' | b'f'] if !numbers.contains(&b' ') => {
                return self.sent;
            }
            [b'[', b'?', modes @ .., action @ (b'h' | b'l')] => {
                modes.split(|&byte| byte == b';').for_each(|mode| self.set(mode, *action == b'h'));
            }
            _ => {}
        }
        self.for_text()
    }

    fn set(&mut self, mode: &[u8], on: bool) {
        let with_cursor = matches!(mode, b"1048" | b"1049");
        if with_cursor && on {
            self.save();
        }
        if matches!(mode, b"47" | b"1047" | b"1049") {
            self.screen = usize::from(on);
        }
        if with_cursor && !on {
            self.restore();
        }
    }

    fn save(&mut self) {
        self.saved[self.screen] = self.wanted;
    }

    fn restore(&mut self) {
        self.wanted = self.saved[self.screen];
    }
}
