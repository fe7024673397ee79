//! What the two relays have in common. A relay reads escape codes, and writes codes that look the
//! same at a depth.

use alloc::vec::Vec;

use crate::parse::links::link_change;
use crate::parse::strip::text_ranges;
use crate::send::{Fitter, SentState};
use crate::terminal::Depth;

/// Reads input that is cut anywhere, and puts what is to be sent for it in an outbox.
pub(super) trait Relay: Send + Sync {
    fn feed(&mut self, chunk: &[u8], out: &mut Outbox);

    /// Stops waiting for the rest of a sequence or character.
    fn end_input(&mut self, out: &mut Outbox);

    /// Another writer may come next.
    fn end_call(&mut self, _: &mut Outbox) {}

    /// Sends the codes that are held back because no text has followed them yet.
    fn send_held_codes(&mut self, _: &mut Outbox) {}

    /// The depth or the setting of links is about to change.
    fn before_change(&mut self, _: &Outbox) {}

    fn set_depth(&mut self, depth: Depth, out: &mut Outbox) {
        self.before_change(out);
        if depth == Depth::Plain {
            out.reset();
        }
        out.fitter = Fitter::new(depth);
    }

    fn set_links(&mut self, send: bool, out: &mut Outbox) {
        self.before_change(out);
        if !send {
            let Ok(()) = out.sent.close_link(&mut out.bytes);
        }
        out.sends_links = send;
    }
}

/// The bytes that are ready to be sent, what they leave on, and what they are fitted to.
pub(super) struct Outbox {
    /// The caller removes those that it has sent.
    pub(super) bytes: Vec<u8>,
    pub(super) sent: SentState,
    pub(super) fitter: Fitter,
    pub(super) sends_links: bool,
}

impl Default for Outbox {
    fn default() -> Self {
        let fitter = Fitter::new(Depth::TrueColor);
        Self { bytes: Vec::new(), sent: SentState::default(), fitter, sends_links: true }
    }
}

impl Outbox {
    pub(super) fn depth(&self) -> Depth {
        self.fitter.depth()
    }

    /// Closes a link and resets the terminal.
    pub(super) fn reset(&mut self) {
        let Ok(()) = self.sent.reset(&mut self.bytes);
    }

    pub(super) fn put_stripped(&mut self, bytes: &[u8]) {
        text_ranges(bytes).for_each(|range| self.bytes.extend_from_slice(&bytes[range]));
    }

    /// Whether a sequence other than SGR is sent at all.
    pub(super) fn takes(&self, control: &[u8]) -> bool {
        self.sends_links || !control.starts_with(b"\x1b]8;")
    }

    /// Puts such a sequence in its shortest form.
    pub(super) fn put_control(&mut self, control: &[u8]) {
        self.bytes.extend_from_slice(match control {
            b"\x1b[1C" => b"\x1b[C",
            b"\x1b[1D" => b"\x1b[D",
            _ => control,
        });
        if let Some((_, url)) = link_change(control) {
            self.sent.in_link = !url.is_empty();
        }
    }
}
