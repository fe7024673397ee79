//! Escape-coded text back to spans.

mod commands;
mod events;
mod grammar;
#[cfg(feature = "unicode-width")]
mod layout;
mod spans;

pub use events::{Event, Events, Parser};
#[cfg(feature = "unicode-width")]
pub use layout::lay_out;
pub use spans::{Spans, parse, strip};
