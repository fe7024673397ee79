//! Terminal text attributes that add up, and a renderer that sends only what changes.

#![no_std]
#![forbid(unsafe_code)]

extern crate alloc;
#[cfg(feature = "std")]
extern crate std;

mod attr;
mod color;
mod diff;
mod encode;
mod range_error;
mod sequence;
mod sgr;
mod style;
mod text_form;

pub use attr::Attr;
pub use color::{Color, ColorKind, Layer};
pub use diff::Diff;
pub use range_error::{Channel, RangeError};
pub use sequence::Sequence;
pub use sgr::Sgr;
pub use style::Style;
