//! Writing any span by the general rules, and everything else that may call the writer.

use super::Renderer;
use super::buffer::{Buffer, Pace};
use super::fast_path::Given;
use super::mode::UnfinishedChar;
use crate::algebra::Attr;
use crate::codes::seq::RESET;
use crate::send::{CLOSE_LINK, Options, Output, SentState};
use crate::terminal::{Depth, StdStream};
use crate::text::Link;

impl<W: Output> Renderer<W> {
    #[cold]
    pub(super) fn write_slowly(&mut self, attr: Attr, text: &str) -> Result<(), W::Error> {
        let _lock = self.shared.map(StdStream::lock);
        self.put_span(attr, None, text)?;
        self.end_call()
    }

    #[cold]
    pub(super) fn write_bytes_slowly(
        &mut self,
        attr: Attr,
        link: Option<&Link>,
        one_line: bool,
        bytes: &[u8],
    ) -> Result<(), W::Error> {
        let _lock = self.shared.map(StdStream::lock);
        if !(one_line || self.is_verbatim)
            && let Ok(text) = str::from_utf8(bytes)
        {
            self.put_span(attr, link, text)?;
            return self.end_call();
        }
        let link = self.link_to_send(link);
        let (attr, is_verbatim) = (self.fitter.fit(attr), self.is_verbatim);
        let options = Options { one_line, ..self.options };
        self.by_the_rules(|sent, buffer| match is_verbatim {
            true => sent.verbatim_span(buffer, options, (attr, link), bytes),
            false => sent.lossy_span(buffer, options, (attr, link), bytes),
        })?;
        self.end_call()
    }

    #[cold]
    pub(super) fn write_trusted_slowly(
        &mut self,
        attr: Attr,
        bytes: &[u8],
    ) -> Result<(), W::Error> {
        let _lock = self.shared.map(StdStream::lock);
        let attr = self.fitter.fit(attr);
        self.by_the_rules(|sent, buffer| {
            sent.close_link(buffer)?;
            sent.change_to(buffer, attr)?;
            buffer.put(bytes)
        })?;
        self.end_call()
    }

    /// Writes one span of a call. The caller holds the stream's lock, and calls `end_call`
    /// afterwards.
    #[cold]
    pub(super) fn put_span(
        &mut self,
        attr: Attr,
        link: Option<&Link>,
        text: &str,
    ) -> Result<(), W::Error> {
        let (fitted, options, is_verbatim) =
            (self.fitter.fit(attr), self.options, self.is_verbatim);
        let link = self.link_to_send(link);
        // The fast path may have failed only because the attribute had not been fitted yet.
        if link.is_none()
            && fitted != attr
            && self.try_fast_path(fitted, text.as_bytes(), Given::Text)
        {
            return Ok(());
        }
        self.by_the_rules(|sent, buffer| match is_verbatim {
            true => sent.verbatim_span(buffer, options, (fitted, link), text.as_bytes()),
            false => sent.span(buffer, options, (fitted, link), text),
        })
    }

    pub(super) fn can_link(&self) -> bool {
        self.sends_links && self.get_depth() != Depth::Plain
    }

    fn link_to_send<'a>(&mut self, link: Option<&'a Link>) -> Option<&'a Link> {
        let link = link.filter(|_| self.can_link());
        self.has_linked |= link.is_some();
        link
    }

    /// Sends the lines that a call has finished, if each is to leave at once.
    #[inline]
    pub(super) fn end_call(&mut self) -> Result<(), W::Error> {
        match self.buffer.pace {
            Pace::EachLine => self.by_the_rules(|_, buffer| buffer.send_lines()),
            _ => Ok(()),
        }
    }

    /// Runs `work` in the mode `ByTheRules`, and then goes to the quickest mode that is possible.
    #[inline]
    pub(super) fn by_the_rules(
        &mut self,
        work: impl FnOnce(&mut SentState, &mut Buffer<W>) -> Result<(), W::Error>,
    ) -> Result<(), W::Error> {
        if self.buffer.has_gap {
            self.start_over()?;
        }
        if let Some(unfinished) = self.mode.take_unfinished() {
            self.replace_unfinished(unfinished)?;
        }
        let may_copy = self.may_copy();
        self.mode.by_the_rules(may_copy, |sent| work(sent, &mut self.buffer))
    }

    #[cold]
    fn replace_unfinished(&mut self, (attr, link): UnfinishedChar) -> Result<(), W::Error> {
        // The call that gave us those bytes has succeeded, so a failure here must not lose them.
        self.put_span(attr, link.as_ref(), "\u{fffd}")
            .inspect_err(|_| self.mode.wait_for((attr, link)))
    }

    fn may_copy(&self) -> bool {
        self.is_verbatim && self.get_depth() == Depth::Plain && self.buffer.pace != Pace::EachLine
    }

    /// After a gap the terminal may show anything, so what follows starts from a reset. The bytes
    /// that were kept go first, so that resets cannot pile up behind a writer that keeps failing.
    #[cold]
    fn start_over(&mut self) -> Result<(), W::Error> {
        self.buffer.send_all()?;
        if self.get_depth() != Depth::Plain {
            self.buffer.put(if self.has_linked { CLOSE_LINK } else { "" }.as_bytes())?;
            self.buffer.put(RESET.as_bytes())?;
        }
        self.mode.forget_what_was_sent();
        self.buffer.has_gap = false;
        Ok(())
    }
}
