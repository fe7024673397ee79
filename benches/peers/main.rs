//! This crate and the strongest peer of each job, on the same real input.
//!
//! `cargo peers` runs every section. `cargo peers NAME` runs those whose names hold `NAME`, and
//! files after that take the place of the captures.

mod calls;
#[path = "../../tests/suite/support/captures.rs"]
mod captures;
#[expect(dead_code, reason = "the tests use the rest of it")]
#[path = "../../tests/suite/support/emulator.rs"]
mod emulator;
mod footprint;
mod inputs;
mod library;
mod listings;
mod methods;
mod pipe;
mod printing;
mod reading;
mod renderers;
#[cfg(unix)]
mod retries;
mod styles;
mod table;
mod text;
mod timing;
mod writing;

use inputs::Input;

type Section = fn(&[Input]);

const SECTIONS: &[(&str, Section)] = &[
    ("pipe", pipe::whole_output),
    ("bytes", writing::escape_bytes),
    ("call-spans", calls::spans),
    ("call-shapes", calls::shapes),
    ("call-values", calls::values),
    ("span-writer", calls::span_writer),
    ("listings", listings::files),
    ("render", writing::render),
    ("terminal", writing::render_and_emulate),
    ("paint", writing::paint),
    ("methods", methods::short_methods),
    ("library", library::nest_and_stream),
    ("downgrade", writing::downgrade),
    ("parse", reading::parse),
    ("strip", reading::strip),
    ("lines", reading::lines),
    ("stream", printing::stream),
    ("println", printing::println),
    ("columns", text::columns),
    ("scale", text::scale),
    #[cfg(unix)]
    ("retries", retries::long_text),
    ("footprint", footprint::hello_world),
];

fn main() {
    // The peers must send colour whatever the environment says.
    crossterm::style::force_color_output(true);
    yansi::enable();

    let mut arguments = std::env::args().skip(1).filter(|argument| !argument.starts_with('-'));
    let filter = arguments.next().unwrap_or_default();
    match &*filter {
        printing::IN_A_PIPE => return printing::race_in_a_pipe(),
        pipe::WRITER => return pipe::race_as_the_writer(),
        #[cfg(unix)]
        retries::WRITER => return retries::write_and_report(),
        _ => {}
    }
    let inputs = inputs::read(arguments.collect());
    for (name, section) in SECTIONS.iter().filter(|(name, _)| name.contains(&filter)) {
        print!("\n== {name}: ");
        section(&inputs);
    }
}
