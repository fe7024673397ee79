//! Escape-coded text back to spans.
//!
//! The crate has its own parser instead of using `vte`, for two reasons. Its spans borrow from the
//! input, whereas `vte` reports one character at a time. And it keeps a broken sequence as text,
//! whereas `vte` discards it, as a terminal does.

pub(crate) mod chunks;
pub(crate) mod commands;
mod events;
pub(crate) mod from_ansi;
pub(crate) mod grammar;
pub(crate) mod links;
pub(crate) mod partial_char;
pub(crate) mod pen;
pub(crate) mod screen;
mod spans;
pub(crate) mod strip;

pub use events::{Event, Events, Parser};
pub use spans::{Spans, parse};
pub use strip::strip;
