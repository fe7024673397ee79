//! `Display` for text.

use core::fmt::{self, Alignment, Display, Formatter, Write};

use super::brush::Brush;
use crate::algebra::Attr;
use crate::terminal::Depth;
use crate::text::Text;

impl Text {
    /// Prints [fitted](Attr::fit) to a depth. At [`Depth::Plain`] it has no links.
    ///
    /// ```
    /// use sgr_algebra::{Attr, Color, Depth, Text};
    ///
    /// let text = Text::from((Attr::fg(Color::RED), "hot"));
    /// assert_eq!(text.depth(Depth::Plain).to_string(), "hot");
    /// ```
    #[must_use]
    pub fn depth(&self, depth: Depth) -> impl Display {
        TextAtDepth { text: self, depth }
    }
}

/// Links are sent too. Width and precision count characters, as for a `str`, and the padding is
/// plain. For columns, use `pad` and `truncate`.
impl Display for Text {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        self.depth(Depth::TrueColor).fmt(f)
    }
}

struct TextAtDepth<'a> {
    text: &'a Text,
    depth: Depth,
}

impl Display for TextAtDepth<'_> {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        let all = self.text.as_str();
        let cut = f.precision().and_then(|count| all.char_indices().nth(count));
        let shown = cut.map_or(all, |(end, _)| &all[..end]);
        let padding = f.width().map_or(0, |width| width.saturating_sub(shown.chars().count()));
        let before = match f.align() {
            Some(Alignment::Right) => padding,
            Some(Alignment::Center) => padding / 2,
            Some(Alignment::Left) | None => 0,
        };
        let fill = f.fill();

        Brush::with(f, |brush| {
            (0..before).try_for_each(|_| brush.write_char(fill))?;
            let mut left = shown.len();
            for (span, link) in self.text.linked_spans() {
                let len = span.text.len().min(left);
                left -= len;
                brush.attr = span.attr.fit(self.depth);
                brush.link = link.filter(|_| self.depth != Depth::Plain);
                brush.write_str(&span.text[..len])?;
            }
            (brush.attr, brush.link) = (Attr::EMPTY, None);
            (before..padding).try_for_each(|_| brush.write_char(fill))
        })
    }
}
