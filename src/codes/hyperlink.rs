//! The bytes of OSC 8, and the reset that may stand inside a link.

use super::Window;
use super::seq::RESET;

pub(crate) const CLOSE_LINK: &str = "\x1b]8;;\x1b\\";
/// tmux 3.5a ends a link at `ESC[m`, but not at this.
const RESET_IN_LINK: &str = "\x1b[0m";

/// Makes an encoded diff of `len` bytes safe inside a link, and returns its new length.
pub(crate) fn spell_out_reset(window: &mut Window, len: usize) -> usize {
    if !window[..len].starts_with(RESET.as_bytes()) {
        return len;
    }
    window.copy_within(RESET.len()..len, RESET_IN_LINK.len());
    window[..RESET_IN_LINK.len()].copy_from_slice(RESET_IN_LINK.as_bytes());
    len + 1
}
