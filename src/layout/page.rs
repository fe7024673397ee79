//! Laying escape-coded text out in lines, as a terminal's cursor would.

use alloc::vec::Vec;
use core::{mem, ops::Range};

use super::clusters::{Cluster, TAB_STOP, clusters, tab_width};
use super::command::Command;
use super::main_screen::{Step, for_each_step};
use super::row::Row;
use super::rows::Rows;
use crate::algebra::Attr;
use crate::parse::pen::Pen;
use crate::text::{RunReader, Text};

/// No terminal is wider, so a greater width stands for a line with no end.
const WIDEST: usize = u16::MAX as usize;
/// On a line with no end, a move stops here. Otherwise a few bytes could ask for megabytes.
const FURTHEST_MOVE: usize = 1024;

/// Returns the rows that a terminal of `width` columns would show for a log with escape codes.
///
/// It follows changes within a row, and moves that are relative to the cursor. Where the screen is
/// wiped, it keeps the earlier rows and continues below them, which is called a *new page*. It has
/// no screen height, so absolute row numbers and scroll regions are ignored. For a full-screen
/// program, use a terminal emulator such as [vt100](https://docs.rs/vt100).
///
/// Pass the width of the terminal that the log was written for, or `usize::MAX` for a pipe. At
/// another width, a program that redraws wrapped lines can erase the wrong rows. This function
/// needs the `unicode-width` feature.
///
/// It takes the whole log at once, so it can follow a progress display of several lines. To handle
/// each line as it arrives, use a [`LineReader`](crate::LineReader).
///
/// ```
/// use sgr_algebra::{Text, lay_out};
///
/// let log = "a 0%\nb 0%\n\x1b[2Aa 100%\nb 100%\nlinking…\r\x1b[Kdone\n";
/// assert_eq!(lay_out(log, 80), ["a 100%", "b 100%", "done"].map(Text::from));
/// ```
///
/// # What it follows
/// | Input | Effect |
/// |---|---|
/// | colour and style codes | They apply to the text that follows, even on later rows. |
/// | `\n`, `ESC E` | The cursor goes to the start of the next row. Text that is too wide for a row wraps in the same way. |
/// | vertical tab, form feed | The cursor goes to the next row, and stays in its column. |
/// | `\r`, backspace, tab | The cursor goes to the start of the row, one column left, or to the next multiple of 8. |
/// | `ESC[nA`, `ESC[nB`, `ESC M`, `ESC D` | The cursor moves up or down. |
/// | `ESC[nF`, `ESC[nE` | The cursor moves up or down, and to the start of that row. |
/// | `ESC[nC`, `ESC[nD`, `ESC[nG` | The cursor moves right, left, or to column `n`. |
/// | `ESC 7`, `ESC[s`, `ESC 8`, `ESC[u` | The cursor's position and attribute are saved or restored. |
/// | `ESC[K`, `ESC[1K`, `ESC[2K` | The end of the row, its start, or all of it is erased with the current background. |
/// | `ESC[J`, `ESC[0J` | The end of the row is erased in the same way, and the rows below are removed. |
/// | `ESC[nX` | `n` columns are erased in the same way, starting at the cursor. |
/// | `ESC[n@`, `ESC[nP` | `n` blanks are inserted at the cursor, or `n` columns are deleted, and the rest of the row moves. New blanks get the current background. A row that already fills more than 1,024 columns is left unchanged. |
/// | `ESC c`, `ESC[2J`, or `ESC[H` directly followed by `ESC[J` | A new page starts. The rows so far become final, and the cursor goes to the start of the first row below them all. No empty row is added. |
///
/// **Law:** whatever follows a new page, the rows before it do not change. The exception is a page
/// that starts on [the alternate screen](#what-it-leaves-out). If the log later leaves that screen,
/// the page is left out as if it had never started.
///
/// A move to the right adds blanks to a short row. Unlike in a terminal, the move also paints the
/// background if one is set, and can stop just past the last column. That matches
/// [embedded-text](https://docs.rs/embedded-text), a crate that draws text on small displays.
///
/// Terminals disagree on what happens after a character in the last column. A backspace or `ESC[D`
/// puts the cursor on that character, as in tmux. `ESC[A`, `ESC[B`, `ESC[X`, `ESC[@` and `ESC[P`
/// start from the last column, as in alacritty. A backspace never goes back over a wrap.
///
/// Columns are counted [as `Text` counts them](Text#columns). A character that is wider than the
/// whole row gets a row of its own.
///
/// # What it leaves out
/// - **The alternate screen,** on which editors and pagers draw. Mode 47, 1047 or 1049 starts it,
///   and it ends at `ESC c` or when the mode is reset. An editor that was killed therefore hides
///   everything until the next one exits, as on a terminal. If the log ends first, the text is kept
///   on a new page.
/// - **A status bar** such as apt's, which saves the cursor, moves to an absolute row, draws, and
///   restores the cursor. Its text is kept if any of these comes before the restore: `\n`, `ESC E`,
///   a vertical tab, a form feed, another save, a switch of screens, a new page or the end of the
///   log. Nothing counts as a status bar on an alternate screen that never ends.
/// - **A byte order mark** at the start of the log.
/// - **Other control characters,** such as BEL, NUL and DEL.
/// - **Other sequences,** including hyperlinks, `ESC[?7l`, which turns wrapping off, and `ESC[4h`,
///   which turns insert mode on. A shell uses that mode under `TERM=vt102`, so a command that was
///   edited there comes out wrong.
///
/// # Limits
/// - The time is linear in the size of the input. However, one short sequence can cost as much as
///   writing a whole row, even if the result is empty.
/// - Crafted input can take over 1,400 bytes of memory for each byte, even at a real screen's width
///   or `usize::MAX`, so cap the length of untrusted input. A `width` such as 65,535 is much
///   worse, because a few bytes can then fill a whole row with spaces.
/// - The cursor can move back to the last 1,024 rows. Older rows are kept, but cannot change.
/// - A move down can add at most 32 empty rows below the lowest row that has been written.
/// - A `width` above 65,535, such as `usize::MAX`, means that rows never wrap. Erasing then stops
///   at the end of the row's text. A move to the right stops at column 1,024, or at the end of a
///   longer text. An insertion adds at most 1,024 blanks.
#[must_use]
pub fn lay_out(input: &str, width: usize) -> Vec<Text> {
    let mut page = Page::new(width);
    for_each_step(input, Pen::default(), |step, attr| match step {
        Step::Text(text) => page.gather(attr, text),
        Step::Command(command) => page.obey(command, attr),
        Step::ToUnknownRow => {}
    });
    page.write_gathered();
    page.rows.into_lines(page.row)
}

