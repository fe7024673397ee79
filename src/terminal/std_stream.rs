//! Standard output and standard error, which a whole process shares.

use std::io::{self, StderrLock, StdoutLock};

use super::detect::{is_in_screen, process_var};
use super::{ColorChoice, Depth};

#[derive(Clone, Copy, PartialEq)]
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

    /// Whether hyperlinks should be sent. Unless `FORCE_HYPERLINK` decides that, they are left out
    /// only inside GNU screen, which does not support them and prints the end of a long URL as text.
    pub(crate) fn has_links(self) -> bool {
        let mut value = |name: &str| process_var(name).unwrap_or_default();
        match &*value("FORCE_HYPERLINK") {
            "" => !is_in_screen(&mut value),
            forced => forced != "0",
        }
    }

    /// Keeps other threads out until the result is dropped. This thread can still write.
    pub(crate) fn lock(self) -> (Option<StdoutLock<'static>>, Option<StderrLock<'static>>) {
        match self {
            Self::Output => (Some(io::stdout().lock()), None),
            Self::Error => (None, Some(io::stderr().lock())),
        }
    }
}
