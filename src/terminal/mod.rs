//! What a terminal can show, and how to find that out.

mod contrast;
mod depth;
mod detect;
mod downgrade;
mod fit;

pub use depth::Depth;
