//! Painting a value that is already coloured.

use alloc::string::ToString;
use core::fmt::{self, Display, Formatter, Write};
use core::{iter, ops::AddAssign};

use super::format_depth::depth_for;
use super::format_spec::{FormatSpec, WithSpec};
use super::gathered::Gathered;
use super::number::{is_number, is_rounded_not_cut};
use super::text_display::{format_spans, format_text};
use crate::algebra::Attr;
use crate::parse::{grammar::text_len, strip};
use crate::send::{Look, Scan, SentState, Verdict};
use crate::terminal::Depth;
use crate::text::{Link, Span, Text};

/// An already coloured value that prints inside an outer attribute, created by [`Attr::nest`].
#[derive(Clone, Debug)]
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
    /// The whole value is formatted before anything is written. Printing a value of up to 512 bytes
    /// with no escape code does not allocate. If its `Display` returns an error, what it wrote is
    /// printed before the error is returned, unless you gave a width or a precision.
    ///
    /// # Format flags
    /// - The flags `+`, `#` and `0` are passed to the value. With `0`, the width is passed too.
    /// - A width pads the visible text with unstyled characters. The text is aligned to the left by
    ///   default, even if it is a number.
    /// - A precision cuts the visible text to that many characters, unless the value is a number. A
    ///   float is rounded and an integer stays whole, as they do without `nest`.
    ///
    /// A string is cut even if it holds a number, and so is a number with a unit, such as `12.5 ms`.
    /// To round a value that prints a unit, use [`paint`](Self::paint) or format it first.
    ///
    /// If you give a precision and the whole visible text is a number, such as `-12`, `1.5e3` or
    /// `NaN`, the value is formatted a second time with that precision. If your value can be
    /// formatted only once, as with itertools' `format`, call `to_string` on it first.
    ///
    /// # Laws
    /// Let `text(s)` be `Text::from_ansi(&s).under(attr)`.
    ///
    /// - With no flags but `+` and `#`, `attr.nest(x)` prints what `text(s)` does, where `s` is `x`
    ///   formatted with those flags.
    /// - If `s` is not a number, that also holds when both get the same width and precision.
    /// - If `x` is a primitive number, `attr.nest(x)` prints what `attr.paint(x)` does, with any
    ///   flags and precision. If the flag `0` is set, that also holds with any width.
    ///
    /// ```
    /// use sgr_algebra::prelude::*;
    ///
    /// let red = Attr::fg(Color::RED);
    /// let label = "\x1b[1mwarning\x1b[m";
    /// let text = Text::from_ansi(label).under(red);
    /// assert_eq!(format!("{:6.4}", red.nest(label)), format!("{text:6.4}"));
    ///
    /// assert_eq!(format!("{:+08.2}", red.nest(1.567)), format!("{:+08.2}", red.paint(1.567)));
    /// ```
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

impl<T: Display> Display for Nested<T> {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        let print = if FormatSpec::unless_bare(f).is_none() { print } else { print_with_spec };
        print(&self.value, (self.attr, self.link.as_ref()), depth_for(self.depth), f)
    }
}

/// Formats all of `value` before it touches the writer. If the two ran in turns, they could not
/// share a lock, the value would see the writer's errors, and every piece would be a write.
fn print(value: &dyn Display, look: Look<'_>, depth: Depth, f: &mut Formatter<'_>) -> fmt::Result {
    let (attr, link) = look;
    // The codes of `paint` are gathered around the value, because most values need no others.
    let (mut gathered, mut sent) = (Gathered::new(), SentState::default());
    sent.turn_on(&mut gathered, attr.fit(depth))?;
    let has_codes_around = !sent.attr.is_empty();
    let start = gathered.len;
    let formatted = write!(gathered, "{value}");
    let end = gathered.len;
    sent.reset(&mut gathered)?;
    let painted = gathered.as_str()?;
    let inner = &painted[start..end];

    // Codes around the value have to be turned off before each of its line ends.
    let scan = Scan { passes_line_feeds: !has_codes_around };
    let written = match link.is_some() || scan.check(inner.as_bytes()) == Verdict::Suspect {
        true => print_spans(inner, None, look, depth, f),
        false => f.write_str(painted).inspect_err(|_| try_to_reset(inner, look, depth, f)),
    };
    written.and(formatted)
}

/// The value does not get a precision until it has printed a number. A coloured string would be cut
/// inside its codes, and many errors would ignore it.
fn print_with_spec(
    value: &dyn Display,
    look: Look<'_>,
    depth: Depth,
    f: &mut Formatter<'_>,
) -> fmt::Result {
    let (spec, precision) = (FormatSpec::of(f).padding_only_with_zeros(), f.precision());
    if f.width().is_none() && precision.is_none() {
        return print(&WithSpec(spec, value), look, depth, f);
    }
    let mut whole = Gathered::new();
    // Text that may be cut must not be padded first.
    if precision.is_some() { spec.flags_alone() } else { spec }.write(&mut whole, value)?;
    let whole = whole.as_str()?;

    if let Some(decimals) = precision
        && let visible = strip(whole)
        && is_number(&visible)
    {
        let mut again = Gathered::new();
        spec.write(&mut again, value)?;
        let again = again.as_str()?;
        if is_rounded_not_cut(&visible, &strip(again), decimals) {
            return print_spans(again, None, look, depth, f);
        }
    }
    print_spans(whole, precision, look, depth, f)
}

/// This is kept out of `print`, whose frame is on the stack once for each level of nesting.
#[inline(never)]
fn print_spans(
    value: &str,
    most_characters: Option<usize>,
    look: Look<'_>,
    depth: Depth,
    f: &mut Formatter<'_>,
) -> fmt::Result {
    let (attr, link) = look;
    let written = if text_len(value.as_bytes()) == value.len() {
        format_spans(value, iter::once((Span::new(attr, value), link)), most_characters, depth, f)
    } else {
        format_text(&read(value, look), most_characters, depth, f)
    };
    written.inspect_err(|_| try_to_reset(value, look, depth, f))
}

/// Turns off whatever `value` may have left on, because part of a failed write may have arrived.
#[cold]
fn try_to_reset(value: &str, look: Look<'_>, depth: Depth, f: &mut Formatter<'_>) {
    let mut maybe_on = SentState::default();
    for (span, link) in read(value, look).linked_spans() {
        maybe_on.attr += span.attr.fit(depth);
        maybe_on.in_link |= link.is_some() && depth != Depth::Plain;
    }
    let _ = maybe_on.reset(f);
}

/// Returns `coded` under the attribute and the link, not yet fitted to a depth.
fn read(coded: &str, (attr, link): Look<'_>) -> Text {
    let text = Text::from_ansi(coded).under(attr);
    match link {
        Some(link) => text.link(link),
        None => text,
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
        let text = read(&nested.value.to_string(), (nested.attr, nested.link.as_ref()));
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
