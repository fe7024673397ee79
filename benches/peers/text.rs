//! `Text`'s verbs, and how time grows with size.

use std::fmt::{self, Alignment};
use std::io::{self, Write};
use std::ops::Range;

use sgr_algebra::print::Stream;
use sgr_algebra::{
    Attr, Depth, LineReader, Link, Renderer, Style, Text, lay_out, parse, with_format_depth,
};

use crate::inputs::Input;
use crate::table::{compare, numbers};
use crate::timing::{Job, job, race};

const WIDTH: usize = 30;
const LOGS: [&str; 2] = [
    include_str!("../../tests/data/logs/rich.ansi"),
    include_str!("../../tests/data/logs/indicatif.ansi"),
];

/// The peers take and give escape-coded strings, so that is timed, and the verb alone beside it.
pub fn columns(inputs: &[Input]) {
    println!("each line read, truncated to {WIDTH} columns and printed to a String");
    compare(inputs, [&["ns a line"], &["verb alone"], &["console"]], |input| {
        let (texts, coded) = lines(input);
        let ours = |line: &String| Text::from_ansi(line).truncate(WIDTH, "…").to_string();
        let times = race(vec![
            job(|| coded.iter().map(|line| ours(line).len()).sum::<usize>()),
            job(|| {
                texts.iter().map(|line| line.truncate(WIDTH, "…").as_str().len()).sum::<usize>()
            }),
            job(|| {
                coded
                    .iter()
                    .map(|line| console::truncate_str(line, WIDTH, "…").len())
                    .sum::<usize>()
            }),
        ]);
        (texts.len(), times)
    });
    println!("the same, wrapped; textwrap fits first, and carries no style to the next row");
    compare(inputs, [&["ns a line"], &["verb alone"], &["textwrap"]], |input| {
        let (texts, coded) = lines(input);
        let options =
            textwrap::Options::new(WIDTH).wrap_algorithm(textwrap::WrapAlgorithm::FirstFit);
        let ours = |line: &String| -> usize {
            Text::from_ansi(line).wrap(WIDTH).iter().map(|row| row.to_string().len()).sum()
        };
        let times = race(vec![
            job(|| coded.iter().map(ours).sum::<usize>()),
            job(|| texts.iter().map(|line| line.wrap(WIDTH).len()).sum::<usize>()),
            job(|| coded.iter().map(|line| textwrap::wrap(line, &options).len()).sum::<usize>()),
        ]);
        (texts.len(), times)
    });
}

fn lines(input: &Input) -> (Vec<Text>, Vec<String>) {
    input.text.lines().map(|line| (line.clone(), line.to_string())).unzip()
}

