//! How a renderer's span becomes bytes: by one fast path, or else by the rules.

use core::mem;

use super::buffer::{Buffer, FULL, SIZE};
use crate::algebra::Attr;
use crate::codes::Common;
use crate::codes::seq::RESET;
use crate::send::{CLOSE_LINK, Fitter, Options, Output, Scan, Terminal, Verdict, copy, stand_in};
use crate::terminal::{Depth, Standard};
use crate::text::{Link, Span};

/// What the fast path is given, which says how much it has to do.
#[derive(Clone, Copy, PartialEq)]
pub(super) enum Given {
    /// A `str`. Its attribute is fitted, and may have a stand-in under `skip_invisible`.
    Text,
    /// The same, but they may not be UTF-8.
    Bytes,
    /// Bytes that go as they are. Their attribute is fitted, and has no stand-in.
    Trusted,
    /// A `str`, for a renderer that is known neither to fit nor to skip.
    Ready,
}

pub(super) struct Engine<W> {
    /// How far the fast path may fill the buffer. While that is above zero, the terminal has no
    /// link open and shows `shown`. At zero, `terminal` says what it shows.
    fast_end: usize,
    shown: Common,
    /// How far texts may fill it unread. It is above zero only where no span can need a code.
    pub(super) copy_end: usize,
    terminal: Terminal,
    /// Whether any link was ever sent.
    has_linked: bool,
    pub(super) sends_links: bool,
    pub(super) is_verbatim: bool,
    pub(super) options: Options,
    pub(super) standard: Option<Standard>,
    pub(super) fitter: Fitter,
    pub(super) buffer: Buffer<W>,
}

impl<W: Output> Engine<W> {
    #[inline(always)]
    pub(super) fn new(writer: W) -> Self {
        Self {
            fast_end: FULL,
            shown: Common::EMPTY,
            copy_end: 0,
            terminal: Terminal::default(),
            has_linked: false,
            sends_links: true,
            is_verbatim: false,
            options: Options::default(),
            standard: None,
            fitter: Fitter::new(Depth::TrueColor),
            buffer: Buffer::new(writer),
        }
    }

    /// The fast path: a common attribute, and a clean text that fits in the buffer. If it returns
    /// `false`, what it wrote counts for nothing.
    #[inline(always)]
    pub(super) fn try_span(&mut self, attr: Attr, text: &[u8], given: Given) -> bool {
        let at = self.buffer.len;
        if at + text.len() > self.fast_end {
            seldom();
            return given != Given::Ready && self.try_copy(text);
        }
        let fit = |attr: Common| {
            if given == Given::Ready { Some(attr) } else { self.fitter.recall(attr) }
        };
        let Some(mut to) = Common::of(attr).and_then(fit) else { return false };
        if matches!(given, Given::Text | Given::Bytes) && self.options.skip_invisible {
            to = Common::of(stand_in(self.shown.attr(), to.attr(), text)).unwrap_or(to);
        }
        // The remainder changes nothing, but spares the compiler its bounds checks.
        let free = &mut self.buffer.bytes[at % SIZE..];
        let Some(window) = free.first_chunk_mut() else { return false };
        let codes = if to == self.shown { 0 } else { self.shown.encode_diff(to, window) };
        let scan = Scan { passes_line_feeds: (to == Common::EMPTY) & !self.buffer.whole_lines };
        let is_taken = match scan.check_and_copy(text, &mut free[codes..]) {
            Verdict::Suspect => false,
            Verdict::Clean => given != Given::Bytes || str::from_utf8(text).is_ok(),
            Verdict::CleanAscii => true,
        };
        if is_taken {
            (self.shown, self.buffer.len) = (to, at + codes + text.len());
        }
        is_taken
    }

    /// Verbatim at `Plain`, a span is its text.
    #[inline(always)]
    fn try_copy(&mut self, text: &[u8]) -> bool {
        let at = self.buffer.len;
        let fits = at + text.len() < self.copy_end;
        if fits {
            copy(text, &mut self.buffer.bytes[at % SIZE..]);
            self.buffer.len = at + text.len();
        }
        fits
    }

