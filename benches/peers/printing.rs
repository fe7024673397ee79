//! `Stream` and the macros.

use std::io::Write;

use sgr_algebra::print::Stream;
use sgr_algebra::{Attr, Color, Depth, Style};

use crate::inputs::Input;
use crate::pipe::times_in_a_pipe;
use crate::table::{compare, numbers, row};
use crate::timing::{into_vec, job, race};

/// The argument that makes this program the writer of a pipe.
pub const IN_A_PIPE: &str = "in-a-pipe";

pub fn stream(inputs: &[Input]) {
    println!("a `Stream` at `Plain`, written line by line");
    compare(inputs, [&["ns a byte"], &["at Ansi256"], &["anstream"]], |input| {
        let lines: Vec<&str> = input.raw.split_inclusive('\n').collect();
        let copy =
            |out: &mut dyn Write| lines.iter().try_for_each(|line| out.write_all(line.as_bytes()));
        let times = race(vec![
            into_vec(|out| copy(&mut Stream::new(out).depth(Depth::Plain))),
            into_vec(|out| copy(&mut Stream::new(out).depth(Depth::Ansi256))),
            into_vec(|out| copy(&mut anstream::StripStream::new(out))),
        ]);
        (input.raw.len(), times)
    });
}

pub fn println(_: &[Input]) {
    println!("a status line with two painted values, into a pipe; anstream strips, or passes on");
    row("", ["ns a line", "anstream"]);
    for (name, level) in [("Plain", ""), ("Ansi256", "2"), ("TrueColor", "3")] {
        let forced = [("FORCE_COLOR", level), ("CLICOLOR_FORCE", "1")];
        let times = times_in_a_pipe(IN_A_PIPE, if level.is_empty() { &[] } else { &forced }, "");
        numbers(name, [times[0], times[1] / times[0]]);
    }
}

pub fn race_in_a_pipe() {
    const SKY: Color = Color::rgb888(0x61, 0xaf, 0xef);
    let (verb, name) = (Attr::fg(Color::GREEN).with(Style::BOLD), Attr::fg(SKY));
    let [a, b] = [verb, name].map(anstyle::Style::from);
    let (what, which, version) = std::hint::black_box(("Compiling", "smallvec", 13));
    let times = race(vec![
        job(|| {
            sgr_algebra::print::println!("{} {} v1.{version}", verb.paint(what), name.paint(which))
        }),
        job(|| anstream::println!("{a}{what}{a:#} {b}{which}{b:#} v1.{version}")),
    ]);
    times.iter().for_each(|time| eprintln!("{time}"));
}
