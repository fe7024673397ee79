//! The user's say on colour.

use core::sync::atomic::{AtomicU8, Ordering};
use std::io::IsTerminal;

use super::Depth;
use super::detect::process_var;

/// The value of a `--color` flag. It parses from `auto`, `always` and `never` in any letter case,
/// and prints as those, so it serves as a clap argument as it is.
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
    /// What the stream and the environment call for.
    #[default]
    Auto,
    /// The best depth that the environment names, and at least the core 16. It beats a pipe,
    /// `NO_COLOR`, `FORCE_COLOR=0` and `TERM=dumb`.
    Always,
    /// No escapes at all. That includes `ESC[K`, so a line that is redrawn has to be padded.
    Never,
}

static GLOBAL: AtomicU8 = AtomicU8::new(ColorChoice::Auto as u8);

impl ColorChoice {
    pub(crate) const ALL: [Self; 3] = [Self::Auto, Self::Always, Self::Never];

    /// The depth for a stream under this choice. For `Auto` it is [`Depth::detect`].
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

    /// Sets the choice for the [printing macros](crate::print), and for every constructor for a
    /// standard stream that is called afterwards. Nothing else obeys it.
    pub fn set_global(self) {
        GLOBAL.store(self as u8, Ordering::Relaxed);
    }

    /// The choice that was last [set](Self::set_global), or else `Auto`. With it a program can pick
    /// its own colours for the depth in force.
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
