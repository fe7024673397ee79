//! One call of a printing macro, on its way through the relay of a standard stream.

use alloc::{boxed::Box, string::String};
use core::fmt::{self, Arguments};
use std::sync::{Mutex, PoisonError};

use super::relay::{Outbox, Relay};
use super::shared_relay::SharedRelay;
use crate::display::as_span_text;
use crate::terminal::{ColorChoice, StdStream};

/// One for each [`StdStream`], once it has been printed to.
static CHANNELS: [Mutex<Option<Box<Channel>>>; 2] = [const { Mutex::new(None) }; 2];

/// What lasts from one call on a stream to the next.
#[derive(Default)]
struct Channel {
    relay: SharedRelay,
    outbox: Outbox,
    /// The choice that the depth came from.
    choice: Option<ColorChoice>,
}

/// The text of one call. It is formatted before any lock is taken, since a value may print.
pub(super) struct Call {
    to: StdStream,
    pub(super) text: String,
}

impl Call {
    pub(super) fn new(to: StdStream, arguments: Arguments<'_>) -> (Self, fmt::Result) {
        let mut text = String::with_capacity(256);
        let formatted = as_span_text(false, || fmt::write(&mut text, arguments));
        (Self { to, text }, formatted)
    }

    /// Adapts the text to its stream, and gives the result to `send`.
    ///
    /// std's lock on the stream must be held already. Taking ours second cannot deadlock with a
    /// caller that holds std's, and keeps the relay's state in the order of the output.
    pub(super) fn relay(&self, send: &mut dyn FnMut(&[u8]) -> fmt::Result) -> fmt::Result {
        let mut guard = CHANNELS[self.to as usize].lock().unwrap_or_else(PoisonError::into_inner);
        let Channel { relay, outbox, choice } = &mut **guard.get_or_insert_default();
        let global = ColorChoice::global();
        if choice.replace(global) != Some(global) {
            relay.set_depth(self.to.depth(), outbox);
            relay.set_links(self.to.has_links(), outbox);
        }
        relay.feed(self.text.as_bytes(), outbox);
        // Nothing flushes at exit, so a stray `ESC]` must not hold back the lines after it.
        if self.text.ends_with('\n') {
            relay.end_input(outbox);
        }
        relay.end_call(outbox);

        let sent = send(&outbox.bytes);
        outbox.bytes.clear();
        sent
    }
}
