//! Spans to escape-coded text.

mod controls;
mod display;
mod engine;
mod format_spec;
mod invisible;
mod output;
mod renderer;

pub use display::Painted;
pub use output::{FmtWriter, Output};
pub use renderer::{Renderer, render};
