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
    /// would reject a link, its text is kept without the link. For a log with progress bars, use
    /// `lay_out` instead, which follows the cursor.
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
        let (mut text, mut link) = (Self::with_room_for(input), None);
        for (token, piece, attr) in Pen::default().tokens(input) {
            if token == Token::Text {
                text.push_linked(attr, link.as_ref(), piece);
            } else if token == Token::Control
                && let Some((parameters, url)) = link_change(piece.as_bytes())
            {
                let mut pairs = parameters.split(|&byte| byte == b':');
                let id = pairs.find_map(|pair| pair.strip_prefix(b"id=")).unwrap_or_default();
                link = Link::from_bytes(url, id).ok();
            }
        }
        text
    }
}
