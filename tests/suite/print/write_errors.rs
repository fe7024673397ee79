//! Standard streams that take no more.

use std::fs::File;
use std::io::{self, ErrorKind, Write};
use std::os::fd::{AsFd, OwnedFd};
use std::os::unix::net::UnixStream;
use std::process::Stdio;

use sgr_algebra::print::{Stream, eprint, eprintln, print, println};
use sgr_algebra::{Attr, Renderer};

use crate::support::child::child;

fn full_disk() -> File {
    File::options().write(true).open("/dev/full").unwrap()
}

/// The exit code and standard error of a program whose output becomes `device` as it starts.
fn run_into(device: impl Into<OwnedFd>, program: fn()) -> (Option<i32>, String) {
    // The test harness prints first, so the device comes in as the input.
    let mut command = child(|| {
        rustix::stdio::dup2_stdout(io::stdin().as_fd()).unwrap();
        // The harness could not report a panic on that device.
        if std::panic::catch_unwind(program).is_err() {
            std::process::exit(101);
        }
    });
    let output = command.stdin(device.into()).stdout(Stdio::null()).output().unwrap();
    (output.status.code(), String::from_utf8(output.stderr).unwrap())
}

#[test]
fn println_into_a_full_disk_panics_with_the_cause() {
    let (code, said) = run_into(full_disk(), || println!("total"));
    assert_eq!(code, Some(101));
    assert!(said.contains("stdout") && said.contains("No space left"), "{said}");
}

#[test]
fn print_into_a_stream_that_would_block_panics_with_the_cause() {
    let (_unread, writer) = UnixStream::pair().unwrap();
    writer.set_nonblocking(true).unwrap();
    let (code, said) = run_into(writer, || (0..1 << 20).for_each(|n| print!("{n:99}")));
    assert_eq!(code, Some(101));
    assert!(said.contains("temporarily unavailable"), "{said}");
}

#[test]
fn a_stream_returns_a_full_disk_from_the_call_that_met_it() {
    let outcome = run_into(full_disk(), || {
        let errors = [writeln!(Stream::stdout(), "x"), Stream::stdout().write_all(b"x\ny")];
        assert_eq!(errors.map(|error| error.unwrap_err().kind()), [ErrorKind::StorageFull; 2]);
    });
    assert_eq!(outcome, (Some(0), String::new()));
}

#[test]
fn a_full_log_stops_no_program() {
    let mut command = child(|| {
        eprint!("one");
        eprintln!("two");
        assert!(write!(Stream::stderr(), "three").is_err());
    });
    assert!(command.stderr(full_disk()).output().unwrap().status.success());
}

#[test]
fn a_short_output_of_data_meets_a_full_disk_in_finish() {
    let outcome = run_into(full_disk(), || {
        for text in ["a line\n", "no line end"] {
            let mut out = Renderer::stdout_for_data();
            out.write(Attr::EMPTY, text).unwrap();
            assert_eq!(out.finish().unwrap_err().kind(), ErrorKind::StorageFull);
        }
    });
    assert_eq!(outcome, (Some(0), String::new()));
}
