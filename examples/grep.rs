//! A small `grep -aF`: coloured and safe on a terminal, and exact in a pipe.

use std::ffi::OsString;
use std::fs::File;
use std::io::{self, BufRead, BufReader, BufWriter, ErrorKind, IsTerminal, Read, Stdout};
use std::process::ExitCode;

use aho_corasick::{AhoCorasick, MatchKind};
use clap::builder::{PossibleValuesParser, TypedValueParser};
use clap::{Arg, Command, value_parser};
use sgr_algebra::print::{ColorChoice, eprintln};
use sgr_algebra::{Attr, Renderer};

const FOUND: Attr = Attr::EMPTY.red().bold();
const NAME: Attr = Attr::EMPTY.magenta();
const COLON: Attr = Attr::EMPTY.cyan();

fn command() -> Command {
    let color = Arg::new("color")
        .long("color")
        .value_name("WHEN")
        .help("When to use colour")
        .value_parser(
            PossibleValuesParser::new(["auto", "always", "never"])
                .try_map(|word| word.parse::<ColorChoice>()),
        )
        .ignore_case(true)
        .default_value("auto");
    let string = Arg::new("string")
        .value_name("STRING")
        .help("What to look for; each of its lines is a string of its own")
        .value_parser(value_parser!(OsString))
        .required(true);
    let files = Arg::new("files")
        .value_name("FILE")
        .help("Where to look; - is standard input")
        .value_parser(value_parser!(OsString))
        .num_args(1..)
        .default_value("-");
    Command::new("grep").about("Prints the lines that hold a string").args([color, string, files])
}

/// As grep does, it exits with 0 if a line was found, 1 if none was, and 2 after an error.
fn main() -> ExitCode {
    let arguments = command().get_matches();
    arguments.get_one::<ColorChoice>("color").copied().unwrap_or_default().set_global();
    let string: &OsString = arguments.get_one("string").expect("it is required");
    let paths: Vec<&OsString> = arguments.get_many("files").into_iter().flatten().collect();

    match Search::new(string.as_encoded_bytes()).and_then(|search| search.run(&paths)) {
        Ok(code) => code,
        // The reader has seen enough, as `head` does.
        Err(error) if error.kind() == ErrorKind::BrokenPipe => ExitCode::SUCCESS,
        Err(error) => {
            eprintln!("grep: {error}");
            ExitCode::from(2)
        }
    }
}

struct Search {
    strings: AhoCorasick,
    out: Renderer<BufWriter<Stdout>>,
    on_terminal: bool,
    has_found: bool,
}

impl Search {
    fn new(string: &[u8]) -> io::Result<Self> {
        let strings = AhoCorasick::builder()
            .match_kind(MatchKind::LeftmostLongest)
            .build(string.split(|&byte| byte == b'\n'))
            .map_err(io::Error::other)?;
        let (out, on_terminal) = (Renderer::stdout_for_data(), io::stdout().is_terminal());
        Ok(Self { strings, out, on_terminal, has_found: false })
    }

    /// A file that cannot be read is reported and passed over. An error in writing ends the search.
    fn run(mut self, paths: &[&OsString]) -> io::Result<ExitCode> {
        let mut has_failed = false;
        for &path in paths {
            let name = if path == "-" { b"(standard input)" } else { path.as_encoded_bytes() };
            let unreadable = match open(path) {
                Ok(input) => self.read(input, (paths.len() > 1).then_some(name))?,
                Err(error) => Some(error),
            };
            if let Some(error) = unreadable {
                self.out.flush()?;
                eprintln!("grep: {}: {error}", Attr::EMPTY.paint(path.display()).one_line());
                has_failed = true;
            }
        }
        self.out.finish()?;
        Ok(ExitCode::from(if has_failed { 2 } else { u8::from(!self.has_found) }))
    }

    /// Prints the lines that match. Returns the error that ended the input early, if one did.
    fn read(&mut self, input: impl Read, name: Option<&[u8]>) -> io::Result<Option<io::Error>> {
        let (mut input, mut line) = (BufReader::with_capacity(1 << 16, input), Vec::new());
        loop {
            line.clear();
            if let end @ (Ok(0) | Err(_)) = input.read_until(b'\n', &mut line) {
                return Ok(end.err());
            }
            line.pop_if(|byte| *byte == b'\n');
            if self.strings.is_match(&line) {
                self.has_found = true;
                self.print(name, &line)?;
            }
        }
    }

    fn print(&mut self, name: Option<&[u8]>, line: &[u8]) -> io::Result<()> {
        let mut write = |attr: Attr, bytes: &[u8]| match self.on_terminal {
            false => self.out.write_bytes(attr, bytes),
            // A renderer passes tab, `\r` and `\n`, with which the input could hide or forge a line.
            true => {
                let shown = Attr::EMPTY.paint(String::from_utf8_lossy(bytes)).one_line();
                self.out.write_value(attr, shown)
            }
        };
        if let Some(name) = name {
            write(NAME, name)?;
            write(COLON, b":")?;
        }
        let mut done = 0;
        // An empty string is found between any two bytes, even inside a character.
        for found in self.strings.find_iter(line).filter(|found| !found.is_empty()) {
            write(Attr::EMPTY, &line[done..found.start()])?;
            write(FOUND, &line[found.range()])?;
            done = found.end();
        }
        write(Attr::EMPTY, &line[done..])?;
        self.out.write(Attr::EMPTY, "\n")
    }
}

fn open(path: &OsString) -> io::Result<Box<dyn Read>> {
    Ok(if path == "-" { Box::new(io::stdin()) } else { Box::new(File::open(path)?) })
}
