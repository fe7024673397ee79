//! How a renderer's span becomes bytes: by one fast path, or else by the rules.

use core::mem;

use super::buffer::{Buffer, FULL, SIZE};
use super::fitter::Fitter;
use super::output::Output;
use super::rules::{CLOSE_LINK, Options, Terminal, stand_in};
use super::scan::Scan;
use crate::algebra::Attr;
use crate::codes::Common;
use crate::codes::seq::RESET;
use crate::terminal::{Depth, Standard};
use crate::text::{Link, Span};

pub(super) struct Engine<W> {
    /// How far the fast path may fill the buffer. While that is above zero, the terminal has no
    /// link open and shows `shown`. At zero, `terminal` says what it shows.
    fast_end: usize,
    shown: Common,
    terminal: Terminal,
    /// Whether any link was ever sent.
    has_linked: bool,
    pub(super) sends_links: bool,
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
            terminal: Terminal::default(),
            has_linked: false,
            sends_links: true,
            options: Options::default(),
            standard: None,
            fitter: Fitter::new(Depth::TrueColor),
            buffer: Buffer::new(writer),
        }
    }

    /// The fast path: a common attribute, and a clean text that fits in the buffer. If it returns
    /// `false`, what it wrote counts for nothing. Unless it `ADAPTS`, `attr` is sent as it is.
    #[inline(always)]
    pub(super) fn try_span<const ADAPTS: bool>(
        &mut self,
        attr: Attr,
        text: &[u8],
        skips: bool,
    ) -> bool {
        let at = self.buffer.len;
        if at + text.len() > self.fast_end {
            return false;
        }
        let fit = |attr: Common| if ADAPTS { self.fitter.recall(attr) } else { Some(attr) };
        let Some(mut to) = Common::of(attr).and_then(fit) else { return false };
        if ADAPTS && skips {
            to = Common::of(stand_in(self.shown.attr(), to.attr(), text)).unwrap_or(to);
        }
        // The remainder changes nothing, but spares the compiler its bounds checks.
        let free = &mut self.buffer.bytes[at % SIZE..];
        let Some(window) = free.first_chunk_mut() else { return false };
        let codes = if to == self.shown { 0 } else { self.shown.encode_diff(to, window) };
        let scan = Scan { carries: (to == Common::EMPTY) & !self.buffer.whole_lines };
        let is_clean = scan.check::<true>(text, &mut free[codes..]);
        if is_clean {
            (self.shown, self.buffer.len) = (to, at + codes + text.len());
        }
        is_clean
    }

    /// A call with many spans and no links.
    pub(super) fn spans<'a, const ADAPTS: bool>(
        &mut self,
        spans: impl Iterator<Item = Span<'a>>,
    ) -> Result<(), W::Error> {
        self.by_the_rules(Terminal::close_link)?;
        for Span { attr, text } in spans {
            if !self.try_span::<ADAPTS>(attr, text.as_bytes(), self.options.skip_invisible) {
                self.span(attr, None, &text)?;
            }
        }
        self.send_lines()
    }

    /// A whole call that the fast path cannot take.
    #[cold]
    pub(super) fn call<'a>(
        &mut self,
        spans: impl IntoIterator<Item = (Span<'a>, Option<&'a Link>)>,
    ) -> Result<(), W::Error> {
        let _turn = self.standard.map(Standard::lock);
        spans.into_iter().try_for_each(|(span, link)| self.span(span.attr, link, &span.text))?;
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
        if link.is_none()
            && fitted != attr
            && self.try_span::<true>(fitted, text.as_bytes(), options.skip_invisible)
        {
            return Ok(());
        }
        self.has_linked |= link.is_some();
        self.by_the_rules(|terminal, out| terminal.span(out, options, (fitted, link), text))
    }

    /// Brings the terminal to `attr`, and sends `bytes` unchecked.
    #[cold]
    pub(super) fn trusted(&mut self, attr: Attr, bytes: &[u8]) -> Result<(), W::Error> {
        let (_turn, attr) = (self.standard.map(Standard::lock), self.fitter.fit(attr));
        self.by_the_rules(|terminal, out| {
            terminal.close_link(out)?;
            terminal.change_to(out, attr)?;
            out.put(bytes)?;
            out.send_lines()
        })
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
        match Common::of(terminal.attr) {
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
