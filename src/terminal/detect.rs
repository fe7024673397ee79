//! Reading the depth from the environment.

use alloc::string::String;

use super::Depth;

/// The values of `TERM` that belong to terminals with 24-bit colour. They are needed over ssh,
/// which passes on `TERM` but not `COLORTERM`. Each may also follow `xterm-`: kitty, for example,
/// sets `xterm-kitty`, whereas the ncurses database calls it `kitty`.
const TRUE_COLOR_TERMS: [&str; 9] =
    ["alacritty", "contour", "foot", "ghostty", "kitty", "mintty", "ms-terminal", "rio", "wezterm"];

impl Depth {
    /// Returns the colour depth for a stream, given whether it is a terminal and a function that
    /// reads environment variables.
    ///
    /// ```
    /// use sgr_algebra::Depth;
    ///
    /// let var = |name: &str| (name == "TERM").then(|| "xterm-256color".to_owned());
    /// assert_eq!(Depth::from_env(true, var), Depth::Ansi256);
    /// assert_eq!(Depth::from_env(false, var), Depth::Plain);
    /// ```
    ///
    /// Colour is *forced* if `FORCE_COLOR` or `CLICOLOR_FORCE` is set to anything other than an
    /// empty string or `0`, and rule 1 does not apply. The first rule that matches gives the
    /// result:
    ///
    /// 1. If `FORCE_COLOR` is `0` or `false`, the depth is `Plain`.
    /// 2. Unless colour is forced, it is `Plain` if the stream is not a terminal, `TERM` is `dumb`
    ///    or `CLICOLOR` is `0`.
    /// 3. If `NO_COLOR` is set and not empty, it is `Mono`, because that convention allows bold and
    ///    underline.
    /// 4. If `FORCE_COLOR` is `2` it is `Ansi256`, and if that is `3` it is `TrueColor`.
    /// 5. If `TERM` is `vt100` or `vt102`, or ends in `-mono` or `-m`, it is `Mono`. With colour
    ///    forced, it is `Ansi16`.
    /// 6. It is `TrueColor`, or `Ansi256` inside GNU screen, if any of these is true:
    ///    - `COLORTERM` is `truecolor` or `24bit`, `WT_SESSION` is set, or `TERM_PROGRAM` is
    ///      `mintty`.
    ///    - `TERM` contains `direct`, `truecolor` or `24bit`.
    ///    - `TERM` is `alacritty`, `contour`, `foot`, `ghostty`, `kitty`, `mintty`, `ms-terminal`,
    ///      `rio` or `wezterm`. The name may have `xterm-` before it, or a `-` and anything else
    ///      after it.
    /// 7. If `TERM` contains `256color`, it is `Ansi256`.
    /// 8. Otherwise it is `Ansi16`.
    ///
    /// A program counts as being inside GNU screen if `STY` is set. It also does if `TERM` starts
    /// with `screen`, `TMUX` is not set and `TERM_PROGRAM` is not `tmux`.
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
            || value("TERM_PROGRAM") == "mintty"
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
            _ if has_true_color || contains(&term, "256color") => Self::Ansi256,
            _ => Self::Ansi16,
        }
    }

    /// Returns the colour depth for a stream, using this process's environment variables.
    ///
    /// It follows the rules of [`Depth::from_env`], and does not cache the result. To respect a
    /// `--color` flag as well, use [`ColorChoice::depth`](crate::print::ColorChoice::depth).
    ///
    /// ```
    /// use sgr_algebra::{Attr, Color, Depth};
    ///
    /// let depth = Depth::detect(&std::io::stderr());
    /// eprintln!("{}: disk full", Attr::fg(Color::RED).paint("error").depth(depth));
    /// ```
    ///
    /// On Windows, if the stream is a console, this also enables escape codes in it. A console with
    /// no `TERM` then has `TrueColor`. That behaviour was tested under Wine, not on Windows itself.
    #[cfg(feature = "std")]
    #[must_use]
    pub fn detect(stream: &impl std::io::IsTerminal) -> Self {
        Self::detect_with(stream.is_terminal(), process_var)
    }

    /// [`Depth::from_env`], once a Windows console has been switched over.
    #[cfg(feature = "std")]
    pub(super) fn detect_with(is_terminal: bool, var: impl Fn(&str) -> Option<String>) -> Self {
        // Under mintty, enabling escape codes fails but is not needed. mintty sets `TERM`.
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

/// These follow terminfo. `vt220` is not here: serial consoles use that name, and show colour.
fn names_no_color(term: &str) -> bool {
    matches!(term, "vt100" | "vt102") || term.ends_with("-mono") || term.ends_with("-m")
}

fn names_true_color(term: &str) -> bool {
    let own_name = term.strip_prefix("xterm-").unwrap_or(term);
    let is_form_of = |name: &str| {
        own_name.strip_prefix(name).is_some_and(|rest| rest.is_empty() || rest.starts_with('-'))
    };
    ["direct", "truecolor", "24bit"].into_iter().any(|word| contains(term, word))
        || TRUE_COLOR_TERMS.into_iter().any(is_form_of)
}

/// `str::contains` would add almost 4 KiB to a program, for speed that a short name does not need.
fn contains(term: &str, word: &str) -> bool {
    term.as_bytes().windows(word.len()).any(|window| window == word.as_bytes())
}
