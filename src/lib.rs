//! Terminal colours and styles as immutable values that you add with `+`, and a renderer that sends
//! only the escape codes that change. The design follows the attribute monoid of OCaml's Notty
//! library.
//!
//! ```
//! use sgr_algebra::{prelude::*, print::println};
//!
//! let error = Attr::fg(Color::RED) + Style::BOLD;
//! println!("{} cannot open {}", error.paint("error:"), "notes.txt".cyan());
//! ```
//!
//! Import this `println` in each module that prints. Unlike the standard one, it uses only the
//! colours that the terminal supports, and it writes no escape codes to a pipe. Short methods such
//! as `cyan` come from the [`Stylize`](prelude::Stylize) trait.
//!
//! # Priorities
//! When its goals conflict, this crate puts them in this order:
//!
//! 1. **Correct output.** The terminal shows what you asked for, and no text is lost.
//! 2. **Fewer bytes.** Only the codes that change are sent.
//! 3. **Speed.** The renderer does not allocate, but it still checks your text for control
//!    characters.
//!
//! # The algebra
//! An [`Attr`], or *attribute*, holds a foreground, a background and [`Style`]s such as bold. In a
//! sum, the later colour wins and the styles accumulate. Attributes form a *monoid*, which means
//! that it never matters how a sum is grouped, and that adding [`Attr::EMPTY`] changes nothing.
//!
//! A [`Color`] is one of the 16 basic colours, an entry of the colour cube or the gray ramp, or a
//! 24-bit colour. The constructors refuse a level that is out of range.
//!
//! ```
//! use sgr_algebra::{Attr, Color, Style};
//!
//! let warning = Attr::fg(Color::cube(5, 3, 0)?) + Style::BOLD;
//! let error = warning + Attr::fg(Color::RED);
//! assert_eq!(error + Attr::EMPTY, error);
//! assert!(Color::gray(24).is_err());
//!
//! assert_eq!(warning.diff(error).to_string(), "\x1b[31m"); // bold is already on
//! # Ok::<(), sgr_algebra::RangeError>(())
//! ```
//!
//! [`Attr::diff`] gives the codes that change one attribute into another. A [`Renderer`] is like a
//! `BufWriter` that sends those codes between pieces of text, and it is the fastest way to write a
//! lot of styled output. It takes the attribute and the text separately. To `write!` styled values
//! with their own colours, use a `print::Stream` instead.
//!
//! With the `proptest` feature, [`check_monoid_laws`] tests the monoid laws for a type of your own,
//! such as a theme.
//!
#![cfg_attr(feature = "proptest", doc = "[`check_monoid_laws`]: testing::check_monoid_laws")]
#![cfg_attr(not(feature = "proptest"), doc = "[`check_monoid_laws`]: #cargo-features")]
//!
//! # The other main types
//! A [`Text`] is like a `String` in which each part has its own attribute, and perhaps a [`Link`].
//! You can join, slice, highlight, pad and wrap it without breaking its colours. Each part is
//! called a [`Span`].
//!
//! A [`Depth`] says how many colours a terminal supports, from none to 24-bit. The macros in the
//! `print` module detect it for you, and so do the renderers for standard output and standard
//! error. [`set_format_depth`] applies a depth to all other formatting, including `format!` and the
//! standard `println!`. `with_format_depth` does the same inside one closure.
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
//! - `LineReader` reads it one line at a time, so that you can filter, highlight or label each line.
//! - `lay_out` follows its cursor movements, which turns a build log into its final rows.
//! - `print::Stream` adapts it to the terminal as it arrives, and [`Parser`] reads it in chunks.
//!
//! To write escape sequences yourself, use [`Sgr`] or [`seq!`]. SGR, or Select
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
pub use layout::{LineReader, lay_out};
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
