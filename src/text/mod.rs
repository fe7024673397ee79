//! Styled text as a value, and what can be done with it.

// These come first, so that the docs list the methods of `Text` and `Link` in this order.
mod link;
mod monoid;
mod parts;

#[cfg(feature = "unicode-width")]
mod clusters;
#[cfg(feature = "unicode-width")]
mod columns;
mod cursor;
#[cfg(feature = "std")]
mod file_link;
mod painted;
mod picture;
mod span;
#[cfg(feature = "unicode-width")]
mod words;
#[cfg(feature = "unicode-width")]
mod wrap;

// This comes last, since its docs build on those of `columns` and `wrap`.
#[cfg(feature = "unicode-width")]
mod beside;

#[cfg(feature = "unicode-width")]
pub(crate) use clusters::{Cluster, clusters, tab_width};
pub(crate) use cursor::Cursor;
pub use link::{Link, LinkError};
pub use monoid::{Text, TextSpans};
pub use painted::{Linked, Painted};
pub(crate) use picture::picture;
pub use span::Span;
