//! Escape-coded text back to spans.

mod commands;
mod grammar;
#[cfg(feature = "unicode-width")]
mod layout;
mod spans;
mod stream;

#[cfg(feature = "unicode-width")]
pub use layout::lay_out;
pub use spans::{Spans, parse, strip};
pub use stream::{Event, Events, Parser};
