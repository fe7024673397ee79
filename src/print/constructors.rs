//! The constructors for standard output and standard error.
//!
//! Each is `#[inline]`, so that its writer's code is compiled only by the programs that call it.

use std::io::{self, BufWriter, IsTerminal, Stderr, Stdout};

use super::Stream;
use crate::render::{Pace, Renderer};
use crate::terminal::StdStream;

/// What a pipe holds on Linux.
const BLOCK: usize = 64 * 1024;

impl Renderer<Stdout> {
    /// Creates a renderer for messages on standard output, which writes each line as soon as it is
    /// complete.
    ///
    /// The colour depth is detected from the terminal, the environment and the [global
    /// choice](super::ColorChoice::set_global). Hyperlinks are sent [where they work](super#links).
    ///
    /// Whole lines stay in order with `println!`, and are not lost by `process::exit`. An
    /// unfinished line stays in the buffer, so call [`reset`](Self::reset) after a prompt.
    ///
    /// This renderer makes a system call for each line, and replaces control characters even in a
    /// pipe. For large output that another program may read, use
    /// [`stdout_for_data`](Renderer::stdout_for_data).
    ///
    /// If the reader of a pipe exits early, as `head` does, writing returns a `BrokenPipe` error.
    /// `cargo test` does not capture the output.
    ///
    /// # Threads
    /// Another thread's output cannot appear inside a line that one call writes, or inside any line
    /// of up to 4,032 bytes including its codes. For `write_spans`, each span counts as a separate
    /// call, because the iterator might be waiting for that other thread.
    #[must_use]
    #[inline]
    pub fn stdout() -> Self {
        Self::on(StdStream::Output, io::stdout(), Pace::EachLine, 0)
    }
}

impl Renderer<BufWriter<Stdout>> {
    /// Creates a fast renderer for data on standard output, which gives a pipe the text unchanged.
    ///
    /// Use it for programs like `grep` and `ls`, whose output may be read by a person or by another
    /// program.
    ///
    /// | Standard output is | Output is written | Control characters and invalid UTF-8 are |
    /// |---|---|---|
    /// | a terminal | line by line | replaced by visible symbols, such as `␛` and `�` |
    /// | a pipe or a file | in blocks of about 64 KiB | [passed through unchanged](Self::verbatim), even when colour is forced |
    ///
    /// The colour depth and hyperlinks are chosen as they are by [`stdout`](Renderer::stdout).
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
    /// - **Call [`finish`](Self::finish).** Output is buffered, so a write error such as a full
    ///   disk may not appear until then. If the reader exits early, as `head` does, the error is
    ///   `BrokenPipe`.
    /// - In a pipe, complete lines are buffered too. Call [`reset`](Self::reset) before anything
    ///   else writes to standard output, and call [`flush`](Self::flush) if the reader needs the
    ///   output now.
    /// - Tab, `\r` and `\n` are not replaced, so write a file name with
    ///   [`one_line`](crate::SpanWriter::one_line).
    /// - `cargo test` does not capture the output.
    #[must_use]
    #[inline]
    pub fn stdout_for_data() -> Self {
        let on_stdout = |room: usize, pace: Pace| {
            Self::on(StdStream::Output, BufWriter::with_capacity(room, io::stdout()), pace, room)
        };
        if io::stdout().is_terminal() {
            // With no room, the `BufWriter` passes each line straight on.
            return on_stdout(0, Pace::EachLine);
        }
        // std would hold back a part of a line, and make a second system call for it.
        on_stdout(BLOCK, Pace::WholeLinesWhenFull).verbatim_for_data()
    }
}

impl Renderer<Stderr> {
    /// Creates a renderer for messages on standard error.
    ///
    /// It works like [`Renderer::stdout`], but detects the depth of standard error.
    #[must_use]
    #[inline]
    pub fn stderr() -> Self {
        Self::on(StdStream::Error, io::stderr(), Pace::EachLine, 0)
    }
}

impl Stream<Stdout> {
    /// Creates a stream that adapts escape codes to standard output.
    ///
    /// The colour depth is detected from the terminal, the environment and the [global
    /// choice](super::ColorChoice::set_global). Hyperlinks are sent [where they work](super#links).
    ///
    /// This stream [shares the terminal](super#the-terminal-is-shared) with other writers, so it
    /// passes on every code instead of sending only what changes. The output of one call is never
    /// mixed with another thread's output to the same stream. When the stream is finished or
    /// dropped, it resets the terminal only if its own codes left something on.
    ///
    /// The standard library buffers an unfinished line, so call `flush` after a prompt.
    ///
    /// Each whole line is a system call, so `BufWriter::new(Stream::stdout())` is faster for many
    /// lines. The buffer has two drawbacks:
    ///
    /// - If you call `process::exit` without flushing it, the last of the output is lost, and the
    ///   terminal is often left coloured.
    /// - At `Ansi16`, the buffer can fill up between one sequence that sets a background and
    ///   another that sets a foreground. The text is then not [kept readable](crate::Attr::fit),
    ///   and can come out green on green.
    #[must_use]
    #[inline]
    pub fn stdout() -> Self {
        Self::on(StdStream::Output, io::stdout())
    }
}

impl Stream<Stderr> {
    /// Creates a stream that adapts escape codes to standard error.
    ///
    /// It works like [`Stream::stdout`], but detects the depth of standard error.
    #[must_use]
    #[inline]
    pub fn stderr() -> Self {
        Self::on(StdStream::Error, io::stderr())
    }
}
