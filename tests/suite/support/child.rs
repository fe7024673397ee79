//! Running a part of a test as a program of its own.

use std::process::{self, Command};
use std::{env, thread};

use super::device::{Device, Running};

const MARK: &str = "SGR_ALGEBRA_TEST_CHILD";
/// The last line of what the test harness prints before the program starts.
const START: &str = "<start>";

/// A command that runs the calling test again, as far as this call, and then `program`.
pub fn child(program: impl FnOnce()) -> Command {
    if env::var_os(MARK).is_some() {
        println!("{START}");
        program();
        process::exit(0);
    }
    let mut command = Command::new(env::current_exe().unwrap());
    command.args([
        thread::current().name().unwrap(),
        "--exact",
        "--include-ignored",
        "--nocapture",
    ]);
    command.env_clear().env(MARK, "1");
    command
}

/// The command as a line for `sh`, which keeps the shell's environment.
pub fn shell_line(command: &Command) -> String {
    let words = [command.get_program()].into_iter().chain(command.get_args());
    let quoted = words.map(|word| format!(" '{}'", word.to_str().unwrap().replace('\'', r"'\''")));
    format!("{MARK}=1{}", quoted.collect::<String>())
}

pub fn start(device: Device, command: Command) -> Running {
    let mut running = Running::on(device, command);
    running.read_through(START);
    running.read_through("\n");
    running
}

pub fn output(device: Device, environment: &str, program: fn()) -> String {
    let mut command = child(program);
    command.envs(environment.split(' ').filter_map(|pair| pair.split_once('=')));
    let (output, code) = start(device, command).finish();
    assert_eq!(code, Some(0), "{output}");
    output
}

/// The system calls that this thread has made to write, including those that failed.
#[cfg(target_os = "linux")]
pub fn writes() -> u32 {
    let counts = std::fs::read_to_string("/proc/thread-self/io").unwrap();
    counts.lines().find_map(|line| line.strip_prefix("syscw: ")?.parse().ok()).unwrap()
}
