//! Writers that do what a test tells them to.

use std::io::{self, Write};

/// Leaves each write to a closure.
pub struct Scripted<F>(pub F);

impl<F: FnMut(&[u8]) -> io::Result<usize>> Write for Scripted<F> {
    fn write(&mut self, bytes: &[u8]) -> io::Result<usize> {
        self.0(bytes)
    }

    fn flush(&mut self) -> io::Result<()> {
        Ok(())
    }
}

pub struct NeverFlushed<W>(pub W);

impl<W: Write> Write for NeverFlushed<W> {
    fn write(&mut self, bytes: &[u8]) -> io::Result<usize> {
        self.0.write(bytes)
    }

    fn flush(&mut self) -> io::Result<()> {
        panic!("the writer was flushed")
    }
}
