//! Laying escape-coded text out in rows of cells.

use alloc::{string::String, vec::Vec};
use core::mem;

use unicode_width::UnicodeWidthChar;

use super::events::{Event, Events};
use crate::algebra::Attr;
use crate::text::Text;

const TAB_STOP: usize = 8;

/// Lays escape-coded text out in lines of `width` columns, such as for a pixel display.
///
/// - Cursor forward stops at the line's end, and fills with the current background. An unset
///   background is transparent: what was there stays.
/// - Cursor back and backspace stop at the line's start, `\r` goes there, and later text
///   overwrites. A tab moves to the next multiple of 8.
/// - A line ends at `\n`, and text that does not fit goes on in the next. Attributes carry over.
/// - Each character counts by itself, as `unicode-width` measures it. One that is wider than the
///   whole line gets a line of its own.
/// - Other sequences are left out. Other control characters take one column, which is what their
///   pictures need.
///
/// ```
/// use sgr_algebra::{Attr, Color, Text, lay_out};
///
/// assert_eq!(lay_out("123\x1b[2D456", 80), [Text::from("1456")]);
///
/// let on_blue = Attr::bg(Color::BLUE);
/// assert_eq!(lay_out("\x1b[44mab\x1b[99C", 6), [Text::from((on_blue, "ab    "))]);
/// ```
#[must_use]
pub fn lay_out(input: &str, width: usize) -> Vec<Text> {
    let mut page = Page { width, ..Page::default() };
    let mut attr = Attr::EMPTY;
    for event in Events::new(input.as_bytes()) {
        match event {
            Event::Text(bytes) => {
                String::from_utf8_lossy(bytes).chars().for_each(|next| page.write(attr, next));
            }
            Event::Sgr(command) => attr = attr.apply(command),
            Event::CursorForward(columns) => page.forward(attr, columns.into()),
            Event::CursorBack(columns) => page.back(columns.into()),
            Event::Other(_) => {}
        }
    }
    if !page.cells.is_empty() || !page.lead.is_empty() {
        page.end_line();
    }
    page.lines
}

#[derive(Default)]
struct Page {
    width: usize,
    lines: Vec<Text>,
    /// The line that is being written. The cursor is never beyond its end.
    cells: Vec<Cell>,
    /// Characters of no width before its first cell, such as a byte-order mark.
    lead: Text,
    column: usize,
}

#[derive(Clone)]
struct Cell {
    attr: Attr,
    /// `None` where a wide character to the left covers the cell.
    character: Option<char>,
    /// The characters of no width that follow, such as accents.
    marks: String,
}

impl Cell {
    const fn new(attr: Attr, character: Option<char>) -> Self {
        Self { attr, character, marks: String::new() }
    }
}

impl Page {
    fn write(&mut self, attr: Attr, character: char) {
        match (character, character.width().unwrap_or(1)) {
            ('\n', _) => self.end_line(),
            ('\r', _) => self.column = 0,
            ('\x08', _) => self.back(1),
            ('\t', _) => self.forward(Attr::EMPTY, TAB_STOP - self.column % TAB_STOP),
            (_, 0) => self.add_mark(attr, character),
            (_, columns) => {
                if self.column > 0 && self.column + columns > self.width {
                    self.end_line();
                }
                self.put(attr, character, columns);
            }
        }
    }

    fn forward(&mut self, attr: Attr, columns: usize) {
        for _ in 0..columns.min(self.width.saturating_sub(self.column)) {
            match attr.background() {
                None if self.column < self.cells.len() => self.column += 1,
                fill => self.put(fill.map_or(Attr::EMPTY, Attr::bg), ' ', 1),
            }
        }
    }

    fn back(&mut self, columns: usize) {
        self.column = self.column.saturating_sub(columns);
    }

    fn put(&mut self, attr: Attr, character: char, columns: usize) {
        let (start, end) = (self.column, self.column + columns);
        self.erase_wide_across(start);
        self.erase_wide_across(end);
        self.cells.resize(self.cells.len().max(end), Cell::new(attr, None));
        self.cells[start..end].fill(Cell::new(attr, None));
        self.cells[start].character = Some(character);
        self.column = end;
    }

    /// A part of a wide character cannot be drawn, so all of one that lies across `edge` goes.
    fn erase_wide_across(&mut self, edge: usize) {
        let is_covered = |cell: &&Cell| cell.character.is_none();
        let after = self.cells.iter().skip(edge).take_while(is_covered).count();
        if after > 0 {
            let before = 1 + self.cells[..edge].iter().rev().take_while(is_covered).count();
            for cell in &mut self.cells[edge - before..edge + after] {
                *cell = Cell::new(cell.attr, Some(' '));
            }
        }
    }

    fn add_mark(&mut self, attr: Attr, mark: char) {
        match self.column.checked_sub(1) {
            Some(previous) => self.cells[previous].marks.push(mark),
            None => self.lead.push(attr, mark.encode_utf8(&mut [0; 4])),
        }
    }

    fn end_line(&mut self) {
        let mut line = mem::take(&mut self.lead);
        for cell in self.cells.drain(..) {
            if let Some(character) = cell.character {
                line.push(cell.attr, character.encode_utf8(&mut [0; 4]));
            }
            line.push(cell.attr, &cell.marks);
        }
        self.lines.push(line);
        self.column = 0;
    }
}
