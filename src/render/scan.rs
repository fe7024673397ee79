//! Finding the characters that may not be sent as they are.
//!
//! Every byte of every span passes through here. Short text is tested as words. Long text is tested
//! in blocks, read in place and never left early, which lets the compiler make vector code of it.

/// Looks for *suspect* bytes: those that start a control character, or might.
#[derive(Clone, Copy)]
pub(super) struct Scan {
    /// Whether a line can end with no code before it.
    pub(super) carries: bool,
}

impl Scan {
    /// What it finds clean is clean under any attribute.
    pub(super) const STRICT: Self = Self { carries: false };

    /// Whether `text` is not empty and holds no suspect. If `COPIES`, it is also copied to `to`.
    ///
    /// It works in parts of a fixed size, which overlap as they must. For the few bytes of most
    /// spans, that is much faster than a loop over bytes or a call of `memcpy`.
    #[inline(always)]
    pub(super) fn check<const COPIES: bool>(self, text: &[u8], to: &mut [u8]) -> bool {
        // Adding 1 to DEL, or taking a space from a control, sets the byte's top bit.
        macro_rules! ends_are_printable {
            ($word:ty) => {{
                const ONES: $word = <$word>::MAX / 255;
                let ends =
                    ends::<{ size_of::<$word>() }, COPIES>(text, to).map(<$word>::from_le_bytes);
                let [a, b] = ends.map(|end| end.wrapping_add(ONES) | end.wrapping_sub(ONES * 0x20));
                (a | b) & (ONES * 0x80) == 0
            }};
        }
        let len = text.len();
        if len < 4 {
            let Some(&last) = text.last() else { return false };
            let [first, middle] = [text[0], text[len / 2]];
            if COPIES {
                (to[0], to[len / 2], to[len - 1]) = (first, middle, last);
            }
            !(self.look_up(first) | self.look_up(middle) | self.look_up(last))
        } else if len <= 8 {
            ends_are_printable!(u32) || self.is_clean_after_all(text)
        } else if len <= 16 {
            ends_are_printable!(u64) || self.is_clean_after_all(text)
        } else if self.carries {
            Self::check_long::<COPIES, true>(text, to)
        } else {
            Self::check_long::<COPIES, false>(text, to)
        }
    }

    #[inline(never)]
    fn is_clean_after_all(self, text: &[u8]) -> bool {
        !text.iter().fold(false, |any, &byte| any | self.look_up(byte))
    }

    #[inline(never)]
    fn check_long<const COPIES: bool, const CARRIES: bool>(text: &[u8], to: &mut [u8]) -> bool {
        let (scan, len) = (Self { carries: CARRIES }, text.len());
        // Never so, but it spares the compiler its bounds checks.
        if len <= 16 || (COPIES && to.len() < len) {
            return false;
        }
        let mut at = 0;
        while len - at > 32 {
            if !scan.check_blocks::<COPIES>(text, to, at, at + 16) {
                return false;
            }
            at += 32;
        }
        scan.check_blocks::<COPIES>(text, to, len.saturating_sub(32), len - 16)
    }

    /// Takes the 16 bytes at each of two places.
    #[inline(always)]
    fn check_blocks<const COPIES: bool>(
        self,
        text: &[u8],
        to: &mut [u8],
        a: usize,
        b: usize,
    ) -> bool {
        let (first, second) = (&text[a..][..16], &text[b..][..16]);
        if COPIES {
            to[a..][..16].copy_from_slice(first);
            to[b..][..16].copy_from_slice(second);
        }
        self.is_plain(first) & self.is_plain(second)
            || !(self.has_suspect(first) | self.has_suspect(second))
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
        let start = 16 * blocks.iter().take_while(|&block| !self.has_suspect(block)).count();
        start + text[start..].iter().take_while(|&&byte| !self.look_up(byte)).count()
    }

    #[inline(always)]
    fn has_suspect(self, block: &[u8]) -> bool {
        block.iter().fold(false, |any, &byte| any | self.is_suspect(byte))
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
                tables[1][byte] = Scan { carries: true }.is_suspect(byte as u8);
                byte += 1;
            }
            tables
        };
        SUSPECTS[usize::from(self.carries)][usize::from(byte)]
    }
}

/// The first and the last `N` bytes of a text, which between them hold it all.
#[inline(always)]
fn ends<const N: usize, const COPIES: bool>(text: &[u8], to: &mut [u8]) -> [[u8; N]; 2] {
    let places = [0, text.len() - N];
    let ends = places.map(|at| *text[at..].first_chunk::<N>().expect("the text has `N` bytes"));
    if COPIES {
        to[..N].copy_from_slice(&ends[0]);
        to[places[1]..][..N].copy_from_slice(&ends[1]);
    }
    ends
}
