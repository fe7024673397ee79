//! Finding the characters that may not be sent as they are.
//!
//! Every byte of every span passes through here. The loops run over blocks of a fixed size and
//! never leave one early, which is what lets the compiler turn them into vector code.

use crate::attr::Attr;

const BLOCK: usize = 16;

/// [`Scan::is_suspect`] for each scan and each byte.
static SUSPECTS: [[bool; 256]; 2] = {
    let mut tables = [[false; 256]; 2];
    let mut byte = 0;
    while byte < 256 {
        tables[0][byte] = Scan { carries: false }.is_suspect(byte as u8);
        tables[1][byte] = Scan { carries: true }.is_suspect(byte as u8);
        byte += 1;
    }
    tables
};

/// Looks for *suspect* bytes: those that start a control character, or might.
#[derive(Clone, Copy)]
pub(super) struct Scan {
    /// Whether a line can end without a change of attribute.
    carries: bool,
}

impl Scan {
    #[inline(always)]
    pub(super) const fn new(attr: Attr, carry_across_lines: bool) -> Self {
        Self { carries: attr.is_empty() | carry_across_lines }
    }

    /// Cuts a span into pieces that are safe to send, each with the attribute that it needs.
    #[inline(always)]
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

    /// Copies `text`, which is not empty, to a slice of its length, unless it holds a suspect.
    ///
    /// It moves parts of a fixed size, which overlap as they must. For the few bytes of most
    /// spans, that is much faster than a loop over bytes or a call of `memcpy`.
    #[inline(always)]
    pub(super) fn copy_if_clean(self, text: &[u8], to: &mut [u8]) -> bool {
        let len = text.len();
        match len {
            ..4 => self.copy_parts::<1>(text, to, [0, len / 2, len - 1]),
            4..8 => self.copy_parts::<4>(text, to, [0, len - 4]),
            8..BLOCK => self.copy_parts::<8>(text, to, [0, len - 8]),
            BLOCK.. => self.copy_blocks(text, to),
        }
    }

    #[inline(always)]
    fn copy_parts<const N: usize>(
        self,
        text: &[u8],
        to: &mut [u8],
        starts: impl IntoIterator<Item = usize>,
    ) -> bool {
        let mut any_suspect = false;
        for start in starts {
            let part = &text[start..start + N];
            to[start..start + N].copy_from_slice(part);
            any_suspect |= part.iter().fold(false, |any, &byte| any | self.look_up(byte));
        }
        !any_suspect
    }

    #[inline(always)]
    fn copy_blocks(self, text: &[u8], to: &mut [u8]) -> bool {
        for (block, to) in text.as_chunks().0.iter().zip(to.as_chunks_mut().0) {
            if !self.copy_block(*block, to) {
                return false;
            }
        }
        let last = text.last_chunk().zip(to.last_chunk_mut());
        last.is_some_and(|(block, to)| self.copy_block(*block, to))
    }

    #[inline(always)]
    fn copy_block(self, block: [u8; BLOCK], to: &mut [u8; BLOCK]) -> bool {
        *to = block;
        self.is_clean(block)
    }

    /// The length of `text` before its first suspect byte.
    #[inline]
    fn clean_len(self, text: &[u8]) -> usize {
        let clean_blocks = text.as_chunks().0.iter().take_while(|&&block| self.is_clean(block));
        let start = BLOCK * clean_blocks.count();
        start + text[start..].iter().take_while(|&&byte| !self.look_up(byte)).count()
    }

    #[inline(always)]
    fn is_clean(self, block: [u8; BLOCK]) -> bool {
        // Most blocks are lines of printable ASCII, which takes half the work to see.
        let is_plain = |byte: u8| matches!(byte, b' '..=b'~') | (byte == self.passing_control());
        block.iter().fold(true, |all, &byte| all & is_plain(byte))
            || block.iter().fold(0, |any, &byte| any | u8::from(self.is_suspect(byte))) == 0
    }

    /// `\n` if it can be sent as it is, or else tab, which always can.
    #[inline(always)]
    const fn passing_control(self) -> u8 {
        if self.carries { b'\n' } else { b'\t' }
    }

    /// 0xC2 starts U+0080-U+009F, but also harmless characters such as `°`.
    #[inline(always)]
    const fn is_suspect(self, byte: u8) -> bool {
        ((byte < 0x20) & (byte != b'\t') & (byte != self.passing_control()))
            | (byte == 0x7f)
            | (byte == 0xc2)
    }

    /// [`Scan::is_suspect`], where there are too few bytes for a vector.
    #[inline(always)]
    fn look_up(self, byte: u8) -> bool {
        SUSPECTS[usize::from(self.carries)][usize::from(byte)]
    }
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
