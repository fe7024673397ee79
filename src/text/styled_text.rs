//! `Text`, and the ways to build and join one.

use alloc::string::String;
use core::iter::{FusedIterator, Sum};
use core::ops::{Add, AddAssign};
use core::{fmt, slice};

use smallvec::SmallVec;

use super::{Link, Span};
use crate::algebra::Attr;

/// An owned string in which each part can have its own attribute and hyperlink.
///
/// Build one by joining strings and styled values with `+`, or read one from escape codes with
/// [`from_ansi`](Self::from_ansi). Printing a `Text` writes only the codes that change from one
/// part to the next.
///
/// ```
/// use sgr_algebra::prelude::*;
///
/// let text = "error".red() + ": cannot open " + "a.txt".underline();
/// assert_eq!(text.to_string(), "\x1b[31merror\x1b[m: cannot open \x1b[4ma.txt\x1b[m");
/// assert_eq!(text.as_str(), "error: cannot open a.txt");
/// ```
///
/// Each part is a [`Span`], which is a piece of text with one attribute. Empty spans are dropped,
/// and neighbours with the same attribute and link are merged. Two texts are therefore equal when
/// they have the same characters with the same attributes and links.
///
/// Methods that return a new text preserve attributes and links, and accept any range or width.
/// Their time is at most linear in the size of the input and the result, and the result of `beside`
/// can be far larger than its input. Like `str::repeat`, they panic only if the result is too large
/// for memory. The feature `unicode-width` adds [methods that count columns](#columns).
///
/// # Laws
/// - Texts form a monoid: `(s + t) + u == s + (t + u)` and
///   `Text::new() + t == t == t + Text::new()`.
/// - Nesting twice is nesting in the sum: `t.under(b).under(a) == t.under(a + b)`.
// It owns its characters because a `SmallVec` of borrowing spans is invariant: a `Text<'static>`
// could not be added to a `Text<'a>`.
#[derive(Clone, Default, PartialEq, Eq, Hash)]
pub struct Text {
    characters: String,
    runs: SmallVec<[Run; 4]>,
    /// Whether any run has a link, so that rendering need not look.
    has_links: bool,
}

/// The look of one span, and where it ends.
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub(crate) struct Run {
    pub(crate) attr: Attr,
    pub(crate) link: Option<Link>,
    /// An offset and not a length, so that the run of any byte can be found by binary search.
    pub(super) end: usize,
}

impl Text {
    /// Creates an empty text.
    #[must_use]
    pub fn new() -> Self {
        Self::default()
    }

    /// Joins parts into one text, with a separator between them.
    ///
    /// A part can be a `&str`, a `String`, a `char`, a styled value or another `Text`, or a
    /// reference to any of those.
    ///
    /// ```
    /// use sgr_algebra::prelude::*;
    ///
    /// let names = ["a.txt".cyan(), "b.txt".red()];
    /// assert_eq!(Text::join(&names, ", "), "a.txt".cyan() + ", " + "b.txt".red());
    /// assert_eq!(Text::join(["x", "y"], " | ".dim()).as_str(), "x | y");
    ///
    /// // Unlike the short methods, `paint` can take ownership of a `String`.
    /// let ids = (1..=2).map(|id| Attr::EMPTY.paint(format!("#{id}")).bold());
    /// assert_eq!(Text::join(ids, ' ').as_str(), "#1 #2");
    /// ```
    #[must_use]
    pub fn join<T>(parts: impl IntoIterator<Item = T>, separator: impl Into<Self>) -> Self
    where
        Self: AddAssign<T>,
    {
        let (mut text, separator) = (Self::new(), separator.into());
        for (index, part) in parts.into_iter().enumerate() {
            if index > 0 {
                text.append(&separator, None);
            }
            text += part;
        }
        text
    }

    /// Appends a string with the given attribute.
    pub fn push(&mut self, attr: Attr, text: &str) {
        self.push_linked(attr, None, text);
    }

    #[inline]
    pub(crate) fn push_linked(&mut self, attr: Attr, link: Option<&Link>, text: &str) {
        self.characters.push_str(text);
        let end = self.characters.len();
        match self.runs.last_mut() {
            Some(last) if last.attr == attr && last.link.as_ref() == link => last.end = end,
            _ if text.is_empty() => {}
            _ => {
                self.has_links |= link.is_some();
                self.runs.push(Run { attr, link: link.cloned(), end });
            }
        }
    }

    /// Returns the text with `base` as an outer attribute, which applies wherever the text does not
    /// override it.
    ///
    /// Each span's attribute becomes `base + attr`. To make the new colours win instead, use
    /// [`highlight`](Self::highlight) or a short method such as `red`.
    ///
    /// ```
    /// use sgr_algebra::prelude::*;
    ///
    /// let text = Text::from("a") + "b".red() + "c";
    /// let nested = text.under(Attr::fg(Color::CYAN));
    /// assert_eq!(nested, "a".cyan() + "b".red() + "c".cyan());
    /// ```
    #[must_use]
    pub fn under(&self, base: Attr) -> Self {
        self.restyle(.., |own| base + own)
    }

    /// Returns the text as a hyperlink. Parts that already have a link keep their own.
    ///
    /// # Law
    /// `t.link(a).link(b) == t.link(a)`
    #[must_use]
    pub fn link(&self, link: &Link) -> Self {
        let mut linked = Self::with_capacity(self.characters.len());
        linked.append(self, Some(link));
        linked
    }

