//! A row of cells that can be overwritten, erased and moved sideways.

use alloc::{string::String, vec::Vec};
use core::{mem, ops::Range};

use rangemap::RangeMap;

use super::clusters::clusters;
use crate::algebra::Attr;
use crate::text::{RunReader, Text};

/// A row with more cells than this is erased by noting the range. Changing each cell would make a
/// log take quadratic time if it erases one long row again and again.
const MOST_CELLS_ERASED_IN_PLACE: usize = 1024;
/// Insertions and deletions leave a row with more columns than this unchanged, as the docs of
/// `lay_out` say. Moving all of a long row's cells each time would take quadratic time.
const MOST_COLUMNS_MOVED: usize = 1024;

#[derive(Default)]
pub(super) struct Row {
    /// The columns up to the last one that was written. Those beyond it are blank.
    len: usize,
    /// There are at least `len` of these. Once there are more than [`MOST_CELLS_ERASED_IN_PLACE`],
    /// erasing no longer removes any, because adding them again each time would take quadratic time.
    cells: Vec<Cell>,
    /// The columns that are blank whatever their cells hold. No cluster is partly inside a range.
    erased: RangeMap<usize, Attr>,
    /// Clusters of no width before the first cell, such as a zero-width space.
    lead: Text,
}

struct Cell {
    attr: Attr,
    /// `None` where a wide cluster to the left covers the cell.
    first: Option<char>,
    /// The rest of the cluster, and any of no width that follow.
    more: String,
}

impl Cell {
    const fn new(attr: Attr, first: Option<char>) -> Self {
        Self { attr, first, more: String::new() }
    }

    const fn blank(attr: Attr) -> Self {
        Self::new(attr, Some(' '))
    }

    const fn is_covered(&self) -> bool {
        self.first.is_none()
    }
}

/// The inverse of [`Row::take`].
impl From<&Text> for Row {
    fn from(line: &Text) -> Self {
        let (mut row, mut reader) = (Self::default(), RunReader::new(line));
        for cluster in clusters(line.as_str()) {
            let (column, attr) = (row.len(), reader.run_at(cluster.start).attr);
            match cluster.width {
                0 => row.attach(column, attr, cluster.text),
                width => row.put(column..column + width, attr, cluster.text),
            }
        }
        row
    }
}

impl Row {
    pub(super) fn len(&self) -> usize {
        self.len
    }

    /// Writes a cluster over some columns, at least one.
    pub(super) fn put(&mut self, columns: Range<usize>, attr: Attr, cluster: &str) {
        let (start, mut characters) = (columns.start, cluster.chars());
        self.cells_to_overwrite(columns).fill_with(|| Cell::new(attr, None));
        self.cells[start].first = characters.next();
        self.cells[start].more.push_str(characters.as_str());
    }

    /// Adds a cluster of no width to the cell before `column`.
    pub(super) fn attach(&mut self, column: usize, attr: Attr, cluster: &str) {
        self.reach(column);
        let Some(previous) = column.checked_sub(1) else { return self.lead.push(attr, cluster) };
        if let Some(&blank) = self.erased.get(&previous) {
            self.put(previous..column, blank, " ");
        }
        self.cells[previous].more.push_str(cluster);
    }

    /// Blanks some columns, which keep the background of `attr` alone.
    pub(super) fn erase(&mut self, columns: Range<usize>, attr: Attr) {
        if columns.start == 0 {
            self.lead = Text::new();
        }
        match attr.background() {
            _ if columns.is_empty() => {}
            Some(color) => self.blank(columns, Attr::bg(color)),
            None if columns.end < self.len => self.blank(columns, Attr::EMPTY),
            None => self.truncate(columns.start),
        }
    }

    /// Inserts blanks with the background of `attr`. Whatever is pushed beyond `width` is lost.
    pub(super) fn insert(&mut self, columns: Range<usize>, width: usize, attr: Attr) {
        if columns.is_empty() || self.len > MOST_COLUMNS_MOVED {
            return;
        }
        self.move_tail(columns.start..self.len.min(width - columns.len()), columns.end);
        if let Some(color) = attr.background() {
            self.blank(columns, Attr::bg(color));
        }
    }

