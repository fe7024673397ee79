//! `print!` and `println!`.
//!
//! They print through std's macro, which cannot say how much of a failed write arrived, and so they
//! cannot wait for a non-blocking stream. Writing to `Stdout` instead would escape the capture of
//! `cargo test`, and would take two system calls for a line that `print!` had started.

use core::fmt::{self, Arguments, Display, Formatter};
use std::io::{self, Write};

use super::call::Call;
use crate::send::{as_from_a_pipe, write_lossy};
use crate::terminal::StdStream;

/// For the macros alone.
#[track_caller]
pub fn __print(arguments: Arguments<'_>, end: &str) {
    let (mut call, formatted) = Call::new(StdStream::Output, arguments);
    call.text.push_str(if formatted.is_ok() { end } else { "" });
    std::print!("{}", ThroughStd(&call));
    assert!(formatted.is_ok(), "failed printing to stdout: a value's formatting returned an error");
}

struct ThroughStd<'a>(&'a Call);

impl Display for ThroughStd<'_> {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        self.0.relay(&mut |bytes| match write_lossy(f, bytes) {
            Err(_) if output_is_closed() => Ok(()),
            // std has kept the cause, and panics with it if it is told of the error.
            sent => sent,
        })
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
    error.is_some_and(|error| as_from_a_pipe(error).kind() == io::ErrorKind::BrokenPipe)
}
