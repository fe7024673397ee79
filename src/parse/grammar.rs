//! Where escape sequences start and end. Every reader uses this grammar.

pub(crate) const ESC: u8 = 0x1b;
const BEL: u8 = 0x07;
const CAN: u8 = 0x18;
const SUB: u8 = 0x1a;
/// Shift out and shift in. They switch the character set, and terminfo's reset may end with one.
const SHIFTS: [u8; 2] = [0x0e, 0x0f];
/// The two bytes of U+009C, the string terminator as one character.
const ST_LEAD: u8 = 0xc2;
const ST_TAIL: u8 = 0x9c;
/// What follows the ESC of tmux's passthrough.
const PASSTHROUGH: &[u8] = b"Ptmux;";

/// The longest control sequence or short escape, from its ESC to its final byte.
pub(super) const CONTROL_LIMIT: usize = 1024;
/// The longest string sequence, such as OSC or DCS, with its terminator.
const STRING_LIMIT: usize = 16 * 1024 * 1024;

/// What the bytes from an ESC onwards turn out to be.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Extent {
    /// A sequence of this length.
    Whole(usize),
    /// The start of a sequence, which more input could finish. Measuring can resume here.
    Unfinished(usize),
    /// No sequence: this many ESCs are dropped, and the rest is text.
    Broken(usize),
}

const BROKEN: Extent = Extent::Broken(1);

impl Extent {
    /// How many bytes are not text, if no more input comes.
    #[inline]
    pub(super) fn len(self) -> usize {
        match self {
            Self::Whole(len) | Self::Broken(len) => len,
            Self::Unfinished(_) => 1,
        }
    }
}

/// Measures the sequence at the start of `bytes`. `resume` is 0, or the offset at which an earlier
/// call stopped. The bytes before it are not read again, which keeps the time linear.
#[inline]
pub(super) fn measure(bytes: &[u8], resume: usize) -> Extent {
    match &bytes[1..] {
        [b'[', ..] => within(CONTROL_LIMIT, bytes, |bytes| control_sequence(bytes, resume.max(2))),
        _ => measure_other(bytes, resume),
    }
}

/// Sequences that do not start with `ESC[` are rare, so their code is not copied into each caller.
#[inline(never)]
fn measure_other(bytes: &[u8], resume: usize) -> Extent {
    match &bytes[1..] {
        [] => Extent::Unfinished(0),
        // The Linux console's palette commands have no terminator.
        [b']', b'R', ..] => Extent::Whole(3),
        [b']', b'P', rest @ ..] if rest.get(..7).is_some_and(is_hex) => Extent::Whole(10),
        [b']' | b'k' | b'P' | b'X' | b'^' | b'_', ..] => {
            within(STRING_LIMIT, bytes, |bytes| string(bytes, resume.max(2)))
        }
        // This is the inside of a broken passthrough. If it started another, each would be read
        // to the end of the input.
        [ESC, rest @ ..] if rest.starts_with(PASSTHROUGH) => Extent::Broken(2),
        [ESC, rest @ ..] if PASSTHROUGH.starts_with(rest) => Extent::Unfinished(0),
        _ => within(CONTROL_LIMIT, bytes, |bytes| ending(bytes, resume.max(1), 0x30)),
    }
}

#[inline]
fn within(limit: usize, bytes: &[u8], read: impl FnOnce(&[u8]) -> Extent) -> Extent {
    match read(&bytes[..bytes.len().min(limit)]) {
        Extent::Unfinished(_) if bytes.len() >= limit => BROKEN,
        extent => extent,
    }
}

/// `ESC [`, parameter bytes, intermediate bytes and a final byte.
#[inline]
fn control_sequence(bytes: &[u8], mut at: usize) -> Extent {
    if !is_intermediate(bytes[at - 1]) {
        at += bytes[at..].iter().take_while(|byte| matches!(byte, 0x30..=0x3f)).count();
    }
    ending(bytes, at, 0x40)
}

/// Intermediate bytes and a final byte.
#[inline]
fn ending(bytes: &[u8], mut at: usize, lowest_final: u8) -> Extent {
    at += bytes[at..].iter().take_while(|&&byte| is_intermediate(byte)).count();
    match bytes.get(at) {
        None => Extent::Unfinished(at),
        Some(byte) if (lowest_final..=0x7e).contains(byte) => Extent::Whole(at + 1),
        Some(_) => BROKEN,
    }
}

#[inline]
fn is_intermediate(byte: u8) -> bool {
    matches!(byte, 0x20..=0x2f)
}

