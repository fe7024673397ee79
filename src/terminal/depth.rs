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
