//! How much work a program does while it waits for a full stream.

use std::io::{self, Read};
use std::thread;
use std::time::Duration;

use sgr_algebra::print::eprint;
use sgr_algebra::{Attr, Renderer};

use super::channels::{Channel, PIPE_SIZE, start};
use crate::support::child::writes;
use crate::support::device::{read_all, watch};

/// With its pauses, a program needs 20 seconds for 1,000 attempts, so a slow machine passes too.
#[test]
fn a_program_does_not_spin_behind_a_pager() {
    let (child, mut reader) = start(Channel::Pipe, false, "", |_| {
        let before = writes();
        Renderer::stdout().write(Attr::EMPTY, &"x".repeat(2 * PIPE_SIZE)).unwrap();
        eprint!(" {}", writes() - before);
    });
    let read_late = move || {
        reader.read_exact(&mut [0]).unwrap();
        thread::sleep(Duration::from_millis(400));
        read_all(reader)
    };
    let (printed, code) = watch(child, read_late);
    let attempts: u32 = printed.split_once(' ').unwrap().1.parse().unwrap();
    assert_eq!(code, Some(0));
    assert!((2..1000).contains(&attempts), "{attempts}");
}

/// std searches all that it is offered, so the time is linear only if each offer is short. Once the
/// pipe blocks, it takes an offer in one write, which lets us count them.
#[test]
fn a_long_text_is_retried_a_mebibyte_at_a_time() {
    const MEBIBYTES: usize = 64;
    let program = |route: &str| {
        let (text, before) = ("x".repeat(MEBIBYTES << 20), writes());
        thread::spawn(|| {
            while rustix::io::ioctl_fionread(io::stdout()).unwrap() == 0 {
                thread::sleep(Duration::from_millis(1));
            }
            rustix::io::ioctl_fionbio(io::stdout(), false).unwrap();
            rustix::pipe::fcntl_setpipe_size(io::stdout(), 16 * PIPE_SIZE).unwrap();
        });
        match route {
            "data" => Renderer::stdout_for_data().write(Attr::EMPTY, &text).unwrap(),
            _ => Renderer::stdout().write(Attr::EMPTY, &text).unwrap(),
        }
        assert!(writes() - before >= MEBIBYTES as u32);
    };
    for route in ["data", "stdout"] {
        let (child, mut reader) = start(Channel::Pipe, false, route, program);
        let read_once_it_blocks = move || {
            while rustix::pipe::fcntl_getpipe_size(&reader).unwrap() == PIPE_SIZE {
                thread::sleep(Duration::from_millis(1));
            }
            io::copy(&mut reader, &mut io::sink()).unwrap()
        };
        let (len, code) = watch(child, read_once_it_blocks);
        assert_eq!(code, Some(0), "{route}");
        assert_eq!(len, (MEBIBYTES << 20) as u64, "{route}");
    }
}
