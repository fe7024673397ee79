//! The readable form of values, and code lists. `docs/text-form.md` has the grammar.

mod code_list;
mod colors;
mod error;
mod print;
mod read;
mod settings;
mod terms;
mod words;

pub use error::{ParseError, ParseErrorKind};
