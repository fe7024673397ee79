//! Styled values in format strings, and spans to a `String`.

mod format_spec;
mod nest;
mod paint;
mod span_writer;
mod text_display;

pub use nest::Nested;
pub(crate) use span_writer::Brush;
