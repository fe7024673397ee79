//! Finding the characters that may not be sent as they are.
//!
//! Every byte of every span passes through here, so a text is taken in parts of a fixed size, which
//! overlap as they must: single bytes, two words, or blocks. A test of a block never leaves early,
//! which lets the compiler make vector code of it.

use crate::parse::grammar::find;

const BLOCK: usize = 16;

/// Looks for *suspect* bytes: those that start a control character, or might. Tab is never one.
#[derive(Clone, Copy)]
pub(crate) struct Scan {
    /// Whether a line can end with no code before it.
    pub(crate) passes_line_feeds: bool,
}

/// The result of scanning a text.
#[derive(Clone, Copy, PartialEq)]
pub(crate) enum Verdict {
    /// It has a suspect byte, or is empty.
    Suspect,
    /// It has none.
    Clean,
    /// It has none, and was also seen to be ASCII.
    CleanAscii,
}

/// A table for texts that are too short for vector code. A byte's entry is 0 if it is never
/// suspect, 1 if only the strict scan suspects it, as with `\n`, and 2 if the lenient scan does
/// too.
static SUSPICION: [u8; 256] = {
    let (mut table, mut byte) = ([0; 256], 0);
    while byte < 256 {
        table[byte] =
            Scan::STRICT.suspects(byte as u8) as u8 + Scan::LENIENT.suspects(byte as u8) as u8;
        byte += 1;
    }
    table
};

impl Scan {
    /// A text that this scan finds clean can be copied with any attribute.
    pub(crate) const STRICT: Self = Self { passes_line_feeds: false };
    const LENIENT: Self = Self { passes_line_feeds: true };

    /// The length of `text` before its first suspect byte.
    pub(crate) fn clean_len(self, text: &[u8]) -> usize {
        let (blocks, _) = text.as_chunks();
        let start = BLOCK * blocks.iter().take_while(|block| !self.suspects_block(block)).count();
        start + text[start..].iter().take_while(|&&byte| !self.suspects_few(&[byte])).count()
    }

    #[inline(always)]
    pub(crate) fn check(self, text: &[u8]) -> Verdict {
        self.check_and_copy(text, &mut Nowhere)
    }

    /// Copies the whole text to `to`, which must have room for it, whatever the verdict is. The
    /// renderer's fast path relies on that, because a verbatim renderer accepts `Suspect` text.
    #[inline(always)]
    pub(crate) fn check_and_copy(self, text: &[u8], to: &mut (impl Target + ?Sized)) -> Verdict {
        // Adding 1 to DEL, or taking a space from a control, sets the byte's top bit.
        macro_rules! check_ends_as {
            ($word:ty) => {{
                const ONES: $word = <$word>::MAX / 255;
                let ends = copy_ends(text, to).map(<$word>::from_le_bytes);
                let [a, b] = ends.map(|end| end.wrapping_add(ONES) | end.wrapping_sub(ONES * 0x20));
                match (a | b) & (ONES * 0x80) {
                    0 => Verdict::CleanAscii,
                    _ => self.recheck_short(text),
                }
            }};
        }
        if text.len() < 4 {
            match copy_few(text, to) {
                Some(few @ [a, b, c]) if !self.suspects_few(&few) => {
                    if (a | b | c).is_ascii() {
                        Verdict::CleanAscii
                    } else {
                        Verdict::Clean
                    }
                }
                _ => Verdict::Suspect,
            }
        } else if text.len() <= 8 {
            check_ends_as!(u32)
        } else if text.len() <= BLOCK {
            check_ends_as!(u64)
        } else {
            self.check_long(text, to)
        }
    }

    /// Most text has only printable ASCII and one kind of control character. Checking for that
    /// takes half the work of a full check.
    #[inline(never)]
    fn check_long(self, text: &[u8], to: &mut (impl Target + ?Sized)) -> Verdict {
        // This is never true, but testing it lets the compiler leave out bounds checks.
        if text.len() <= BLOCK || !to.has_room(text.len()) {
            return Verdict::Suspect;
        }
        let usual_control = if self.passes_line_feeds { b'\n' } else { b'\t' };
        let mut highest = [0; BLOCK];
        for_each_block(
            text,
            #[inline(always)]
            |at, block| {
                to.put(at, &block);
                for lane in 0..BLOCK {
                    let unless_usual = u8::from(block[lane] == usual_control).wrapping_sub(1);
                    let above_space = block[lane].wrapping_sub(b' ') & unless_usual;
                    highest[lane] = highest[lane].max(above_space);
                }
            },
        );
        match highest.iter().fold(true, |all, &above_space| all & (above_space <= b'~' - b' ')) {
            true => Verdict::CleanAscii,
            false => self.recheck_long(text),
        }
    }

    #[inline(never)]
    fn recheck_short(self, text: &[u8]) -> Verdict {
        if self.suspects_few(text) { Verdict::Suspect } else { Verdict::Clean }
    }

