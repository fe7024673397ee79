//! The common case of rendering, in one step: a clean text that fits in the buffer.

use super::memo::Memo;
use crate::algebra::Attr;
use crate::codes::Window;
use crate::codes::seq::RESET;
use crate::render::scan::Scan;

/// Writes the diff and then the text at the start of `free`, and returns how many bytes that took.
/// `None` leaves the span to the slow path, and what was written counts for nothing.
#[inline(always)]
pub(super) fn try_span(
    free: &mut [u8],
    memo: &mut Memo,
    [from, to]: [Attr; 2],
    text: &[u8],
) -> Option<usize> {
    if text.is_empty() {
        return None;
    }
    let free = free.get_mut(..size_of::<Window>() + text.len())?;
    let window: &mut Window = free.first_chunk_mut()?;
    // The diff to the empty attribute is a reset or nothing, which is not worth looking up.
    if to.is_empty() {
        window[..RESET.len()].copy_from_slice(RESET.as_bytes());
        let start = if from.is_empty() { 0 } else { RESET.len() };
        Scan::CARRYING.copy_and_check(text, &mut free[start..]).then_some(start + text.len())
    } else {
        let start = memo.encode_diff(from, to, window);
        Scan::STRICT.copy_and_check(text, &mut free[start..]).then_some(start + text.len())
    }
}