    /// Many spans with no links. `otherwise` writes those that the fast path does not take.
    #[inline]
    pub(super) fn spans<'a>(
        &mut self,
        mut spans: impl Iterator<Item = Span<'a>>,
        otherwise: impl Fn(&mut Self, Attr, &str) -> Result<(), W::Error>,
    ) -> Result<(), W::Error> {
        // A loop that need not ask about these two is a tenth faster.
        if self.fitter.depth() == Depth::TrueColor && !self.options.skip_invisible {
            for Span { attr, text } in spans {
                if !self.try_span(attr, text.as_bytes(), Given::Ready) {
                    otherwise(self, attr, &text)?;
                }
            }
            return Ok(());
        }
        spans.try_for_each(|Span { attr, text }| {
            match self.try_span(attr, text.as_bytes(), Given::Text) {
                true => Ok(()),
                false => otherwise(self, attr, &text),
            }
        })
    }

    /// A call of one span that the fast path did not take.
    #[cold]
    pub(super) fn call(&mut self, attr: Attr, text: &str) -> Result<(), W::Error> {
        let _turn = self.standard.map(Standard::lock);
        self.span(attr, None, text)?;
        self.send_lines()
    }

    /// The same for bytes.
    #[cold]
    pub(super) fn call_with_bytes(&mut self, attr: Attr, bytes: &[u8]) -> Result<(), W::Error> {
        if let Ok(text) = str::from_utf8(bytes) {
            return self.call(attr, text);
        }
        let _turn = self.standard.map(Standard::lock);
        let (attr, options, is_verbatim) = (self.fitter.fit(attr), self.options, self.is_verbatim);
        self.by_the_rules(|terminal, out| match is_verbatim {
            true => terminal.verbatim_span(out, options, (attr, None), bytes),
            false => terminal.lossy_span(out, options, attr, bytes),
        })?;
        self.send_lines()
    }

    /// Any span.
    #[cold]
    pub(super) fn span(
        &mut self,
        attr: Attr,
        link: Option<&Link>,
        text: &str,
    ) -> Result<(), W::Error> {
        let (fitted, options) = (self.fitter.fit(attr), self.options);
        let link = link.filter(|_| self.sends_links && self.fitter.depth() != Depth::Plain);
        // Fitting may be all that stood in the way.
        if link.is_none() && fitted != attr && self.try_span(fitted, text.as_bytes(), Given::Text) {
            return Ok(());
        }
        self.has_linked |= link.is_some();
        let is_verbatim = self.is_verbatim;
        self.by_the_rules(|terminal, out| match is_verbatim {
            true => terminal.verbatim_span(out, options, (fitted, link), text.as_bytes()),
            false => terminal.span(out, options, (fitted, link), text),
        })
    }

    /// Brings the terminal to `attr`, and sends `bytes` unchecked.
    #[cold]
    pub(super) fn trusted(&mut self, attr: Attr, bytes: &[u8]) -> Result<(), W::Error> {
        let (_turn, attr) = (self.standard.map(Standard::lock), self.fitter.fit(attr));
        self.by_the_rules(|terminal, out| {
            terminal.close_link(out)?;
            terminal.change_to(out, attr)?;
            out.put(bytes)
        })?;
        self.send_lines()
    }

    /// Ends a call, where it may have buffered the end of a line.
    #[inline]
    pub(super) fn send_lines(&mut self) -> Result<(), W::Error> {
        if self.buffer.whole_lines { self.by_the_rules(|_, out| out.send_lines()) } else { Ok(()) }
    }

    /// Does work that may reach the writer.
    #[inline]
    pub(super) fn by_the_rules(
        &mut self,
        work: impl FnOnce(&mut Terminal, &mut Buffer<W>) -> Result<(), W::Error>,
    ) -> Result<(), W::Error> {
        // Taken out, so that a writer which panics is not sent a reset on drop.
        let mut terminal = mem::take(&mut self.terminal);
        if mem::take(&mut self.fast_end) > 0 {
            terminal.attr = self.shown.attr();
        }
        work(&mut terminal, &mut self.buffer).inspect_err(|_| self.start_over())?;
        let only_copies =
            self.is_verbatim && self.fitter.depth() == Depth::Plain && !self.buffer.whole_lines;
        match Common::of(terminal.attr) {
            Some(Common::EMPTY) if !terminal.in_link && only_copies => self.copy_end = FULL,
            Some(shown) if !terminal.in_link => (self.fast_end, self.shown) = (FULL, shown),
            _ => self.terminal = terminal,
        }
        Ok(())
    }

    /// After a failure the terminal may show anything, so what follows starts from a reset.
    #[cold]
    fn start_over(&mut self) {
        if self.fitter.depth() != Depth::Plain {
            for codes in [if self.has_linked { CLOSE_LINK } else { "" }, RESET] {
                // The buffer is empty, so this does not reach the writer.
                let _ = self.buffer.put(codes.as_bytes());
            }
        }
    }
}
/// Tells the compiler to keep its registers for the other branch.
#[cold]
#[inline(always)]
fn seldom() {}
