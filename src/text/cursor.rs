//! Walking a text by byte offset.

use super::monoid::{Run, Text};

/// Finds the runs of a text at offsets that never go down, in linear time overall.
pub(crate) struct Cursor<'a> {
    /// The runs from the one that was last asked for.
    runs: &'a [Run],
    /// Where the first of them starts.
    start: usize,
}

impl<'a> Cursor<'a> {
    pub(crate) fn new(text: &'a Text) -> Self {
        Self { runs: text.runs(), start: 0 }
    }

    /// The run of the byte at `offset`, which the text must have.
    pub(crate) fn run_at(&mut self, offset: usize) -> &'a Run {
        while self.start + self.runs[0].len <= offset {
            self.start += self.runs[0].len;
            self.runs = &self.runs[1..];
        }
        &self.runs[0]
    }
}
