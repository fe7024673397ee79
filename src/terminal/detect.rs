//! Reading the depth from the environment.

use alloc::string::String;

use super::Depth;

/// Terminals with 24-bit colour and a `TERM` of their own, which is all that ssh passes on.
const TRUE_COLOR_TERMS: [&str; 7] =
    ["xterm-kitty", "xterm-ghostty", "alacritty", "wezterm", "foot", "contour", "rio"];

impl Depth {
    /// The depth for a stream, from whether it is a terminal and a way to read variables.
    ///
    /// The first match wins:
    /// 1. `FORCE_COLOR` of `0` or `false`: `Plain`.
    /// 2. Output is forced by any other non-empty `FORCE_COLOR`, or a non-empty `CLICOLOR_FORCE`
    ///    other than `0`. If it is not forced, no terminal, `TERM=dumb` or `CLICOLOR=0`: `Plain`.
    /// 3. A non-empty `NO_COLOR`: `Mono`, since that convention keeps bold and underline.
    /// 4. `FORCE_COLOR` of `2` or `3`: `Ansi256` or `TrueColor`.
    /// 5. A `TERM` of `vt100` or `vt102`, or ending in `-mono` or `-m`: `Mono`, or `Ansi16` if
    ///    output is forced.
    /// 6. `TrueColor`, but `Ansi256` inside GNU screen, for any of:
    ///    - `COLORTERM` of `truecolor` or `24bit`, or `WT_SESSION` set;
    ///    - a `TERM` that holds `direct`, `truecolor` or `24bit`;
    ///    - a `TERM` of `xterm-kitty`, `xterm-ghostty`, `alacritty`, `wezterm`, `foot`, `contour`
    ///      or `rio`, alone or before a `-`.
    /// 7. A `TERM` that holds `256color`: `Ansi256`.
    /// 8. Otherwise `Ansi16`.
    ///
    /// A program is inside GNU screen if `STY` is set. It also is if `TERM` starts with `screen`,
    /// `TMUX` is not set, and `TERM_PROGRAM` is not `tmux`.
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
        Self::from_dyn_env(is_terminal, &mut var)
    }

    /// It is not generic, so that a program holds it once.
    fn from_dyn_env(is_terminal: bool, var: &mut dyn FnMut(&str) -> Option<String>) -> Self {
        let in_windows_terminal = var("WT_SESSION").is_some();
        let mut value = |name: &str| var(name).unwrap_or_default();
        let (force, term) = (value("FORCE_COLOR"), value("TERM"));
        let forced = !force.is_empty() || !matches!(&*value("CLICOLOR_FORCE"), "" | "0");
        let wanted = is_terminal && term != "dumb" && value("CLICOLOR") != "0";
        let has_true_color = matches!(&*value("COLORTERM"), "truecolor" | "24bit")
            || in_windows_terminal
            || names_true_color(&term);
        // screen inherits the outer terminal's variables, but runs `38;2`'s arguments as codes.
        let in_screen = is_in_screen(&mut value);

        match &*force {
            "0" | "false" => Self::Plain,
            _ if !forced && !wanted => Self::Plain,
            _ if !value("NO_COLOR").is_empty() => Self::Mono,
            "2" => Self::Ansi256,
            "3" => Self::TrueColor,
            _ if names_no_color(&term) && forced => Self::Ansi16,
            _ if names_no_color(&term) => Self::Mono,
            _ if has_true_color && !in_screen => Self::TrueColor,
            _ if has_true_color || term.contains("256color") => Self::Ansi256,
            _ => Self::Ansi16,
        }
    }

    /// [`Depth::from_env`] for a real stream and this process's environment. Nothing is cached.
    ///
    /// On Windows it also switches the console's virtual-terminal processing on, and a console
    /// with no `TERM` then has `TrueColor`. That was run under Wine, and not on Windows itself.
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
        Self::detect_with(stream.is_terminal(), process_var)
    }

    /// [`Depth::from_env`], once a Windows console has been switched over.
    #[cfg(feature = "std")]
    pub(super) fn detect_with(is_terminal: bool, var: impl Fn(&str) -> Option<String>) -> Self {
        // Under mintty the switch fails and is not needed; there, `TERM` is set.
        #[cfg(windows)]
        if is_terminal {
            let is_on = switch_console_on();
            if var("TERM").is_none() {
                let term = |name: &str| (name == "TERM").then(|| String::from("truecolor"));
                return Self::from_env(is_on, |name| term(name).or_else(|| var(name)));
            }
        }
        Self::from_env(is_terminal, var)
    }
}

/// Whether the console now obeys escapes. Each stream is tried, since either may be redirected.
#[cfg(all(feature = "std", windows))]
fn switch_console_on() -> bool {
    use winapi_util::console::Console;

    let results = [Console::stdout(), Console::stderr()]
        .map(|console| console?.set_virtual_terminal_processing(true));
    results.iter().any(Result::is_ok)
}

/// tmux also calls itself `screen`. With both `STY` and `TMUX`, either may be the inner one.
pub(super) fn is_in_screen(value: &mut dyn FnMut(&str) -> String) -> bool {
    let in_tmux = !value("TMUX").is_empty() || value("TERM_PROGRAM") == "tmux";
    !value("STY").is_empty() || (value("TERM").starts_with("screen") && !in_tmux)
}

#[cfg(feature = "std")]
pub(super) fn process_var(name: &str) -> Option<String> {
    std::env::var_os(name).map(|value| value.to_string_lossy().into())
}

/// `vt220` is not here: serial consoles use that name, and show colour.
fn names_no_color(term: &str) -> bool {
    matches!(term, "vt100" | "vt102") || term.ends_with("-mono") || term.ends_with("-m")
}

fn names_true_color(term: &str) -> bool {
    let is_form_of = |name: &str| {
        term.strip_prefix(name).is_some_and(|rest| rest.is_empty() || rest.starts_with('-'))
    };
    ["direct", "truecolor", "24bit"].into_iter().any(|word| term.contains(word))
        || TRUE_COLOR_TERMS.into_iter().any(is_form_of)
}
