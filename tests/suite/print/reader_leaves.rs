//! A reader that goes away while a program is writing.

use std::io::{ErrorKind, Read, Write};
use std::thread;
use std::time::Duration;

use sgr_algebra::print::Stream;
use sgr_algebra::{Attr, Renderer};

use super::channels::{Channel, WRITERS, print_lines, start};
use crate::support::device::watch;
use crate::support::scripted::Scripted;

/// The exit code of a program whose reader falls behind, and then leaves with output unread.
fn code_after_the_reader_leaves(
    channel: Channel,
    blocks: bool,
    route: &str,
    program: fn(&str),
) -> Option<i32> {
    let (child, mut reader) = start(channel, blocks, route, program);
    let leave = move || {
        reader.read_exact(&mut [0]).unwrap();
        thread::sleep(Duration::from_millis(50));
    };
    watch(child, leave).1
}

/// A write that is blocked on a socket at that moment gets `ConnectionReset` from the system.
#[test]
fn a_reader_that_goes_away_is_a_closed_pipe() {
    let program = |route: &str| {
        let lines = std::iter::repeat_n("x".repeat(999) + "\n", 2000);
        let expected = if route.ends_with("macro") { None } else { Some(ErrorKind::BrokenPipe) };
        assert_eq!(print_lines(route, lines).err().map(|error| error.kind()), expected);
    };
    for (channel, blocks) in
        [Channel::Pipe, Channel::Socket].into_iter().flat_map(|c| [(c, false), (c, true)])
    {
        let macros = ["macro"].into_iter().chain(blocks.then_some("output macro"));
        for route in WRITERS.into_iter().chain(macros) {
            let code = code_after_the_reader_leaves(channel, blocks, route, program);
            assert_eq!(code, Some(0), "{route} into a {channel:?}, blocking: {blocks}");
        }
    }
}

#[test]
fn a_writer_of_the_users_own_keeps_its_reset() {
    let reset = || Scripted(|_: &[u8]| Err(ErrorKind::ConnectionReset.into()));
    let mut out = Renderer::new(reset());
    let errors =
        [out.write(Attr::EMPTY, "x").and_then(|()| out.flush()), write!(Stream::new(reset()), "x")];
    assert_eq!(errors.map(|error| error.unwrap_err().kind()), [ErrorKind::ConnectionReset; 2]);
}
