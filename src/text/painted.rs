//! Values with an attribute. `display` prints them.

use alloc::string::ToString;
use core::fmt::Display;
use core::hash::{Hash, Hasher};
use core::ops::{Add, AddAssign};

use super::{Link, Span, Text, picture};
use crate::algebra::Attr;
use crate::terminal::Depth;

/// A value that prints with an attribute. See [`Attr::paint`].
#[derive(Clone, Copy)]
#[must_use = "a painted value does nothing until it is printed"]
pub struct Painted<T> {
    /// What is printed: `unfitted`, fitted to `depth`. Fitting it here and not when it is printed
    /// keeps that code out of programs that never set a depth.
    pub(crate) attr: Attr,
    /// Fitting does not distribute over `+`, so more attributes have to be added to this one.
    unfitted: Attr,
    depth: Depth,
    pub(crate) one_line: bool,
    pub(crate) value: T,
}

/// A painted value that prints as a link. See [`Painted::link`].
#[derive(Clone)]
#[must_use = "a painted value does nothing until it is printed"]
pub struct Linked<T> {
    pub(crate) painted: Painted<T>,
    pub(super) link: Link,
}

impl Attr {
    /// Wraps a value so that it prints with this attribute, and leaves the terminal reset.
    ///
    /// It has each formatting trait that the value has. Width, fill, precision and flags apply to
    /// the value, never to the escapes. Only `{:-}` is lost, which std ignores.
    ///
    /// ```
    /// use sgr_algebra::{Attr, Color};
    ///
    /// let green = Attr::fg(Color::GREEN);
    /// assert_eq!(format!("{:>5.3}", green.paint("abcdef")), "\x1b[32m  abc\x1b[m");
    /// assert_eq!(format!("{:#06x}", green.paint(190)), "\x1b[32m0x00be\x1b[m");
    /// assert_eq!(format!("{:02x?}", green.paint([10, 255])), "\x1b[32m[0a, ff]\x1b[m");
    /// ```
    ///
    /// - What the value prints is text: a control character is shown as its picture, such as `␛`,
    ///   at every depth and in a pipe too. For a coloured value, use [`nest`](Self::nest).
    /// - Tab, `\r` and `\n` do pass, so a name from outside can hide or forge a line: give it
    ///   [`one_line`](Painted::one_line).
    /// - The codes are always written. This crate's `print::println!` fits them to the terminal,
    ///   and leaves them out in a pipe. Under std's macros, a value that panics leaves them on.
    /// - It ends with `ESC[m`. colored 3.1 and tabled 0.20 know only `ESC[0m` as a reset, so the
    ///   outer colour is lost, or a wrapped cell is all coloured. Put this crate's style outside,
    ///   with `nest`, or hand them `.to_string().replace("\x1b[m", "\x1b[0m")`.
    #[inline]
    pub const fn paint<T>(self, value: T) -> Painted<T> {
        Painted { attr: self, unfitted: self, depth: Depth::TrueColor, one_line: false, value }
    }
}

impl<T> Painted<T> {
    /// Prints [fitted](Attr::fit) to a depth.
    pub fn depth(self, depth: Depth) -> Self {
        if depth >= self.depth {
            return self;
        }
        Self { attr: self.attr.fit(depth), unfitted: self.attr, depth, ..self }
    }

    /// Keeps outside text, such as a file name, from hiding, forging or reordering a line.
    ///
    /// `\r`, `\n` and tab are shown as `␍`, `␊` and `␉`. U+2028, U+2029 and the bidi embeddings,
    /// overrides and isolates are shown as `�`. Joiners and direction marks stay, since ordinary
    /// text needs them.
    ///
    /// ```
    /// let name = sgr_algebra::Attr::EMPTY.paint("keys.db\rtmp.log").one_line();
    /// assert_eq!(name.to_string(), "keys.db␍tmp.log");
    /// ```
    pub fn one_line(self) -> Self {
        Self { one_line: true, ..self }
    }

