//! One long text into a standard output that keeps filling up, as it does under a Node parent.

use std::io;
use std::os::fd::OwnedFd;
use std::os::unix::net::UnixStream;
use std::process::{Command, Stdio};

use cpu_time::ProcessTime;
use sgr_algebra::{Attr, Renderer};

use crate::inputs::Input;
use crate::table::numbers;

/// The argument that makes this program the writer.
pub const WRITER: &str = "writer-of-a-long-text";

pub fn long_text(_: &[Input]) {
    println!("the CPU time for 100 MB with no line end into a non-blocking socket, over 10 MB");
    let (mut reader, writer) = UnixStream::pair().expect("there are sockets");
    writer.set_nonblocking(true).expect("a socket can be non-blocking");
    let child = Command::new(std::env::current_exe().expect("this program has a path"))
        .arg(WRITER)
        .stdout(OwnedFd::from(writer))
        .stderr(Stdio::piped())
        .spawn()
        .expect("this program runs");
    io::copy(&mut reader, &mut io::sink()).expect("a socket reads");
    let report = child.wait_with_output().expect("this program ends").stderr;
    numbers("target: 10", [String::from_utf8_lossy(&report).parse().expect("it is a ratio")]);
}

pub fn write_and_report() {
    let text = "x".repeat(100_000_000);
    let time = |len: usize, times: u32| {
        let start = ProcessTime::now();
        for _ in 0..times {
            Renderer::stdout_for_data().write(Attr::EMPTY, &text[..len]).expect("it is read");
        }
        start.elapsed() / times
    };
    eprint!("{}", time(text.len(), 3).div_duration_f64(time(text.len() / 10, 30)));
}
