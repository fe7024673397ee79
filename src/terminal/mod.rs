//! What a terminal can show, and how to find that out.

mod depth;
mod detect;
mod downgrade;

pub use depth::Depth;
