//! A faster [`Attr::fit`] for one depth, which uses a mask or a small cache for most attributes.

use crate::algebra::Attr;
use crate::codes::PackedAttr;
use crate::terminal::Depth;

const SLOTS: usize = 32;

/// Fits attributes to one depth.
pub(crate) struct Fitter {
    depth: Depth,
    /// The bits that mark a colour which has to be replaced. With none, fitting is a mask.
    lacking: u64,
    /// The bits that the depth has.
    kept: u64,
    /// A cache of recent attributes and their results, with one slot for each hash.
    slots: [(PackedAttr, PackedAttr); SLOTS],
}

impl Fitter {
    #[inline]
    pub(crate) const fn new(depth: Depth) -> Self {
        let (lacking, kept) = match depth {
            Depth::Plain => (0, 0),
            Depth::Mono => (0, PackedAttr::STYLES),
            Depth::Ansi16 => (PackedAttr::HAS_NON_BASIC, !0),
            Depth::Ansi256 => (PackedAttr::HAS_RGB, !0),
            Depth::TrueColor => (0, !0),
        };
        Self { depth, lacking, kept, slots: [(PackedAttr::EMPTY, PackedAttr::EMPTY); SLOTS] }
    }

    #[inline]
    pub(crate) const fn depth(&self) -> Depth {
        self.depth
    }

    #[inline]
    pub(crate) fn fit(&mut self, attr: Attr) -> Attr {
        match PackedAttr::of(attr).and_then(|packed| self.recall(packed)) {
            Some(fitted) => fitted.attr(),
            None => self.fit_and_remember(attr),
        }
    }

    fn fit_and_remember(&mut self, attr: Attr) -> Attr {
        let fitted = attr.fit(self.depth);
        if let Some(pair) = PackedAttr::of(attr).zip(PackedAttr::of(fitted)) {
            self.slots[slot(pair.0)] = pair;
        }
        fitted
    }

    /// [`Fitter::fit`], if that takes no work.
    #[inline(always)]
    pub(crate) fn recall(&self, attr: PackedAttr) -> Option<PackedAttr> {
        if attr.0 & self.lacking == 0 {
            return Some(PackedAttr(attr.0 & self.kept));
        }
        let (asked, fitted) = self.slots[slot(attr)];
        (asked == attr).then_some(fitted)
    }
}

/// Fibonacci hashing: the top bits of a product with 2⁶⁴ over the golden ratio.
#[inline(always)]
const fn slot(attr: PackedAttr) -> usize {
    (attr.0.wrapping_mul(0x9e37_79b9_7f4a_7c15) >> (u64::BITS - SLOTS.ilog2())) as usize
}
