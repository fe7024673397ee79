//! Terminal text attributes that add up, and a renderer that sends only what changes.

#![no_std]
#![forbid(unsafe_code)]

extern crate alloc;
#[cfg(feature = "std")]
extern crate std;

mod adapters;
mod attr;
mod color;
mod depth;
mod diff;
mod encode;
mod palette;
mod parse;
mod range_error;
mod render;
pub mod seq;
mod sequence;
mod sgr;
mod span;
mod style;
#[cfg(feature = "proptest")]
pub mod testing;
mod text;
mod text_form;

pub use attr::Attr;
pub use color::{Color, ColorKind, Layer};
pub use depth::Depth;
pub use diff::Diff;
pub use palette::Palette;
#[cfg(feature = "unicode-width")]
pub use parse::lay_out;
pub use parse::{Event, Events, Parser, Spans, parse, strip};
pub use range_error::{Channel, RangeError};
pub use render::{FmtWriter, Output, Painted, Renderer, render};
pub use sequence::Sequence;
pub use sgr::Sgr;
pub use span::Span;
pub use style::Style;
pub use text::{Text, TextSpans};
pub use text_form::{ParseError, ParseErrorKind};
