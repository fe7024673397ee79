//! Values that print with an attribute.

use core::fmt::{self, Display, Formatter};
use core::hash::{Hash, Hasher};

use super::brush::Brush;
use super::format_spec::FormatSpec;
use crate::algebra::Attr;
use crate::terminal::Depth;
use crate::text::{Link, Span};

/// A value that prints with an attribute. See [`Attr::paint`].
#[derive(Clone, Copy)]
#[must_use = "a painted value does nothing until it is printed"]
pub struct Painted<T> {
    /// Already fitted to `depth`.
    attr: Attr,
    depth: Depth,
    one_line: bool,
    value: T,
}

/// A painted value that prints as a link. See [`Painted::link`].
#[derive(Clone)]
#[must_use = "a painted value does nothing until it is printed"]
pub struct Linked<T> {
    painted: Painted<T>,
    link: Link,
}

impl Attr {
    /// Wraps a value so that it prints with this attribute, and leaves the terminal reset.
    ///
    /// It has each formatting trait that the value has. Width, fill, precision and flags apply to
    /// the value, never to the escapes; only two are lost: the `x` of `{:x?}`, which stable Rust
    /// does not show, and `{:-}`, which std ignores.
    ///
    /// ```
    /// use sgr_algebra::{Attr, Color};
    ///
    /// let green = Attr::fg(Color::GREEN);
    /// assert_eq!(format!("{:>5.3}", green.paint("abcdef")), "\x1b[32m  abc\x1b[m");
    /// assert_eq!(format!("{:#06x}", green.paint(190)), "\x1b[32m0x00be\x1b[m");
    /// assert_eq!(format!("{:?}", green.paint([1, 2])), "\x1b[32m[1, 2]\x1b[m");
    /// ```
    ///
    /// What the value prints is text, as for a [`Renderer`](crate::Renderer): an escape in it is
    /// shown, not sent. For a value that is already coloured, use [`nest`](Self::nest). Tab, `\r`
    /// and `\n` do pass, so a name from outside can hide or forge a line: give it
    /// [`one_line`](Painted::one_line).
    ///
    /// The codes are always written. This crate's `print::println!` fits them to the terminal, and
    /// leaves them out in a pipe.
    #[inline]
    pub const fn paint<T>(self, value: T) -> Painted<T> {
        Painted { attr: self, depth: Depth::TrueColor, one_line: false, value }
    }
}

impl<T> Painted<T> {
    /// Prints [fitted](Attr::fit) to a depth.
    pub fn depth(self, depth: Depth) -> Self {
        Self { attr: self.attr.fit(depth), depth: self.depth.min(depth), ..self }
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

    fn shown_link(&self) -> Option<&Link> {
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

/// Prints a value by one of its formatting traits, so that all of them share one way through.
struct Via<'a, T, F>(&'a T, F);

impl<T, F: Fn(&T, &mut Formatter<'_>) -> fmt::Result> Display for Via<'_, T, F> {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        self.1(self.0, f)
    }
}

impl<T> Painted<T> {
    #[inline]
    fn print(
        &self,
        f: &mut Formatter<'_>,
        link: Option<&Link>,
        format: impl Fn(&T, &mut Formatter<'_>) -> fmt::Result,
    ) -> fmt::Result {
        let (spec, value) = (FormatSpec::of(f), Via(&self.value, format));
        Brush::with(f, |brush| {
            (brush.attr, brush.link, brush.one_line) = (self.attr, link, self.one_line);
            match spec {
                None => fmt::write(brush, format_args!("{value}")),
                Some(spec) => spec.write(brush, &value),
            }
        })
    }
}

macro_rules! forward {
    ($($trait:ident)*) => {$(
        impl<T: fmt::$trait> fmt::$trait for Painted<T> {
            fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
                self.print(f, None, fmt::$trait::fmt)
            }
        }

        impl<T: fmt::$trait> fmt::$trait for Linked<T> {
            fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
                self.painted.print(f, self.shown_link(), fmt::$trait::fmt)
            }
        }
    )*};
}

forward!(Display Debug Binary Octal LowerHex UpperHex LowerExp UpperExp Pointer);

impl Display for Span<'_> {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        self.attr.paint(&*self.text).fmt(f)
    }
}
