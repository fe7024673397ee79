//! `set_format_depth`. The setting is process-wide, so each test runs in a process of its own.

use std::io::{self, BufWriter, Write};
use std::process::Termination;

use proptest::prelude::*;
use sgr_algebra::prelude::*;
use sgr_algebra::testing::rich_text;
use sgr_algebra::{Depth, Renderer, Sequence, Sgr, Span, render, set_format_depth};

use crate::support::child::output;
use crate::support::device::Device::Pipe;
#[cfg(unix)]
use crate::support::device::Device::Terminal;
use crate::support::helpers::{DEPTHS, attr, link, seeded};

/// The child keeps the variables that choose a property test's seed and number of cases.
fn alone(test: fn()) {
    let settings = std::env::vars().filter(|(name, _)| name.starts_with("PROPTEST_"));
    let environment: Vec<_> = settings.map(|(name, value)| format!("{name}={value}")).collect();
    assert_eq!(output(Pipe, &environment.join(" "), test), "");
}

fn at<T>(depth: Depth, work: impl FnOnce() -> T) -> T {
    set_format_depth(depth);
    let result = work();
    set_format_depth(Depth::TrueColor);
    result
}

macro_rules! as_text {
    ($x:expr) => {
        formats!($x, "{}" "{:12}" "{:*^9.3}" "{:>+#07}")
    };
}

macro_rules! as_number {
    ($x:expr) => {
        formats!($x, "{}" "{:+6}" "{:?}" "{:#x?}" "{:04X?}" "{:#b}" "{:o}" "{:#06x}" "{:X}" "{:e}" "{:.1E}")
    };
}

macro_rules! formats {
    ($x:expr, $($format:literal)*) => { vec![$(format!($format, $x)),*] };
}

#[test]
fn formatting_at_a_set_depth_is_formatting_with_that_depth() {
    alone(|| {
        proptest!(seeded("format_depth"), |([a, b]: [Attr; 2], number: i16, text in rich_text())| {
            let (string, coded) = (text.as_str(), text.to_string());
            for depth in DEPTHS {
                macro_rules! assert_law {
                    ($formats:ident: $($x:expr),*) => {$(
                        prop_assert_eq!(at(depth, || $formats!($x)), $formats!($x.depth(depth)));
                    )*};
                }
                macro_rules! as_pointer {
                    ($x:expr) => { formats!($x, "{:p}" "{:>20p}") };
                }
                assert_law!(as_number: a.paint(number), number.styled(a).styled(b).link(&link()));
                assert_law!(as_pointer: a.paint(&number), a.paint(&number).link(&link()));
                assert_law!(as_text: a.paint(string), a.paint(string).one_line().link(&link()));
                assert_law!(as_text: text, a.nest(&coded), a.nest(&coded).link(&link()));
                let span = at(depth, || as_text!(Span::new(a, string)));
                prop_assert_eq!(span, as_text!(a.paint(string).depth(depth)));
            }
        });
    });
}

#[test]
fn a_value_keeps_its_own_depth() {
    alone(|| {
        let orange = attr("bold #ff9900");
        let text = Text::from(orange.paint("a").link(&link()));
        for (own, set) in DEPTHS.into_iter().flat_map(|own| DEPTHS.map(|set| (own, set))) {
            let all = || {
                [
                    orange.paint("a").depth(own).to_string(),
                    orange.paint("a").depth(own).on_blue().to_string(),
                    format!("{:x?}", orange.paint(10).depth(own)),
                    orange.paint("a").depth(own).link(&link()).to_string(),
                    orange.paint("a").link(&link()).depth(own).to_string(),
                    orange.nest("a").link(&link()).depth(own).to_string(),
                    text.depth(own).to_string(),
                ]
            };
            assert_eq!(at(set, all), all(), "{own} under {set}");
        }
        let full = at(Depth::Plain, || "a".red().depth(Depth::TrueColor).to_string());
        assert_eq!(full, "\x1b[31ma\x1b[m");
    });
}

