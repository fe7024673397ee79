//! Blocks of text side by side.

use core::ops::Range;

use super::clusters::line_width;
use crate::algebra::Attr;
use crate::text::{RunReader, Text};

impl Text {
    /// Returns this text and `other` side by side, as two blocks of rows.
    ///
    /// Each row of this text is padded with unstyled spaces to the text's [width](Self::width), and
    /// is followed by the same row of `other`. Use it for hanging indents, boxes and tables.
    ///
    /// ```
    /// use sgr_algebra::Text;
    ///
    /// let point = Text::from("first point that runs on");
    /// let item = Text::from("  - ").beside(&Text::from_lines(point.wrap(14)));
    /// assert_eq!(item.as_str(), "  - first point\n    that runs on");
    /// ```
    ///
    /// If one block has fewer rows, its missing rows are empty. No padding is added where nothing
    /// follows it. Tabs in each block are expanded first, as if that block stood alone.
    ///
    /// A block that ends in `\n` has an extra, empty row, which [`pad`](Self::pad) does not pad.
    /// Remove the final `\n` from a table cell first, for example with
    /// `Text::from_lines(cell.lines())`.
    ///
    /// # Laws
    /// These hold for texts without tabs or `\r`, unless characters from the two blocks combine
    /// into one grapheme cluster.
    /// - `beside` is associative, and `Text::new()` is its identity.
    /// - `a.beside(&b).width() == a.width() + b.width()`
    #[must_use]
    pub fn beside(&self, other: &Self) -> Self {
        let texts = [self.expanded(), other.expanded()];
        let [left, right] = [texts[0].as_str(), texts[1].as_str()];
        let [mut from_left, mut from_right] =
            [&texts[0], &texts[1]].map(|text| RunReader::new(text));
        let spaces = " ".repeat(texts[0].width());
        let (mut out, mut starts) = (Self::with_capacity(left.len() + right.len()), [0, 0]);
        loop {
            let [left_row, left_end] = row_at(left, starts[0]);
            let [right_row, right_end] = row_at(right, starts[1]);
            starts = [left_end.end, right_end.end];

            from_left.copy(left_row.clone(), &mut out);
            if !right_row.is_empty() {
                out.push(Attr::EMPTY, spaces.get(line_width(&left[left_row])..).unwrap_or(""));
                from_right.copy(right_row, &mut out);
            }
            match (left_end.is_empty(), right_end.is_empty()) {
                (false, _) => from_left.copy(left_end, &mut out),
                (true, false) => from_right.copy(right_end, &mut out),
                (true, true) => return out,
            }
        }
    }
}

/// The row that starts at `start`, and its line end, which is empty for the last.
fn row_at(text: &str, start: usize) -> [Range<usize>; 2] {
    let whole = text[start..].split_inclusive('\n').next().unwrap_or("");
    let middle = start + whole.lines().next().map_or(0, str::len);
    [start..middle, middle..start + whole.len()]
}
