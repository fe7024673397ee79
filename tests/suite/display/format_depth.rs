//! The format depth. A test that sets it for the whole process runs in a process of its own.

use std::cell::Cell;
use std::io::{self, BufWriter, Write};
use std::process::Termination;
use std::sync::{Barrier, mpsc};
use std::{panic, thread};

use proptest::prelude::*;
use proptest::sample::select;
use sgr_algebra::prelude::*;
use sgr_algebra::testing::rich_text;
use sgr_algebra::{
    Depth, Renderer, Sequence, Sgr, Span, format_depth, render, set_format_depth, with_format_depth,
};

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
fn the_macros_format_their_arguments_at_the_set_depth() {
    let program = || {
        sgr_algebra::print::eprint!("{}", "a".red());
        set_format_depth(Depth::Plain);
        sgr_algebra::print::eprint!("{}", "b".red());
    };
    assert_eq!(output(Pipe, "FORCE_COLOR=3", program), "\x1b[31ma\x1b[mb");
}

#[test]
fn inside_a_closure_a_thread_formats_as_it_would_at_a_set_depth() {
    alone(|| {
        proptest!(seeded("format_depth"), |(a: Attr, number: i16, text in rich_text(), outer in select(&DEPTHS), own in select(&DEPTHS))| {
            let string = text.as_str();
            let (painted, linked) = (a.paint(number), a.paint(number).link(&link()));
            let formatted = || {
                [
                    as_number!(painted),
                    as_number!(linked),
                    as_text!(a.paint(string).one_line()),
                    as_text!(Span::new(a, string)),
                    as_text!(text),
                    as_text!(a.nest(&text).link(&link())),
                    formats!(a.paint(&number), "{:p}"),
                    // A depth of the value's own wins over both functions.
                    formats!(linked.clone().depth(own), "{}" "{:x?}"),
                    formats!(a.nest(&text).depth(own), "{}"),
                    formats!(text.depth(own), "{}"),
                    // These ignore both.
                    vec![render(&text), a.open().to_string(), format!("{:?}", Text::from(&linked))],
                ]
            };
            for depth in DEPTHS {
                let (inside, after) = at(outer, || (with_format_depth(depth, formatted), formatted()));
                prop_assert_eq!(inside, at(depth, formatted));
                prop_assert_eq!(after, at(outer, formatted));
            }
        });
    });
}

/// The depth that this thread reports, once it is known to format at that depth too.
fn depth_in_use() -> Depth {
    let (orange, depth) = (attr("bold #ff9900").paint("a"), format_depth());
    assert_eq!(orange.to_string(), orange.depth(depth).to_string());
    depth
}

#[test]
fn the_set_depth_can_be_read_back() {
    alone(|| {
        assert_eq!(depth_in_use(), Depth::TrueColor);
        assert_eq!(DEPTHS.map(|depth| at(depth, depth_in_use)), DEPTHS);
    });
}

#[test]
fn the_innermost_closure_wins() {
    for (outer, inner) in DEPTHS.into_iter().flat_map(|outer| DEPTHS.map(|inner| (outer, inner))) {
        let seen = with_format_depth(outer, || {
            [depth_in_use(), with_format_depth(inner, depth_in_use), depth_in_use()]
        });
        assert_eq!((seen, depth_in_use()), ([outer, inner, outer], Depth::TrueColor));
    }
}

#[test]
fn the_earlier_depth_comes_back_after_a_panic() {
    let fail = || panic::catch_unwind(|| with_format_depth(Depth::Plain, || panic!("on purpose")));
    let inside = with_format_depth(Depth::Ansi16, || (fail().is_err(), depth_in_use()));
    assert_eq!(inside, (true, Depth::Ansi16));
    assert_eq!((fail().is_err(), depth_in_use()), (true, Depth::TrueColor));
}

#[test]
fn a_spawned_thread_and_a_returned_value_do_not_get_the_closures_depth() {
    let (spawned, returned) = with_format_depth(Depth::Plain, || {
        (thread::spawn(depth_in_use).join().unwrap(), "a".red())
    });
    assert_eq!((spawned, &*returned.to_string()), (Depth::TrueColor, "\x1b[31ma\x1b[m"));
}

#[test]
fn a_depth_that_is_set_inside_a_closure_applies_after_it() {
    alone(|| {
        let inside = with_format_depth(Depth::Mono, || {
            set_format_depth(Depth::Ansi16);
            depth_in_use()
        });
        assert_eq!((inside, depth_in_use()), (Depth::Mono, Depth::Ansi16));
    });
}

#[test]
fn threads_keep_their_own_depths_while_another_sets_the_depth() {
    alone(|| {
        // Each thread looks once after each call of `set_format_depth`, and before the next. It
        // only records what it sees, because a panic would leave the others waiting.
        let barrier = Barrier::new(DEPTHS.len() + 1);
        let orange = attr("bold #ff9900").paint("a");
        let look = |_| {
            barrier.wait();
            let seen = (format_depth(), orange.to_string());
            barrier.wait();
            seen
        };
        let seen = thread::scope(|scope| {
            let threads =
                DEPTHS.map(|own| scope.spawn(move || with_format_depth(own, || DEPTHS.map(look))));
            let setter = DEPTHS.map(|depth| at(depth, || look(depth).0));
            (threads.map(|thread| thread.join().unwrap()), setter)
        });
        let expected = DEPTHS.map(|own| DEPTHS.map(|_| (own, orange.depth(own).to_string())));
        assert_eq!(seen, (expected, DEPTHS));
    });
}

#[test]
fn a_value_can_be_formatted_while_its_thread_ends() {
    struct Farewell(mpsc::Sender<String>);

    impl Drop for Farewell {
        fn drop(&mut self) {
            let plain = with_format_depth(Depth::Plain, || "a".red().to_string());
            self.0.send(format!("{plain}{}", "b".red())).unwrap();
        }
    }

    thread_local!(static FAREWELL: Cell<Option<Farewell>> = const { Cell::new(None) });
    let (sender, receiver) = mpsc::channel();
    thread::spawn(|| {
        FAREWELL.set(Some(Farewell(sender)));
        with_format_depth(Depth::Mono, depth_in_use)
    });
    assert_eq!(receiver.recv().unwrap(), "a\x1b[31mb\x1b[m");
}
