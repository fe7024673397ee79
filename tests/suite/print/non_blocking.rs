//! Standard streams that another process has made non-blocking, in front of a slow reader.

use std::io::{self, ErrorKind, Write};
use std::os::unix::net::UnixStream;
use std::sync::atomic::{AtomicBool, Ordering};
use std::{process, thread};

use sgr_algebra::print::{Stream, eprint, eprintln};
use sgr_algebra::{Renderer, prelude::*, strip};

use super::channels::{CHANNELS, Channel, PIPE_SIZE, WRITERS, print_lines, received};

/// Short lines, and lines that are longer than each buffer on the way.
fn lines_of_any_length() -> impl Iterator<Item = String> {
    let lengths = (0..600).map(|n| n % 40).chain([400, 1400, 3000, 70_000, 3, 1500]);
    lengths.enumerate().map(|(number, len)| format!("{number} {}\n", "語".repeat(len)))
}

fn in_red(lines: impl Iterator<Item = String>) -> String {
    lines.map(|line| line.red().to_string()).collect()
}

#[test]
fn every_writer_delivers_every_byte_before_an_exit() {
    let program = |route: &str| print_lines(route, lines_of_any_length()).unwrap();
    for (channel, route) in CHANNELS.into_iter().flat_map(|c| WRITERS.map(|route| (c, route))) {
        for blocks in [true, false] {
            let is_whole =
                received(channel, blocks, route, program) == in_red(lines_of_any_length());
            assert!(is_whole, "{route} into a {channel:?}, blocking: {blocks}");
        }
    }
}

/// A terminal can take a part of the write that fails, and that part is then sent again.
#[test]
fn the_error_macros_lose_nothing() {
    let program = |route: &str| print_lines(route, lines_of_any_length()).unwrap();
    let expected = in_red(lines_of_any_length());
    for channel in CHANNELS {
        let printed = received(channel, false, "macro", program);
        let same_start = printed.bytes().zip(expected.bytes()).take_while(|(a, b)| a == b).count();
        let same_end =
            printed.bytes().rev().zip(expected.bytes().rev()).take_while(|(a, b)| a == b);
        assert!(same_start + same_end.count() >= expected.len(), "{channel:?}");
        let most_repeated = if channel == Channel::Terminal { 4096 } else { 0 };
        assert!((0..=most_repeated).contains(&(printed.len() - expected.len())), "{channel:?}");
    }
}

#[test]
fn one_long_message_to_standard_error_arrives_once() {
    let printed = received(Channel::Pipe, false, "", |_| eprintln!("{}", "é".repeat(9000)));
    assert!(printed == "é".repeat(9000) + "\n");
}

#[test]
fn threads_do_not_mix_while_they_wait() {
    fn lines(thread: usize, route: &str) -> impl Iterator<Item = String> + use<> {
        // The renderer for data keeps a line whole only if it fits in its own buffer.
        let lengths = match route {
            "data" => vec![4000; 60],
            _ => (0..300).map(|n| if n % 20 == 0 { 9000 } else { 99 }).collect(),
        };
        lengths.into_iter().map(move |len| thread.to_string().repeat(len) + "\n")
    }
    let program = |route: &str| {
        let work = |thread| print_lines(route, lines(thread, route)).unwrap();
        thread::scope(|scope| (0..4).for_each(|thread| _ = scope.spawn(move || work(thread))));
    };
    let writers = CHANNELS.into_iter().flat_map(|channel| WRITERS.map(|route| (channel, route)));
    for (channel, route) in writers.chain([(Channel::Pipe, "macro")]) {
        let printed = received(channel, false, route, program);
        let printed = strip(&printed);
        for thread in 0..4 {
            let own =
                printed.split_inclusive('\n').filter(|line| line.starts_with(&thread.to_string()));
            assert!(own.eq(lines(thread, route)), "{route} into a {channel:?}");
        }
    }
}

#[test]
fn texts_that_are_longer_than_a_block_do_not_mix() {
    let printed = received(Channel::Pipe, false, "", |_| {
        let work = |digit: u8| {
            Renderer::stdout_for_data().write_bytes(Attr::EMPTY, &[digit; 200_000]).unwrap()
        };
        thread::scope(|scope| (b'0'..b'4').for_each(|digit| _ = scope.spawn(move || work(digit))));
    });
    let runs: Vec<usize> = printed.as_bytes().chunk_by(u8::eq).map(<[u8]>::len).collect();
    assert_eq!(runs, [200_000; 4]);
}

/// std buffers the end of a short write, and would drop it at the exit.
#[test]
fn a_line_that_just_overfills_the_pipe_is_not_left_in_stds_buffer() {
    let program = |route: &str| {
        let line = "x".repeat(PIPE_SIZE + 100) + "\n";
        match route {
            "stream" => {
                let mut out = Stream::stdout();
                out.write_all((line + "\x1b[0m").as_bytes()).unwrap();
                process::exit(0);
            }
            _ => {
                let mut out = Renderer::stdout();
                out.write(Attr::EMPTY, &(line + "unfinished")).unwrap();
                process::exit(0);
            }
        }
    };
    for route in ["stream", "stdout"] {
        let printed = received(Channel::Pipe, false, route, program);
        assert_eq!(strip(&printed), "x".repeat(PIPE_SIZE + 100) + "\n", "{route}");
    }
}

#[test]
fn a_flush_waits_for_an_unfinished_line() {
    let program = |route: &str| {
        // The reader takes one of these at once, and the other then fills the pipe.
        let text = "x".repeat(2 * PIPE_SIZE + 100);
        match route {
            "stream" => {
                let mut out = Stream::stdout();
                write!(out, "{text}").and_then(|()| out.flush()).unwrap();
                write!(out, "{text}").and_then(|()| out.finish()).unwrap();
            }
            _ => {
                let mut out = Renderer::stdout();
                out.write(Attr::EMPTY, &text).and_then(|()| out.flush()).unwrap();
                out.write(Attr::EMPTY, &text).and_then(|()| out.finish()).unwrap();
            }
        }
    };
    for route in ["stream", "stdout"] {
        assert_eq!(received(Channel::Pipe, false, route, program).len(), 4 * PIPE_SIZE + 200);
    }
}

/// After a failure, the macro takes std's lock and then its own, as it does inside std's macro.
#[test]
fn the_error_macros_do_not_deadlock_with_a_thread_that_holds_stds_lock() {
    let printed = received(Channel::Pipe, false, "", |_| {
        eprintln!("{}", "x".repeat(3 * PIPE_SIZE));
        // This takes a while to adapt, and prints nothing.
        let (codes, is_done) = ("\x1b[59m".repeat(100), AtomicBool::new(false));
        thread::scope(|scope| {
            scope.spawn(|| {
                while !is_done.load(Ordering::Relaxed) {
                    let _lock = io::stderr().lock();
                    eprint!("");
                }
            });
            (0..5000).for_each(|_| eprint!("{codes}"));
            is_done.store(true, Ordering::Relaxed);
        });
        eprintln!("done");
    });
    assert!(printed.ends_with("x\ndone\n"));
}

#[test]
fn a_writer_of_the_users_own_never_waits() {
    let (_unread, socket) = UnixStream::pair().unwrap();
    socket.set_nonblocking(true).unwrap();
    let text = "x".repeat(1 << 22);
    let errors =
        [Renderer::new(&socket).write(Attr::EMPTY, &text), write!(Stream::new(&socket), "{text}")];
    assert_eq!(errors.map(|error| error.unwrap_err().kind()), [ErrorKind::WouldBlock; 2]);
}