#[derive(Default)]
pub(super) struct Page {
    width: usize,
    rows: Rows,
    row: usize,
    /// After the last column has been written this is `width`, and the next character wraps.
    column: usize,
    /// A row and a column.
    saved: (usize, usize),
    /// Text is gathered up to the next command, since a cluster may have other sequences inside it.
    gathered: Text,
}

impl Page {
    pub(super) fn new(width: usize) -> Self {
        Self { width, ..Self::default() }
    }

    pub(super) fn gather(&mut self, attr: Attr, text: &str) {
        self.gathered.push(attr, text);
    }

    pub(super) fn write_gathered(&mut self) {
        if self.gathered.is_empty() {
            return;
        }
        let text = mem::take(&mut self.gathered);
        let mut reader = RunReader::new(&text);
        for cluster in clusters(text.as_str()) {
            match cluster.text {
                "\n" => self.end_line(),
                "\r" => self.column = 0,
                "\x08" => self.column = self.column.saturating_sub(1),
                "\t" => self.tab(),
                "\x0b" | "\x0c" => self.feed_line(),
                other if other.starts_with(char::is_control) => {}
                _ => self.put(cluster, reader.run_at(cluster.start).attr),
            }
        }
    }

    pub(super) fn obey(&mut self, command: Command, attr: Attr) {
        self.write_gathered();
        match command {
            Command::Up(rows) => self.move_to(self.row.saturating_sub(rows), self.column),
            Command::Down(rows) => self.move_to(self.row + rows, self.column),
            Command::PreviousLine(rows) => self.move_to(self.row.saturating_sub(rows), 0),
            Command::NextLine(rows) => self.move_to(self.row + rows, 0),
            Command::NewLine => self.end_line(),
            Command::Right(columns) => {
                let edge = self.edge();
                self.pass_over(edge.min(self.column + columns), attr);
            }
            Command::Left(columns) => self.column = self.column.saturating_sub(columns),
            Command::ToColumn(column) => self.move_to(self.row, column),
            Command::Save => self.saved = (self.row, self.column),
            Command::Restore => {
                self.row = self.rows.nearest_reachable(self.saved.0);
                self.column = self.saved.1.min(self.edge());
            }
            Command::EraseToEnd => self.erase(self.column, usize::MAX, attr),
            Command::EraseFromStart => self.erase(0, self.column + 1, attr),
            Command::EraseRow => self.erase(0, usize::MAX, attr),
            Command::EraseBelow => {
                self.erase(self.column, usize::MAX, attr);
                self.rows.remove_below(self.row);
            }
            Command::EraseColumns(count) => {
                let width = self.row_width();
                let columns = self.edited_columns(count, width);
                self.erase(columns.start, columns.end, attr);
            }
            Command::InsertColumns(count) => self.insert(count, attr),
            Command::DeleteColumns(count) => {
                let width = self.row_width();
                let columns = self.edited_columns(count, width);
                self.current_row().delete(columns, width, attr);
            }
            Command::NewPage => self.start_page(),
            Command::Reset => {
                self.start_page();
                self.saved = (self.row, self.column);
            }
        }
    }

