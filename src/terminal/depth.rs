//! How much of an attribute a terminal can show.

/// A colour depth, which says how many colours a terminal supports.
///
/// Depths are ordered from the fewest colours to the most. When you print at a depth, any colour
/// that it lacks is replaced by a similar one, as [`Attr::fit`](crate::Attr::fit) describes. The
/// default is [`TrueColor`](Self::TrueColor), at which nothing is replaced.
///
/// ```
/// use sgr_algebra::{Attr, Color, Depth, Style};
///
/// let warning = Attr::fg(Color::rgb888(255, 153, 0)) + Style::BOLD;
/// assert_eq!(warning.fit(Depth::Ansi256).foreground(), Some(Color::indexed(208)));
/// assert_eq!(warning.fit(Depth::Mono), Attr::st(Style::BOLD));
/// assert_eq!(warning.fit(Depth::Plain), Attr::EMPTY);
/// ```
///
/// The printing macros, and the constructors for standard output and standard error, choose the
/// depth for you by the rules of [`Depth::from_env`].
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, PartialOrd, Ord, Hash)]
#[non_exhaustive]
pub enum Depth {
    /// No escape codes at all. This is the usual depth for a pipe or a file.
    ///
    /// Codes that erase, such as `ESC[K`, are left out too. Control characters in styled text are
    /// still replaced by visible symbols, unless the renderer is
    /// [verbatim](crate::Renderer::verbatim).
    Plain,
    /// Styles such as bold, but no colours. This is the depth of a terminal when `NO_COLOR` is set.
    Mono,
    /// Styles and the 16 basic colours.
    Ansi16,
    /// Styles and the 256-colour palette.
    Ansi256,
    /// Styles and 24-bit colours, with every underline shape and with underline colours.
    #[default]
    TrueColor,
}

impl Depth {
    /// In the order of their discriminants.
    pub(crate) const ALL: [Self; 5] =
        [Self::Plain, Self::Mono, Self::Ansi16, Self::Ansi256, Self::TrueColor];

    /// Returns `true` if this depth has colours, which is the case from [`Ansi16`](Self::Ansi16)
    /// up.
    ///
    /// ```
    /// use sgr_algebra::Depth;
    ///
    /// assert!(Depth::Ansi16.has_color());
    /// assert!(!Depth::Mono.has_color());
    /// ```
    ///
    /// Use this wherever a program needs a yes-or-no colour flag. Do not test
    /// `depth > Depth::Plain`, because that is also true when `NO_COLOR` is set.
    #[must_use]
    #[inline]
    pub const fn has_color(self) -> bool {
        !matches!(self, Self::Plain | Self::Mono)
    }
}
