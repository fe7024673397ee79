//! The renderer's core: the terminal's state, and the bytes on their way to it.

mod buffer;
mod fast_path;
mod fitter;
mod invisible;
mod links;
mod memo;

use fast_path::try_span;
use fitter::Fitter;
use memo::Memo;

use super::output::Output;
use super::scan::Scan;
use crate::algebra::Attr;
use crate::terminal::Depth;
use crate::text::{Link, Span};

const BUFFER_SIZE: usize = 4096;

#[derive(Clone, Copy, Debug, Default)]
pub(super) struct Options {
    pub(super) carry_across_lines: bool,
    pub(super) skip_invisible: bool,
    /// Whether each line leaves as soon as it is whole.
    pub(super) whole_lines: bool,
}

/// Renders into a buffer, and sends it to an output when it is full.
pub(crate) struct Engine {
    pub(super) options: Options,
    /// What the terminal shows once it has the buffered bytes.
    state: Attr,
    /// Whether a link is open there, and which one, unless it came in trusted bytes.
    in_link: bool,
    link: Option<Link>,
    /// Whether any link was ever sent.
    has_linked: bool,
    len: usize,
    /// The buffer holds no line feed before this.
    searched: usize,
    buffer: [u8; BUFFER_SIZE],
    memo: Memo,
    fitter: Fitter,
}

impl Engine {
    pub(crate) fn new() -> Self {
        let options = Options::default();
        Self {
            options,
            state: Attr::EMPTY,
            in_link: false,
            link: None,
            has_linked: false,
            len: 0,
            searched: 0,
            buffer: [0; BUFFER_SIZE],
            memo: Memo::new(),
            fitter: Fitter::new(Depth::TrueColor),
        }
    }

    pub(crate) const fn depth(&self) -> Depth {
        self.fitter.depth()
    }

    pub(crate) fn set_depth(&mut self, depth: Depth) {
        self.fitter = Fitter::new(depth);
    }

    /// Sends a reset, even if the terminal is thought to show nothing.
    #[cfg(feature = "std")]
    pub(crate) fn force_reset<O: Output>(&mut self, out: &mut O) -> Result<(), O::Error> {
        // From any attribute, the diff to the empty one is a reset.
        self.state = self.state.with(crate::algebra::Style::BOLD);
        self.put(out, Attr::EMPTY, b"")
    }

    /// Renders spans, where no link is open.
    #[inline(always)]
    pub(super) fn write<'a, O: Output>(
        &mut self,
        out: &mut O,
        mut spans: impl Iterator<Item = Span<'a>>,
    ) -> Result<(), O::Error> {
        if self.options.skip_invisible {
            return spans.try_for_each(|span| {
                let attr = self.fitter.fit(span.attr);
                self.write_pieces(out, attr, &span.text)
            });
        }
        // Locals stay in registers. They are stored after each span, in case `spans` panics.
        let (mut state, mut len) = (self.state, self.len);
        for Span { attr, text } in spans {
            let attr = self.fitter.fit(attr);
            let free = &mut self.buffer[len..];
            if let Some(added) = try_span(free, &mut self.memo, [state, attr], text.as_bytes()) {
                (state, len) = (attr, len + added);
                (self.state, self.len) = (state, len);
            } else {
                self.write_pieces(out, attr, &text)?;
                (state, len) = (self.state, self.len);
            }
        }
        Ok(())
    }

    /// Brings the terminal to `attr`, and sends `bytes` unchecked.
    pub(crate) fn write_trusted<O: Output>(
        &mut self,
        out: &mut O,
        attr: Attr,
        bytes: &[u8],
    ) -> Result<(), O::Error> {
        let attr = self.fitter.fit(attr);
        self.put(out, attr, bytes)
    }

    /// Sends `bytes` unchecked, under whatever attribute is on.
    pub(crate) fn write_as_is<O: Output>(
        &mut self,
        out: &mut O,
        bytes: &[u8],
    ) -> Result<(), O::Error> {
        self.put(out, self.state, bytes)
    }

    /// Closes a link, resets the terminal, and flushes.
    pub(crate) fn finish<O: Output>(&mut self, out: &mut O) -> Result<(), O::Error> {
        self.close_link(out)?;
        self.put(out, Attr::EMPTY, b"")?;
        self.flush(out)
    }

    #[cold]
    fn write_pieces<O: Output>(
        &mut self,
        out: &mut O,
        attr: Attr,
        text: &str,
    ) -> Result<(), O::Error> {
        let scan = Scan::new(attr, self.options.carry_across_lines);
        scan.for_each_piece(attr, text, |mut attr, piece| {
            if self.options.skip_invisible {
                attr = invisible::stand_in(self.state, attr, piece);
            }
            self.put(out, attr, piece.as_bytes())
        })
    }
}
