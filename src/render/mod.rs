//! Spans to escape-coded text.

mod brush;
mod controls;
mod display;
mod engine;
mod fitter;
mod format_spec;
mod invisible;
mod memo;
mod output;
mod renderer;

pub use display::Painted;
pub use output::{FmtWriter, Output};
pub use renderer::{Renderer, render};
