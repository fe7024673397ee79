//! Blocks of text side by side.

use core::ops::Range;

use super::clusters::line_width;
use crate::algebra::Attr;
use crate::text::{Cursor, Text};

impl Text {
    /// Each row of this text, padded with plain spaces to its [width](Self::width), and then that
    /// row of `other`. It makes hanging indents, boxes, and tables with wrapped cells.
    ///
    /// Rows are cut at each line end, and a missing row is empty. No padding is added where
    /// nothing follows. Each text's tabs become spaces first, as if it stood alone. This needs the
    /// feature `unicode-width`.
    ///
    /// ```
    /// use sgr_algebra::Text;
    ///
    /// let point = Text::from("first point that runs on");
    /// let item = Text::from("  - ").beside(&Text::from_lines(point.wrap(14)));
    /// assert_eq!(item.as_str(), "  - first point\n    that runs on");
    /// ```
    ///
    /// # Laws
    /// These hold for texts with no tab or `\r`, unless a cluster forms across the seam.
    /// - It is a monoid with `Text::new()`.
    /// - `a.beside(&b).width() == a.width() + b.width()`
    #[must_use]
    pub fn beside(&self, other: &Self) -> Self {
        let texts = [self.expanded(), other.expanded()];
        let [left, right] = [texts[0].as_str(), texts[1].as_str()];
        let [mut from_left, mut from_right] = [&texts[0], &texts[1]].map(|text| Cursor::new(text));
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
