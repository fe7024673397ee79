//! Terminal text attributes that add up, and a renderer that sends only what changes.
//!
//! An [`Attr`] is a set of [`Color`]s and [`Style`]s. It is immutable, and a monoid under `+`:
//! the later colour wins, and the styles unite.
//!
//! ```
//! use sgr_algebra::print::println;
//! use sgr_algebra::{Attr, Color, Style, Text};
//!
//! let base = Attr::fg(Color::cube(5, 3, 0)?) + Attr::bg(Color::gray(2)?);
//! let loud = base + Style::BOLD;
//! println!("{:>8}", loud.paint(42)); // fits the terminal, and is plain in a pipe
//!
//! let text = Text::from((base, "calm ")) + (loud, "loud");
//! assert_eq!(text.to_string(), "\x1b[38;5;214;48;5;234mcalm \x1b[1mloud\x1b[m");
//! # Ok::<(), sgr_algebra::RangeError>(())
//! ```
//!
//! | to | use |
//! |---|---|
//! | style one value | [`Attr::paint`], with [`one_line`](Painted::one_line) for outside text |
//! | print to a terminal or a pipe | the macros, `Stream` and `ColorChoice` in the module `print` |
//! | join, highlight, pad, wrap, link and lay out styled text | [`Text`] and [`Link`] |
//! | write many spans | [`Renderer`], or [`render()`] for a `String` |
//! | write a filter's output, exact and fast in a pipe | `Renderer::stdout_for_data`, and [`Renderer::write_bytes`] |
//! | read a theme | [the text form](Attr#the-text-form) of [`Attr`] and [`Patch`], or [`Attr::from_codes`] |
//! | read escape-coded text | [`Text::from_ansi`], [`parse()`], [`strip`], or [`Parser`] for a stream |
//! | write sequences by hand | [`Attr::diff`], [`Sgr`], [`seq!`] |
//!
//! Correct output comes first, then few bytes, then speed. Painted text is never read as escape
//! codes. Environment variables matter only to standard output and error, or if you detect a depth.
//!
//! # Which call to pick
//! | you have | and want | pick |
//! |---|---|---|
//! | a plain value | it in a style; an escape in it is shown as `␛` | [`attr.paint(value)`](Attr::paint) |
//! | a value that prints its own colours | a style round it; its colours win | [`attr.nest(value)`](Attr::nest) |
//! | a [`Text`] | a style round it; its colours win | [`text.under(attr)`](Text::under) |
//! | a [`Text`] | a style on a part; the new colours win | [`text.highlight(range, attr)`](Text::highlight) |
//! | a [`Text`] | any other change, such as a [`Patch`] | [`text.restyle(range, change)`](Text::restyle) |
//! | an [`Attr`] and a [`Depth`] | what is sent to such a terminal, with text kept readable | [`attr.fit(depth)`](Attr::fit) |
//! | an [`Attr`] and a [`Depth`] | each colour's nearest alone, which distributes over `+` | [`attr.downgrade(depth)`](Attr::downgrade) |
//!
//! # Features
//! Without `std`, the crate needs only `alloc`. An allocator has to be linked even if the program
//! calls nothing that allocates.
//!
//! | feature | adds |
//! |---|---|
//! | `std` (default) | the module `print`, rendering to an `io::Write`, `Depth::detect` and `Link::file` |
//! | `anstyle` | conversions to and from anstyle's colours and styles |
//! | `proptest` | the `testing` module: strategies, and a check of the monoid laws |
//! | `ratatui` | conversions to ratatui's colours, styles, spans and text, and from its styles |
//! | `serde` | `Attr`, `Color`, `Patch`, `Depth` and `ColorChoice` stored in the text form |
//! | `unicode-width` | `Text`'s `width`, `crop`, `truncate`, `pad`, `wrap`, `beside` and `expand_tabs`, and `lay_out` |

#![no_std]
#![forbid(unsafe_code)]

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
pub use display::{Nested, render};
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
