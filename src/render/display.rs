//! `Display` for painted values, spans and text.

use core::fmt::{self, Alignment, Display, Formatter, Write};

use super::brush::with_brush;
use super::format_spec::FormatSpec;
use crate::algebra::Attr;
use crate::terminal::Depth;
use crate::text::{Span, Text};

/// A value that prints with an attribute. See [`Attr::paint`].
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[must_use = "a painted value does nothing until it is printed"]
pub struct Painted<T> {
    attr: Attr,
    value: T,
}

impl Attr {
    /// Wraps a value so that it prints with this attribute, and leaves the terminal reset.
    ///
    /// Width, fill, precision and flags apply to the value, never to the escapes.
    ///
    /// ```
    /// use sgr_algebra::{Attr, Color};
    ///
    /// let green = Attr::fg(Color::GREEN);
    /// assert_eq!(format!("{:>5.3}", green.paint("abcdef")), "\x1b[32m  abc\x1b[m");
    /// ```
    ///
    /// What the value prints is text, as for a [`Renderer`](crate::Renderer): an escape in it is
    /// shown, not sent. To nest styles, use [`Text::under`].
    #[inline]
    pub const fn paint<T: Display>(self, value: T) -> Painted<T> {
        Painted { attr: self, value }
    }
}

impl<T> Painted<T> {
    /// Prints [fitted](Attr::fit) to a depth.
    pub fn depth(self, depth: Depth) -> Self {
        Self { attr: self.attr.fit(depth), ..self }
    }
}

impl<T: Display> Display for Painted<T> {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        paint(f, self.attr, &self.value)
    }
}

impl Display for Span<'_> {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        paint(f, self.attr, &self.text)
    }
}

#[inline]
fn paint(f: &mut Formatter<'_>, attr: Attr, value: &impl Display) -> fmt::Result {
    let spec = FormatSpec::of(f);
    with_brush(f, |brush| {
        brush.attr = attr;
        match spec {
            None => fmt::write(brush, format_args!("{}", *value)),
            Some(spec) => spec.write(brush, value),
        }
    })
}

impl Text {
    /// Prints [fitted](Attr::fit) to a depth.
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

/// Width and precision count characters, as for a `str`. The padding is plain.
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

        with_brush(f, |brush| {
            (0..before).try_for_each(|_| brush.write_char(fill))?;
            let mut left = shown.len();
            for span in self.text {
                let len = span.text.len().min(left);
                left -= len;
                brush.attr = span.attr.fit(self.depth);
                brush.write_str(&span.text[..len])?;
            }
            brush.attr = Attr::EMPTY;
            (before..padding).try_for_each(|_| brush.write_char(fill))
        })
    }
}
