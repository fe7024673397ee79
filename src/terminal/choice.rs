//! The user's choice of whether to use colour.

use core::sync::atomic::{AtomicU8, Ordering};
use std::io::IsTerminal;

use super::Depth;
use super::detect::process_var;

/// The value of a `--color` flag: `auto`, `always` or `never`.
///
/// It parses from those words in any letter case and prints as them, so it can be used directly as
/// a clap argument.
///
/// ```
/// use sgr_algebra::Depth;
/// use sgr_algebra::print::ColorChoice;
///
/// let choice: ColorChoice = "never".parse()?;
/// assert_eq!(choice.depth(&std::io::stdout()), Depth::Plain);
/// # Ok::<(), sgr_algebra::ParseError>(())
/// ```
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
pub enum ColorChoice {
    /// Uses colour if the stream is a terminal and the environment variables allow it.
    #[default]
    Auto,
    /// Uses colour even in a pipe, and despite `NO_COLOR`, `FORCE_COLOR=0` or `TERM=dumb`.
    ///
    /// The depth is the best one that the environment names, and at least the 16 basic colours.
    Always,
    /// Uses no escape codes at all, not even those that erase or move the cursor.
    Never,
}

static GLOBAL: AtomicU8 = AtomicU8::new(ColorChoice::Auto as u8);

impl ColorChoice {
    pub(crate) const ALL: [Self; 3] = [Self::Auto, Self::Always, Self::Never];

    /// Returns the colour depth to use for a stream under this choice.
    ///
    /// For `Auto`, this is [`Depth::detect`].
    #[must_use]
    pub fn depth(self, stream: &impl IsTerminal) -> Depth {
        match self {
            Self::Auto => Depth::detect(stream),
            Self::Never => Depth::Plain,
            Self::Always => Depth::detect_with(stream.is_terminal(), |name| match name {
                "NO_COLOR" => None,
                "FORCE_COLOR" => process_var(name).filter(|level| level == "2" || level == "3"),
                "CLICOLOR_FORCE" => Some("1".into()),
                _ => process_var(name),
            }),
        }
    }

    /// Makes this the choice for the whole process.
    ///
    /// It applies to the [printing macros](crate::print), and to every `Renderer` or `Stream` that
    /// is created afterwards by `stdout`, `stdout_for_data` or `stderr`. For `format!` and
    /// the standard macros, pass the choice's [`depth`](Self::depth) to
    /// [`set_format_depth`](crate::set_format_depth).
    pub fn set_global(self) {
        GLOBAL.store(self as u8, Ordering::Relaxed);
    }

    /// Returns the choice that was last [set](Self::set_global), or `Auto` if none was.
    ///
    /// Its [`depth`](Self::depth) is normally the one that the macros print at. They detect theirs
    /// only once for each choice, so the two can differ after the environment has changed.
    ///
    /// ```
    /// use sgr_algebra::Depth;
    /// use sgr_algebra::print::ColorChoice;
    ///
    /// ColorChoice::Never.set_global();
    /// assert_eq!(ColorChoice::global().depth(&std::io::stdout()), Depth::Plain);
    /// ```
    #[must_use]
    pub fn global() -> Self {
        Self::ALL[usize::from(GLOBAL.load(Ordering::Relaxed))]
    }
}
