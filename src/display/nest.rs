//! Painting a value that is already coloured.

use alloc::string::String;
use core::fmt::{self, Display, Formatter, Write};
use core::ops::AddAssign;

use super::format_depth::format_depth;
use super::unbuffered::Unbuffered;
use super::until_code::UntilCode;
use crate::algebra::Attr;
use crate::terminal::Depth;
use crate::text::{Link, Text};

/// An already coloured value that prints inside an outer attribute, created by [`Attr::nest`].
#[derive(Clone)]
#[must_use = "a nested value does nothing until it is printed"]
pub struct Nested<T> {
    attr: Attr,
    /// `None` until the value is given a depth of its own.
    depth: Option<Depth>,
    link: Option<Link>,
    value: T,
}

impl Attr {
    /// Wraps a value that may already contain colour codes, so that it prints inside this
    /// attribute.
    ///
    /// The value's own colours win, and this attribute comes back wherever they end. The value's
    /// hyperlinks are kept, and all its other escape sequences are removed.
    ///
    /// ```
    /// use sgr_algebra::{Attr, Color};
    ///
    /// let (red, yellow) = (Attr::fg(Color::RED), Attr::fg(Color::YELLOW));
    /// let sentence = red.nest(format!("a {} c", yellow.paint("b")));
    /// assert_eq!(sentence.to_string(), "\x1b[31ma \x1b[33mb\x1b[31m c\x1b[m");
    /// ```
    ///
    /// Format flags apply to the resulting text, not to the value. For example, `{:.2}` of
    /// `nest(3.14159)` gives `3.`, which is the first two characters. Format the value first, or
    /// use [`paint`](Self::paint) if it has no colours of its own.
    ///
    /// A value with no escape code is printed almost as fast as by `paint`, and without allocating,
    /// unless you give a width or a precision. If the value's `Display` fails or panics, part of
    /// its text may have been printed, and the terminal is reset after that part.
    ///
    /// # Law
    /// It prints the same as `Text::from_ansi(&value.to_string()).under(attr)`, with any format
    /// flags.
    pub const fn nest<T: Display>(self, value: T) -> Nested<T> {
        Nested { attr: self, depth: None, link: None, value }
    }
}

impl<T> Nested<T> {
    /// Makes the value print with only what the given [`Depth`] supports. This applies to its inner
    /// colours too.
    ///
    /// As with [`Painted::depth`](crate::Painted::depth), a second call can only lower the depth.
    pub fn depth(self, depth: Depth) -> Self {
        Self { depth: Some(self.depth.unwrap_or_default().min(depth)), ..self }
    }

    /// Makes the value print as a hyperlink. Parts that already have a link keep their own.
    pub fn link(self, link: &Link) -> Self {
        Self { link: self.link.or_else(|| Some(link.clone())), ..self }
    }
}

impl<T: Display> Nested<T> {
    fn read_value(&self) -> Result<Text, fmt::Error> {
        let mut coded = String::new();
        write!(coded, "{}", self.value)?;
        Ok(self.read(&coded))
    }

    /// Returns `coded` under the attribute and the link, not yet fitted to the depth.
    fn read(&self, coded: &str) -> Text {
        let text = Text::from_ansi(coded).under(self.attr);
        match &self.link {
            Some(link) => text.link(link),
            None => text,
        }
    }
}

impl<T: Display> Display for Nested<T> {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        let depth = self.depth.unwrap_or_else(format_depth);
        // Padding and cutting count the characters of the whole text.
        if f.width().is_some() || f.precision().is_some() {
            return self.read_value()?.depth(depth).fmt(f);
        }
        Unbuffered::scope(f, |writer| {
            writer.set_look(self.attr, self.link.as_ref(), depth);
            let mut pieces = UntilCode::new(writer);
            let formatted = write!(pieces, "{}", self.value);
            pieces.finish(depth, |coded| self.read(coded)).and(formatted)
        })
    }
}

impl<T: fmt::Debug> fmt::Debug for Nested<T> {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        f.debug_struct("Nested")
            .field("attr", &self.attr)
            .field("depth", &self.depth.unwrap_or_default())
            .field("link", &self.link)
            .field("value", &self.value)
            .finish()
    }
}

/// Appends the value with its colours and links.
///
/// # Panics
/// Like `to_string`, this panics if the value's `Display` returns an error.
impl<T: Display> AddAssign<Nested<T>> for Text {
    fn add_assign(&mut self, nested: Nested<T>) {
        *self += &nested;
    }
}

impl<T: Display> AddAssign<&Nested<T>> for Text {
    fn add_assign(&mut self, nested: &Nested<T>) {
        let text = nested.read_value().expect("a `Display` implementation returned an error");
        let depth = nested.depth.unwrap_or_default();
        for (span, link) in text.linked_spans() {
            let link = link.filter(|_| depth != Depth::Plain);
            self.push_linked(span.attr.fit(depth), link, &span.text);
        }
    }
}

impl<T: Display> From<Nested<T>> for Text {
    fn from(nested: Nested<T>) -> Self {
        Self::new() + nested
    }
}

impl<T: Display> From<&Nested<T>> for Text {
    fn from(nested: &Nested<T>) -> Self {
        Self::new() + nested
    }
}
