//! Printing that fits the terminal, and is plain in a pipe.
//!
//! Import these by name. The macros then stand in for std's:
//!
//! ```
//! use sgr_algebra::print::{ColorChoice, eprintln, println};
//! use sgr_algebra::{Attr, Color, Style};
//!
//! const ERROR: Attr = Attr::fg(Color::RED).with(Style::BOLD);
//!
//! "auto".parse::<ColorChoice>()?.set_global(); // from `--color`
//! println!("{} bad byte {:#04x}", ERROR.paint("error:"), ERROR.paint(7));
//! eprintln!("\x1b[33mcodes from elsewhere\x1b[0m are fitted too");
//! # Ok::<(), sgr_algebra::ParseError>(())
//! ```
//!
//! # The macros
//! Each fits what it prints as a [`Stream`] does, at the depth that the
//! [global choice](ColorChoice::set_global) gives. That is worked out on first use, and again when
//! the choice changes.
//!
//! - They keep their order with std's macros, and `cargo test` captures them.
//! - `print!` and `println!` panic if a write or a value's `Display` fails, as std's do.
//! - A closed pipe is quiet, and the program runs on, so an endless one never ends under `head`.
//!   To get that or any other error, write to a [`Renderer`](crate::Renderer) or a [`Stream`].
//! - `eprint!` and `eprintln!` are quiet on any error, since a full log should not stop a program.
//! - Threads do not mix within a call. A value may print while it is printed: that comes first.
//! - Escapes and line ends in their arguments are obeyed. Print outside text, such as a file name,
//!   as `Attr::EMPTY.paint(name).one_line()`: see [`one_line`](crate::Painted::one_line).
//!
//! # The terminal is shared
//! The macros, [`Stream::stdout`] and [`Stream::stderr`] cannot know what others have written. So
//! they send each code as it comes, and a style that one writer opens, any other can close.
//!
//! **Law:** at `TrueColor`, however they take turns with each other and with std, the screen is the
//! one that std alone would give. Below it, each code has its fitted effect.
//!
//! - At `Ansi16`, text is [kept readable](crate::Attr::fit) on its background if one call sets both
//!   colours, as a painted value does. Colours that separate calls set are fitted each alone.
//!   If a call leaves on a foreground that was moved, another writer's reset is not seen, and the
//!   next background brings that foreground back.
//! - Below `TrueColor`, or without links, a sequence waits until it is whole, so one writer has to
//!   write all of it. If it is still unfinished when a macro's call ends its line, it is text.
//!
//! # Links
//! The macros and the constructors for standard streams leave links out, and keep their text,
//! inside GNU screen and when `FORCE_HYPERLINK` is `0`. Any other non-empty value of it turns them
//! on. At `Plain` there are none, so a pipe has them only when colour is forced.

mod constructors;
mod delivery;
mod macros;
mod own_relay;
mod refit;
mod relay;
mod shared_relay;
mod stream;

#[doc(hidden)]
pub use macros::{__eprint, __print};
pub use stream::Stream;

pub use crate::terminal::ColorChoice;
#[doc(inline)]
pub use crate::{
    __sgr_eprint as eprint, __sgr_eprintln as eprintln, __sgr_print as print,
    __sgr_println as println,
};
