//! `Display` for text.

use core::fmt::{self, Alignment, Display, Formatter, Write};

use super::format_depth::{depth_for, format_depth};
use super::unbuffered::Unbuffered;
use crate::codes::Window;
use crate::send::{Sink, write_lossy};
use crate::terminal::Depth;
use crate::text::{Link, Span, Text};

impl Text {
    /// Returns a value that prints this text with only the colours and styles that the given
    /// [`Depth`] supports.
    ///
    /// At [`Depth::Plain`], links are left out too.
    ///
    /// ```
    /// use sgr_algebra::{Attr, Color, Depth, Text};
    ///
    /// let text = Text::from((Attr::fg(Color::RED), "hot"));
    /// assert_eq!(text.depth(Depth::Plain).to_string(), "hot");
    /// ```
    #[must_use]
    pub fn depth(&self, depth: Depth) -> impl Display {
        TextAtDepth { text: self, depth }
    }
}

/// Prints the text with its escape codes and links.
///
/// Width and precision count characters, as they do for a `str`. To count terminal columns, use
/// `pad` and `truncate`. The padding is unstyled, unlike that of a painted value.
impl Display for Text {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        format_text(self, f.precision(), format_depth(), f)
    }
}

struct TextAtDepth<'a> {
    text: &'a Text,
    depth: Depth,
}

impl Display for TextAtDepth<'_> {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        format_text(self.text, f.precision(), depth_for(Some(self.depth)), f)
    }
}

#[inline]
pub(super) fn format_text(
    text: &Text,
    most_characters: Option<usize>,
    depth: Depth,
    f: &mut Formatter<'_>,
) -> fmt::Result {
    format_spans(text.as_str(), text.linked_spans(), most_characters, depth, f)
}

/// Prints the `spans` that make up the characters `all`, padded to the width of `f`.
#[inline]
pub(super) fn format_spans<'a>(
    all: &str,
    mut spans: impl Iterator<Item = (Span<'a>, Option<&'a Link>)>,
    most_characters: Option<usize>,
    depth: Depth,
    f: &mut Formatter<'_>,
) -> fmt::Result {
    let cut = most_characters.and_then(|count| all.char_indices().nth(count));
    let shown = cut.map_or(all, |(end, _)| &all[..end]);
    let padding = f.width().map_or(0, |width| width.saturating_sub(shown.chars().count()));
    let before = match f.align() {
        Some(Alignment::Right) => padding,
        Some(Alignment::Center) => padding / 2,
        Some(Alignment::Left) | None => 0,
    };

    pad(f, before)?;
    let mut out = BufferedFormatter { f, len: 0, bytes: [0; BUFFER_SIZE] };
    Unbuffered::scope(&mut out, |writer| {
        let mut left = shown.len();
        spans.try_for_each(|(span, link)| {
            let len = span.text.len().min(left);
            left -= len;
            writer.set_look(span.attr, link, depth);
            writer.put(&span.text[..len])
        })
    })?;
    out.send().and_then(|()| pad(f, padding - before))
}

fn pad(f: &mut Formatter<'_>, count: usize) -> fmt::Result {
    let fill = f.fill();
    (0..count).try_for_each(|_| Unbuffered::scope(f, |writer| writer.write_char(fill)))
}

const BUFFER_SIZE: usize = 256;

/// Makes one write of a short text, so that `to_string` allocates once.
struct BufferedFormatter<'a, 'f> {
    f: &'a mut Formatter<'f>,
    len: usize,
    bytes: [u8; BUFFER_SIZE],
}

impl BufferedFormatter<'_, '_> {
    /// `bytes` must be whole characters, and no longer than the buffer.
    fn put(&mut self, bytes: &[u8]) -> fmt::Result {
        if self.len + bytes.len() > BUFFER_SIZE {
            self.send()?;
        }
        self.bytes[self.len..][..bytes.len()].copy_from_slice(bytes);
        self.len += bytes.len();
        Ok(())
    }

    fn send(&mut self) -> fmt::Result {
        write_lossy(self.f, &self.bytes[..core::mem::take(&mut self.len)])
    }
}

impl Sink for BufferedFormatter<'_, '_> {
    type Error = fmt::Error;

    fn put_str(&mut self, text: &str) -> fmt::Result {
        if text.len() > BUFFER_SIZE / 2 {
            return self.send().and_then(|()| self.f.write_str(text));
        }
        self.put(text.as_bytes())
    }

    fn put_codes(&mut self, codes: &Window, len: usize) -> fmt::Result {
        self.put(&codes[..len])
    }
}
