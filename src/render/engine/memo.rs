//! The bytes of recent diffs.
//!
//! Real output moves between a few attributes, so most of its diffs were encoded a moment ago.

use crate::algebra::Attr;
use crate::codes::{Window, encode_diff};

const SLOTS: usize = 128;
/// A longer diff has two 24-bit colours. Images are made of those, and seldom repeat one.
const LONGEST_KEPT: usize = 25;

/// A cache with one slot for each hash, where the newer diff replaces the older.
pub(super) struct Memo([Slot; SLOTS]);

#[derive(Clone, Copy)]
struct Slot {
    key: Key,
    /// The encoded diff, then anything, then its length in the last byte.
    bytes: [u8; 32],
}

/// The two attributes of a diff.
#[derive(Clone, Copy)]
struct Key([u64; 4]);

impl Memo {
    /// Every slot starts with a true entry: the diff between two empty attributes is empty.
    #[inline]
    pub(super) const fn new() -> Self {
        Self([Slot { key: Key::new(Attr::EMPTY, Attr::EMPTY), bytes: [0; 32] }; SLOTS])
    }

    /// [`encode_diff`], but a copy if this diff is remembered.
    #[inline]
    pub(super) fn encode_diff(&mut self, from: Attr, to: Attr, window: &mut Window) -> usize {
        let key = Key::new(from, to);
        let slot = &mut self.0[key.slot_index()];
        if !slot.key.is(key) {
            return slot.refill(from, to, window);
        }
        window[..32].copy_from_slice(&slot.bytes);
        // The remainder changes nothing, but spares the caller its bounds checks.
        usize::from(slot.bytes[31] % 32)
    }
}

impl Slot {
    #[cold]
    fn refill(&mut self, from: Attr, to: Attr, window: &mut Window) -> usize {
        let len = encode_diff(from, to, window);
        if len <= LONGEST_KEPT {
            self.key = Key::new(from, to);
            self.bytes.copy_from_slice(&window[..32]);
            self.bytes[31] = len as u8;
        }
        len
    }
}

impl Key {
    #[inline]
    const fn new(from: Attr, to: Attr) -> Self {
        let ([a, b], [c, d]) = (from.words(), to.words());
        Self([a, b, c, d])
    }

    /// Word by word, because `==` loads a vector, which stalls on words that were just stored.
    #[inline]
    fn is(self, other: Self) -> bool {
        (0..4).all(|i| self.0[i] == other.0[i])
    }

    #[inline]
    fn slot_index(self) -> usize {
        let [a, b, c, d] = self.0;
        slot_index(a.rotate_left(13) ^ b.rotate_left(15) ^ c ^ d.rotate_left(2), SLOTS)
    }
}

/// Fibonacci hashing: the top bits of a product with 2⁶⁴ over the golden ratio.
#[inline]
pub(super) const fn slot_index(key: u64, slots: usize) -> usize {
    (key.wrapping_mul(0x9e37_79b9_7f4a_7c15) >> (u64::BITS - slots.ilog2())) as usize
}
