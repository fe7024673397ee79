//! Styled values in format strings, and spans to a `String`.

mod format_spec;
mod nest;
mod paint;
mod span_writer;
mod text_display;
mod to_string;

pub use nest::Nested;
pub use to_string::render;
