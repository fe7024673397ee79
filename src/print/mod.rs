//! Printing macros and writers that use only the colours the terminal supports, and no escape codes
//! in a pipe.
//!
//! Import the macros by name, and they replace the standard ones in that module:
//!
//! ```
//! use sgr_algebra::prelude::*;
//! use sgr_algebra::print::{ColorChoice, eprintln, println};
//!
//! "auto".parse::<ColorChoice>()?.set_global(); // the value of a `--color` flag
//! println!("{} bad byte {:#04x}", "error:".red().bold(), 7.yellow());
//! eprintln!("\x1b[33mCodes from other crates\x1b[0m are adapted too.");
//! # Ok::<(), sgr_algebra::ParseError>(())
//! ```
//!
//! A glob import cannot replace a standard macro. If `mod tests` has `use super::*`, calling
//! `println!` there gives error E0659, which says that the name is ambiguous. Import it by name in
//! that module too:
//!
//! ```
//! use sgr_algebra::print::println;
//!
//! mod tests {
//!     use super::*;
//!     use sgr_algebra::print::println;
//!
//!     fn report() { println!("ok") }
//! }
//! # fn main() {}
//! ```
//!
//! # The macros
//! Each macro formats its arguments into a `String`, and then adapts the escape codes in it to the
//! stream's [colour depth](crate::Depth). Standard output and standard error each have their own
//! depth. It is detected on first use, and again after [`ColorChoice::set_global`] changes the
//! choice.
//!
//! - The output stays in order with that of std's macros, and `cargo test` captures it.
//! - The output of one call is never mixed with another thread's output to the same stream. If a
//!   value prints something while it is being formatted, that output comes first.
//! - A message of more than 4,096 bytes to standard error takes several writes, and text from
//!   standard output can land between them.
//! - Escape codes and line ends in the arguments take effect. Print untrusted text, such as a file
//!   name, as `Attr::EMPTY.paint(name).one_line()`. See [`one_line`](crate::Painted::one_line).
//!
//! # Errors
//! - Like std's macros, `print!` and `println!` panic if a write fails or a value's `Display`
//!   fails.
//! - Unlike std's, they ignore a closed pipe, and a socket that its reader has reset. A program that
//!   prints forever therefore does not stop when it is piped into `head`. To handle errors
//!   yourself, write to a [`Renderer`](crate::Renderer) or a [`Stream`]. On a standard stream, those
//!   return `BrokenPipe` in both cases.
//! - `eprint!` and `eprintln!` ignore errors, so that a full log file does not stop the program.
//!
//! # Non-blocking streams
//! On Unix, another process can make a shared pipe or terminal non-blocking at any time. Node does
//! so as soon as it prints. A write then fails whenever the reader falls behind.
//!
//! - **`print!` and `println!` panic there, as std's do.** Use [`Stream::stdout`] or a
//!   [`Renderer`](crate::Renderer) if that matters to your program.
//! - The streams and renderers for standard output and standard error wait, and deliver every byte.
//!   If the reader of a pipe or a socket exits, the wait ends with `BrokenPipe`. Call `flush` or
//!   `finish` after an unfinished line, because std's own flush at exit does not wait. Nor does the
//!   writer that `into_inner` returns.
//! - `eprint!` and `eprintln!` wait too, and lose nothing. The first time that they find the
//!   stream full, they may repeat part of one message. That can happen on a terminal, but not in a
//!   pipe on Linux.
//!
//! # The terminal is shared
//! The macros, [`Stream::stdout`] and [`Stream::stderr`] cannot know what other code has written to
//! the terminal. They therefore pass on every code, instead of sending only what changes. One
//! writer can turn a style on, and any other can turn it off.
//!
//! **Law:** at `TrueColor` with [links](#links) on, the screen is the same as if std's macros had
//! printed everything, however the writers take turns. At a lower depth, each code has the closest
//! effect that the depth allows.
//!
//! - At `Ansi16`, a foreground is [kept readable](crate::Attr::fit) on its background only if one
//!   call sets both colours, as a painted value does. If you write such codes by hand, end the
//!   same call with a reset. Otherwise the foreground may be remembered after another writer has
//!   reset it, and be sent again with your next background.
//! - Below `TrueColor`, or when links are off, an escape sequence is held back until it is
//!   complete, so one writer has to write all of it. If it is still incomplete after a macro call
//!   whose text ends in `\n`, it is printed as text.
//!
//! # Links
//! The macros, and the constructors for standard output and standard error, send hyperlinks except
//! in these cases. The text of a link is always printed.
//!
//! - There are no links at [`Depth::Plain`](crate::Depth::Plain), so a pipe gets them only when
//!   colour is forced.
//! - There are none if `FORCE_HYPERLINK` is `0`.
//! - There are none where a link would be garbled, unless `FORCE_HYPERLINK` has some other value
//!   that is not empty. These are the places:
//!
//! | Place | How it is detected | What it does with a link |
//! |---|---|---|
//! | GNU screen | See [`Depth::from_env`](crate::Depth::from_env). | It prints the end of a long URL. |
//! | Emacs | `TERM` starts with `eterm` or `dumb`. | It prints the whole sequence. |
//! | GitLab's job log | `GITLAB_CI` is not empty. | It prints the URL, and can drop part of the text. |
//! | Jenkins | Neither `JENKINS_URL` nor `BUILD_ID` is empty. | Its AnsiColor plugin prints a sequence of more than 100 bytes. |
//! | CircleCI | `CIRCLECI` is not empty. | It is reported to garble the line. |
//! | Azure Pipelines | `TF_BUILD` is not empty. | As of 2022, it drops the link's text if the line has any colour. |
//! | Travis | `TRAVIS` is not empty. | It prints the whole sequence. |
//! | A Jupyter notebook | `JPY_PARENT_PID` is not empty, as it also is in `jupyter console`. | It prints the whole sequence. |

mod call;
mod constructors;
mod delivery;
mod macros;
mod own_relay;
mod refit;
mod relay;
mod shared_relay;
mod stream;
mod to_stderr;
mod to_stdout;

pub use stream::Stream;
#[doc(hidden)]
pub use {to_stderr::__eprint, to_stdout::__print};

pub use crate::terminal::ColorChoice;
#[doc(inline)]
pub use crate::{
    __sgr_eprint as eprint, __sgr_eprintln as eprintln, __sgr_print as print,
    __sgr_println as println,
};
