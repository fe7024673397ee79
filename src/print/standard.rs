//! The writers for standard output and standard error.

use std::io::{self, Stderr, Stdout};

use super::Stream;
use crate::render::Renderer;
use crate::terminal::Standard;

impl Renderer<Stdout> {
    /// A renderer for standard output, at the depth that the
    /// [global choice](super::ColorChoice::set_global) gives, and with links
    /// [where they work](super#links).
    ///
    /// It sends each whole line at once, so its lines keep their order with `println!` and are not
    /// lost on `process::exit`. A part of a line waits, so after a prompt, call
    /// [`reset`](Self::reset). A closed pipe, as under `| head`, is an error of the kind `BrokenPipe`.
    ///
    /// Another thread cannot get into a line that one call writes, or into any line under 4 KiB.
    /// Only `write_spans` lets it into a longer one, since its iterator may wait for that thread.
    #[must_use]
    pub fn stdout() -> Self {
        Self::standard(io::stdout(), Standard::Output)
    }
}

impl Renderer<Stderr> {
    /// [`Renderer::stdout`] for standard error, which has a depth of its own.
    #[must_use]
    pub fn stderr() -> Self {
        Self::standard(io::stderr(), Standard::Error)
    }
}

impl Stream<Stdout> {
    /// A stream for standard output, at the depth that the
    /// [global choice](super::ColorChoice::set_global) gives, and with links
    /// [where they work](super#links).
    ///
    /// It [shares the terminal](super#the-terminal-is-shared), so it sends each code as it comes,
    /// and not the fewest. One call is never mixed with another thread's. When it is finished or
    /// dropped, it resets the terminal only if its own codes left something on.
    ///
    /// std holds back a part of a line, so call `flush` after a prompt.
    #[must_use]
    pub fn stdout() -> Self {
        Self::standard(io::stdout(), Standard::Output)
    }
}

impl Stream<Stderr> {
    /// [`Stream::stdout`] for standard error, which has a depth of its own.
    #[must_use]
    pub fn stderr() -> Self {
        Self::standard(io::stderr(), Standard::Error)
    }
}
