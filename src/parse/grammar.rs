//! Where escape sequences start and end. Both parsers read by this.

pub(super) const ESC: u8 = 0x1b;
const BEL: u8 = 0x07;
const CAN: u8 = 0x18;
const SUB: u8 = 0x1a;

/// The longest control sequence or short escape, from its ESC to its final byte.
pub(super) const CONTROL_LIMIT: usize = 1024;
/// The longest OSC, DCS, APC, PM or SOS string, with its terminator.
const STRING_LIMIT: usize = 16 * 1024 * 1024;

/// What the bytes from an ESC onwards turn out to be.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Extent {
    /// A sequence of this length.
    Whole(usize),
    /// The start of a sequence, which more input could finish.
    Unfinished,
    /// No sequence: the ESC is dropped, and the rest is text.
    Broken,
}

/// Measures the sequence at the start of `bytes`. The first `known` bytes are known to be an
/// unfinished sequence and are not read again, which keeps the time linear.
#[inline]
pub(super) fn measure(bytes: &[u8], known: usize) -> Extent {
    match bytes.get(1) {
        None => Extent::Unfinished,
        Some(b'[') => within(CONTROL_LIMIT, bytes, |bytes| control_sequence(bytes, known.max(2))),
        Some(b']' | b'P' | b'X' | b'^' | b'_') => {
            within(STRING_LIMIT, bytes, |bytes| string(bytes, known.max(2)))
        }
        Some(_) => within(CONTROL_LIMIT, bytes, |bytes| ending(bytes, known.max(1), 0x30)),
    }
}

#[inline]
fn within(limit: usize, bytes: &[u8], read: impl FnOnce(&[u8]) -> Extent) -> Extent {
    match read(&bytes[..bytes.len().min(limit)]) {
        Extent::Unfinished if bytes.len() >= limit => Extent::Broken,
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
        None => Extent::Unfinished,
        Some(byte) if (lowest_final..=0x7e).contains(byte) => Extent::Whole(at + 1),
        Some(_) => Extent::Broken,
    }
}

#[inline]
fn is_intermediate(byte: u8) -> bool {
    matches!(byte, 0x20..=0x2f)
}

/// Anything up to `ESC \`, or BEL for an OSC. Terminals give a string up at any other ESC, and at
/// CAN or SUB, so one that was never ended does not swallow the text after it.
fn string(bytes: &[u8], known: usize) -> Extent {
    let is_osc = bytes[1] == b']';
    // The last known byte may be the ESC of the terminator.
    let from = known - 1;
    let stop = find(&bytes[from..], |byte| {
        (byte == ESC) | (byte == CAN) | (byte == SUB) | (is_osc & (byte == BEL))
    });
    let at = from + stop;
    match bytes[at..] {
        [] | [ESC] => Extent::Unfinished,
        [BEL, ..] => Extent::Whole(at + 1),
        [ESC, b'\\', ..] => Extent::Whole(at + 2),
        _ => Extent::Broken,
    }
}

/// The length of the text at the start of `bytes`.
#[inline]
pub(super) fn text_len(bytes: &[u8]) -> usize {
    find(bytes, |byte| byte == ESC)
}

/// The place of the first byte that is `wanted`, or else the length.
#[inline]
fn find(bytes: &[u8], wanted: impl Fn(u8) -> bool) -> usize {
    // A block is tested whole, with no early exit, so that it compiles to vector code.
    let (blocks, _) = bytes.as_chunks::<16>();
    let has_none = |block: &&[u8; 16]| !block.iter().fold(false, |any, &byte| any | wanted(byte));
    let start = 16 * blocks.iter().take_while(has_none).count();
    start + bytes[start..].iter().take_while(|&&byte| !wanted(byte)).count()
}
