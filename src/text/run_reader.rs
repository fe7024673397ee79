//! Walking a text by byte offset.

use core::ops::Range;

use super::styled_text::{Run, Text};
use crate::algebra::Attr;

/// Finds the runs of a text at offsets that never go down, in linear time overall.
#[derive(Clone)]
pub(crate) struct RunReader<'a> {
    characters: &'a str,
    /// The runs from the one that was last asked for.
    runs: &'a [Run],
}

impl<'a> RunReader<'a> {
    pub(crate) fn new(text: &'a Text) -> Self {
        Self { characters: text.as_str(), runs: text.runs() }
    }

    /// A reader for offsets from `start` on. Making it takes logarithmic time.
    pub(super) fn starting_at(text: &'a Text, start: usize) -> Self {
        let passed = text.runs().partition_point(|run| run.end <= start);
        Self { characters: text.as_str(), runs: &text.runs()[passed..] }
    }

    /// The run of the byte at `offset`, which the text must have.
    pub(crate) fn run_at(&mut self, offset: usize) -> &'a Run {
        while self.runs[0].end <= offset {
            self.runs = &self.runs[1..];
        }
        &self.runs[0]
    }

    /// These bytes as a text of their own.
    pub(crate) fn cut(&mut self, bytes: Range<usize>) -> Text {
        let mut part = Text::with_capacity(bytes.len());
        self.copy(bytes, &mut part);
        part
    }

    /// Adds these bytes to `out`.
    pub(crate) fn copy(&mut self, bytes: Range<usize>, out: &mut Text) {
        self.copy_restyled(bytes, out, |attr| attr);
    }

    pub(super) fn copy_restyled(
        &mut self,
        mut bytes: Range<usize>,
        out: &mut Text,
        restyle: impl Fn(Attr) -> Attr,
    ) {
        while !bytes.is_empty() {
            let run = self.run_at(bytes.start);
            let end = bytes.end.min(run.end);
            out.push_linked(
                restyle(run.attr),
                run.link.as_ref(),
                &self.characters[bytes.start..end],
            );
            bytes.start = end;
        }
    }
}
