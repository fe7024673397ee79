//! Styled values in format strings, and spans to a `String`.

mod format_depth;
mod format_spec;
mod gathered;
mod nest;
mod number;
mod paint;
mod process_depth;
mod text_display;
mod to_string;
mod unbuffered;

pub(crate) use format_depth::as_span_text;
#[cfg(feature = "std")]
pub use format_depth::with_format_depth;
pub use format_depth::{format_depth, set_format_depth};
pub use nest::Nested;
pub use to_string::render;
