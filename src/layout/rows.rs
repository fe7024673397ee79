//! The rows of a page, of which the most recent can still be changed.

use alloc::{collections::VecDeque, vec::Vec};

use super::row::Row;
use crate::text::Text;

/// The cursor can go back to this many rows, which is more than any screen has.
const REACHABLE: usize = 1024;
/// A terminal would stop a move at the bottom of its screen. A page has no bottom, so a move stops
/// this far below the last row that was ever written.
const BELOW_THE_END: usize = 32;

/// Rows are numbered from the start of the log. One exists once it, or a later one, is written to.
///
/// Cells take many times the memory of a `Text`, and most logs never move up. So a row becomes a
/// `Text` as soon as it seems to be finished, and is opened again if the cursor comes back.
#[derive(Default)]
pub(super) struct Rows {
    closed: Vec<Text>,
    /// The rows after the closed ones.
    open: VecDeque<Row>,
    /// How many rows stay open above the last one. It grows whenever it proves too small.
    kept_open: usize,
    /// The most rows that there have been, since erasing can take some away.
    greatest_len: usize,
    /// The first row of the current page. The cursor cannot move above it.
    top: usize,
}

impl Rows {
    /// The nearest row to `index` that the cursor can move to.
    pub(super) fn nearest_reachable(&self, index: usize) -> usize {
        let first = self.greatest_len.saturating_sub(REACHABLE).max(self.top);
        index.clamp(first, self.greatest_len + BELOW_THE_END)
    }

    /// Makes every row final, and returns the index of the first row below them.
    ///
    /// Empty rows at the end are left out, except those that the cursor has gone past.
    pub(super) fn end_page(&mut self, cursor_row: usize) -> usize {
        self.closed.extend(self.open.drain(..).map(|mut row| row.take()));
        while self.closed.len() > cursor_row && self.closed.pop_if(|row| row.is_empty()).is_some() {
        }
        (self.top, self.greatest_len) = (self.closed.len(), self.closed.len());
        self.top
    }

    /// The row at a reachable index, which is added if it does not exist yet.
    #[inline]
    pub(super) fn get_or_add(&mut self, index: usize) -> &mut Row {
        if index.wrapping_sub(self.closed.len()) >= self.open.len() {
            self.open_or_add(index);
        }
        &mut self.open[index - self.closed.len()]
    }

    /// How many cells the row at a reachable index has. It is not added.
    pub(super) fn len_of(&mut self, index: usize) -> usize {
        self.reopen(index);
        self.open.get(index - self.closed.len()).map_or(0, Row::len)
    }

    pub(super) fn remove_below(&mut self, index: usize) {
        self.reopen(index);
        self.open.truncate(index + 1 - self.closed.len());
    }

    pub(super) fn into_lines(mut self, cursor_row: usize) -> Vec<Text> {
        self.end_page(cursor_row);
        self.closed
    }

    fn reopen(&mut self, index: usize) {
        if index < self.closed.len() {
            self.closed.drain(index..).rev().for_each(|row| self.open.push_front(Row::from(&row)));
            // Doubling means that this happens only a few times, whatever the input is.
            self.kept_open = (2 * self.kept_open).max(self.open.len()).min(REACHABLE);
        }
    }

    /// This is kept out of `get_or_add`, so that the lookup for each character is inlined.
    #[inline(never)]
    fn open_or_add(&mut self, index: usize) {
        self.reopen(index);
        while self.closed.len() + self.open.len() <= index {
            if self.open.len() > self.kept_open {
                // The oldest row's cells are reused for the new one.
                self.closed.push(self.open[0].take());
                self.open.rotate_left(1);
            } else {
                self.open.push_back(Row::default());
            }
        }
        self.greatest_len = self.greatest_len.max(index + 1);
    }
}
