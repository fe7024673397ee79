//! Styled text as a value.

mod monoid;
mod span;

pub use monoid::{Text, TextSpans};
pub use span::Span;
