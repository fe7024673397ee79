//! Values with an attribute. `display` prints them.

use super::Link;
use crate::algebra::Attr;
use crate::terminal::Depth;

/// A value that prints with an attribute.
///
/// It is created by [`Attr::paint`], or by a [short method](crate::prelude::Stylize) such as `red`.
/// It holds the attribute as it was given, and adapts it to a [`Depth`] only when it is printed or
/// converted. Two painted values are equal if their values, attributes and settings are.
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
#[must_use = "a painted value does nothing until it is printed"]
pub struct Painted<T> {
    pub(crate) attr: Attr,
    /// `None` until the value is given a depth of its own.
    pub(crate) depth: Option<Depth>,
    pub(crate) one_line: bool,
    pub(crate) value: T,
}

/// A painted value that also prints as a hyperlink, created by [`Painted::link`].
#[derive(Clone, PartialEq, Eq, Hash)]
#[must_use = "a painted value does nothing until it is printed"]
pub struct Linked<T> {
    pub(crate) painted: Painted<T>,
    pub(crate) link: Link,
}

impl Attr {
    /// Wraps a value so that it prints with this attribute, followed by a reset.
    ///
    /// The wrapper supports the same formatting traits as the value. Width, precision and flags are
    /// passed on to the value, which may ignore them. The escape codes do not count towards the
    /// width.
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
    /// # Where the codes go
    /// A painted value does not know where it is printed, so by default it writes its escape codes
    /// even to a pipe. Either print it with this crate's `print::println!`, or call
    /// [`set_format_depth`](crate::set_format_depth) at the start of your program.
    ///
    /// # Control characters
    /// A control character in the value is replaced by a visible symbol, such as `␛` for escape.
    /// This happens at every depth, and in a pipe too. For a value that is already coloured, use
    /// [`nest`](Self::nest).
    ///
    /// Tab, `\r` and `\n` are not replaced, so a file name could use them to hide a line or add a
    /// false one. Call [`one_line`](Painted::one_line) on untrusted text.
    ///
    /// # Details
    /// - The padding of `{:8}` gets the attribute too, so a background or an underline extends over
    ///   it. The padding of a [`Text`](crate::Text) is unstyled, so `Text::from(painted)` avoids
    ///   that.
    /// - The flag `{:-}`, which the standard library ignores, is not passed on to the value.
    /// - If the value panics while std's `println!` is printing it, the terminal is not reset.
    /// - The reset is `ESC[m`. colored 3.1 and tabled 0.20 recognize only `ESC[0m`, so colored
    ///   loses its outer colour and tabled colours all of a wrapped cell. Either apply the outer
    ///   attribute with `nest`, or give those crates
    ///   `painted.to_string().replace("\x1b[m", "\x1b[0m")`.
    #[inline]
    pub const fn paint<T>(self, value: T) -> Painted<T> {
        Painted { attr: self, depth: None, one_line: false, value }
    }
}

impl<T> Painted<T> {
    /// Makes the value print with only the colours and styles that the given [`Depth`] supports.
    ///
    /// The value then ignores the [format depth](crate::format_depth()). A second call can only
    /// lower the depth, unlike [`Renderer::depth`](crate::Renderer::depth), which replaces it.
    /// Inside a [renderer's span](crate::Renderer::write_value), the value is normally formatted at
    /// `Plain` whatever its depth is.
    pub fn depth(self, depth: Depth) -> Self {
        Self { depth: Some(self.depth.unwrap_or_default().min(depth)), ..self }
    }

    /// Makes untrusted text, such as a file name, safe to print as part of one line.
    ///
    /// ```
    /// let name = sgr_algebra::Attr::EMPTY.paint("keys.db\rtmp.log").one_line();
    /// assert_eq!(name.to_string(), "keys.db␍tmp.log");
    /// ```
    ///
    /// `\r`, `\n` and tab are shown as `␍`, `␊` and `␉`. The Unicode line and paragraph separators,
    /// and the bidirectional embeddings, overrides and isolates, are shown as `�`. Joiners and
    /// direction marks are kept, because ordinary text needs them.
    pub fn one_line(self) -> Self {
        Self { one_line: true, ..self }
    }

    /// Makes the value print as a hyperlink, except at [`Depth::Plain`].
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
    /// Makes the value print with only the colours and styles that the given [`Depth`] supports.
    ///
    /// At [`Depth::Plain`], the link is left out too.
    pub fn depth(self, depth: Depth) -> Self {
        Self { painted: self.painted.depth(depth), ..self }
    }

    /// Makes untrusted text safe to print as part of one line. See [`Painted::one_line`].
    pub fn one_line(self) -> Self {
        Self { painted: self.painted.one_line(), ..self }
    }
}
