//! Styled text as a value. The methods that count columns are in `layout`.

// These come first, so that the docs list the methods of `Text` and `Link` in this order.
mod link;
mod styled_text;

pub(crate) mod parts;

#[cfg(feature = "std")]
mod file_link;
mod painted;
mod painted_to_text;
mod picture;
mod run_reader;
mod short_methods;
mod span;
mod stylize;

pub use link::{Link, LinkError};
pub use painted::{Linked, Painted};
pub(crate) use picture::picture;
pub(crate) use run_reader::RunReader;
pub use span::Span;
pub use styled_text::{Text, TextSpans};
pub use stylize::Stylize;
