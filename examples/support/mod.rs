//! How the examples start and end.

use std::error::Error;
use std::io::{self, Write};
use std::process::ExitCode;

pub type Outcome = Result<(), Box<dyn Error>>;

/// Runs a program on its arguments. `--help` prints the usage, an error goes to standard error,
/// and a closed pipe is no error: the reader has seen enough.
pub fn run(usage: &str, program: fn(&[String]) -> Outcome) -> ExitCode {
    let outcome = arguments().and_then(|arguments| {
        if arguments.iter().any(|argument| argument == "--help" || argument == "-h") {
            return Ok(writeln!(io::stdout(), "{usage}")?);
        }
        program(&arguments)
    });
    match outcome {
        Err(error) if !is_closed_pipe(&*error) => {
            let _ = writeln!(io::stderr(), "{}: {error}", env!("CARGO_CRATE_NAME"));
            ExitCode::FAILURE
        }
        _ => ExitCode::SUCCESS,
    }
}

fn arguments() -> Result<Vec<String>, Box<dyn Error>> {
    let all = std::env::args_os().skip(1).map(|argument| argument.into_string());
    all.map(|argument| argument.map_err(|bad| format!("{bad:?} is not UTF-8").into())).collect()
}

fn is_closed_pipe(error: &(dyn Error + 'static)) -> bool {
    error.downcast_ref::<io::Error>().is_some_and(|error| error.kind() == io::ErrorKind::BrokenPipe)
}