    fn start_page(&mut self) {
        (self.row, self.column) = (self.rows.end_page(self.row), 0);
    }

    fn put(&mut self, cluster: Cluster<'_>, attr: Attr) {
        if cluster.width == 0 {
            return self.rows.get_or_add(self.row).attach(self.column, attr, cluster.text);
        }
        if self.column > 0 && self.column + cluster.width > self.width {
            self.end_line();
        }
        let columns = self.column..self.column + cluster.width;
        self.column = columns.end;
        self.current_row().put(columns, attr, cluster.text);
    }

    fn end_line(&mut self) {
        // An empty line is a row too.
        self.current_row();
        (self.row, self.column) = (self.row + 1, 0);
    }

    /// Like `end_line`, but stays in the same column.
    fn feed_line(&mut self) {
        let column = self.column;
        self.end_line();
        self.column = column.min(self.edge());
    }

    fn move_to(&mut self, row: usize, column: usize) {
        self.row = self.rows.nearest_reachable(row);
        let last = if self.has_edge() { self.width.saturating_sub(1) } else { self.edge() };
        self.column = column.min(last);
    }

    fn tab(&mut self) {
        let stop = self.column + tab_width(self.column, TAB_STOP);
        self.pass_over(stop.min(self.width.saturating_sub(1)), Attr::EMPTY);
    }

    /// Moves right as far as `end`, and fills with the background of `attr` if it has one.
    fn pass_over(&mut self, end: usize, attr: Attr) {
        if end > self.column {
            let start = mem::replace(&mut self.column, end);
            match attr.background() {
                Some(_) => self.current_row().erase(start..end, attr),
                None => self.current_row().reach(end),
            }
        }
    }

    /// Erases the columns from `start` to `end`, or as many of them as the row has.
    fn erase(&mut self, start: usize, end: usize, attr: Attr) {
        let width = self.row_width();
        let row = self.current_row();
        row.erase(start..end.min(width.unwrap_or(row.len())), attr);
    }

    fn insert(&mut self, count: usize, attr: Attr) {
        let width = self.row_width();
        let count = match width {
            Some(_) => count,
            None if self.column < self.current_row().len() => count.min(FURTHEST_MOVE),
            None => return,
        };
        let columns = self.edited_columns(count, width);
        self.current_row().insert(columns, width.unwrap_or(usize::MAX), attr);
    }

    /// Up to `count` columns from the cursor. After the last column has been written, they start
    /// with that column, as they do in alacritty. For `ESC[X`, tmux and xterm each do something else.
    fn edited_columns(&self, count: usize, row_width: Option<usize>) -> Range<usize> {
        let width = row_width.unwrap_or(usize::MAX);
        let start = self.column.min(width.saturating_sub(1));
        start..width.min(start + count)
    }

    /// The width of the cursor's row, or `None` if rows never wrap. It is that of the page, unless
    /// the row holds a single character that is wider.
    fn row_width(&mut self) -> Option<usize> {
        self.has_edge().then(|| self.width.max(self.current_row().len()))
    }

    /// The column at which a move to the right stops.
    fn edge(&mut self) -> usize {
        if self.has_edge() { self.width } else { self.rows.len_of(self.row).max(FURTHEST_MOVE) }
    }

    fn has_edge(&self) -> bool {
        self.width <= WIDEST
    }

    #[inline]
    pub(super) fn current_row(&mut self) -> &mut Row {
        self.rows.get_or_add(self.row)
    }
}
