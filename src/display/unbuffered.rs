//! Writing spans without a buffer, because setting one up costs too much for just a few spans.

use core::fmt::{self, Formatter, Write};

use crate::algebra::Attr;
use crate::codes::tabled_opening;
use crate::send::{Options, Scan, SentState, Sink, Verdict};
use crate::terminal::Depth;
use crate::text::Link;

/// Writes each text that it is given as a span with `attr` and `link`.
pub(super) struct Unbuffered<'a, S> {
    pub(super) attr: Attr,
    pub(super) link: Option<&'a Link>,
    pub(super) one_line: bool,
    pub(super) out: &'a mut S,
    pub(super) sent: SentState,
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
        write(&mut writer).and(writer.reset())
    }

    #[inline]
    pub(super) fn reset(&mut self) -> Result<(), S::Error> {
        self.sent.reset(self.out)
    }

    /// Sets the attribute and the link of the text that follows, adapted to `depth`.
    #[inline]
    pub(super) fn set_look(&mut self, attr: Attr, link: Option<&'a Link>, depth: Depth) {
        (self.attr, self.link) = (attr.fit(depth), link.filter(|_| depth != Depth::Plain));
    }

    #[inline]
    pub(super) fn put(&mut self, text: &str) -> Result<(), S::Error> {
        match self.needs_the_rules(text) {
            true => self.put_by_the_rules(text),
            false => self.put_as_it_is(text),
        }
    }

    /// If this is `false`, the text has no control character other than a tab.
    #[inline(always)]
    pub(super) fn needs_the_rules(&self, text: &str) -> bool {
        (self.link.is_some() | self.sent.in_link | self.one_line)
            || Scan::STRICT.check(text.as_bytes()) == Verdict::Suspect
    }

    #[inline(always)]
    pub(super) fn put_by_the_rules(&mut self, text: &str) -> Result<(), S::Error> {
        let options = Options { one_line: self.one_line, ..Options::default() };
        self.sent.span(self.out, options, (self.attr, self.link), text)
    }

    /// [`Self::put`] for a text that does not need the rules.
    #[inline(always)]
    pub(super) fn put_as_it_is(&mut self, text: &str) -> Result<(), S::Error> {
        let Self { attr, ref mut sent, ref mut out, .. } = *self;
        if sent.attr.is_empty()
            && let Some(opening) = tabled_opening(attr)
        {
            sent.attr = attr;
            out.put_str(opening)?;
        } else {
            sent.change_to(*out, attr)?;
        }
        out.put_str(text)
    }
}

impl Write for Unbuffered<'_, Formatter<'_>> {
    fn write_str(&mut self, text: &str) -> fmt::Result {
        self.put(text)
    }
}
