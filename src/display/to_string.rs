//! Spans to a `String`.

use alloc::{string::String, vec::Vec};

use super::unbuffered::Unbuffered;
use crate::text::Span;

/// Renders a list of spans to a `String`, writing only the codes that change between them.
///
/// The result is the same as the output of a new [`Renderer`](crate::Renderer).
///
/// ```
/// use sgr_algebra::{Attr, Color, Style, render};
///
/// let green = Attr::fg(Color::GREEN);
/// assert_eq!(render([(green + Style::BOLD, "p"), (green, "q")]), "\x1b[32;1mp\x1b[22mq\x1b[m");
/// ```
///
/// Spans cannot carry links. To keep the links of a [`Text`](crate::Text), use `text.to_string()`.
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
