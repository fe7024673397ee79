//! std's printing macros, through a relay for each standard stream.

use alloc::{boxed::Box, string::String};
use core::fmt::{self, Arguments, Display, Formatter};
use std::io::{self, Write};
use std::sync::{Mutex, PoisonError};

use super::relay::{Outbox, Relay};
use super::shared_relay::SharedRelay;
use crate::send::{FmtWriter, Output};
use crate::terminal::{ColorChoice, StdStream};

/// Prints to standard output like [`std::print!`], but adapts escape codes to the terminal.
///
/// See [the module's docs](crate::print#the-macros).
#[doc(hidden)]
#[macro_export]
macro_rules! __sgr_print {
    ($($argument:tt)*) => {{
        $crate::print::__print(::core::format_args!($($argument)*), "");
    }};
}

/// Prints a line to standard output like [`std::println!`], but adapts escape codes to the
/// terminal.
///
/// See [the module's docs](crate::print#the-macros).
#[doc(hidden)]
#[macro_export]
macro_rules! __sgr_println {
    () => { $crate::__sgr_println!("") };
    ($($argument:tt)*) => {{
        $crate::print::__print(::core::format_args!($($argument)*), "\n");
    }};
}

/// Prints to standard error like [`std::eprint!`], but adapts escape codes to the terminal.
///
/// See [the module's docs](crate::print#the-macros).
#[doc(hidden)]
#[macro_export]
macro_rules! __sgr_eprint {
    ($($argument:tt)*) => {{
        $crate::print::__eprint(::core::format_args!($($argument)*), "");
    }};
}

/// Prints a line to standard error like [`std::eprintln!`], but adapts escape codes to the
/// terminal.
///
/// See [the module's docs](crate::print#the-macros).
#[doc(hidden)]
#[macro_export]
macro_rules! __sgr_eprintln {
    () => { $crate::__sgr_eprintln!("") };
    ($($argument:tt)*) => {{
        $crate::print::__eprint(::core::format_args!($($argument)*), "\n");
    }};
}

/// For the macros alone.
#[track_caller]
pub fn __print(arguments: Arguments<'_>, end: &str) {
    let (mut call, formatted) = Call::new(StdStream::Output, arguments);
    call.text.push_str(if formatted.is_ok() { end } else { "" });
    std::print!("{call}");
    assert!(formatted.is_ok(), "failed printing to stdout: a value's formatting returned an error");
}

/// For the macros alone. What a failing value wrote is still printed, and ends its line.
pub fn __eprint(arguments: Arguments<'_>, end: &str) {
    let (mut call, _quiet) = Call::new(StdStream::Error, arguments);
    call.text.push_str(end);
    std::eprint!("{call}");
}

/// One for each [`StdStream`], once it has been printed to.
static CHANNELS: [Mutex<Option<Box<Channel>>>; 2] = [const { Mutex::new(None) }; 2];

/// What lasts from one call on a stream to the next.
#[derive(Default)]
struct Channel {
    relay: SharedRelay,
    outbox: Outbox,
    /// The choice that the depth came from.
    choice: Option<ColorChoice>,
}

/// The text of one call. It is formatted before any lock is taken, since a value may print.
struct Call {
    to: StdStream,
    text: String,
}

impl Call {
    fn new(to: StdStream, arguments: Arguments<'_>) -> (Self, fmt::Result) {
        let mut text = String::with_capacity(256);
        let formatted = fmt::write(&mut text, arguments);
        (Self { to, text }, formatted)
    }
}

impl Display for Call {
    // std holds the stream's lock here. Taking ours second cannot deadlock with a caller that
    // holds std's, and keeps the relay's state in the order of the output.
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        let mut guard = CHANNELS[self.to as usize].lock().unwrap_or_else(PoisonError::into_inner);
        let Channel { relay, outbox, choice } = &mut **guard.get_or_insert_default();
        let global = ColorChoice::global();
        if choice.replace(global) != Some(global) {
            relay.set_depth(self.to.depth(), outbox);
            relay.set_links(self.to.has_links(), outbox);
        }
        relay.feed(self.text.as_bytes(), outbox);
        // Nothing flushes at exit, so a stray `ESC]` must not hold back the lines after it.
        if self.text.ends_with('\n') {
            relay.end_input(outbox);
        }
        relay.end_call(outbox);

        let sent = FmtWriter(f).send(&outbox.bytes);
        let is_quiet = sent.is_ok() || self.to == StdStream::Error || output_is_closed();
        outbox.bytes.clear();
        // std has kept the cause, and panics with it if it is told of the error.
        if is_quiet { Ok(()) } else { sent }
    }
}

/// Whether the write that just failed did so because of a closed pipe. A `fmt::Error` has no cause.
fn output_is_closed() -> bool {
    let error = if cfg!(unix) {
        Some(io::Error::last_os_error())
    } else {
        // On other systems a failed write may not leave its error code behind, so we try another
        // write.
        io::stdout().write_all(b"\n").err()
    };
    error.is_some_and(|error| error.kind() == io::ErrorKind::BrokenPipe)
}
