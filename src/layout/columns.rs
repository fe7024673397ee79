//! Measuring, cropping, truncating and padding a `Text` by terminal columns.

use alloc::borrow::Cow;
use core::fmt::Alignment;
use core::ops::{Range, RangeBounds};

use super::clusters::{clusters, line_width};
use crate::algebra::Attr;
use crate::text::parts::{half_open, line_ranges};
use crate::text::{RunReader, Text};

/// # Columns
/// These methods measure text in terminal columns, and treat each line separately. They never split
/// a grapheme cluster, which is what a reader sees as one character, such as a letter with an
/// accent or an emoji. Most clusters take one column, and wide ones such as `語` take two.
///
/// A tab extends to the next multiple of 8 columns, and any other control character takes one
/// column. `crop`, `truncate`, `pad`, `wrap` and `beside` replace each tab with spaces, and each
/// `\r` that is not followed by `\n` with `␍`.
///
/// Terminals agree on the width of Chinese, Japanese and Korean text and of accents. They differ on
/// emoji that consist of several characters, on Indic scripts and on the soft hyphen.
impl Text {
    /// Returns the width of the widest line, in columns.
    ///
    /// ```
    /// assert_eq!(sgr_algebra::Text::from("👩‍👩‍👧 family\n日本").width(), 9);
    /// ```
    #[must_use]
    pub fn width(&self) -> usize {
        self.as_str().lines().map(line_width).max().unwrap_or(0)
    }

    /// Returns the given range of columns from each line.
    ///
    /// If an end of the range falls inside a wide character, that character is replaced by spaces.
    ///
    /// ```
    /// assert_eq!(sgr_algebra::Text::from("日本語").crop(1..5).as_str(), " 本 ");
    /// ```
    ///
    /// # Law
    /// `t.crop(a..b).width() == b - a`, provided that `a <= b <= t.width()`.
    #[must_use]
    pub fn crop(&self, columns: impl RangeBounds<usize>) -> Self {
        let wanted = half_open(&columns);
        self.edit_lines(|line, offset, reader, out| {
            let mut end = 0;
            for cluster in clusters(line) {
                let start = end;
                end += cluster.width;
                // A cluster of no width goes with the column before it, or else with the first.
                let (start, end) = match cluster.width {
                    0 => (start.saturating_sub(1), end.max(1)),
                    _ => (start, end),
                };
                let inside = start.max(wanted.start)..end.min(wanted.end);
                let at = offset + cluster.start;
                if start >= wanted.end {
                    break;
                } else if inside == (start..end) {
                    reader.copy(at..at + cluster.text.len(), out);
                } else {
                    inside.for_each(|_| reader.replace_with(at, " ", out));
                }
            }
        })
    }

    /// Shortens each line that is wider than `width` columns, and ends it with `mark`.
    ///
    /// ```
    /// assert_eq!(sgr_algebra::Text::from("日本語です").truncate(6, "…").as_str(), "日本…");
    /// ```
    ///
    /// The mark gets the attribute and the link of the first character that it replaces. It is left
    /// out if there is no room for it.
    ///
    /// # Law
    /// The result is never wider than `width`.
    #[must_use]
    pub fn truncate(&self, width: usize, mark: &str) -> Self {
        // No cluster except a tab has more columns than bytes.
        if self.as_str().len() <= width && !self.has_tab_or_return() {
            return self.clone();
        }
        let mark = expanded_mark(mark);
        let room = width.checked_sub(line_width(&mark));
        self.edit_lines(|line, offset, reader, out| {
            let (kept, fitting) = fitting_lens(line, room.unwrap_or(0), width);
            // A mark such as U+FE0F would join the cluster before it, and may widen that.
            let is_marked = fitting < line.len()
                && room.is_some()
                && (mark.starts_with(is_lone_mark)
                    || line_width(&[&line[..kept], &mark].concat()) <= width);
            if is_marked {
                reader.copy(offset..offset + kept, out);
                reader.replace_with(offset + kept, &mark, out);
            } else {
                reader.copy(offset..offset + fitting, out);
            }
        })
    }

    /// Adds unstyled spaces to each line until it is `width` columns wide.
    ///
    /// ```
    /// use std::fmt::Alignment;
    ///
    /// assert_eq!(sgr_algebra::Text::from("日本").pad(6, Alignment::Right).as_str(), "  日本");
    /// ```
    ///
    /// When centring leaves an odd number of spaces, the extra one goes on the right. A final `\n`
    /// does not start another line here, although it does in [`beside`](Self::beside).
    ///
    /// # Law
    /// The result is `max(width, t.width())` columns wide.
    #[must_use]
    pub fn pad(&self, width: usize, align: Alignment) -> Self {
        self.edit_lines(|line, offset, reader, out| {
            let padding = width.saturating_sub(line_width(line));
            let before = match align {
                Alignment::Left => 0,
                Alignment::Center => padding / 2,
                Alignment::Right => padding,
            };
            out.push(Attr::EMPTY, &" ".repeat(before));
            reader.copy(offset..offset + line.len(), out);
            out.push(Attr::EMPTY, &" ".repeat(padding - before));
        })
    }

    /// Calls `edit` with each line and its byte offset, and copies the line ends unchanged. An
    /// empty text counts as one empty line.
    fn edit_lines(&self, edit: impl Fn(&str, usize, &mut RunReader<'_>, &mut Self)) -> Self {
        let text = self.expanded();
        let all = text.as_str();
        let mut out = Self::with_room_for(all);
        let (mut reader, mut done) = (RunReader::new(&text), 0);
        for Range { start, end } in line_ranges(all).chain(all.is_empty().then_some(0..0)) {
            reader.copy(done..start, &mut out);
            edit(&all[start..end], start, &mut reader, &mut out);
            done = end;
        }
        reader.copy(done..all.len(), &mut out);
        out
    }
}

/// Returns how many bytes of `line` fit in the `narrow` width, and how many in the `wide` one.
fn fitting_lens(line: &str, narrow: usize, wide: usize) -> (usize, usize) {
    let (mut column, mut narrow_len) = (0, 0);
    for cluster in clusters(line) {
        column += cluster.width;
        if column > wide {
            return (narrow_len, cluster.start);
        } else if column <= narrow {
            narrow_len = cluster.start + cluster.text.len();
        }
    }
    (narrow_len, line.len())
}

fn expanded_mark(mark: &str) -> Cow<'_, str> {
    if mark.contains(['\t', '\r']) {
        return Cow::Owned(Text::from(mark).expanded().as_str().into());
    }
    Cow::Borrowed(mark)
}

/// Whether this is a common truncation mark, which cannot combine with the character before it.
fn is_lone_mark(first: char) -> bool {
    first.is_ascii() || first == '…'
}
