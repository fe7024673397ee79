//! The methods of `Text` that work on byte ranges: slicing, restyling and splitting into lines.

use alloc::vec::Vec;
use core::iter::FusedIterator;
use core::ops::{AddAssign, Bound, Range, RangeBounds};

use super::{RunReader, Text};
use crate::algebra::Attr;

impl Text {
    /// Returns the part of the text in the given byte range of [`as_str`](Self::as_str).
    ///
    /// ```
    /// use sgr_algebra::Text;
    ///
    /// let text = Text::from_ansi("one \x1b[1mtwo\x1b[m");
    /// assert_eq!(text.slice(2..6).to_string(), "e \x1b[1mtw\x1b[m");
    /// ```
    ///
    /// This never panics. An offset past the end counts as the end, and an offset inside a
    /// character counts as the start of that character. The time depends on the size of the slice,
    /// and only logarithmically on the size of the text.
    ///
    /// # Law
    /// `t.slice(..k) + t.slice(k..) == t`
    #[must_use]
    pub fn slice(&self, bytes: impl RangeBounds<usize>) -> Self {
        let bytes = self.clamp(&bytes);
        RunReader::starting_at(self, bytes.start).cut(bytes)
    }

    /// Returns the text with a function applied to the attributes in the given byte range.
    ///
    /// Use it to apply a [`Patch`](crate::Patch) to a text. The range is treated as it is by
    /// [`slice`](Self::slice).
    ///
    /// ```
    /// use sgr_algebra::{Patch, Style, Text};
    ///
    /// let line = Text::from_ansi("\x1b[1;31mdisk full\x1b[m");
    /// let quiet = line.restyle(5.., |attr| attr + Patch::off(Style::BOLD));
    /// assert_eq!(quiet.to_string(), "\x1b[31;1mdisk \x1b[22mfull\x1b[m");
    /// ```
    ///
    /// # Laws
    /// - The characters and the links do not change.
    /// - `t.restyle(r, |a| a) == t`
    /// - `t.restyle(r, f).restyle(r, g) == t.restyle(r, |a| g(f(a)))`
    /// - `t.highlight(r, b) == t.restyle(r, |a| a + b)`
    /// - `t.under(b) == t.restyle(.., |a| b + a)`
    #[must_use]
    pub fn restyle(&self, bytes: impl RangeBounds<usize>, change: impl Fn(Attr) -> Attr) -> Self {
        self.restyle_sorted([self.clamp(&bytes)], change)
    }

    /// Returns the text with `attr` added to the given byte range.
    ///
    /// The colours of `attr` replace the existing ones. The range is treated as it is by
    /// [`slice`](Self::slice).
    ///
    /// ```
    /// use sgr_algebra::{Style, Text};
    ///
    /// let line = Text::from_ansi("\x1b[31mdisk full\x1b[m");
    /// let found = line.highlight(5..9, Style::REVERSE.into());
    /// assert_eq!(found.to_string(), "\x1b[31mdisk \x1b[7mfull\x1b[m");
    /// ```
    ///
    /// # Law
    /// The characters do not change.
    #[must_use]
    pub fn highlight(&self, bytes: impl RangeBounds<usize>, attr: Attr) -> Self {
        self.restyle(bytes, |own| own + attr)
    }

    /// Returns the text with `attr` added to each of several byte ranges.
    ///
    /// This takes one pass over the text. The ranges can overlap, and can be in any order.
    ///
    /// # Law
    /// The result is the same as calling [`highlight`](Self::highlight) for each range in turn.
    #[must_use]
    pub fn highlight_all(
        &self,
        ranges: impl IntoIterator<Item: RangeBounds<usize>>,
        attr: Attr,
    ) -> Self {
        let mut ranges: Vec<Range<usize>> =
            ranges.into_iter().map(|range| self.clamp(&range)).collect();
        ranges.sort_unstable_by_key(|range| range.start);
        self.restyle_sorted(ranges, |own| own + attr)
    }

    /// Returns an iterator over the lines, which are split as they are by [`str::lines`].
    ///
    /// ```
    /// use sgr_algebra::Text;
    ///
    /// let text = Text::from_ansi("\x1b[1mone\r\ntwo\n");
    /// let lines: Vec<String> = text.lines().map(|line| line.to_string()).collect();
    /// assert_eq!(lines, ["\x1b[1mone\x1b[m", "\x1b[1mtwo\x1b[m"]);
    /// ```
    #[must_use = "iterators are lazy"]
    pub fn lines(&self) -> impl FusedIterator<Item = Self> + Clone {
        let mut reader = RunReader::new(self);
        line_ranges(self.as_str()).map(move |line| reader.cut(line))
    }

    /// Joins lines into one text, with an unstyled `\n` between them.
    ///
    /// This is the same as [`join`](Self::join) with `"\n"` as the separator.
    ///
    /// ```
    /// assert_eq!(sgr_algebra::Text::from_lines(["one", "", "two"]).as_str(), "one\n\ntwo");
    /// ```
    ///
    /// If the last line is empty, the result ends in `\n`, and `lines` and `pad` do not count that
    /// as another line. Pad the lines before you join them.
    ///
    /// # Law
    /// `from_lines(t.lines()) == t`, provided that `t` has no `\r`, does not end in `\n`, and has
    /// no attribute or link on its line ends. If its line ends do have one, the two texts still
    /// print the same.
    #[must_use]
    pub fn from_lines<T>(lines: impl IntoIterator<Item = T>) -> Self
    where
        Self: AddAssign<T>,
    {
        Self::join(lines, "\n")
    }

    /// The ranges are clamped, and sorted by their starts. Where they overlap, it changes once.
    fn restyle_sorted(
        &self,
        ranges: impl IntoIterator<Item = Range<usize>>,
        change: impl Fn(Attr) -> Attr,
    ) -> Self {
        let len = self.as_str().len();
        let (mut out, mut reader, mut done) = (Self::with_capacity(len), RunReader::new(self), 0);
        for Range { start, end } in ranges {
            reader.copy(done..start, &mut out);
            reader.copy_restyled(done.max(start)..end, &mut out, &change);
            done = done.max(end);
        }
        reader.copy(done..len, &mut out);
        out
    }

    fn clamp(&self, bytes: &impl RangeBounds<usize>) -> Range<usize> {
        let text = self.as_str();
        let round_down = |offset: usize| {
            (0..=offset.min(text.len())).rfind(|&at| text.is_char_boundary(at)).unwrap_or(0)
        };
        let Range { start, end } = half_open(bytes);
        round_down(start)..round_down(end)
    }
}

/// Any kind of range as `start..end`, with `start <= end`.
pub(crate) fn half_open(range: &impl RangeBounds<usize>) -> Range<usize> {
    let start = match range.start_bound() {
        Bound::Included(&start) => start,
        Bound::Excluded(before) => before.saturating_add(1),
        Bound::Unbounded => 0,
    };
    let end = match range.end_bound() {
        Bound::Included(last) => last.saturating_add(1),
        Bound::Excluded(&end) => end,
        Bound::Unbounded => usize::MAX,
    };
    start..end.max(start)
}

/// The byte range of each line that `str::lines` returns.
pub(crate) fn line_ranges(text: &str) -> impl FusedIterator<Item = Range<usize>> + Clone {
    text.lines().map(move |line| {
        let start = line.as_ptr().addr() - text.as_ptr().addr();
        start..start + line.len()
    })
}
