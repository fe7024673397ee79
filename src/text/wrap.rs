//! Breaking lines into rows.

use alloc::vec::Vec;
use core::ops::Range;

use unicode_linebreak::linebreaks;

use super::parts::line_ranges;
use super::{Cluster, Cursor, Text, clusters};

impl Text {
    /// The [`lines`](Self::lines), each broken into rows of at most `width`
    /// [columns](#columns).
    ///
    /// A line breaks where Unicode allows, and inside a word only if that fits no row. Blank lines
    /// and a line's indent stay, as far as they fit. This needs the feature `unicode-width`.
    ///
    /// ```
    /// use sgr_algebra::Text;
    ///
    /// let rows = Text::from_ansi("\x1b[31mred\x1b[m apples fall").wrap(8);
    /// assert!(rows.iter().map(Text::to_string).eq(["\x1b[31mred\x1b[m", "apples", "fall"]));
    /// ```
    ///
    /// # Laws
    /// - Only white space at a break is lost.
    /// - No row is wider than `width`, unless it is one cluster.
    #[must_use]
    pub fn wrap(&self, width: usize) -> Vec<Self> {
        let text = self.expanded();
        let (mut rows, mut cursor) = (Vec::new(), Cursor::new(&text));
        for line in line_ranges(text.as_str()) {
            for_each_row(&text.as_str()[line.clone()], width, |row| {
                rows.push(cursor.cut(line.start + row.start..line.start + row.end));
            });
        }
        rows
    }
}

/// A place to break a line. The white space between the two rows is dropped.
#[derive(Clone, Copy, Default)]
struct Break {
    /// Where the row before ends.
    end: usize,
    /// Where the next row starts, in bytes and in columns.
    start: usize,
    column: usize,
}

fn for_each_row(line: &str, width: usize, mut emit: impl FnMut(Range<usize>)) {
    let mut allowed = linebreaks(line).map(|(offset, _)| offset).peekable();
    // The break that started this row, and the two best ways to end it. Unicode forbids a break at
    // some spaces, as before `/`, but that is still better than one inside a word.
    let (mut row, mut at_word, mut at_space) = (Break::default(), None, None);
    // Where the last cluster that is not blank ends, and the last one that fits.
    let (mut ink_end, mut fitting_end, mut column) = (0, 0, 0);

    for cluster in clusters(line) {
        let end = cluster.start + cluster.text.len();
        if !is_blank(cluster) {
            let mut may_break = false;
            while let Some(offset) = allowed.next_if(|&offset| offset <= cluster.start) {
                may_break |= offset >= ink_end;
            }
            let is_first = ink_end == 0;
            let row_end = if is_first { fitting_end } else { ink_end };
            let here = Break { end: row_end, start: cluster.start, column };
            let word = || &line[cluster.start..*allowed.clone().peek().unwrap_or(&line.len())];
            // An indent gets a row to itself only if that keeps the first word whole.
            if !is_first || fits(word().trim_end(), width) {
                if may_break {
                    (at_word, at_space) = (Some(here), None);
                } else if ink_end < cluster.start {
                    at_space = Some(here);
                }
            }
            while column + cluster.width - row.column > width && row.start < cluster.start {
                let next = at_word.take().or_else(|| at_space.take()).unwrap_or(here);
                if row.start < next.end {
                    emit(row.start..next.end);
                }
                row = next;
            }
            (ink_end, fitting_end) = (end, end);
        } else if column + cluster.width - row.column <= width {
            fitting_end = end;
        }
        column += cluster.width;
    }
    emit(row.start..fitting_end);
}

/// White space that a break may swallow: no control character, and no space that forbids a break.
fn is_blank(cluster: Cluster<'_>) -> bool {
    cluster.text.chars().all(|c| {
        c.is_whitespace() && !c.is_control() && !matches!(c, '\u{a0}' | '\u{2007}' | '\u{202f}')
    })
}

fn fits(word: &str, width: usize) -> bool {
    clusters(word).map(|cluster| cluster.width).sum::<usize>() <= width
}