pub fn scale(inputs: &[Input]) {
    println!("the time for ten times the input, over the time for it once");
    let raw: String = inputs[..inputs.len() - 1].iter().map(|input| &*input.raw).collect();
    let word = "\x1b[31mжe\u{301}\x1b[1mab".repeat(10_000);
    let broken = "\x1bPtmux;\x1b".repeat(10_000);
    let link = Link::new("https://example.com/").expect("the URL is short");

    let grow = |name: &str, once: &str, work: &dyn Fn(&str, &Text) -> usize| {
        let sizes = [1, 10].map(|times| once.repeat(times)).map(|raw| (Text::from_ansi(&raw), raw));
        let jobs: Vec<Job<'_>> = sizes.iter().map(|(text, raw)| job(|| work(raw, text))).collect();
        let times = race(jobs);
        numbers(name, [times[1] / times[0]]);
    };
    grow("parse, render", &raw, &|raw, _| {
        usize::from(Renderer::new(io::sink()).write_spans(parse(raw)).is_ok())
    });
    grow("Stream", &raw, &|raw, _| Stream::new(io::sink()).write(raw.as_bytes()).unwrap_or(0));
    grow("nest deeply", &"(".repeat(100), &|raw, _| {
        with_format_depth(Depth::Plain, || Brackets(raw.len()).to_string().len())
    });
    grow("broken DCS", &broken, &|raw, _| parse(raw).count());
    grow("from_ansi", &raw, &|raw, _| Text::from_ansi(raw).spans().len());
    grow("lay_out", &raw, &|raw, _| lay_out(raw, 80).len());
    let redraws = LOGS.concat();
    grow("lay_out redraws", &redraws, &|raw, _| lay_out(raw, 80).len());
    let read_lines = |raw: &str, _: &Text| {
        let mut reader = LineReader::new();
        raw.split('\n').map(|line| reader.read(line).spans().len()).sum()
    };
    grow("LineReader", &raw, &read_lines);
    grow("one long line", &raw.replace('\n', " "), &read_lines);
    grow("redrawn lines", &redraws, &read_lines);
    grow("one redrawn line", &redraws.replace('\n', " "), &read_lines);
    for (name, once) in awkward_logs() {
        grow(&format!("{name} line"), &once, &read_lines);
        for (label, width) in [("", usize::MAX), (" 65535", 65_535)] {
            grow(&format!("{name}{label}"), &once, &|raw, _| lay_out(raw, width).len());
        }
    }
    grow("link, lines", &raw, &|_, text| text.link(&link).lines().count());
    grow("restyle", &raw, &|_, text| text.restyle(1.., |attr| attr + Style::DIM).spans().len());
    let tabs = "\x1b[31mж\t\x1b[1mab\t\t".repeat(5_000);
    grow("expand_tabs", &raw.replace("  ", "\t"), &|_, text| text.expand_tabs(4).spans().len());
    grow("one line of tabs", &tabs, &|_, text| text.expand_tabs(4).spans().len());
    grow("crop", &raw, &|_, text| text.crop(5..WIDTH).spans().len());
    grow("truncate", &raw, &|_, text| text.truncate(WIDTH, "…").spans().len());
    grow("pad", &raw, &|_, text| text.pad(WIDTH, Alignment::Center).spans().len());
    grow("wrap", &raw, &|_, text| text.wrap(WIDTH).len());
    grow("wrap one word", &word, &|_, text| text.wrap(WIDTH).len());
    let (words, path) = ("a -b c/d e-f ".repeat(5_000), "a/b-".repeat(10_000));
    grow("wrap many words", &words, &|_, text| text.wrap(WIDTH).len());
    grow("wrap one path", &path, &|_, text| text.wrap(WIDTH).len());
    grow("wrap many paths", &"/a .b ... ".repeat(5_000), &|_, text| text.wrap(WIDTH).len());
    grow("from_lines", &raw, &|_, text| Text::from_lines(text.lines()).spans().len());
    grow("beside", &raw, &|_, text| text.beside(text).spans().len());
    grow("beside one word", &word, &|_, text| text.beside(text).spans().len());
    grow("light each word", &raw, &|_, text| {
        text.highlight_all(word_ranges(text), Style::REVERSE.into()).spans().len()
    });
    grow("slice each word", &raw, &|_, text| {
        word_ranges(text).map(|word| text.slice(word).spans().len()).sum()
    });
}

/// So many pairs of brackets, each nested in the one before.
struct Brackets(usize);

impl fmt::Display for Brackets {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let Some(inner) = self.0.checked_sub(1) else { return Ok(()) };
        write!(f, "({})", Attr::from(Style::BOLD).nest(Self(inner)))
    }
}

/// Logs of 40 KB that keep erasing, editing or wiping, or that start something and never end it.
fn awkward_logs() -> [(&'static str, String); 11] {
    let repeated = |unit: &str| unit.repeat(40_000 / unit.len());
    // A log is repeated to make the larger one, and so each copy adds to the same row.
    let over_a_long_row =
        |unit: &str| ("x".repeat(2_000) + &unit.repeat(2_000 / unit.len())).repeat(10);
    [
        ("erase row", repeated("abcd\x1b[2K")),
        ("erase left", repeated("abcd\x1b[1K")),
        ("paint row", over_a_long_row("\x1b7\r\x1b[44m\x1b[K\x1b8")),
        ("pass over", over_a_long_row("\x1b7\r\x1b[44m\x1b[65535C\x1b8")),
        ("open bars", "\x1b7".to_owned() + &repeated("ab\x1b[9H")),
        ("alternate", repeated("ab\x1b[?1049h")),
        ("pages", "\x1b7".to_owned() + &repeated("ab\x1b[9H\x1b[H\x1b[Jc\x1b[2J\x1b7d\x1bc")),
        ("edit row", repeated("abcd\r\x1b[3@\x1b[X\x1b[3P")),
        ("edit long row", over_a_long_row("\x1b7\r\x1b[@\x1b[999X\x1b[P\x1b8")),
        ("push far", repeated("x\r\x1b[60000@\x1b[K")),
        ("feeds", repeated("abcd\x1b[2K\x0b\x1b[A")),
    ]
}

fn word_ranges(text: &Text) -> impl Iterator<Item = Range<usize>> {
    let start = |word: &str| word.as_ptr().addr() - text.as_str().as_ptr().addr();
    text.as_str().split_whitespace().map(move |word| start(word)..start(word) + word.len())
}