    /// Prints as a link too, except at [`Depth::Plain`].
    ///
    /// ```
    /// use sgr_algebra::{Attr, Color, Link};
    ///
    /// let docs = Attr::fg(Color::BLUE).paint("docs").link(&Link::new("x:y")?);
    /// assert_eq!(docs.to_string(), "\x1b[34m\x1b]8;;x:y\x1b\\docs\x1b]8;;\x1b\\\x1b[m");
    /// # Ok::<(), sgr_algebra::LinkError>(())
    /// ```
    pub fn link(self, link: &Link) -> Linked<T> {
        Linked { painted: self, link: link.clone() }
    }

    #[inline]
    pub(super) fn plus(self, attr: Attr) -> Self {
        let unfitted = self.unfitted + attr;
        Self { attr: unfitted.fit(self.depth), unfitted, ..self }
    }
}

impl<T> Linked<T> {
    /// Prints [fitted](Attr::fit) to a depth. At [`Depth::Plain`] it is no link.
    pub fn depth(self, depth: Depth) -> Self {
        Self { painted: self.painted.depth(depth), ..self }
    }

    /// See [`Painted::one_line`].
    pub fn one_line(self) -> Self {
        Self { painted: self.painted.one_line(), ..self }
    }

    pub(crate) fn shown_link(&self) -> Option<&Link> {
        (self.painted.depth != Depth::Plain).then_some(&self.link)
    }
}

/// Painted values are equal if their values, their fitted attributes and `one_line` are.
impl<T: PartialEq> PartialEq for Painted<T> {
    fn eq(&self, other: &Self) -> bool {
        (self.attr, self.one_line, &self.value) == (other.attr, other.one_line, &other.value)
    }
}

impl<T: Eq> Eq for Painted<T> {}

impl<T: Hash> Hash for Painted<T> {
    fn hash<H: Hasher>(&self, state: &mut H) {
        (self.attr, self.one_line, &self.value).hash(state);
    }
}

/// Two linked values are equal if their painted values are, and they print the same link.
impl<T: PartialEq> PartialEq for Linked<T> {
    fn eq(&self, other: &Self) -> bool {
        (&self.painted, self.shown_link()) == (&other.painted, other.shown_link())
    }
}

impl<T: Eq> Eq for Linked<T> {}

impl<T: Hash> Hash for Linked<T> {
    fn hash<H: Hasher>(&self, state: &mut H) {
        (&self.painted, self.shown_link()).hash(state);
    }
}

/// What the value prints under `{}`, so that `text + attr.paint(value)` works.
///
/// # Panics
/// The value's `Display` fails, as for `to_string`.
impl<T: Display> From<Painted<T>> for Span<'_> {
    fn from(painted: Painted<T>) -> Self {
        let mut text = painted.value.to_string();
        if painted.one_line {
            text = text.chars().map(picture).collect();
        }
        Self::new(painted.attr, text)
    }
}

/// The link is kept.
impl<T: Display> AddAssign<Linked<T>> for Text {
    fn add_assign(&mut self, linked: Linked<T>) {
        let link = linked.shown_link().cloned();
        let span = Span::from(linked.painted);
        self.push_linked(span.attr, link.as_ref(), &span.text);
    }
}

/// The link is kept.
impl<T: Display> From<Linked<T>> for Text {
    fn from(linked: Linked<T>) -> Self {
        Self::new() + linked
    }
}

/// A painted value starts a [`Text`], and takes whatever that adds.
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
impl<T: Display, X> Add<X> for Painted<T>
where
    Text: AddAssign<X>,
{
    type Output = Text;

    fn add(self, other: X) -> Text {
        Text::from(self) + other
    }
}

/// # Law
/// `linked + x == Text::from(linked) + x`
impl<T: Display, X> Add<X> for Linked<T>
where
    Text: AddAssign<X>,
{
    type Output = Text;

    fn add(self, other: X) -> Text {
        Text::from(self) + other
    }
}
