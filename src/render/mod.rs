//! Spans to escape-coded text.

mod brush;
mod buffer;
mod engine;
mod fitter;
mod format_spec;
mod nest;
mod output;
mod paint;
mod renderer;
mod rules;
mod scan;
mod text_display;

pub use nest::Nested;
pub use output::{FmtWriter, Output};
pub use renderer::{Renderer, render};
#[cfg(feature = "std")]
pub(crate) use {fitter::Fitter, rules::Terminal};
