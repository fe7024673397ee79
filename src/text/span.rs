//! A piece of text with one attribute.

use alloc::{borrow::Cow, string::String};

use crate::algebra::Attr;

/// A piece of text with one attribute.
///
/// ```
/// use sgr_algebra::{Attr, Color, Span};
///
/// let span = Span::new(Attr::fg(Color::RED), "hot");
/// assert_eq!(span.to_string(), "\x1b[31mhot\x1b[m");
/// ```
///
/// The text can be borrowed or owned. A span cannot carry a hyperlink, but a [`Text`](crate::Text)
/// or a [painted value](crate::Painted::link) can.
#[derive(Clone, Debug, Default, PartialEq, Eq, Hash)]
pub struct Span<'a> {
    /// How the text looks.
    pub attr: Attr,
    /// The text. An escape code in it is displayed, not obeyed.
    pub text: Cow<'a, str>,
}

impl<'a> Span<'a> {
    /// Creates a span from a `&str` or a `String`.
    #[must_use]
    #[inline]
    pub fn new(attr: Attr, text: impl Into<Cow<'a, str>>) -> Self {
        Self { attr, text: text.into() }
    }

    /// Returns the span with `base + attr` as its attribute, so that `base` supplies what is unset.
    #[must_use]
    #[inline]
    pub fn under(self, base: Attr) -> Self {
        Self { attr: base + self.attr, ..self }
    }
}

impl<'a> From<&'a str> for Span<'a> {
    fn from(text: &'a str) -> Self {
        Self::new(Attr::EMPTY, text)
    }
}

impl<'a> From<&'a String> for Span<'a> {
    fn from(text: &'a String) -> Self {
        Self::new(Attr::EMPTY, text)
    }
}

/// Iterating over a borrowed list of string slices gives items of this type.
impl<'a> From<&&'a str> for Span<'a> {
    fn from(text: &&'a str) -> Self {
        Self::from(*text)
    }
}

impl<'a> From<&&'a String> for Span<'a> {
    fn from(text: &&'a String) -> Self {
        Self::from(*text)
    }
}

impl From<String> for Span<'_> {
    fn from(text: String) -> Self {
        Self::new(Attr::EMPTY, text)
    }
}

impl<'a, T: Into<Cow<'a, str>>> From<(Attr, T)> for Span<'a> {
    fn from((attr, text): (Attr, T)) -> Self {
        Self::new(attr, text)
    }
}

impl<'a, T: AsRef<str>> From<&'a (Attr, T)> for Span<'a> {
    fn from((attr, text): &'a (Attr, T)) -> Self {
        Self::new(*attr, text.as_ref())
    }
}

/// Borrows the text, so that a `&[Span]` can be rendered without being cloned.
impl<'a> From<&'a Span<'_>> for Span<'a> {
    #[inline]
    fn from(span: &'a Span<'_>) -> Self {
        Self::new(span.attr, &*span.text)
    }
}
