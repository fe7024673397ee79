//! Building and running the example programs.

use std::collections::HashMap;
use std::io::Write;
use std::process::{Command, Output, Stdio};
use std::sync::LazyLock;
use std::thread;

/// Cargo does not build the examples for every test command, or say where it puts them.
static PATHS: LazyLock<HashMap<String, String>> = LazyLock::new(|| {
    let path = |message: serde_json::Value| {
        Some((message["target"]["name"].as_str()?.into(), message["executable"].as_str()?.into()))
    };
    artifacts(&["build", "--examples"]).into_iter().filter_map(path).collect()
});

/// Runs cargo, and returns its message about each thing that it built.
pub fn artifacts(arguments: &[&str]) -> Vec<serde_json::Value> {
    let mut cargo = Command::new(env!("CARGO"));
    let built = cargo.args(arguments).arg("--message-format=json").output().unwrap();
    assert!(built.status.success(), "{}", String::from_utf8_lossy(&built.stderr));
    let messages = serde_json::Deserializer::from_slice(&built.stdout).into_iter();
    let is_artifact = |message: &serde_json::Value| message["reason"] == "compiler-artifact";
    messages.map(Result::unwrap).filter(is_artifact).collect()
}

pub fn example(name: &str) -> Command {
    let mut command = Command::new(&PATHS[name]);
    command.env_clear().stdin(Stdio::piped()).stdout(Stdio::piped()).stderr(Stdio::piped());
    command
}

pub fn run(command: &mut Command, input: &[u8]) -> Output {
    let mut child = command.spawn().unwrap();
    let mut stdin = child.stdin.take().unwrap();
    thread::scope(|scope| {
        scope.spawn(move || stdin.write_all(input));
        child.wait_with_output().unwrap()
    })
}
