//! Running a command on a pseudo-terminal, or on a pipe.
//!
//! On Windows a pipe with colour forced stands in for the terminal.

use std::fs::File;
use std::io::{self, BufRead, BufReader, Read};
#[cfg(unix)]
use std::os::fd::OwnedFd as Owned;
#[cfg(windows)]
use std::os::windows::io::OwnedHandle as Owned;
use std::process::{Child, Command, Stdio};
use std::thread;
use std::time::{Duration, Instant};

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Device {
    Terminal,
    Pipe,
}

impl Device {
    /// The end that a test reads, and the end that a program writes.
    pub fn open(self) -> (File, Owned) {
        match self {
            #[cfg(unix)]
            Self::Terminal => {
                let pty = rustix_openpty::openpty(None, None).unwrap();
                (pty.controller.into(), pty.user)
            }
            _ => {
                let (reader, writer) = io::pipe().unwrap();
                (Owned::from(reader).into(), writer.into())
            }
        }
    }
}

pub struct Running {
    pub child: Child,
    pub output: BufReader<File>,
}

impl Running {
    /// Both output streams go to the device, and a terminal is the input too.
    pub fn on(device: Device, mut command: Command) -> Self {
        let (ours, theirs) = device.open();
        let input = match device {
            Device::Terminal if cfg!(unix) => theirs.try_clone().unwrap().into(),
            _ => Stdio::piped(),
        };
        if device == Device::Terminal && cfg!(windows) {
            command.env("CLICOLOR_FORCE", "1");
        }
        command.stdin(input).stdout(theirs.try_clone().unwrap()).stderr(theirs);
        Self { child: command.spawn().unwrap(), output: BufReader::new(ours) }
    }

    pub fn read_through(&mut self, end: &str) -> String {
        let mut bytes = Vec::new();
        while !bytes.ends_with(end.as_bytes()) {
            let last = *end.as_bytes().last().unwrap();
            assert!(self.output.read_until(last, &mut bytes).unwrap() > 0, "{bytes:?}");
        }
        String::from_utf8(bytes).unwrap()
    }

    #[cfg(unix)]
    pub fn type_in(&mut self, line: &str) {
        use std::io::Write;

        match &mut self.child.stdin {
            Some(pipe) => pipe.write_all(line.as_bytes()).unwrap(),
            None => self.output.get_mut().write_all(line.as_bytes()).unwrap(),
        }
    }

    /// The rest of the output, and the exit code. A program that hangs fails the test.
    pub fn finish(self) -> (String, Option<i32>) {
        self.finish_with(read_all)
    }

    pub fn finish_with(self, read: fn(BufReader<File>) -> String) -> (String, Option<i32>) {
        watch(self.child, move || read(self.output))
    }
}

/// What `read` returns, and the exit code of `child`. If either takes too long, the test fails.
pub fn watch<T: Send + 'static>(
    mut child: Child,
    read: impl FnOnce() -> T + Send + 'static,
) -> (T, Option<i32>) {
    let (reader, start) = (thread::spawn(read), Instant::now());
    while !reader.is_finished() || child.try_wait().unwrap().is_none() {
        if start.elapsed() > Duration::from_secs(60) {
            child.kill().unwrap();
            panic!("the program hangs");
        }
        thread::sleep(Duration::from_millis(1));
    }
    (reader.join().unwrap(), child.wait().unwrap().code())
}

/// Without the `\r` that a terminal's driver adds to a line end.
pub fn read_all(reader: impl Read) -> String {
    String::from_utf8(read_bytes(reader)).unwrap().replace("\r\n", "\n")
}

pub fn read_bytes(mut reader: impl Read) -> Vec<u8> {
    let mut bytes = Vec::new();
    // A pseudo-terminal ends with an error.
    let _ = reader.read_to_end(&mut bytes);
    bytes
}
