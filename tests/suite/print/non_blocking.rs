//! Standard streams that another process has made non-blocking, in front of a slow reader.

use std::fs::File;
use std::io::{self, ErrorKind, Read, Write};
use std::os::fd::{AsFd, OwnedFd};
use std::os::unix::net::UnixStream;
use std::process::{Child, Stdio};
use std::time::{Duration, Instant};
use std::{env, panic, process, thread};

use sgr_algebra::print::{Stream, eprint, eprintln};
use sgr_algebra::{Renderer, prelude::*, strip};

use crate::support::child::child;
use crate::support::device::Device;

/// The smallest that a pipe can be.
const PIPE_SIZE: usize = 4096;

#[derive(Clone, Copy, Debug, PartialEq)]
enum Channel {
    Pipe,
    Socket,
    Terminal,
}

const CHANNELS: [Channel; 3] = [Channel::Pipe, Channel::Socket, Channel::Terminal];
const WRITERS: [&str; 5] = ["stdout", "stderr", "data", "stream", "error stream"];

/// Starts `program` with both of its streams on a channel, and gives it the name of a route.
fn start(channel: Channel, blocks: bool, route: &str, program: fn(&str)) -> (Child, File) {
    // The test harness prints first, so the channel comes in as the input.
    let mut command = child(|| {
        rustix::stdio::dup2_stdout(io::stdin().as_fd()).unwrap();
        rustix::stdio::dup2_stderr(io::stdin().as_fd()).unwrap();
        if panic::catch_unwind(|| program(&env::var("ROUTE").unwrap())).is_err() {
            process::exit(101);
        }
    });
    let (ours, theirs) = match channel {
        Channel::Pipe => Device::Pipe.open(),
        Channel::Terminal => Device::Terminal.open(),
        Channel::Socket => {
            let (ours, theirs) = UnixStream::pair().unwrap();
            (OwnedFd::from(ours).into(), theirs.into())
        }
    };
    if channel == Channel::Pipe {
        rustix::pipe::fcntl_setpipe_size(&theirs, PIPE_SIZE).unwrap();
    }
    rustix::io::ioctl_fionbio(&theirs, !blocks).unwrap();
    command.env("ROUTE", route).env("FORCE_COLOR", "2").stdin(theirs).stdout(Stdio::null());
    (command.spawn().unwrap(), ours)
}

/// What a slow reader gets from a program that ends well.
fn received(channel: Channel, blocks: bool, route: &str, program: fn(&str)) -> String {
    let (mut child, mut reader) = start(channel, blocks, route, program);
    let (mut bytes, mut room) = (Vec::new(), [0; 3000]);
    while let Ok(len @ 1..) = reader.read(&mut room) {
        // The first pause lets the program fill the channel.
        thread::sleep(Duration::from_micros(if bytes.is_empty() { 50_000 } else { 100 }));
        bytes.extend(&room[..len]);
    }
    assert!(child.wait().unwrap().success(), "{route} into a {channel:?}");
    String::from_utf8_lossy(&bytes).replace("\r\n", "\n")
}

/// Writes each line in red, in one call. Only the renderer for data is flushed or dropped.
fn print_lines(route: &str, lines: impl Iterator<Item = String>) -> io::Result<()> {
    fn render(
        out: &mut Renderer<impl Write>,
        mut lines: impl Iterator<Item = String>,
    ) -> io::Result<()> {
        lines.try_for_each(|line| out.write(Attr::fg(Color::RED), &line))
    }
    fn relay(out: &mut impl Write, mut lines: impl Iterator<Item = String>) -> io::Result<()> {
        lines.try_for_each(|line| write!(out, "{}", line.red()))
    }
    fn undropped<T>(writer: T) -> &'static mut T {
        Box::leak(Box::new(writer))
    }
    match route {
        "stdout" => render(undropped(Renderer::stdout()), lines),
        "stderr" => render(undropped(Renderer::stderr()), lines),
        "data" => render(&mut Renderer::stdout_for_data(), lines),
        "stream" => relay(undropped(Stream::stdout()), lines),
        "error stream" => relay(undropped(Stream::stderr()), lines),
        _ => {
            lines.for_each(|line| eprint!("{}", line.red()));
            Ok(())
        }
    }
}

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

#[test]
fn a_reader_that_goes_away_ends_the_wait() {
    let program = |route: &str| {
        let lines = std::iter::repeat_n("x".repeat(999) + "\n", 2000);
        let expected = if route == "macro" { None } else { Some(ErrorKind::BrokenPipe) };
        assert_eq!(print_lines(route, lines).err().map(|error| error.kind()), expected);
    };
    for channel in [Channel::Pipe, Channel::Socket] {
        for route in WRITERS.into_iter().chain(["macro"]) {
            let (mut child, mut reader) = start(channel, false, route, program);
            reader.read_exact(&mut [0]).unwrap();
            thread::sleep(Duration::from_millis(50));
            drop(reader);
            let start = Instant::now();
            while child.try_wait().unwrap().is_none() && start.elapsed().as_secs() < 60 {
                thread::sleep(Duration::from_millis(5));
            }
            child.kill().unwrap();
            assert!(child.wait().unwrap().success(), "{route} into a {channel:?}");
        }
    }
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
