//! Finding the characters that may not be sent as they are.
//!
//! Every byte of every span passes through here. The loops run over blocks of a fixed size and
//! never leave one early, which is what lets the compiler turn them into vector code.

use crate::algebra::Attr;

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
    /// What it finds clean is clean under any attribute.
    pub(super) const STRICT: Self = Self { carries: false };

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

    /// Whether `text`, which is not empty, holds no suspect.
    #[inline(always)]
    pub(super) fn is_clean(self, text: &[u8]) -> bool {
        self.check_parts(text, |_, _| ())
    }

    /// [`Scan::is_clean`], which also copies `text` to a slice of its length if so.
    #[inline(always)]
    pub(super) fn copy_if_clean(self, text: &[u8], to: &mut [u8]) -> bool {
        self.check_parts(
            text,
            #[inline(always)]
            |start, part| to[start..start + part.len()].copy_from_slice(part),
        )
    }

    /// Checks `text` in parts of a fixed size, which overlap as they must, and shows each to
    /// `visit` with its start. For the few bytes of most spans, that is much faster than a loop
    /// over bytes or a call of `memcpy`.
    #[inline(always)]
    fn check_parts(self, text: &[u8], visit: impl FnMut(usize, &[u8])) -> bool {
        let len = text.len();
        match len {
            ..4 => self.check_short::<1>(text, [0, len / 2, len - 1], visit),
            4..8 => self.check_short::<4>(text, [0, len - 4], visit),
            8..BLOCK => self.check_short::<8>(text, [0, len - 8], visit),
            BLOCK.. => self.check_blocks(text, visit),
        }
    }

    #[inline(always)]
    fn check_short<const N: usize>(
        self,
        text: &[u8],
        starts: impl IntoIterator<Item = usize>,
        mut visit: impl FnMut(usize, &[u8]),
    ) -> bool {
        let mut any_suspect = false;
        for start in starts {
            let part = &text[start..start + N];
            visit(start, part);
            any_suspect |= part.iter().fold(false, |any, &byte| any | self.look_up(byte));
        }
        !any_suspect
    }

    #[inline(always)]
    fn check_blocks(self, text: &[u8], mut visit: impl FnMut(usize, &[u8])) -> bool {
        for (index, &block) in text.as_chunks().0.iter().enumerate() {
            visit(index * BLOCK, &block);
            if !self.is_clean_block(block) {
                return false;
            }
        }
        let Some(&last) = text.last_chunk() else { return false };
        visit(text.len() - BLOCK, &last);
        self.is_clean_block(last)
    }

    /// The length of `text` before its first suspect byte.
    #[inline]
    fn clean_len(self, text: &[u8]) -> usize {
        let clean_blocks =
            text.as_chunks().0.iter().take_while(|&&block| self.is_clean_block(block));
        let start = BLOCK * clean_blocks.count();
        start + text[start..].iter().take_while(|&&byte| !self.look_up(byte)).count()
    }

    #[inline(always)]
    fn is_clean_block(self, block: [u8; BLOCK]) -> bool {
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
