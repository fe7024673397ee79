//! The relay for a terminal that others write to as well.

use super::refit::Refitter;
use super::relay::{Outbox, Relay};
use crate::parse::chunks::Chunks;
use crate::parse::pen::{Pen, Token};
use crate::terminal::Depth;

/// This relay cannot know what the terminal shows. It adapts each code to the depth, and sends it
/// at once.
#[derive(Default)]
pub(super) struct SharedRelay {
    chunks: Chunks,
    /// This only says what to turn off at the end.
    pen: Pen,
    refitter: Refitter,
}

impl Relay for SharedRelay {
    fn feed(&mut self, chunk: &[u8], out: &mut Outbox) {
        let len = out.bytes.len();
        relay(self.chunks.feed(chunk), &mut self.pen, &mut self.refitter, out);
        if passes_all(out) {
            // It was read only to know what to turn off at the end.
            out.bytes.truncate(len);
            out.bytes.extend_from_slice(chunk);
        }
    }

    fn end_input(&mut self, out: &mut Outbox) {
        if !passes_all(out) {
            relay(self.chunks.finish(), &mut self.pen, &mut self.refitter, out);
        }
    }

    /// An unfinished sequence that has already been sent must not be sent again.
    fn before_change(&mut self, out: &Outbox) {
        if passes_all(out) {
            self.chunks.finish();
        }
    }

    fn end_call(&mut self, out: &mut Outbox) {
        self.refitter.end_call(&mut out.fitter);
    }
}

/// With nothing to fit or leave out, the terminal gets just the bytes that std would send.
fn passes_all(out: &Outbox) -> bool {
    out.sends_links && out.depth() == Depth::TrueColor
}

fn relay(bytes: &[u8], pen: &mut Pen, refitter: &mut Refitter, out: &mut Outbox) {
    if out.depth() == Depth::Plain {
        return out.put_stripped(bytes);
    }
    let mut before = pen.attr;
    for (token, piece, attr) in pen.tokens(bytes) {
        if attr != before {
            (before, out.sent.attr) = (attr, out.fitter.fit(attr));
            // After a terminal reset or a cursor restore, the colours that this call set are gone,
            // and the new ones may be another writer's.
            if token == Token::Control {
                refitter.forget();
            }
        }
        match token {
            Token::Sgr if out.depth() != Depth::TrueColor => refitter.put(piece, out),
            Token::Text | Token::Sgr => out.bytes.extend_from_slice(piece),
            Token::Control if out.takes(piece) => out.put_control(piece),
            Token::Control | Token::Broken => {}
        }
    }
}