    /// Removes some columns. If the row has an `edge`, blanks with the background of `attr` come in
    /// from there.
    pub(super) fn delete(&mut self, columns: Range<usize>, edge: Option<usize>, attr: Attr) {
        if columns.is_empty() || self.len > MOST_COLUMNS_MOVED {
            return;
        }
        self.move_tail(columns.end..self.len, columns.start);
        if let Some((edge, color)) = edge.zip(attr.background()) {
            self.blank(edge - columns.len()..edge, Attr::bg(color));
        }
    }

    /// Adds blank cells until there are `len`.
    pub(super) fn reach(&mut self, len: usize) {
        self.len = self.len.max(len);
        self.cells.resize_with(self.cells.len().max(len), || Cell::blank(Attr::EMPTY));
    }

    /// The row as text. It is empty afterwards.
    pub(super) fn take(&mut self) -> Text {
        for (columns, attr) in mem::take(&mut self.erased) {
            self.cells[columns].fill_with(|| Cell::blank(attr));
        }
        self.cells.truncate(mem::take(&mut self.len));
        let mut line = mem::take(&mut self.lead);
        for cell in self.cells.drain(..) {
            if let Some(first) = cell.first {
                line.push(cell.attr, first.encode_utf8(&mut [0; 4]));
            }
            if !cell.more.is_empty() {
                line.push(cell.attr, &cell.more);
            }
        }
        line
    }

    /// Moves the cells of `from`, which may be empty, so that they start at `to` and end the row.
    fn move_tail(&mut self, from: Range<usize>, to: usize) {
        let unchanged_len = from.start.min(to);
        if from.is_empty() {
            return self.truncate(unchanged_len);
        }
        self.prepare_to_overwrite(&from);
        let take = |column: usize| match self.erased.get(&column) {
            Some(&attr) => Cell::blank(attr),
            None => mem::replace(&mut self.cells[column], Cell::blank(Attr::EMPTY)),
        };
        let mut moved: Vec<Cell> = from.map(take).collect();
        self.truncate(unchanged_len);
        self.cells_to_overwrite(to..to + moved.len()).swap_with_slice(&mut moved);
    }

    fn truncate(&mut self, len: usize) {
        if len >= self.len {
            return;
        }
        if self.erases_in_place() {
            self.erase_wide_across(len);
            self.cells.truncate(len);
        } else {
            self.blank(len..self.len, Attr::EMPTY);
        }
        self.len = len;
    }

    fn blank(&mut self, columns: Range<usize>, attr: Attr) {
        self.prepare_to_overwrite(&columns);
        if self.erases_in_place() {
            self.cells[columns].fill_with(|| Cell::blank(attr));
        } else {
            self.erased.insert(columns, attr);
        }
    }

    fn erases_in_place(&self) -> bool {
        self.cells.len() <= MOST_CELLS_ERASED_IN_PLACE
    }

    /// The caller must replace every one of the cells, since they no longer count as erased.
    #[inline]
    fn cells_to_overwrite(&mut self, columns: Range<usize>) -> &mut [Cell] {
        self.prepare_to_overwrite(&columns);
        if !self.erased.is_empty() {
            self.erased.remove(columns.clone());
        }
        &mut self.cells[columns]
    }

    fn prepare_to_overwrite(&mut self, columns: &Range<usize>) {
        self.erase_wide_across(columns.start);
        self.erase_wide_across(columns.end);
        self.reach(columns.end);
    }

    /// Erases a wide cluster that lies across `edge`, because half of one cannot be drawn.
    #[inline]
    fn erase_wide_across(&mut self, edge: usize) {
        if self.cells.get(edge).is_some_and(Cell::is_covered) {
            self.erase_cluster_over(edge);
        }
    }

    #[cold]
    fn erase_cluster_over(&mut self, column: usize) {
        let (left, right) = self.cells.split_at(column);
        let before = 1 + left.iter().rev().take_while(|cell| cell.is_covered()).count();
        let after = right.iter().take_while(|cell| cell.is_covered()).count();
        for cell in &mut self.cells[column - before..column + after] {
            *cell = Cell::blank(cell.attr);
        }
    }
}
