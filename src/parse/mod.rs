//! Escape-coded text back to spans.

mod chunks;
mod commands;
mod events;
mod grammar;
#[cfg(feature = "unicode-width")]
mod layout;
mod links;
mod pen;
#[cfg(feature = "unicode-width")]
mod row;
mod spans;
mod strip;

pub(crate) use commands::Commands;
pub use events::{Event, Events, Parser};
#[cfg(feature = "unicode-width")]
pub use layout::lay_out;
pub use spans::{Spans, parse};
pub use strip::strip;
#[cfg(feature = "std")]
pub(crate) use {
    chunks::Chunks,
    links::link_change,
    pen::{Pen, Token},
    strip::text_ranges,
};
