//! Styled text as a value.

#[cfg(feature = "unicode-width")]
mod clusters;
#[cfg(feature = "ratatui")]
mod columns;
#[cfg(feature = "unicode-width")]
mod cursor;
mod monoid;
mod span;

#[cfg(feature = "unicode-width")]
pub(crate) use clusters::{Cluster, clusters, tab_width};
#[cfg(feature = "unicode-width")]
pub(crate) use cursor::Cursor;
pub use monoid::{Text, TextSpans};
pub use span::Span;
