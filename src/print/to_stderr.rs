//! `eprint!` and `eprintln!`.
//!
//! They print through std's macro so that `cargo test` captures them, but that cannot say how much
//! of a failed write arrived. A capture never fails, so after one failure they go round it.

use core::cell::Cell;
use core::fmt::{self, Arguments, Display, Formatter};
use core::sync::atomic::{AtomicBool, Ordering};
use std::io;

use super::call::Call;
use crate::parse::partial_char::unfinished_character_len;
use crate::send::{Route, last_line_feed, write_lossy};
use crate::terminal::StdStream;

/// A pipe on Linux takes this many bytes whole or not at all, so a failed piece can be sent again.
const PIECE: usize = 4096;

/// Whether a write through std's macro has ever failed.
static HAS_FAILED: AtomicBool = AtomicBool::new(false);

/// For the macros alone. What a failing value wrote is still printed, and ends its line.
pub fn __eprint(arguments: Arguments<'_>, end: &str) {
    let (mut call, _quiet) = Call::new(StdStream::Error, arguments);
    call.text.push_str(end);
    let through_std = ThroughStd { call: &call, was_printed: Cell::new(false) };
    std::eprint!("{through_std}");
    if !through_std.was_printed.get() {
        let _lock = StdStream::Error.lock();
        let _ = call.relay(&mut send_directly);
    }
}

struct ThroughStd<'a> {
    call: &'a Call,
    was_printed: Cell<bool>,
}

impl Display for ThroughStd<'_> {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        // This is read under std's lock, because another thread may fail while we wait for that.
        // But if this thread is captured, the lock is the capture's, so we must not write from here.
        if !HAS_FAILED.load(Ordering::Relaxed) {
            self.was_printed.set(true);
            let _ = self.call.relay(&mut |bytes| send_in_pieces(bytes, f));
        }
        Ok(())
    }
}

fn send_in_pieces(mut bytes: &[u8], f: &mut Formatter<'_>) -> fmt::Result {
    while !bytes.is_empty() {
        let (piece, rest) = bytes.split_at(first_piece_len(bytes));
        if write_lossy(f, piece).is_err() {
            HAS_FAILED.store(true, Ordering::Relaxed);
            return send_directly(bytes);
        }
        bytes = rest;
    }
    Ok(())
}

/// A piece ends with a line if it can, because another process may write before the next piece.
fn first_piece_len(bytes: &[u8]) -> usize {
    if bytes.len() <= PIECE {
        return bytes.len();
    }
    let most = &bytes[..PIECE];
    last_line_feed(most).map_or_else(|| PIECE - unfinished_character_len(most), |at| at + 1)
}

fn send_directly(bytes: &[u8]) -> fmt::Result {
    Route::to(StdStream::Error, 0).send(&mut io::stderr(), bytes, &mut 0).map_err(|_| fmt::Error)
}
