//! What a terminal can show, and how to find that out.

#[cfg(feature = "std")]
mod choice;
mod contrast;
mod depth;
mod detect;
mod downgrade;
mod fit;

#[cfg(feature = "std")]
pub use choice::ColorChoice;
pub use depth::Depth;