#[test]
fn nothing_but_formatting_follows_the_setting() {
    alone(|| {
        let orange = attr("bold #ff9900");
        let (painted, linked) = (orange.paint("a"), orange.paint("b").link(&link()));
        let all = || {
            let text = painted + &linked + orange.nest("\x1b[44mc").link(&link());
            let mut out = Renderer::new(Vec::new());
            out.write(orange, "a").and_then(|()| out.write_text(&text)).unwrap();
            out.write_spans([painted]).unwrap();
            let codes = formats!(orange.open(), "{}")
                .into_iter()
                .chain(formats!(orange.close(), "{}"))
                .chain(formats!(orange.diff(Attr::EMPTY.dim()), "{}"))
                .chain(formats!(Sequence(&[Sgr::Bold]), "{}"));
            let structure = format!("{text:?} {:?} {:?}", Span::from(painted), orange.nest(1));
            let equal = [painted == Attr::EMPTY.paint("a"), painted == painted.depth(Depth::Mono)];
            (
                out.finish().unwrap(),
                render([painted]),
                Vec::from_iter(codes),
                structure,
                equal,
                text,
            )
        };
        DEPTHS.into_iter().for_each(|depth| assert_eq!(at(depth, all), all(), "{depth}"));
    });
}

#[test]
fn what_is_inside_a_nested_value_follows_the_setting() {
    alone(|| {
        let nested = attr("bold").nest("a".red()).depth(Depth::TrueColor);
        assert_eq!(nested.to_string(), "\x1b[31;1ma\x1b[m");
        assert_eq!(at(Depth::Plain, || nested.to_string()), "\x1b[1ma\x1b[m");
    });
}

fn print_in_every_way() {
    set_format_depth(Depth::detect(&io::stdout()));
    println!("{}", "a".red());
    writeln!(BufWriter::new(io::stdout()), "{}", "b".red().bold()).unwrap();
    let message = format!("{:>3}\n", 7.red());
    io::stdout().write_all(message.as_bytes()).unwrap();
    let main = || -> anyhow::Result<()> { anyhow::bail!("no disk".red()) };
    main().report();
}

const PLAIN: &str = "a\nb\n  7\nError: no disk\n";
const COLORED: &str =
    "\x1b[31ma\x1b[m\n\x1b[31;1mb\x1b[m\n\x1b[31m  7\x1b[m\nError: \x1b[31mno disk\x1b[m\n";

#[test]
fn a_pipe_gets_no_codes_however_a_value_is_formatted() {
    assert_eq!(output(Pipe, "TERM=xterm", print_in_every_way), PLAIN);
    assert_eq!(output(Pipe, "TERM=xterm NO_COLOR=1", print_in_every_way), PLAIN);
    assert_eq!(output(Pipe, "TERM=xterm FORCE_COLOR=1", print_in_every_way), COLORED);
}

#[test]
#[cfg(unix)]
fn a_terminal_gets_color_unless_the_user_refuses_it() {
    assert_eq!(output(Terminal, "TERM=xterm", print_in_every_way), COLORED);
    let only_bold = PLAIN.replace('b', "\x1b[1mb\x1b[m");
    assert_eq!(output(Terminal, "TERM=xterm NO_COLOR=1", print_in_every_way), only_bold);
}

#[test]
fn a_styled_value_in_a_span_has_codes_only_where_it_has_color() {
    let program = || {
        set_format_depth(Depth::detect(&io::stdout()));
        let mut out = Renderer::stdout_for_data();
        write!(out.span(attr("blue")), "{}", "a".red()).unwrap();
        out.finish().unwrap();
    };
    assert_eq!(output(Pipe, "TERM=xterm", program), "a");
    assert_eq!(output(Pipe, "TERM=xterm NO_COLOR=1", program), "a");
    #[cfg(unix)]
    {
        assert_eq!(output(Terminal, "TERM=xterm NO_COLOR=1", program), "a");
        assert_eq!(output(Terminal, "TERM=xterm", program), "\x1b[34m␛[31ma␛[m\x1b[m");
    }
}

#[test]
fn the_macros_format_their_arguments_at_the_set_depth() {
    let program = || {
        sgr_algebra::print::eprint!("{}", "a".red());
        set_format_depth(Depth::Plain);
        sgr_algebra::print::eprint!("{}", "b".red());
    };
    assert_eq!(output(Pipe, "FORCE_COLOR=3", program), "\x1b[31ma\x1b[mb");
}
