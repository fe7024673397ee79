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
//! Each sends what it prints through a [`Stream`], at the depth that the
//! [global choice](ColorChoice::set_global) gives. That is worked out on first use, and again when
//! the choice changes.
//!
//! - They keep their order with std's macros, and `cargo test` captures them.
//! - A style opened in one call can be closed in another. A reset is sent even if the style was
//!   opened elsewhere. A sequence that is still unfinished when a call ends its line is text.
//! - Threads do not mix within a call. A value may print while it is printed: that comes first.
//! - They never panic, so a closed pipe is quiet, and so is a full disk. To hear of either, write
//!   to [`Stream::stdout`].
//! - Escapes in their arguments are obeyed. Make outside text safe with
//!   [`paint`](crate::Attr::paint), if need be as `Attr::EMPTY.paint(name)`.

mod macros;
mod relay;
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
