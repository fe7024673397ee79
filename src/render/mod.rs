//! Spans to escape-coded text.

mod brush;
mod controls;
mod engine;
mod format_spec;
mod nest;
mod output;
mod paint;
mod renderer;
mod scan;
mod text_display;

#[cfg(feature = "std")]
pub(crate) use engine::Engine;
pub use nest::Nested;
pub use output::{FmtWriter, Output};
pub use paint::{Linked, Painted};
pub use renderer::{Renderer, render};
