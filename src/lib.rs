//! Colours and styles for terminal output.
//!
//! ```
//! use sgr_algebra::{prelude::*, print::println};
//!
//! let path = std::path::Path::new("notes.txt");
//! println!("{} cannot open {}", "error:".red().bold(), path.display().cyan());
//! ```
//!
//! The methods `red`, `bold` and `cyan` come from the [`Stylize`](prelude::Stylize) trait. The
//! imported `println!` works like the standard one, but it uses only the colours that the terminal
//! supports, and it writes no escape codes to a pipe or a file.
//!
//! # The main types
//! An [`Attr`], or *attribute*, describes how text looks. It holds [`Color`]s, and [`Style`]s such
//! as bold. Attributes are small values that you combine with `+`: the later colour wins, and the
//! styles accumulate. [`Attr::paint`] applies an attribute to any value that can be printed.
//!
//! ```
//! use sgr_algebra::{Attr, Color, Style};
//!
//! let warning = Attr::fg(Color::YELLOW) + Style::BOLD;
//! let error = warning + Attr::fg(Color::RED);
//! assert_eq!(format!("{:>4}", error.paint(42)), "\x1b[31;1m  42\x1b[m");
//! ```
//!
//! A [`Text`] is like a `String` in which each part has its own attribute, and perhaps a [`Link`].
//! You can join, slice, highlight, pad and wrap it without breaking its colours. Each part is
//! called a [`Span`].
//!
//! A [`Renderer`] is like a `BufWriter` for spans. It sends only the escape codes that change from
//! one span to the next, and it is the fastest way to write a lot of styled output.
//!
//! A [`Depth`] says how many colours a terminal supports, from none to 24-bit. The macros in the
//! `print` module detect it for you, and so do the renderers for standard output and standard
//! error. [`set_format_depth`] applies a depth to all other formatting, including `format!` and the
//! standard `println!`.
//!
//! A [`Patch`] is a change to an attribute that can also remove colours and styles, such as an
//! entry in a user's theme. Attributes and patches can be parsed from
//! [strings such as `bold red on blue`](Attr#the-text-form).
//!
//! # Text that already has escape codes
//! This crate does not interpret escape codes in the strings that you style, and shows an escape
//! character in them as `␛`. To work with text that is already coloured, use one of these:
//!
//! - [`Attr::nest`] prints it inside an outer attribute.
//! - [`Text::from_ansi`] reads it into a `Text`, and [`parse()`] iterates over its spans.
//! - [`strip`] removes its escape codes.
//! - `lay_out` follows its cursor movements, which turns a build log into its final rows.
//! - `print::Stream` adapts it to the terminal as it arrives, and [`Parser`] reads it in chunks.
//!
//! To write escape sequences yourself, use [`Attr::diff`], [`Sgr`] or [`seq!`]. SGR, or Select
//! Graphic Rendition, is the standard's name for the codes that set colours and styles.
//!
#![doc = include_str!("../docs/features.md")]
#![no_std]
#![forbid(unsafe_code)]
#![cfg_attr(docsrs, feature(doc_cfg))]

extern crate alloc;
#[cfg(feature = "std")]
extern crate std;

// The layers, each of which uses only those above it.
mod algebra;

mod terminal;

mod codes;

mod text;

mod parse;

#[cfg(feature = "unicode-width")]
mod layout;

mod send;

mod display;

mod render;

#[cfg(feature = "std")]
pub mod print;

mod notation;

mod adapters;

pub mod prelude {
    //! The names that most programs need, including the [`Stylize`] trait with its short methods.
    //!
    //! ```
    //! use sgr_algebra::prelude::*;
    //!
    //! assert_eq!("error".red().bold().to_string(), "\x1b[31;1merror\x1b[m");
    //! ```

    // Not at the crate's root, where a glob import would make another crate's `red` ambiguous.
    pub use crate::text::Stylize;
    #[doc(no_inline)]
    pub use crate::{Attr, Color, Style, Text};
}

#[cfg(feature = "proptest")]
pub use adapters::testing;
pub use algebra::{Attr, Channel, Color, ColorKind, Layer, Palette, Patch, RangeError, Style};
pub use codes::{Diff, DiffCommands, Sequence, Sgr, seq};
#[cfg(feature = "std")]
pub use display::with_format_depth;
pub use display::{Nested, format_depth, render, set_format_depth};
#[cfg(feature = "unicode-width")]
pub use layout::lay_out;
pub use notation::{ParseError, ParseErrorKind};
pub use parse::{Event, Events, Parser, Spans, parse, strip};
pub use render::Renderer;
#[cfg(feature = "std")]
pub use render::SpanWriter;
pub use send::{FmtWriter, Output};
pub use terminal::Depth;
pub use text::{Link, LinkError, Linked, Painted, Span, Text, TextSpans};

#[cfg(doctest)]
#[doc = include_str!("../README.md")]
struct ReadMe;

#[cfg(doctest)]
#[doc = include_str!("../docs/recipes.md")]
struct Recipes;

#[cfg(doctest)]
#[doc = include_str!("../docs/migrating.md")]
struct Migrating;
