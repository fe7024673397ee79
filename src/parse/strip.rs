//! The text alone, with sequences skipped and not decoded.

use alloc::{borrow::Cow, string::String};
use core::{iter, ops::Range};

use super::grammar::{code_len, is_code, text_len};

/// Returns a string with its escape sequences removed.
///
/// ```
/// assert_eq!(sgr_algebra::strip("\x1b[1;31merror\x1b[m: no such file"), "error: no such file");
/// ```
///
/// The result borrows from the input if the text is in one piece. The control characters SI and SO
/// are removed too, but others such as BEL and backspace are kept. To make untrusted text safe to
/// print, [paint](crate::Attr::paint) it instead.
#[must_use]
pub fn strip(input: &str) -> Cow<'_, str> {
    let mut text = Cow::Borrowed("");
    for piece in text_ranges(input.as_bytes()).map(|range| &input[range]) {
        match &mut text {
            Cow::Owned(all) => all.push_str(piece),
            Cow::Borrowed("") => text = Cow::Borrowed(piece),
            Cow::Borrowed(first) => {
                text = Cow::Owned(String::with_capacity(input.len()) + first + piece)
            }
        }
    }
    text
}

/// Returns the range of each stretch of text in `bytes`.
#[inline]
pub(crate) fn text_ranges(bytes: &[u8]) -> impl Iterator<Item = Range<usize>> {
    let mut at = 0;
    iter::from_fn(
        #[inline(always)]
        move || {
            while is_code(*bytes.get(at)?) {
                at += code_len(&bytes[at..]);
            }
            let start = at;
            at += text_len(&bytes[at..]);
            Some(start..at)
        },
    )
}
