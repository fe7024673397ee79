//! Finding the characters that may not be sent as they are.
//!
//! Every byte of every span passes through here. The loops run over arrays of a fixed size and
//! never exit early, which is what lets the compiler turn them into vector code.

/// The longest text that [`Scan::copy_short`] takes.
pub(super) const SHORT: usize = 32;

/// Looks for *suspect* bytes: those that start a control character, or might.
#[derive(Clone, Copy)]
pub(super) struct Scan {
    /// Whether `\n` can be sent without a change of attribute.
    pub(super) newline_passes: bool,
}

impl Scan {
    /// 0xC2 starts U+0080-U+009F, but also harmless characters such as `°`.
    #[inline(always)]
    fn is_suspect(self, byte: u8) -> bool {
        let other_passing = if self.newline_passes { b'\n' } else { b'\t' };
        ((byte < 0x20) & (byte != b'\t') & (byte != other_passing))
            | (byte == 0x7f)
            | (byte == 0xc2)
    }

    #[inline(always)]
    fn any_suspect(self, bytes: &[u8]) -> bool {
        bytes.iter().fold(0, |any: u8, &byte| any | u8::from(self.is_suspect(byte))) != 0
    }

    /// The length of `text` before its first suspect byte.
    #[inline]
    pub(super) fn clean_len(self, text: &[u8]) -> usize {
        let (blocks, _) = text.as_chunks::<SHORT>();
        let clean_blocks = blocks.iter().take_while(|block| !self.any_suspect(*block)).count();
        if clean_blocks == blocks.len()
            && text.last_chunk::<SHORT>().is_some_and(|tail| !self.any_suspect(tail))
        {
            return text.len();
        }
        let start = clean_blocks * SHORT;
        start + text[start..].iter().take_while(|&&byte| !self.is_suspect(byte)).count()
    }

    /// Copies a text of 1 to [`SHORT`] bytes, and says whether it is clean.
    ///
    /// Most spans are a few bytes long, and a call to `memcpy` would cost more than their codes.
    #[inline(always)]
    pub(super) fn copy_short(self, text: &[u8], to: &mut [u8; SHORT]) -> bool {
        match text.len() {
            ..2 => self.copy_ends::<1>(text, to),
            2..4 => self.copy_ends::<2>(text, to),
            4..8 => self.copy_ends::<4>(text, to),
            8..16 => self.copy_ends::<8>(text, to),
            16.. => self.copy_ends::<16>(text, to),
        }
    }

    /// The first `N` bytes and the last `N` cover any text of `N` to `2 * N` bytes.
    #[inline(always)]
    fn copy_ends<const N: usize>(self, text: &[u8], to: &mut [u8; SHORT]) -> bool {
        let (Some(&head), Some(&tail)) = (text.first_chunk::<N>(), text.last_chunk::<N>()) else {
            return false;
        };
        to[..N].copy_from_slice(&head);
        to[text.len() - N..text.len()].copy_from_slice(&tail);
        !self.any_suspect([head, tail].as_flattened())
    }
}

/// What is sent for a character: itself, or a picture of it if it is a control character.
pub(super) fn printable(character: char) -> char {
    match character {
        '\t' | '\n' | '\r' => character,
        '\0'..='\x1f' => char::from_u32(0x2400 + character as u32).unwrap_or('\u{fffd}'),
        '\x7f' => '␡',
        '\u{80}'..='\u{9f}' => '\u{fffd}',
        _ => character,
    }
}