fn is_hex(bytes: &[u8]) -> bool {
    bytes.iter().all(u8::is_ascii_hexdigit)
}

/// A string ends at `ESC \` or U+009C. BEL also ends an OSC, a title or an APC, which Buildkite uses
/// for its time stamps. Terminals give a string up at any other ESC, and at CAN or SUB, so one that
/// never ends does not swallow the text after it.
fn string(bytes: &[u8], mut at: usize) -> Extent {
    let ends_at_bell = matches!(bytes[1], b']' | b'k' | b'_');
    let doubles_esc = bytes[1..].starts_with(PASSTHROUGH);
    loop {
        at += find(&bytes[at..], |byte| {
            let is_bell = ends_at_bell & (byte == BEL);
            (byte == ESC) | (byte == CAN) | (byte == SUB) | (byte == ST_LEAD) | is_bell
        });
        match bytes[at..] {
            [] | [ESC] | [ST_LEAD] => return Extent::Unfinished(at),
            [BEL, ..] => return Extent::Whole(at + 1),
            [ESC, b'\\', ..] | [ST_LEAD, ST_TAIL, ..] => return Extent::Whole(at + 2),
            [ESC, ESC, ..] if doubles_esc => at += 2,
            [ST_LEAD, ..] => at += 1,
            _ => return BROKEN,
        }
    }
}

/// Whether a sequence starts at `at`, whatever came before. That is so for an ESC that is neither
/// doubled nor part of a terminator, because no control string can contain one.
pub(super) fn surely_starts_sequence(bytes: &[u8], at: usize) -> bool {
    bytes[at] == ESC
        && !matches!(bytes.get(at + 1), None | Some(&(ESC | b'\\')))
        && bytes[..at].last() != Some(&ESC)
}

/// Whether the byte starts something that is not text: a sequence, or a shift.
#[inline]
pub(super) fn is_code(byte: u8) -> bool {
    (byte == ESC) | (byte == SHIFTS[0]) | (byte == SHIFTS[1])
}

/// The length of the text at the start of `bytes`.
#[inline(always)]
pub(crate) fn text_len(bytes: &[u8]) -> usize {
    // Most text between codes is short, and ends within a word or two.
    let (words, _) = bytes.as_chunks::<8>();
    for (index, &word) in words.iter().take(2).enumerate() {
        let word = u64::from_le_bytes(word);
        let codes = first_zero(word ^ each(ESC)) | first_zero((word | each(1)) ^ each(SHIFTS[1]));
        if codes != 0 {
            return 8 * index + codes.trailing_zeros() as usize / 8;
        }
    }
    let start = 8 * words.len().min(2);
    start + find(&bytes[start..], is_code)
}

/// A word with `byte` in each of its places.
const fn each(byte: u8) -> u64 {
    u64::from_le_bytes([byte; 8])
}

/// A word whose lowest set bit is in the first byte of `word` that is zero, if any is.
const fn first_zero(word: u64) -> u64 {
    word.wrapping_sub(each(1)) & !word & each(0x80)
}

/// Returns the length of the code that `bytes` start with.
#[inline(always)]
pub(super) fn code_len(bytes: &[u8]) -> usize {
    // Parameter bytes are those with a high half of 3, so a word of them is skipped at once.
    if let [ESC, b'[', rest @ ..] = bytes {
        for (index, &word) in rest.as_chunks::<8>().0.iter().take(8).enumerate() {
            let others = (u64::from_le_bytes(word) ^ each(0x30)) & each(0xf0);
            if others != 0 {
                let place = others.trailing_zeros() as usize / 8;
                match word[place] {
                    0x40..=0x7e => return 3 + 8 * index + place,
                    _ => break,
                }
            }
        }
    }
    if bytes[0] == ESC { measure(bytes, 0).len() } else { 1 }
}

/// Returns the number of bytes before the first ESC.
#[inline]
pub(super) fn len_before_esc(bytes: &[u8]) -> usize {
    find(bytes, |byte| byte == ESC)
}

/// The place of the first byte that is `wanted`, or else the length.
#[inline]
pub(crate) fn find(bytes: &[u8], wanted: impl Fn(u8) -> bool) -> usize {
    // A block is tested whole, with no early exit, so that it compiles to vector code.
    let (blocks, _) = bytes.as_chunks::<16>();
    let has_none = |block: &&[u8; 16]| !block.iter().fold(false, |any, &byte| any | wanted(byte));
    let start = 16 * blocks.iter().take_while(has_none).count();
    start + bytes[start..].iter().take_while(|&&byte| !wanted(byte)).count()
}
