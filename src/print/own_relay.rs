//! The relay for a terminal that nothing else writes to.

use super::relay::{Outbox, Relay};
use crate::algebra::Attr;
use crate::parse::chunks::Chunks;
use crate::parse::pen::{Pen, Token};
use crate::terminal::Depth;

/// This relay knows what the terminal shows. It holds SGR codes back, and sends a diff when one is
/// needed.
#[derive(Default)]
pub(super) struct OwnRelay {
    chunks: Chunks,
    /// What the input has asked for.
    pen: Pen,
}

impl Relay for OwnRelay {
    fn feed(&mut self, chunk: &[u8], out: &mut Outbox) {
        relay(self.chunks.feed(chunk), &mut self.pen, out);
    }

    fn end_input(&mut self, out: &mut Outbox) {
        relay(self.chunks.finish(), &mut self.pen, out);
    }

    fn send_held_codes(&mut self, out: &mut Outbox) {
        change_to(self.pen.attr, out);
    }
}

fn relay(bytes: &[u8], pen: &mut Pen, out: &mut Outbox) {
    if out.depth() == Depth::Plain {
        return out.put_stripped(bytes);
    }
    for (token, piece, attr) in pen.tokens(bytes) {
        match token {
            Token::Text => {
                change_to(attr, out);
                out.bytes.extend_from_slice(piece);
            }
            // The held codes go first, because a sequence such as `ESC[K` uses the attribute. If
            // the sequence itself changes the attribute, `attr` is already the new one. Sending
            // that first gives the right result even on a terminal that ignores the sequence.
            Token::Control if out.takes(piece) => {
                if !ignores_the_attribute(piece) {
                    change_to(attr, out);
                }
                out.put_control(piece);
            }
            Token::Control | Token::Sgr | Token::Broken => {}
        }
    }
}

fn change_to(attr: Attr, out: &mut Outbox) {
    let Ok(()) = out.sent.change_to(&mut out.bytes, out.fitter.fit(attr));
}

/// Whether a sequence has the same effect under any attribute. That is true of character sets,
/// titles, links, hiding the cursor, and moves that cannot scroll.
fn ignores_the_attribute(control: &[u8]) -> bool {
    match &control[1..] {
        [] | [b'(' | b')' | b']' | b'k', ..] | b"[?25h" | b"[?25l" => true,
        // Some displays fill the gap of a move forward with the background.
        [b'[', numbers @ .., b'A' | b'B' | b'D'..=b'H' | b'd' | b'f'] => !numbers.contains(&b' '),
        _ => false,
    }
}
