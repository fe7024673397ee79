//! How much of an attribute a terminal can show.

/// How much of an attribute a terminal can show. Depths are ordered from least to most.
///
/// Nothing is remapped unless asked, so the default is [`TrueColor`](Self::TrueColor).
/// [`Attr::fit`](crate::Attr::fit) gives what is sent at each.
///
/// ```
/// use sgr_algebra::{Attr, Color, Depth, Style};
///
/// let warning = Attr::fg(Color::rgb888(255, 153, 0)) + Style::BOLD;
/// assert_eq!(warning.downgrade(Depth::Ansi256).foreground(), Some(Color::indexed(208)));
/// assert_eq!(warning.downgrade(Depth::Mono), Attr::st(Style::BOLD));
/// assert_eq!(warning.downgrade(Depth::Plain), Attr::EMPTY);
/// ```
///
/// # Law
/// Downgrading is idempotent, and `down(a + b) == down(a) + down(b)`.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, PartialOrd, Ord, Hash)]
#[non_exhaustive]
pub enum Depth {
    /// No escapes at all. That includes `ESC[K`, so a line that is redrawn has to be padded.
    /// Control characters in styled text still become pictures, unless a renderer is
    /// [verbatim](crate::Renderer::verbatim).
    Plain,
    /// Styles, but no colour.
    Mono,
    /// Styles and the core 16.
    Ansi16,
    /// Styles and the 256-colour palette.
    Ansi256,
    /// Everything: 24-bit colour, every underline shape, and underline colours.
    #[default]
    TrueColor,
}

impl Depth {
    /// Returns whether colours are sent at this depth, which is so from [`Ansi16`](Self::Ansi16) up.
    ///
    /// Use this where a program or a library needs a yes-or-no colour flag. `depth > Depth::Plain`
    /// is the wrong test, because `NO_COLOR` gives [`Mono`](Self::Mono).
    ///
    /// ```
    /// use sgr_algebra::Depth;
    ///
    /// assert!(Depth::Ansi16.has_color());
    /// assert!(!Depth::Mono.has_color());
    /// ```
    #[must_use]
    #[inline]
    pub const fn has_color(self) -> bool {
        !matches!(self, Self::Plain | Self::Mono)
    }
}
