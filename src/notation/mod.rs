//! The readable form of colours and attributes. `docs/text-form.md` has the grammar.

#[cfg(feature = "std")]
mod choice;
mod error;
mod print;
mod read;
mod words;

pub use error::{ParseError, ParseErrorKind};
