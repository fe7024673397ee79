//! A small cargo-like program: status lines on standard error, a result on standard output, and
//! one `--color` flag that clap's own help obeys too.

use std::process::ExitCode;

use clap::builder::{PossibleValuesParser, Styles, TypedValueParser};
use clap::{Arg, Command};
use sgr_algebra::prelude::*;
use sgr_algebra::print::{ColorChoice, eprint, eprintln, print, println};

const VERB: Attr = Attr::EMPTY.green().bold();
const WARNING: Attr = Attr::EMPTY.yellow();
const NAME: Attr = Attr::fg(Color::rgb888(0x61, 0xaf, 0xef));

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
    let packages = Arg::new("packages")
        .value_name("PACKAGE")
        .help("What to pretend to build")
        .num_args(1..)
        .default_values(["bitflags", "smallvec"]);
    let styles = Styles::styled().header(VERB.into()).usage(VERB.into()).literal(NAME.into());
    Command::new("status")
        .about("Pretends to build packages")
        .styles(styles)
        .args([color, packages])
}

fn main() -> ExitCode {
    // Help and errors end the real parse before it gives the flag, so a lenient one goes first.
    let help = Arg::new("help").long("help").short('h').action(clap::ArgAction::Count);
    let lenient = command().ignore_errors(true).disable_help_flag(true).arg(help).get_matches();
    lenient.get_one::<ColorChoice>("color").copied().unwrap_or_default().set_global();

    let matches = match command().try_get_matches() {
        Ok(matches) => matches,
        Err(error) if error.use_stderr() => {
            eprint!("{}", error.render().ansi());
            return ExitCode::from(2);
        }
        Err(help) => {
            print!("{}", help.render().ansi());
            return ExitCode::SUCCESS;
        }
    };

    let packages: Vec<&String> = matches.get_many("packages").into_iter().flatten().collect();
    for package in &packages {
        eprintln!("{:>12} {}", VERB.paint("Compiling"), NAME.paint(package).one_line());
    }
    let warning = format!("{} the key {} is unused", "warning:".bold(), NAME.paint("colour"));
    eprintln!("{}", WARNING.nest(warning));
    eprintln!("{:>12} in {:.2}s", VERB.paint("Finished"), 0.25.bold());
    println!("built {}", NAME.paint(packages.len()));
    ExitCode::SUCCESS
}
