//! Spans to a `String`.

use alloc::{string::String, vec::Vec};

use super::unbuffered::Unbuffered;
use crate::text::Span;

/// Renders spans to a `String`, as a new [`Renderer`](crate::Renderer) would.
///
/// Spans have no links. `text.to_string()` keeps those of a [`Text`](crate::Text).
///
/// ```
/// use sgr_algebra::{Attr, Color, Style, render};
///
/// let green = Attr::fg(Color::GREEN);
/// assert_eq!(render([(green + Style::BOLD, "p"), (green, "q")]), "\x1b[32;1mp\x1b[22mq\x1b[m");
/// ```
#[must_use]
pub fn render<'a>(spans: impl IntoIterator<Item: Into<Span<'a>>>) -> String {
    let mut out = Vec::with_capacity(128);
    let Ok(()) = Unbuffered::scope(&mut out, |writer| {
        spans.into_iter().map(Into::into).try_for_each(|span: Span<'_>| {
            writer.attr = span.attr;
            writer.put(&span.text)
        })
    });
    String::from_utf8(out).expect("codes and spans are UTF-8")
}
