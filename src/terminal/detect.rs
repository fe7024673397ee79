//! Reading the depth from the environment.

use alloc::string::String;

use super::Depth;

impl Depth {
    /// The depth for a stream, from whether it is a terminal and a way to read variables.
    ///
    /// The first match wins:
    /// 1. `FORCE_COLOR` of `0` or `false`: `Plain`.
    /// 2. Output is forced by any other non-empty `FORCE_COLOR`, or a non-empty `CLICOLOR_FORCE`
    ///    other than `0`. If it is not forced, no terminal, `TERM=dumb` or `CLICOLOR=0`: `Plain`.
    /// 3. A non-empty `NO_COLOR`: `Mono`, since that convention keeps bold and underline.
    /// 4. `FORCE_COLOR` of `2` or `3`: `Ansi256` or `TrueColor`.
    /// 5. `COLORTERM` of `truecolor` or `24bit`, a `TERM` ending in `direct`, or `WT_SESSION`
    ///    set: `TrueColor`.
    /// 6. A `TERM` that holds `256color`: `Ansi256`.
    /// 7. Otherwise `Ansi16`.
    ///
    /// ```
    /// use sgr_algebra::Depth;
    ///
    /// let var = |name: &str| (name == "TERM").then(|| "xterm-256color".to_owned());
    /// assert_eq!(Depth::from_env(true, var), Depth::Ansi256);
    /// assert_eq!(Depth::from_env(false, var), Depth::Plain);
    /// ```
    #[must_use]
    pub fn from_env(is_terminal: bool, mut var: impl FnMut(&str) -> Option<String>) -> Self {
        let in_windows_terminal = var("WT_SESSION").is_some();
        let mut value = |name: &str| var(name).unwrap_or_default();
        let (force, term) = (value("FORCE_COLOR"), value("TERM"));
        let forced = !force.is_empty() || !matches!(&*value("CLICOLOR_FORCE"), "" | "0");
        let wanted = is_terminal && term != "dumb" && value("CLICOLOR") != "0";
        let says_true_color = matches!(&*value("COLORTERM"), "truecolor" | "24bit");

        match &*force {
            "0" | "false" => Self::Plain,
            _ if !forced && !wanted => Self::Plain,
            _ if !value("NO_COLOR").is_empty() => Self::Mono,
            "2" => Self::Ansi256,
            "3" => Self::TrueColor,
            _ if says_true_color || term.ends_with("direct") || in_windows_terminal => {
                Self::TrueColor
            }
            _ if term.contains("256color") => Self::Ansi256,
            _ => Self::Ansi16,
        }
    }

    /// [`Depth::from_env`] for a real stream and this process's environment. Nothing is cached.
    ///
    /// On Windows it also switches the console's virtual-terminal processing on. That has not
    /// been tested on Windows.
    ///
    /// ```
    /// use sgr_algebra::{Attr, Color, Depth};
    ///
    /// let depth = Depth::detect(&std::io::stderr());
    /// eprintln!("{}: disk full", Attr::fg(Color::RED).paint("error").depth(depth));
    /// ```
    #[cfg(feature = "std")]
    #[must_use]
    pub fn detect(stream: &impl std::io::IsTerminal) -> Self {
        let var = |name: &str| std::env::var_os(name).map(|value| value.to_string_lossy().into());
        let is_terminal = stream.is_terminal();
        // The switch fails on an old console, but also under mintty and when only the other
        // stream is redirected. A variable that names a terminal tells those apart.
        #[cfg(windows)]
        let is_terminal = is_terminal
            && (anstyle_query::windows::enable_ansi_colors() == Some(true)
                || ["TERM", "WT_SESSION"].into_iter().any(|name| var(name).is_some()));
        Self::from_env(is_terminal, var)
    }
}
