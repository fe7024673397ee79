//! The monoid of styled text.

use alloc::string::String;
use core::iter::{FusedIterator, Sum};
use core::ops::{Add, AddAssign};
use core::{fmt, slice};

use smallvec::SmallVec;

use super::{Link, Span};
use crate::algebra::Attr;

/// A list of spans, which `+` joins and [`under`](Text::under) nests. It prints as escape-coded
/// text.
///
/// Empty spans are dropped and neighbours with one attribute and one [link](Text::link) are merged,
/// so two texts are equal when they hold the same characters with the same attributes and links.
///
/// The methods that return a new text keep attributes and links, and take linear time. They take
/// any range or width, and panic only if the result could not fit in memory, as `str::repeat` does.
/// With the feature `unicode-width`, there are also those that count columns.
///
/// ```
/// use sgr_algebra::{Attr, Color, Style, Text};
///
/// let text = Text::from("a") + (Attr::st(Style::UNDERLINE), "b") + "c";
/// let nested = text.under(Attr::fg(Color::CYAN));
/// assert_eq!(nested.to_string(), "\x1b[36ma\x1b[4mb\x1b[24mc\x1b[m");
/// assert_eq!(nested.as_str(), "abc");
/// ```
///
/// # Laws
/// - Monoid: `(s + t) + u == s + (t + u)` and `Text::new() + t == t == t + Text::new()`.
/// - Nesting: `t.under(b).under(a) == t.under(a + b)`.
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
    /// The empty text: the identity of `+`.
    #[must_use]
    pub fn new() -> Self {
        Self::default()
    }

    /// Adds a span at the end.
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

    /// The text nested in `base`: each span's attribute becomes `base + attr`, so the outer style
    /// is still there after an inner one ends.
    #[must_use]
    pub fn under(&self, base: Attr) -> Self {
        self.restyle(.., |own| base + own)
    }

    /// The text as a link. Where it has a link already, that one stays, as an inner colour does.
    ///
    /// # Law
    /// `t.link(a).link(b) == t.link(a)`
    #[must_use]
    pub fn link(&self, link: &Link) -> Self {
        let mut linked = Self::with_capacity(self.characters.len());
        linked.append(self, Some(link));
        linked
    }

    /// The spans, in order, each with its link.
    #[must_use = "iterators are lazy"]
    pub fn linked_spans(&self) -> impl ExactSizeIterator<Item = (Span<'_>, Option<&Link>)> + Clone {
        self.spans().zip(self.runs.iter().map(|run| run.link.as_ref()))
    }

    /// The spans, in order. For their links too, use [`linked_spans`](Self::linked_spans).
    pub fn spans(&self) -> TextSpans<'_> {
        TextSpans { characters: &self.characters, start: 0, runs: self.runs.iter() }
    }

    /// The characters, without their attributes.
    #[must_use]
    pub fn as_str(&self) -> &str {
        &self.characters
    }

    /// Whether there are no characters.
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

/// The iterator of [`Text::spans`].
#[derive(Clone, Debug)]
#[must_use = "iterators are lazy"]
pub struct TextSpans<'a> {
    /// What is left of them, and where that starts in the whole text.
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

/// Takes whatever `+` does. A `&Text` iterates as spans, which have no links: add it with `+=`.
impl<T> Extend<T> for Text
where
    Self: AddAssign<T>,
{
    fn extend<I: IntoIterator<Item = T>>(&mut self, parts: I) {
        parts.into_iter().for_each(|part| *self += part);
    }
}

/// Joins whatever `+` does.
impl<T> FromIterator<T> for Text
where
    Self: AddAssign<T>,
{
    fn from_iter<I: IntoIterator<Item = T>>(parts: I) -> Self {
        parts.into_iter().sum()
    }
}

/// A text of one span: from a [`Span`], a string, an `(attr, string)` pair or a painted value.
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

/// Joins another text, a [`Span`], a string, an `(attr, string)` pair or a painted value.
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
