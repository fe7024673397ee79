//! Standard output and standard error, which a whole process shares.

use alloc::string::String;
use std::io::{self, IsTerminal, StderrLock, StdoutLock};

use super::detect::{is_in_screen, process_var};
use super::{ColorChoice, Depth};

#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) enum StdStream {
    Output,
    Error,
}

impl StdStream {
    /// Its depth under the global choice.
    pub(crate) fn depth(self) -> Depth {
        match self {
            Self::Output => ColorChoice::global().depth(&io::stdout()),
            Self::Error => ColorChoice::global().depth(&io::stderr()),
        }
    }

    pub(crate) fn is_terminal(self) -> bool {
        match self {
            Self::Output => io::stdout().is_terminal(),
            Self::Error => io::stderr().is_terminal(),
        }
    }

    /// Whether hyperlinks should be sent.
    pub(crate) fn has_links(self) -> bool {
        let mut value = |name: &str| process_var(name).unwrap_or_default();
        match &*value("FORCE_HYPERLINK") {
            "" => !garbles_links(&mut value),
            forced => forced != "0",
        }
    }

    /// Keeps other threads out until the result is dropped. This thread can still write.
    #[inline]
    pub(crate) fn lock(self) -> (Option<StdoutLock<'static>>, Option<StderrLock<'static>>) {
        match self {
            Self::Output => (Some(io::stdout().lock()), None),
            Self::Error => (None, Some(io::stderr().lock())),
        }
    }
}

/// The variables that are set by CircleCI, GitLab, a Jupyter kernel, Azure Pipelines and Travis.
const GARBLING_VIEWERS: [&str; 5] =
    ["CIRCLECI", "GITLAB_CI", "JPY_PARENT_PID", "TF_BUILD", "TRAVIS"];

/// Whether the output is shown by something that prints a link's sequence, or loses its text.
///
/// `CI` alone does not say so, and neither does a pipe: Buildkite and `less -R` show links, and
/// GitHub Actions shows their text.
fn garbles_links(value: &mut dyn FnMut(&str) -> String) -> bool {
    // Emacs sets `eterm-color` in `term`, and `dumb` or `dumb-emacs-ansi` in a shell buffer.
    let term = value("TERM");
    let in_emacs = term.starts_with("eterm") || term.starts_with("dumb");
    // People who use Jenkins' command-line client set `JENKINS_URL` in their own shells.
    let mut is_set = |name: &str| !value(name).is_empty();
    let in_jenkins = is_set("JENKINS_URL") && is_set("BUILD_ID");
    in_emacs || in_jenkins || GARBLING_VIEWERS.into_iter().any(is_set) || is_in_screen(value)
}
