//! Breaking lines into rows.

use alloc::vec::Vec;
use core::ops::Range;

use super::clusters::clusters;
use super::words::{breaks, first_word, fits, is_blank, parts_two_words};
use crate::text::parts::line_ranges;
use crate::text::{RunReader, Text};

/// The line and paragraph separators.
const ROW_ENDS: [char; 2] = ['\u{2028}', '\u{2029}'];

impl Text {
    /// Breaks the text at word boundaries into rows of at most `width` columns.
    ///
    /// ```
    /// use sgr_algebra::Text;
    ///
    /// let rows = Text::from_ansi("\x1b[31mred\x1b[m apples fall").wrap(8);
    /// assert!(rows.iter().map(Text::to_string).eq(["\x1b[31mred\x1b[m", "apples", "fall"]));
    /// ```
    ///
    /// A word is anything between two spaces. It is not split if it fits on a row, so options,
    /// paths and URLs stay whole. There are three exceptions: a row can end inside a script that is
    /// written without spaces, at a zero-width space, or after a hyphen in ordinary prose
    /// (`well-kept`, but not `--dry-run` or `a/b-c`). A word that is too long for any row is split
    /// where Unicode allows, or anywhere if there is no such place. There is no dictionary, so a
    /// row of Thai can end inside a syllable.
    ///
    /// Each row takes as many words as fit, except that Unicode's rules keep some punctuation with
    /// the word beside it. That applies to punctuation that stands alone, such as the `!` of
    /// `oui !`, and to a word that starts with a comma, a closing bracket or punctuation outside
    /// ASCII.
    ///
    /// To break at the last column and keep every space, as a side-by-side diff must, pass
    /// `text.to_string()` to [`lay_out`](crate::lay_out) instead. That drops hyperlinks.
    ///
    /// Each of the text's [`lines`](Self::lines) starts a new row, and so do U+2028 and U+2029.
    /// Blank lines are kept. A line's indent is kept on its first row, as far as it fits. It has
    /// that row to itself only if it leaves no room, or if that keeps the first word whole. For a
    /// hanging indent, use [`beside`](Self::beside).
    ///
    /// # Laws
    /// - Nothing is lost except white space at the breaks.
    /// - No row is wider than `width`, unless it is a single grapheme cluster.
    #[must_use]
    pub fn wrap(&self, width: usize) -> Vec<Self> {
        let text = self.expanded();
        let (mut rows, mut reader) = (Vec::new(), RunReader::new(&text));
        for Range { mut start, end } in line_ranges(text.as_str()) {
            let line = &text.as_str()[start..end];
            for part in line.split_terminator(ROW_ENDS).chain(line.is_empty().then_some("")) {
                for_each_row(part, width, |row| {
                    rows.push(reader.cut(start + row.start..start + row.end));
                });
                start += part.len() + ROW_ENDS[0].len_utf8();
            }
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
    /// Whether it is at neither a space nor a place where a break is allowed.
    is_cut: bool,
}

fn for_each_row(line: &str, width: usize, mut emit: impl FnMut(Range<usize>)) {
    if fits(line, width) {
        return emit(0..line.len());
    }
    let mut allowed = breaks(line, width).peekable();
    // The break that started this row, and the two best ways to end it. A break is not allowed at
    // some spaces, as in `oui !`, but that is still better than one inside a word.
    let (mut row, mut at_word, mut at_space) = (Break::default(), None, None);
    // Where the last cluster that is not blank ends, and the last one that fits.
    let (mut ink_end, mut fitting_end, mut column) = (0, 0, 0);

    for cluster in clusters(line) {
        let end = cluster.start + cluster.text.len();
        if cluster.text.as_bytes()[0].is_ascii_graphic() || !cluster.text.chars().all(is_blank) {
            let mut may_break = false;
            while let Some(offset) = allowed.next_if(|&offset| offset <= cluster.start) {
                may_break |= offset >= ink_end;
            }
            if !may_break && ink_end < cluster.start {
                may_break = parts_two_words(&line[..ink_end], &line[cluster.start..]);
            }
            let is_first = ink_end == 0;
            let row_end = if is_first { fitting_end } else { ink_end };
            let is_cut = !may_break && ink_end == cluster.start;
            let here = Break { end: row_end, start: cluster.start, column, is_cut };
            let mut next_word_fits = || {
                let unbroken = &line[cluster.start..*allowed.peek().unwrap_or(&line.len())];
                fits(unbroken.split(is_blank).next().unwrap_or(unbroken), width)
                    && (!is_first || fits(first_word(&line[cluster.start..]), width))
            };
            // An indent, or what is left of a cut word, gets a row to itself only if that keeps the
            // next word whole. Any later break is better, even one that is not allowed.
            let follows_stub = is_first || (row.is_cut && at_word.or(at_space).is_none());
            if !is_cut && (!follows_stub || next_word_fits()) {
                if may_break && !follows_stub {
                    (at_word, at_space) = (Some(here), None);
                } else {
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
