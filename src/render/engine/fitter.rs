//! The fitted forms of recent attributes.

use super::memo::slot_index;
use crate::algebra::Attr;
use crate::terminal::Depth;

const SLOTS: usize = 64;

/// [`Attr::fit`] at one depth, with a cache that has one slot for each hash.
pub(super) struct Fitter {
    depth: Depth,
    /// What was asked for, and what is sent for it.
    slots: [(Attr, Attr); SLOTS],
}

impl Fitter {
    /// Every slot starts with a true entry: the empty attribute fits any depth.
    #[inline]
    pub(super) const fn new(depth: Depth) -> Self {
        Self { depth, slots: [(Attr::EMPTY, Attr::EMPTY); SLOTS] }
    }

    #[inline]
    pub(super) const fn depth(&self) -> Depth {
        self.depth
    }

    #[inline]
    pub(super) fn fit(&mut self, attr: Attr) -> Attr {
        if self.depth == Depth::TrueColor {
            return attr;
        }
        let [low, high] = attr.words();
        let slot = &mut self.slots[slot_index(low ^ high.rotate_left(2), SLOTS)];
        if slot.0 != attr {
            *slot = (attr, attr.fit(self.depth));
        }
        slot.1
    }
}
