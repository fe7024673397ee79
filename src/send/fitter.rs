//! [`Attr::fit`], without the work for most attributes.

use crate::algebra::Attr;
use crate::codes::Common;
use crate::terminal::Depth;

const SLOTS: usize = 32;

/// Fits attributes to one depth.
pub(crate) struct Fitter {
    depth: Depth,
    /// The bits of a colour that has to be replaced. Without one, fitting is a mask of `kept`.
    lacking: u64,
    kept: u64,
    /// What was lately asked for and what is sent for it, in one slot for each hash.
    slots: [(Common, Common); SLOTS],
}

impl Fitter {
    #[inline]
    pub(crate) const fn new(depth: Depth) -> Self {
        let (lacking, kept) = match depth {
            Depth::Plain => (0, 0),
            Depth::Mono => (0, Common::STYLES),
            Depth::Ansi16 => (Common::BEYOND_CORE, !0),
            Depth::Ansi256 => (Common::HAS_RGB, !0),
            Depth::TrueColor => (0, !0),
        };
        Self { depth, lacking, kept, slots: [(Common::EMPTY, Common::EMPTY); SLOTS] }
    }

    #[inline]
    pub(crate) const fn depth(&self) -> Depth {
        self.depth
    }

    pub(crate) fn fit(&mut self, attr: Attr) -> Attr {
        let common = Common::of(attr);
        if let Some(fitted) = common.and_then(|common| self.recall(common)) {
            return fitted.attr();
        }
        let fitted = attr.fit(self.depth);
        if let Some(pair) = common.zip(Common::of(fitted)) {
            self.slots[slot(pair.0)] = pair;
        }
        fitted
    }

    /// [`Fitter::fit`], if that takes no work.
    #[inline(always)]
    pub(crate) fn recall(&self, attr: Common) -> Option<Common> {
        if attr.0 & self.lacking == 0 {
            return Some(Common(attr.0 & self.kept));
        }
        let (asked, fitted) = self.slots[slot(attr)];
        (asked == attr).then_some(fitted)
    }
}

/// Fibonacci hashing: the top bits of a product with 2⁶⁴ over the golden ratio.
#[inline(always)]
const fn slot(attr: Common) -> usize {
    (attr.0.wrapping_mul(0x9e37_79b9_7f4a_7c15) >> (u64::BITS - SLOTS.ilog2())) as usize
}
