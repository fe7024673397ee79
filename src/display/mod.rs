//! Styled values in format strings, and spans to a `String`.

mod format_depth;
mod format_spec;
mod nest;
mod paint;
mod text_display;
mod to_string;
mod unbuffered;

pub use format_depth::set_format_depth;
pub use nest::Nested;
pub use to_string::render;
