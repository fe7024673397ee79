//! Reading text with its hyperlinks.

use super::links::link_change;
use super::pen::{Pen, Token};
use crate::text::{Link, Text};

impl Text {
    /// Creates a text from a string with escape codes, keeping its colours, styles and hyperlinks.
    ///
    /// ```
    /// use sgr_algebra::Text;
    ///
    /// let text = Text::from_ansi("\x1b]8;;file:///notes\x07\x1b[34mto do\x1b[m\x1b]8;;\x07");
    /// let (span, link) = text.linked_spans().next().unwrap();
    /// assert_eq!((&*span.text, link.unwrap().url()), ("to do", "file:///notes"));
    /// ```
    ///
    /// Other sequences are removed, as they are by [`parse`](crate::parse()). If [`Link::new`]
    /// would reject a link, its text is kept without the link.
    ///
    /// This method does not follow the cursor, so it keeps every frame of a progress bar. To read a
    /// program's output line by line, use `LineReader`. For a whole log, use `lay_out`.
    ///
    /// # Laws
    /// Let `s` be `text.to_string()`, at the default [format depth](crate::format_depth()).
    ///
    /// - `Text::from_ansi(&s).to_string() == s`
    /// - If `text` has no control characters, `Text::from_ansi(&s) == text.restyle(.., Attr::shown)`.
    ///
    /// A line end comes back without an attribute or a link, because the terminal is reset before
    /// it. Any other control character except tab comes back as the symbol that it was printed as.
    #[must_use]
    pub fn from_ansi(input: &str) -> Self {
        TextReader::default().read(input, false, |_| {})
    }
}

/// The attribute and the link that the input so far has left on.
#[derive(Clone, Debug, Default)]
pub(crate) struct TextReader {
    pub(crate) pen: Pen,
    link: Option<Link>,
}

impl TextReader {
    /// Reads more of the input, and shows `see` each sequence other than SGR.
    #[inline(always)]
    pub(crate) fn read(
        &mut self,
        input: &str,
        drops_line_ends: bool,
        mut see: impl FnMut(&[u8]),
    ) -> Text {
        let mut text = Text::with_room_for(input);
        for (token, piece, attr) in self.pen.tokens(input) {
            match token {
                Token::Text if drops_line_ends => {
                    let parts = piece.split(['\r', '\n']);
                    parts.for_each(|part| text.push_linked(attr, self.link.as_ref(), part));
                }
                Token::Text => text.push_linked(attr, self.link.as_ref(), piece),
                Token::Control => {
                    see(piece.as_bytes());
                    if let Some((parameters, url)) = link_change(piece.as_bytes()) {
                        self.link = read_link(parameters, url);
                    }
                }
                Token::Sgr | Token::Broken => {}
            }
        }
        text
    }
}

fn read_link(parameters: &[u8], url: &[u8]) -> Option<Link> {
    let mut pairs = parameters.split(|&byte| byte == b':');
    let id = pairs.find_map(|pair| pair.strip_prefix(b"id=")).unwrap_or_default();
    Link::from_bytes(url, id).ok()
}
