//! The constructors for standard output and standard error.

use std::io::{self, BufWriter, IsTerminal, Stderr, Stdout};

use super::Stream;
use crate::render::{Pace, Renderer};
use crate::terminal::StdStream;

/// What a pipe holds on Linux.
const BLOCK: usize = 64 * 1024;

impl Renderer<Stdout> {
    /// A renderer for standard output, at the depth that the
    /// [global choice](super::ColorChoice::set_global) gives, and with links
    /// [where they work](super#links).
    ///
    /// It sends each whole line at once, so its lines keep their order with `println!` and are not
    /// lost on `process::exit`. A part of a line waits, so after a prompt, call
    /// [`reset`](Self::reset). A closed pipe, as under `| head`, is a `BrokenPipe` error.
    ///
    /// That is a system call for each line, and control characters are shown as pictures in a pipe
    /// too. For a filter's output, use [`stdout_for_data`](Renderer::stdout_for_data).
    ///
    /// Another thread cannot get into a line that one call writes, or into any line of up to 4,032
    /// bytes with its codes. To `write_spans` each span is a call, since its iterator may wait for
    /// that thread. `cargo test` does not capture the output.
    #[must_use]
    pub fn stdout() -> Self {
        Self::on(StdStream::Output, io::stdout(), Pace::EachLine)
    }
}

impl Renderer<BufWriter<Stdout>> {
    /// A renderer for a filter, whose output goes to a person one day and to a program the next.
    ///
    /// A person wants each line at once, and must be kept safe from escapes in the data. A program
    /// wants every byte as it was, and a system call for each line would take most of the time.
    ///
    /// | standard output is | bytes leave | control characters and bad UTF-8 |
    /// |---|---|---|
    /// | a terminal | line by line, as with [`stdout`](Renderer::stdout) | are shown as pictures and `�` |
    /// | a pipe or a file | in blocks of about 64 KiB | go [as they are](Self::verbatim) |
    ///
    /// Its depth and links are those of `stdout()`. The row is chosen here, and a later
    /// [`depth`](Self::depth) does not change it, so set the
    /// [global choice](super::ColorChoice::set_global) first.
    ///
    /// ```
    /// use sgr_algebra::{Attr, Color, Renderer};
    ///
    /// let mut out = Renderer::stdout_for_data();
    /// out.write_bytes(Attr::fg(Color::BLUE), b"caf\xe9")?;
    /// out.write(Attr::EMPTY, "\n")?;
    /// out.finish()?;
    /// # Ok::<(), std::io::Error>(())
    /// ```
    ///
    /// - **Call [`finish`](Self::finish).** A short output is first written there, so only it can
    ///   tell of a full disk. A closed pipe, as under `| head`, is a `BrokenPipe` error.
    /// - Whole lines wait too. So call [`reset`](Self::reset) before anything else writes to
    ///   standard output, and [`flush`](Self::flush) before waiting, if the reader should not wait.
    /// - Tab, `\r` and `\n` always pass, and `cargo test` does not capture the output.
    #[must_use]
    pub fn stdout_for_data() -> Self {
        let on_stdout = |room: usize, pace: Pace| {
            Self::on(StdStream::Output, BufWriter::with_capacity(room, io::stdout()), pace)
        };
        if io::stdout().is_terminal() {
            // With no room, the `BufWriter` passes each line straight on.
            return on_stdout(0, Pace::EachLine);
        }
        // std would hold back a part of a line, and make a second system call for it.
        on_stdout(BLOCK, Pace::WholeLinesWhenFull).verbatim(true)
    }
}

impl Renderer<Stderr> {
    /// [`Renderer::stdout`] for standard error, which has a depth of its own.
    #[must_use]
    pub fn stderr() -> Self {
        Self::on(StdStream::Error, io::stderr(), Pace::EachLine)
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
        Self::on(StdStream::Output, io::stdout())
    }
}

impl Stream<Stderr> {
    /// [`Stream::stdout`] for standard error, which has a depth of its own.
    #[must_use]
    pub fn stderr() -> Self {
        Self::on(StdStream::Error, io::stderr())
    }
}
