//! Finding the characters that may not be sent as they are.
//!
//! Every byte of every span passes through here. Text is tested in blocks of a fixed size, read in
//! place and never left early, which is what lets the compiler turn the test into vector code.

use crate::algebra::Attr;

/// Looks for *suspect* bytes: those that start a control character, or might.
#[derive(Clone, Copy)]
pub(super) struct Scan {
    /// Whether a line can end without a change of attribute.
    pub(super) carries: bool,
}

impl Scan {
    /// What it finds clean is clean under any attribute.
    pub(super) const STRICT: Self = Self { carries: false };
    pub(super) const CARRYING: Self = Self { carries: true };

    pub(super) const fn new(attr: Attr, carry_across_lines: bool) -> Self {
        Self { carries: attr.is_empty() | carry_across_lines }
    }

    /// Whether `text` holds no suspect.
    #[inline]
    pub(super) fn is_clean(self, text: &[u8]) -> bool {
        let is_plain = match text.len() {
            ..4 => return text.iter().all(|&byte| !self.look_up(byte)),
            4..8 => self.has_plain_ends::<4>(text),
            8..=16 => self.has_plain_ends::<8>(text),
            _ => {
                text.as_chunks::<16>().0.iter().all(|block| self.is_plain(block))
                    && self.is_plain(&text[text.len() - 16..])
            }
        };
        is_plain || self.is_clean_after_all(text)
    }

    /// [`Scan::is_clean`] for a text that is not empty, which also copies it to the start of `to`.
    ///
    /// It works in parts of a fixed size, which overlap as they must. For the few bytes of most
    /// spans, that is much faster than a loop over bytes or a call of `memcpy`.
    #[inline(always)]
    pub(super) fn copy_and_check(self, text: &[u8], to: &mut [u8]) -> bool {
        let (len, to) = (text.len(), &mut to[..text.len()]);
        let is_plain = match len {
            ..4 => {
                let places = [0, len / 2, len - 1];
                places.iter().for_each(|&at| to[at] = text[at]);
                return !places.iter().fold(false, |any, &at| any | self.look_up(text[at]));
            }
            4..8 => self.copy_ends::<4>(text, to),
            8..=16 => self.copy_ends::<8>(text, to),
            17..=32 => self.copy_ends::<16>(text, to),
            _ => {
                let blocks = text[..len - 1].as_chunks::<32>().0;
                for (block, to) in blocks.iter().zip(to.as_chunks_mut().0) {
                    if !self.is_plain(block) && !self.is_clean_block::<32>(block) {
                        return false;
                    }
                    *to = *block;
                }
                let last = &text[len - 32..];
                return self.copy_ends::<16>(last, &mut to[len - 32..])
                    || self.is_clean_after_all(last);
            }
        };
        is_plain || self.is_clean_after_all(text)
    }

    /// Copies a short text as its first and last `N` bytes, and says whether they are plain.
    #[inline(always)]
    fn copy_ends<const N: usize>(self, text: &[u8], to: &mut [u8]) -> bool {
        let last = text.len() - N;
        to[..N].copy_from_slice(&text[..N]);
        to[last..][..N].copy_from_slice(&text[last..][..N]);
        self.has_plain_ends::<N>(text)
    }

    #[inline(always)]
    fn has_plain_ends<const N: usize>(self, text: &[u8]) -> bool {
        self.is_plain(&text[..N]) & self.is_plain(&text[text.len() - N..][..N])
    }

    /// For text that is not plain. It is kept out of the way of the common case.
    #[cold]
    #[inline(never)]
    fn is_clean_after_all(self, text: &[u8]) -> bool {
        self.clean_len(text) == text.len()
    }

    /// Whether a block is clean and all ASCII, as most are. That takes half the work to see.
    #[inline(always)]
    fn is_plain(self, block: &[u8]) -> bool {
        let usual_control = if self.carries { b'\n' } else { b'\t' };
        block
            .iter()
            .fold(true, |all, &byte| all & (matches!(byte, b' '..=b'~') | (byte == usual_control)))
    }

    /// The length of `text` before its first suspect byte.
    pub(super) fn clean_len(self, text: &[u8]) -> usize {
        let (blocks, _) = text.as_chunks::<16>();
        let start = 16 * blocks.iter().take_while(|block| self.is_clean_block(block)).count();
        start + text[start..].iter().take_while(|&&byte| !self.look_up(byte)).count()
    }

    #[inline(always)]
    fn is_clean_block<const N: usize>(self, block: &[u8; N]) -> bool {
        !block.iter().fold(false, |any, &byte| any | self.is_suspect(byte))
    }

    /// Tab can always be sent as it is, and `\n`, the next byte, if the attribute carries.
    #[inline]
    const fn passes(self, byte: u8) -> bool {
        byte.wrapping_sub(b'\t') <= self.carries as u8
    }

    /// 0xC2 starts U+0080-U+009F, but also harmless characters such as `°`.
    #[inline]
    const fn is_suspect(self, byte: u8) -> bool {
        // One comparison for both, since two in a row compile to slower vector code.
        let [del, c2] = [byte ^ 0x7f, byte ^ 0xc2];
        ((byte < 0x20) & !self.passes(byte)) | (if del < c2 { del } else { c2 } == 0)
    }

    /// [`Scan::is_suspect`], where there are too few bytes for a vector.
    #[inline]
    fn look_up(self, byte: u8) -> bool {
        static SUSPECTS: [[bool; 256]; 2] = {
            let mut tables = [[false; 256]; 2];
            let mut byte = 0;
            while byte < 256 {
                tables[0][byte] = Scan::STRICT.is_suspect(byte as u8);
                tables[1][byte] = Scan::CARRYING.is_suspect(byte as u8);
                byte += 1;
            }
            tables
        };
        SUSPECTS[usize::from(self.carries)][usize::from(byte)]
    }
}
