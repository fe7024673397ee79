//! Where the process's format depth is stored, even on a processor that has no atomics.
//!
//! `core` has no `AtomicU8` on a target such as `thumbv4t-none-eabi`. No stable `cfg` tells that
//! target from `thumbv6m-none-eabi`, which has one, so name resolution makes the choice instead.
//! The glob import in the block below hides the stand-in wherever the real type exists.

use core::sync::atomic::Ordering;

use crate::terminal::Depth;

const INITIAL: u8 = Depth::TrueColor as u8;

/// A stand-in that ignores every store, since safe code has nowhere to keep the value.
#[allow(dead_code, reason = "most targets have the real type")]
struct AtomicU8;

#[allow(dead_code, reason = "most targets have the real type")]
impl AtomicU8 {
    const fn new(_: u8) -> Self {
        Self
    }

    fn load(&self, _: Ordering) -> u8 {
        INITIAL
    }

    fn store(&self, _: u8, _: Ordering) {}
}

pub(super) struct ProcessDepth;

const _: () = {
    use core::sync::atomic::*;

    static DEPTH: AtomicU8 = AtomicU8::new(INITIAL);

    impl ProcessDepth {
        #[inline]
        pub(super) fn set(depth: Depth) {
            DEPTH.store(depth as u8, Ordering::Relaxed);
        }

        #[inline]
        pub(super) fn get() -> Depth {
            Depth::ALL.get(usize::from(DEPTH.load(Ordering::Relaxed))).copied().unwrap_or_default()
        }

        /// This is quicker than comparing the result of `get`.
        #[inline]
        pub(super) fn is_true_color() -> bool {
            DEPTH.load(Ordering::Relaxed) == Depth::TrueColor as u8
        }
    }
};
