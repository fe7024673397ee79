//! What is sent for a text that holds control characters.

use super::scan::Scan;
use crate::algebra::Attr;

impl Scan {
    /// Cuts a span into pieces that are safe to send, each with the attribute that it needs.
    pub(super) fn for_each_piece<E>(
        self,
        attr: Attr,
        mut text: &str,
        mut send: impl FnMut(Attr, &str) -> Result<(), E>,
    ) -> Result<(), E> {
        let mut utf8 = [0; 4];
        while let Some(first) = text.chars().next() {
            let (attr, piece, len) = match self.clean_len(text.as_bytes()) {
                0 if matches!(first, '\n' | '\r') && !self.carries => (Attr::EMPTY, &text[..1], 1),
                0 => (attr, &*printable(first).encode_utf8(&mut utf8), first.len_utf8()),
                len => (attr, &text[..len], len),
            };
            send(attr, piece)?;
            text = &text[len..];
        }
        Ok(())
    }
}

/// Whether a piece from [`Scan::STRICT`] ends a line.
#[inline]
pub(super) fn is_line_end(piece: &str) -> bool {
    matches!(piece.as_bytes(), [b'\n' | b'\r'])
}

/// What is sent for a character: itself, or a picture of it if it is a control character.
fn printable(character: char) -> char {
    match character {
        '\t' | '\n' | '\r' => character,
        '\0'..='\x1f' => char::from_u32(0x2400 + character as u32).unwrap_or('\u{fffd}'),
        '\x7f' => '␡',
        '\u{80}'..='\u{9f}' => '\u{fffd}',
        _ => character,
    }
}
