//! Escape-coded text back to spans.

mod chunks;
mod commands;
mod events;
mod grammar;
#[cfg(feature = "unicode-width")]
mod layout;
mod pen;
#[cfg(feature = "unicode-width")]
mod row;
mod spans;

pub use events::{Event, Events, Parser};
#[cfg(feature = "unicode-width")]
pub use layout::lay_out;
pub use spans::{Spans, parse, strip};
