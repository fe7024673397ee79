//! The `grep` example, into a pipe, on a terminal, and where it cannot read or write.

use std::ffi::OsStr;
use std::fs;
use std::io::{self, BufRead, BufReader, Write};
use std::os::unix::ffi::OsStrExt;
use std::path::PathBuf;
use std::process::{Command, Stdio};
use std::thread;

use sgr_algebra::Text;

use crate::support::device::Device::Terminal;
use crate::support::device::Running;
use crate::support::example::{example, run};
use crate::support::helpers::{attr, shown};

const AWKWARD: &[u8] = b"\xef\xbb\xbfkey\0nul\nkey crlf\r\nother\n\ncaf\xe9 key\xff\n\
    \x1b[2Jkey\x1b]0;t\x07\x7f\xc2\x9b\x9b\nkey\thidden\rshown\n\xe8\xaa\x9e keykey, no line end";

/// A folder of its own, with `AWKWARD` under two names.
fn folder(name: &str) -> PathBuf {
    let folder = PathBuf::from(env!("CARGO_TARGET_TMPDIR")).join(format!("grep-{name}"));
    fs::create_dir_all(&folder).unwrap();
    for name in ["a", "b\x1b[2J\n"] {
        fs::write(folder.join(name), AWKWARD).unwrap();
    }
    folder
}

#[test]
#[ignore = "needs GNU grep"]
fn into_a_pipe_it_gives_the_bytes_and_the_status_of_grep() {
    let folder = folder("peer");
    let long = [&b"key\0\xe9".repeat(30_000), &b"\n"[..], &AWKWARD.repeat(3000)].concat();
    let strings: [&[u8]; 8] =
        [b"key", b"", b"\xe9", b"\xaa", b"\r", b"\x1b[", b"no\nother", b"none"];
    for string in strings.map(OsStr::from_bytes) {
        for files in [&[][..], &["a"], &["a", "-", "b\x1b[2J\n"], &["missing", "a"]] {
            let mut grep = Command::new("grep");
            grep.arg("-aF").env("LC_ALL", "C");
            grep.stdin(Stdio::piped()).stdout(Stdio::piped()).stderr(Stdio::piped());
            let [ours, theirs] = [example("grep"), grep].map(|mut command| {
                let output = run(command.current_dir(&folder).arg(string).args(files), &long);
                (output.status.code(), output.stdout)
            });
            assert!(ours == theirs, "{string:?} in {files:?}");
        }
    }
}

#[test]
fn into_a_pipe_each_line_is_exact() {
    let output = run(example("grep").arg(""), AWKWARD);
    assert_eq!(shown(output.stdout), shown([AWKWARD, b"\n"].concat()));
    assert_eq!(run(example("grep").arg("none"), AWKWARD).status.code(), Some(1));
}

#[test]
fn on_a_terminal_no_control_character_gets_through() {
    for (color, has_color) in [("--color=auto", true), ("--color=never", false)] {
        let mut command = example("grep");
        command.current_dir(folder("terminal")).args([color, "key", "a", "b\x1b[2J\n"]);
        let (printed, code) = Running::on(Terminal, command).finish();
        let text = Text::from_ansi(&printed);
        let lines = "\u{feff}key␀nul\nkey crlf␍\ncaf� key�\n␛[2Jkey␛]0;t␇␡��\n\
                     key␉hidden␍shown\n語 keykey, no line end";
        let named = |name| lines.lines().map(move |line| format!("{name}:{line}\n"));
        assert_eq!(text.as_str(), named("a").chain(named("b␛[2J␊")).collect::<String>());
        assert_eq!((text.to_string(), code), (printed, Some(0)));
        assert_eq!(text.spans().any(|span| span.attr == attr("bold red")), has_color);
    }
}

#[test]
fn with_color_forced_a_pipe_gets_every_byte() {
    let output = run(example("grep").args(["--color", "always", "é"]), b"\x1b[2J caf\xc3\xa9\xff");
    assert_eq!(shown(output.stdout), shown(b"\x1b[2J caf\x1b[31;1m\xc3\xa9\x1b[m\xff\n"));
}

#[test]
fn it_reads_an_endless_input_as_it_comes_and_ends_quietly_under_head() {
    let mut child = example("grep").arg("y").spawn().unwrap();
    let (mut stdin, stdout) = (child.stdin.take().unwrap(), child.stdout.take().unwrap());
    thread::spawn(move || while stdin.write_all(&b"n\ny\n".repeat(4096)).is_ok() {});
    assert_eq!(BufReader::new(stdout).lines().next().unwrap().unwrap(), "y");
    let output = child.wait_with_output().unwrap();
    assert_eq!((output.status.code(), shown(output.stderr)), (Some(0), String::new()));
}

#[test]
#[cfg(target_os = "linux")]
fn its_memory_does_not_grow_with_the_input() {
    let mut child = example("grep").arg("y").stdout(Stdio::null()).spawn().unwrap();
    let (mut stdin, lines) = (child.stdin.take().unwrap(), ("y".to_owned() + "\n").repeat(8));
    let block = "x".repeat(4000) + &lines;
    let mut peak_after = |blocks| {
        (0..blocks).for_each(|_| stdin.write_all(block.as_bytes()).unwrap());
        let status = fs::read_to_string(format!("/proc/{}/status", child.id())).unwrap();
        let peak = status.lines().find_map(|line| line.strip_prefix("VmHWM:")).unwrap();
        peak.trim_end_matches("kB").trim().parse::<usize>().unwrap()
    };
    let (early, late) = (peak_after(100), peak_after(2000));
    assert!(late < early + 1000, "{early} KiB, and {late} after 8 MB more");
    drop(stdin);
    assert!(child.wait().unwrap().success());
}

#[test]
#[cfg(target_os = "linux")]
fn a_full_disk_is_named() {
    for input in [AWKWARD.to_vec(), AWKWARD.repeat(5000)] {
        let full = fs::File::options().write(true).open("/dev/full").unwrap();
        let output = run(example("grep").arg("key").stdout(full), &input);
        assert_eq!(output.status.code(), Some(2));
        assert!(shown(output.stderr).contains("No space left"));
    }
}

#[test]
fn a_file_that_cannot_be_read_is_named_and_passed_over() {
    let mut command = example("grep");
    let output = command.current_dir(folder("missing")).args(["other", "gone", ".", "a"]).output();
    let output = output.unwrap();
    assert_eq!((output.status.code(), &*output.stdout), (Some(2), &b"a:other\n"[..]));
    let said = io::read_to_string(&output.stderr[..]).unwrap();
    assert!(said.contains("gone: No such file") && said.contains(".: Is a directory"), "{said}");
}
