//! Laying escape-coded text out in lines, as a terminal's cursor would.

use alloc::vec::Vec;
use core::mem;

use super::clusters::{Cluster, TAB_STOP, clusters, tab_width};
use super::row::Row;
use crate::algebra::Attr;
use crate::parse::commands::lone_number;
use crate::parse::grammar::ESC;
use crate::parse::pen::{Pen, Token};
use crate::text::{Cursor, Text};

/// No terminal is wider, so a greater width stands for a line with no end.
const WIDEST: usize = u16::MAX as usize;

/// Lays escape-coded text out in lines of `width` columns, such as a build's log with progress
/// bars in it, or text for a pixel display.
///
/// - Cursor forward stops at the line's end, and fills with the current background. An unset
///   background is transparent: what was there stays.
/// - Cursor back and backspace stop at the line's start, `\r` goes there, `ESC[nG` goes to column
///   `n`, and later text overwrites. A tab moves to the next multiple of 8.
/// - `ESC[K`, `ESC[1K` and `ESC[2K` erase with the current background. A width above 65,535 has
///   no right edge, so there they stop where the text does.
/// - A line ends at `\n`, and text that does not fit goes on in the next. Attributes carry over.
/// - Columns are counted by grapheme cluster, which has the attribute of its first character. One
///   that is wider than the whole line gets a line of its own.
/// - Other sequences are left out, links too. Other control characters take one column, which is
///   what their pictures need.
///
/// ```
/// use sgr_algebra::{Attr, Color, Text, lay_out};
///
/// assert_eq!(lay_out("fetching 12 of 340\r\x1b[Kdone", 80), [Text::from("done")]);
///
/// let on_blue = Attr::bg(Color::BLUE);
/// assert_eq!(lay_out("\x1b[44mab\x1b[99C", 6), [Text::from((on_blue, "ab    "))]);
/// ```
#[must_use]
pub fn lay_out(mut input: &str, width: usize) -> Vec<Text> {
    let mut page = Page { width, ..Page::default() };
    // Text is gathered up to the next move, since a cluster may have other sequences inside it.
    let (mut pen, mut gathered) = (Pen::default(), Text::new());
    while !input.is_empty() {
        let (token, len) = pen.read(input.as_bytes());
        let (piece, rest) = input.split_at(len);
        input = rest;
        if token == Token::Text {
            gathered.push(pen.attr, piece);
        } else if let [ESC, b'[', digits @ .., action @ (b'C' | b'D' | b'G' | b'K')] =
            piece.as_bytes()
            && let Some(number) = lone_number(digits)
        {
            page.write(&mem::take(&mut gathered));
            page.obey(*action, number.into(), pen.attr);
        }
    }
    page.write(&gathered);
    if !page.row.is_empty() {
        page.end_line();
    }
    page.lines
}

#[derive(Default)]
struct Page {
    width: usize,
    lines: Vec<Text>,
    /// The line that is being written.
    row: Row,
    column: usize,
}

impl Page {
    fn write(&mut self, text: &Text) {
        let mut cursor = Cursor::new(text);
        for cluster in clusters(text.as_str()) {
            match cluster.text {
                "\n" => self.end_line(),
                "\r" => self.column = 0,
                "\x08" => self.back(1),
                "\t" => self.forward(tab_width(self.column, TAB_STOP), Attr::EMPTY),
                _ => self.put(cluster, cursor.run_at(cluster.start).attr),
            }
        }
    }

    fn obey(&mut self, action: u8, number: usize, attr: Attr) {
        let edge = if self.width > WIDEST { self.row.len() } else { self.width };
        let end = edge.max(self.row.len());
        match (action, number) {
            (b'C', _) => self.forward(number.max(1), attr),
            (b'D', _) => self.back(number.max(1)),
            (b'G', _) => self.column = number.min(self.width).saturating_sub(1),
            (_, 0) => self.row.erase(self.column..end, attr),
            (_, 1) => self.row.erase(0..end.min(self.column + 1), attr),
            (_, 2) => self.row.erase(0..end, attr),
            _ => {}
        }
    }

    fn put(&mut self, cluster: Cluster<'_>, attr: Attr) {
        if cluster.width == 0 {
            return self.row.attach(self.column, attr, cluster.text);
        }
        if self.column > 0 && self.column + cluster.width > self.width {
            self.end_line();
        }
        self.row.put(self.column..self.column + cluster.width, attr, cluster.text);
        self.column += cluster.width;
    }

    fn forward(&mut self, columns: usize, attr: Attr) {
        let start = self.column;
        self.column += columns.min(self.width.saturating_sub(start));
        match attr.background() {
            _ if self.column == start => {}
            Some(_) => self.row.erase(start..self.column, attr),
            None => self.row.reach(self.column),
        }
    }

    fn back(&mut self, columns: usize) {
        self.column = self.column.saturating_sub(columns);
    }

    fn end_line(&mut self) {
        self.lines.push(self.row.take());
        self.column = 0;
    }
}
