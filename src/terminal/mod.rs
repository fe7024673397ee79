//! What a terminal can show, and how to find that out.

#[cfg(feature = "std")]
mod choice;
mod contrast;
mod depth;
mod detect;
mod downgrade;
mod fit;
#[cfg(feature = "std")]
mod std_stream;

#[cfg(feature = "std")]
pub use choice::ColorChoice;
pub use depth::Depth;
#[cfg(feature = "std")]
pub(crate) use std_stream::StdStream;

/// Without `std` there is no standard stream, and so nothing to lock.
#[cfg(not(feature = "std"))]
#[derive(Clone, Copy)]
pub(crate) enum StdStream {}

#[cfg(not(feature = "std"))]
impl StdStream {
    pub(crate) fn lock(self) {}
}
