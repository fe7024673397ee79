//! `Renderer`, with its fast path and its buffer.

mod buffer;
mod renderer;
mod slow_path;

pub use renderer::{Renderer, render};
