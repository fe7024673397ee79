//! Converting painted and linked values to spans and texts, and joining them with `+`.

use alloc::string::ToString;
use core::fmt::Display;
use core::ops::{Add, AddAssign};

use super::{Linked, Painted, Span, Text, picture};
use crate::terminal::Depth;

/// Formats the value with `{}`, and makes a span of the result.
///
/// # Panics
/// Like `to_string`, this panics if the value's `Display` returns an error.
impl<T: Display> From<Painted<T>> for Span<'_> {
    fn from(painted: Painted<T>) -> Self {
        Self::from(&painted)
    }
}

impl<T: Display> From<&Painted<T>> for Span<'_> {
    fn from(painted: &Painted<T>) -> Self {
        let mut text = painted.value.to_string();
        if painted.one_line {
            text = text.chars().map(picture).collect();
        }
        Self::new(painted.attr.fit(painted.depth.unwrap_or_default()), text)
    }
}

/// Appends the value together with its link.
impl<T: Display> AddAssign<Linked<T>> for Text {
    fn add_assign(&mut self, linked: Linked<T>) {
        *self += &linked;
    }
}

impl<T: Display> AddAssign<&Linked<T>> for Text {
    fn add_assign(&mut self, linked: &Linked<T>) {
        let span = Span::from(&linked.painted);
        let link = (linked.painted.depth != Some(Depth::Plain)).then_some(&linked.link);
        self.push_linked(span.attr, link, &span.text);
    }
}

/// Creates a text from the value together with its link.
impl<T: Display> From<Linked<T>> for Text {
    fn from(linked: Linked<T>) -> Self {
        Self::new() + linked
    }
}

impl<T: Display> From<&Linked<T>> for Text {
    fn from(linked: &Linked<T>) -> Self {
        Self::new() + linked
    }
}

macro_rules! add_as_text {
    ($($(#[$doc:meta])* $type:ty;)*) => {$(
        $(#[$doc])*
        impl<T: Display, X> Add<X> for $type
        where
            Text: AddAssign<X>,
        {
            type Output = Text;

            fn add(self, other: X) -> Text {
                Text::from(self) + other
            }
        }
    )*};
}

add_as_text! {
    /// Joins a painted value and anything that can be added to a [`Text`], and returns a `Text`.
    ///
    /// ```
    /// use sgr_algebra::{Attr, Color};
    ///
    /// let line = Attr::fg(Color::RED).paint("error") + ": disk full";
    /// assert_eq!(line.to_string(), "\x1b[31merror\x1b[m: disk full");
    /// ```
    ///
    /// # Law
    /// `painted + x == Text::from(painted) + x`
    Painted<T>;
    &Painted<T>;

    /// Joins a linked value and anything that can be added to a [`Text`], and returns a `Text`.
    ///
    /// # Law
    /// `linked + x == Text::from(linked) + x`
    Linked<T>;
    &Linked<T>;
}
