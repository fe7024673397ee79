//! std's printing macros, through a relay for each standard stream.

use alloc::{boxed::Box, string::String};
use core::fmt::{self, Arguments, Display, Formatter};
use std::io;
use std::sync::{Mutex, PoisonError};

use super::relay::Relay;
use crate::render::{FmtWriter, Output};
use crate::terminal::{ColorChoice, Depth};

/// [`std::print!`], fitted to standard output. See [the macros](crate::print#the-macros).
#[doc(hidden)]
#[macro_export]
macro_rules! __sgr_print {
    ($($argument:tt)*) => {{
        $crate::print::__print(::core::format_args!($($argument)*), "");
    }};
}

/// [`std::println!`], fitted to standard output. See [the macros](crate::print#the-macros).
#[doc(hidden)]
#[macro_export]
macro_rules! __sgr_println {
    () => { $crate::__sgr_println!("") };
    ($($argument:tt)*) => {{
        $crate::print::__print(::core::format_args!($($argument)*), "\n");
    }};
}

/// [`std::eprint!`], fitted to standard error. See [the macros](crate::print#the-macros).
#[doc(hidden)]
#[macro_export]
macro_rules! __sgr_eprint {
    ($($argument:tt)*) => {{
        $crate::print::__eprint(::core::format_args!($($argument)*), "");
    }};
}

/// [`std::eprintln!`], fitted to standard error. See [the macros](crate::print#the-macros).
#[doc(hidden)]
#[macro_export]
macro_rules! __sgr_eprintln {
    () => { $crate::__sgr_eprintln!("") };
    ($($argument:tt)*) => {{
        $crate::print::__eprint(::core::format_args!($($argument)*), "\n");
    }};
}

/// For the macros alone.
pub fn __print(arguments: Arguments<'_>, end: &str) {
    static STDOUT: Shared = Shared::new(|choice| choice.depth(&io::stdout()));
    std::print!("{}", Call::new(&STDOUT, arguments, end));
}

/// For the macros alone.
pub fn __eprint(arguments: Arguments<'_>, end: &str) {
    static STDERR: Shared = Shared::new(|choice| choice.depth(&io::stderr()));
    std::eprint!("{}", Call::new(&STDERR, arguments, end));
}

/// What all calls to one stream have in common.
struct Shared {
    depth_for: fn(ColorChoice) -> Depth,
    /// With the choice that its depth came from.
    relay: Mutex<Option<(Box<Relay>, Option<ColorChoice>)>>,
}

impl Shared {
    const fn new(depth_for: fn(ColorChoice) -> Depth) -> Self {
        Self { depth_for, relay: Mutex::new(None) }
    }
}

/// The text of one call. It is formatted before any lock is taken, since a value may print.
struct Call {
    shared: &'static Shared,
    text: String,
}

impl Call {
    fn new(shared: &'static Shared, arguments: Arguments<'_>, end: &str) -> Self {
        let mut text = String::with_capacity(256);
        // What a failing value wrote is still printed.
        let _ = fmt::write(&mut text, arguments);
        text.push_str(end);
        Self { shared, text }
    }
}

impl Display for Call {
    // std holds the stream's lock here. Taking ours second cannot deadlock with a caller that
    // holds std's, and keeps the relay's state in the order of the output.
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        let mut guard = self.shared.relay.lock().unwrap_or_else(PoisonError::into_inner);
        let (relay, known) = guard.get_or_insert_with(|| (Box::new(Relay::new()), None));
        let choice = ColorChoice::global();
        if known.replace(choice) != Some(choice) {
            relay.set_depth((self.shared.depth_for)(choice));
        }
        relay.doubt_the_terminal();
        relay.feed(self.text.as_bytes());
        // Nothing flushes at exit, so a stray `ESC]` must not hold back the lines after it.
        if self.text.ends_with('\n') {
            relay.end_input();
        }
        relay.settle();

        let output = relay.output();
        // std panics only if it is told of the error.
        let _ = FmtWriter(f).send(output);
        output.clear();
        Ok(())
    }
}
