//! Styled text as a value. The methods that count columns are in `layout`.

// These come first, so that the docs list the methods of `Text` and `Link` in this order.
mod link;
mod monoid;
pub(crate) mod parts;

mod cursor;
#[cfg(feature = "std")]
mod file_link;
mod painted;
mod painted_to_text;
mod picture;
mod span;
mod stylize;

pub(crate) use cursor::Cursor;
pub use link::{Link, LinkError};
pub use monoid::{Text, TextSpans};
pub use painted::{Linked, Painted};
pub(crate) use picture::picture;
pub use span::Span;
pub use stylize::Stylize;