    #[inline(never)]
    fn recheck_long(self, text: &[u8]) -> Verdict {
        let mut is_suspect = false;
        for_each_block(
            text,
            #[inline(always)]
            |_, block| is_suspect |= self.suspects_block(&block),
        );
        if is_suspect { Verdict::Suspect } else { Verdict::Clean }
    }

    #[inline(always)]
    fn suspects_few(self, bytes: &[u8]) -> bool {
        let suspicion = bytes.iter().fold(0, |all, &byte| all | SUSPICION[usize::from(byte)]);
        suspicion > u8::from(self.passes_line_feeds)
    }

    #[inline(always)]
    fn suspects_block(self, block: &[u8; BLOCK]) -> bool {
        block.iter().fold(false, |any, &byte| any | self.suspects(byte))
    }

    /// 0xC2 starts U+0080-U+009F, but also harmless characters such as `°`.
    #[inline]
    const fn suspects(self, byte: u8) -> bool {
        // `\n` is the byte after tab.
        let passes = byte.wrapping_sub(b'\t') <= self.passes_line_feeds as u8;
        // One comparison for both, since two in a row compile to slower vector code.
        let [del, c2] = [byte ^ 0x7f, byte ^ 0xc2];
        ((byte < 0x20) & !passes) | (if del < c2 { del } else { c2 } == 0)
    }
}

/// The length of `text` before its first `\n` or `\r`.
#[inline]
pub(crate) fn first_line_len(text: &[u8]) -> usize {
    find(text, |byte| (byte == b'\n') | (byte == b'\r'))
}

#[inline]
pub(crate) fn last_line_feed(bytes: &[u8]) -> Option<usize> {
    if bytes.ends_with(b"\n") {
        return Some(bytes.len() - 1);
    }
    // A block is tested whole, with no early exit, so that it compiles to vector code.
    let has_none = |block: &&[u8; 32]| !block.iter().fold(false, |any, &b| any | (b == b'\n'));
    let skipped = 32 * bytes.as_rchunks().1.iter().rev().take_while(has_none).count();
    bytes[..bytes.len() - skipped].iter().rposition(|&byte| byte == b'\n')
}

/// Visits blocks that cover a text of at least one, each with its place. The last may overlap.
#[inline(always)]
fn for_each_block(text: &[u8], mut visit: impl FnMut(usize, [u8; BLOCK])) {
    let mut at = 0;
    while let Some(&block) = text[at..text.len() - 1].first_chunk() {
        visit(at, block);
        at += BLOCK;
    }
    if let Some(&block) = text.last_chunk() {
        visit(text.len() - BLOCK, block);
    }
}

/// Where a scan copies what it reads.
pub(crate) trait Target {
    fn has_room(&self, len: usize) -> bool;

    fn put(&mut self, at: usize, bytes: &[u8]);
}

impl Target for [u8] {
    #[inline(always)]
    fn has_room(&self, len: usize) -> bool {
        self.len() >= len
    }

    #[inline(always)]
    fn put(&mut self, at: usize, bytes: &[u8]) {
        self[at..][..bytes.len()].copy_from_slice(bytes);
    }
}

struct Nowhere;

impl Target for Nowhere {
    #[inline(always)]
    fn has_room(&self, _: usize) -> bool {
        true
    }

    #[inline(always)]
    fn put(&mut self, _: usize, _: &[u8]) {}
}

/// The copy of [`Scan::check_and_copy`], with no check.
#[inline(always)]
pub(crate) fn copy(text: &[u8], to: &mut [u8]) {
    match text.len() {
        ..4 => _ = copy_few(text, to),
        4..=8 => _ = copy_ends::<4>(text, to),
        9..=16 => _ = copy_ends::<8>(text, to),
        _ => to.put(0, text),
    }
}

/// Copies and returns the first, middle and last byte, which is all of a text of up to three.
#[inline(always)]
fn copy_few(text: &[u8], to: &mut (impl Target + ?Sized)) -> Option<[u8; 3]> {
    let (middle, last) = (text.len() / 2, text.len().checked_sub(1)?);
    let bytes = [text[0], text[middle], text[last]];
    to.put(0, &[bytes[0]]);
    to.put(middle, &[bytes[1]]);
    to.put(last, &[bytes[2]]);
    Some(bytes)
}

/// Copies and returns the first and the last `N` bytes, which is all of a text of `N` to `2 * N`.
#[inline(always)]
fn copy_ends<const N: usize>(text: &[u8], to: &mut (impl Target + ?Sized)) -> [[u8; N]; 2] {
    let (Some(&first), Some(&last)) = (text.first_chunk::<N>(), text.last_chunk::<N>()) else {
        unreachable!("the text has `N` bytes")
    };
    to.put(0, &first);
    to.put(text.len() - N, &last);
    [first, last]
}