    /// Returns an iterator over the spans, each with its link if it has one.
    #[must_use = "iterators are lazy"]
    pub fn linked_spans(&self) -> impl ExactSizeIterator<Item = (Span<'_>, Option<&Link>)> + Clone {
        self.spans().zip(self.runs.iter().map(|run| run.link.as_ref()))
    }

    /// Returns an iterator over the spans, which are the pieces of the text that have one
    /// attribute.
    ///
    /// To get their links as well, use [`linked_spans`](Self::linked_spans).
    pub fn spans(&self) -> TextSpans<'_> {
        TextSpans { characters: &self.characters, start: 0, runs: self.runs.iter() }
    }

    /// Returns the characters as a plain string, without attributes or links.
    #[must_use]
    pub fn as_str(&self) -> &str {
        &self.characters
    }

    /// Returns `true` if the text has no characters.
    #[must_use]
    pub fn is_empty(&self) -> bool {
        self.characters.is_empty()
    }

    pub(crate) fn with_capacity(bytes: usize) -> Self {
        Self { characters: String::with_capacity(bytes), ..Self::default() }
    }

    /// For a text that is made from `source`, but may be much shorter: room for a usual line.
    pub(crate) fn with_room_for(source: &str) -> Self {
        Self::with_capacity(source.len().min(128))
    }

    /// Adds `other` at the end, nested in a link.
    fn append(&mut self, other: &Self, outer: Option<&Link>) {
        for (span, link) in other.linked_spans() {
            self.push_linked(span.attr, link.or(outer), &span.text);
        }
    }

    pub(crate) const fn has_links(&self) -> bool {
        self.has_links
    }

    pub(super) fn runs(&self) -> &[Run] {
        &self.runs
    }
}

/// An iterator over the spans of a [`Text`], created by [`Text::spans`].
#[derive(Clone, Debug)]
#[must_use = "iterators are lazy"]
pub struct TextSpans<'a> {
    /// The characters that remain, and their offset in the whole text.
    characters: &'a str,
    start: usize,
    runs: slice::Iter<'a, Run>,
}

impl<'a> Iterator for TextSpans<'a> {
    type Item = Span<'a>;

    #[inline]
    fn next(&mut self) -> Option<Span<'a>> {
        let run = self.runs.next()?;
        let (text, rest) = self.characters.split_at(run.end - self.start);
        (self.characters, self.start) = (rest, run.end);
        Some(Span::new(run.attr, text))
    }

    fn size_hint(&self) -> (usize, Option<usize>) {
        self.runs.size_hint()
    }
}

impl ExactSizeIterator for TextSpans<'_> {}

impl FusedIterator for TextSpans<'_> {}

impl<'a> IntoIterator for &'a Text {
    type Item = Span<'a>;
    type IntoIter = TextSpans<'a>;

    fn into_iter(self) -> TextSpans<'a> {
        self.spans()
    }
}

/// Appends items of any type that can be added with `+`.
///
/// Iterating over a `&Text` gives spans without links, so use `+=` to append another text.
impl<T> Extend<T> for Text
where
    Self: AddAssign<T>,
{
    fn extend<I: IntoIterator<Item = T>>(&mut self, parts: I) {
        parts.into_iter().for_each(|part| *self += part);
    }
}

/// Joins items of any type that can be added with `+`.
impl<T> FromIterator<T> for Text
where
    Self: AddAssign<T>,
{
    fn from_iter<I: IntoIterator<Item = T>>(parts: I) -> Self {
        parts.into_iter().sum()
    }
}

/// Creates a text from a [`Span`], a string, an `(attr, string)` pair or a painted value.
impl<'a, S: Into<Span<'a>>> From<S> for Text {
    fn from(span: S) -> Self {
        Self::new() + span
    }
}

impl From<char> for Text {
    fn from(character: char) -> Self {
        Self::new() + character
    }
}

impl AddAssign<char> for Text {
    fn add_assign(&mut self, character: char) {
        self.push(Attr::EMPTY, character.encode_utf8(&mut [0; 4]));
    }
}

impl AddAssign<&char> for Text {
    fn add_assign(&mut self, character: &char) {
        *self += *character;
    }
}

impl AddAssign<&Self> for Text {
    fn add_assign(&mut self, other: &Self) {
        self.append(other, None);
    }
}

impl AddAssign for Text {
    fn add_assign(&mut self, other: Self) {
        *self += &other;
    }
}

impl<'a, S: Into<Span<'a>>> AddAssign<S> for Text {
    fn add_assign(&mut self, span: S) {
        let span: Span<'a> = span.into();
        self.push(span.attr, &span.text);
    }
}

/// Appends another text, a string, a `char`, a [`Span`], an `(attr, string)` pair, or a painted,
/// linked or nested value.
impl<T> Add<T> for Text
where
    Self: AddAssign<T>,
{
    type Output = Self;

    fn add(mut self, other: T) -> Self {
        self += other;
        self
    }
}

impl<T> Sum<T> for Text
where
    Self: AddAssign<T>,
{
    fn sum<I: Iterator<Item = T>>(parts: I) -> Self {
        let mut text = Self::new();
        text.extend(parts);
        text
    }
}

impl fmt::Debug for Text {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let mut list = f.debug_list();
        for (span, link) in self.linked_spans() {
            match link {
                Some(link) => list.entry(&(span.attr, span.text, link)),
                None => list.entry(&(span.attr, span.text)),
            };
        }
        list.finish()
    }
}
