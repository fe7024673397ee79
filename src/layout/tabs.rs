//! Replacing tabs and `\r`, whose width depends on their column.

use alloc::borrow::Cow;

use super::clusters::{TAB_STOP, line_width, tab_width};
use crate::text::parts::line_ranges;
use crate::text::{RunReader, Text};

impl Text {
    /// Replaces each tab with spaces, up to the next multiple of `stop` columns.
    ///
    /// The spaces get the tab's attribute and link. If `stop` is 0, tabs are removed.
    ///
    /// ```
    /// assert_eq!(sgr_algebra::Text::from("語\tx\n\ty").expand_tabs(4).as_str(), "語  x\n    y");
    /// ```
    ///
    /// A terminal measures tabs from its left edge, so expand a line's tabs before you put anything
    /// in front of it. Nothing else is changed. In particular, a `\r` that is not followed by `\n`
    /// is kept, and counts as one column.
    ///
    /// # Laws
    /// The result has no tabs, and a text without tabs does not change.
    #[must_use]
    pub fn expand_tabs(&self, stop: usize) -> Self {
        self.expand_tabs_by(stop, line_width)
    }

    /// [`Text::expand_tabs`], where `width_of` gives the columns of a string that has no tab.
    pub(crate) fn expand_tabs_by(&self, stop: usize, width_of: fn(&str) -> usize) -> Self {
        let all = self.as_str();
        let tabs = line_ranges(all).flat_map(|line| {
            let mut measured = line.start;
            all[line.clone()].match_indices('\t').map(move |(at, _)| {
                // The last tab ended at a stop, so only the columns since then count.
                let (at, columns) = (line.start + at, width_of(&all[measured..line.start + at]));
                measured = at + 1;
                (at, spaces(tab_width(columns, stop)))
            })
        });
        self.replace_bytes(tabs)
    }

    /// The text with spaces for its tabs, and `␍` for each `\r` that ends no line.
    pub(super) fn expanded(&self) -> Cow<'_, Self> {
        if !self.has_tab_or_return() {
            return Cow::Borrowed(self);
        }
        let text = self.expand_tabs(TAB_STOP);
        let all = text.as_str();
        let returns = all.match_indices('\r').map(|(at, _)| (at, "␍"));
        let strays = returns.filter(|&(at, _)| !all[at..].starts_with("\r\n"));
        Cow::Owned(if strays.clone().next().is_some() { text.replace_bytes(strays) } else { text })
    }

    pub(super) fn has_tab_or_return(&self) -> bool {
        // With no early exit it compiles to vector code.
        self.as_str().bytes().fold(false, |any, byte| any | (byte == b'\t') | (byte == b'\r'))
    }

    /// The text with a replacement for the byte at each offset. The offsets rise.
    fn replace_bytes(&self, replacements: impl Iterator<Item = (usize, impl AsRef<str>)>) -> Self {
        let len = self.as_str().len();
        let (mut out, mut reader, mut done) = (Self::with_capacity(len), RunReader::new(self), 0);
        for (at, replacement) in replacements {
            reader.copy(done..at, &mut out);
            reader.replace_with(at, replacement.as_ref(), &mut out);
            done = at + 1;
        }
        reader.copy(done..len, &mut out);
        out
    }
}

fn spaces(count: usize) -> Cow<'static, str> {
    "        ".get(..count).map_or_else(|| " ".repeat(count).into(), Cow::Borrowed)
}

impl RunReader<'_> {
    /// Adds `text` to `out`, with the attribute and the link of the byte at `offset`.
    pub(super) fn replace_with(&mut self, offset: usize, text: &str, out: &mut Text) {
        let run = self.run_at(offset);
        out.push_linked(run.attr, run.link.as_ref(), text);
    }
}
