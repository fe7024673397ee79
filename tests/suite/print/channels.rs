//! Running a program with its standard streams on a pipe, a socket or a terminal.

use std::fs::File;
use std::io::{self, Read, Write};
use std::os::fd::{AsFd, OwnedFd};
use std::os::unix::net::UnixStream;
use std::process::{Child, Stdio};
use std::time::Duration;
use std::{env, panic, process, thread};

use sgr_algebra::print::{Stream, eprint, print};
use sgr_algebra::{Renderer, prelude::*};

use crate::support::child::child;
use crate::support::device::{Device, watch};

/// The smallest that a pipe can be.
pub const PIPE_SIZE: usize = 4096;

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Channel {
    Pipe,
    Socket,
    Terminal,
}

pub const CHANNELS: [Channel; 3] = [Channel::Pipe, Channel::Socket, Channel::Terminal];
pub const WRITERS: [&str; 5] = ["stdout", "stderr", "data", "stream", "error stream"];

/// Starts `program` with both of its streams on a channel, and gives it the name of a route.
pub fn start(channel: Channel, blocks: bool, route: &str, program: fn(&str)) -> (Child, File) {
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
pub fn received(channel: Channel, blocks: bool, route: &str, program: fn(&str)) -> String {
    let (child, mut reader) = start(channel, blocks, route, program);
    let (bytes, code) = watch(child, move || {
        let (mut bytes, mut room) = (Vec::new(), [0; 3000]);
        while let Ok(len @ 1..) = reader.read(&mut room) {
            // The first pause lets the program fill the channel.
            thread::sleep(Duration::from_micros(if bytes.is_empty() { 50_000 } else { 100 }));
            bytes.extend(&room[..len]);
        }
        bytes
    });
    assert_eq!(code, Some(0), "{route} into a {channel:?}");
    String::from_utf8_lossy(&bytes).replace("\r\n", "\n")
}

/// Writes each line in red, in one call. Only the renderer for data is flushed or dropped.
pub fn print_lines(route: &str, lines: impl Iterator<Item = String>) -> io::Result<()> {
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
        "output macro" => {
            lines.for_each(|line| print!("{}", line.red()));
            Ok(())
        }
        _ => {
            lines.for_each(|line| eprint!("{}", line.red()));
            Ok(())
        }
    }
}
