//! Writing spans without a buffer, because setting one up costs too much for just a few spans.

use core::fmt::{self, Formatter, Write};

use crate::algebra::Attr;
use crate::send::{Options, Scan, SentState, Sink, Verdict};
use crate::terminal::Depth;
use crate::text::Link;

/// Writes each text that it is given as a span with `attr` and `link`.
pub(super) struct Unbuffered<'a, S> {
    pub(super) attr: Attr,
    pub(super) link: Option<&'a Link>,
    pub(super) one_line: bool,
    pub(super) out: &'a mut S,
    sent: SentState,
}

impl<'a, S: Sink> Unbuffered<'a, S> {
    /// Lends a writer to `write`, and then resets the terminal, even if that failed.
    #[inline]
    pub(super) fn scope(
        out: &'a mut S,
        write: impl FnOnce(&mut Self) -> Result<(), S::Error>,
    ) -> Result<(), S::Error> {
        let sent = SentState::default();
        let mut writer = Self { attr: Attr::EMPTY, link: None, one_line: false, sent, out };
        write(&mut writer).and(writer.sent.reset(writer.out))
    }

    /// Sets the attribute and the link of the text that follows, adapted to `depth`.
    #[inline]
    pub(super) fn set_look(&mut self, attr: Attr, link: Option<&'a Link>, depth: Depth) {
        (self.attr, self.link) = (attr.fit(depth), link.filter(|_| depth != Depth::Plain));
    }

    #[inline]
    pub(super) fn put(&mut self, text: &str) -> Result<(), S::Error> {
        let Self { attr, link, one_line, ref mut sent, ref mut out } = *self;
        let needs_the_rules = link.is_some() | sent.in_link | one_line;
        if needs_the_rules || Scan::STRICT.check(text.as_bytes()) == Verdict::Suspect {
            let options = Options { one_line, ..Options::default() };
            return sent.span(*out, options, (attr, link), text);
        }
        sent.turn_on(*out, attr)?;
        out.put_str(text)
    }
}

impl Write for Unbuffered<'_, Formatter<'_>> {
    fn write_str(&mut self, text: &str) -> fmt::Result {
        self.put(text)
    }
}
