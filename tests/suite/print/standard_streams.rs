//! The macros and the standard streams, in a real process on a terminal and on a pipe.

use std::fmt::{self, Display};
use std::io::{self, Write};
use std::process::{self, Command};
use std::{env, panic, thread};

use sgr_algebra::print::{ColorChoice, Stream, eprint, eprintln, print, println};
use sgr_algebra::{Attr, Color, Link, ParseErrorKind, Renderer, Text, strip};

use crate::support::child::{child, output, start};
use crate::support::device::Device::{Pipe, Terminal};
use crate::support::device::Running;
use crate::support::emulator::Screen;
use crate::support::helpers::{Fails, attr};

const RED: Attr = Attr::fg(Color::RED);

/// On a terminal the program prints `expected`, and into a pipe its text alone.
#[track_caller]
fn assert_prints(expected: &str, program: fn()) {
    assert_eq!(output(Terminal, "", program), expected);
    assert_eq!(output(Pipe, "", program), strip(expected));
}

#[test]
fn the_macros_fit_a_terminal_and_are_plain_in_a_pipe() {
    let wavy = "\x1b[91m\x1b[4ma\x1b[m\x1b[91;1m\x1b[4mb\x1b[m";
    assert_prints(&format!("\x1b[31mx\x1b[m\n{wavy}\n\x1b[31m7\x1b[m\n\n"), || {
        println!("{}", RED.paint("x"));
        let wavy = attr("undercurl #ff0000");
        print!("{}{}", wavy.paint("a"), (wavy + attr("bold")).paint("b"));
        println!();
        let seven = RED.paint(7);
        eprint!("{seven}");
        eprintln!("{}", "",);
        eprintln!();
    });
}

#[test]
fn every_way_of_printing_keeps_its_order_with_stds() {
    assert_prints(
        "\x1b[31m1\x1b[m\n2\n\x1b[31m3\x1b[m\n4\n5\n6\n\x1b[31m7\x1b[m8\n9\n10\n",
        || {
            let (mut out, mut stream) = (Renderer::stdout(), Stream::stdout());
            out.write(RED, "1\n").unwrap();
            std::println!("2");
            out.write_spans([(RED, "3"), (Attr::EMPTY, "\n")]).unwrap();
            println!("4");
            out.write_trusted_text(Attr::EMPTY, "5\n").unwrap();
            print!("6");
            std::println!();
            write!(stream, "{}", RED.paint(7)).unwrap();
            std::println!("8");
            Renderer::stderr().write(Attr::EMPTY, "9\n").unwrap();
            writeln!(Stream::stderr(), "10").unwrap();
        },
    );
}

#[test]
fn a_whole_line_survives_an_exit() {
    assert_prints("\x1b[31mline\x1b[m\nstream\nerror\n", || {
        let (mut out, mut stream, mut err) =
            (Renderer::stdout(), Stream::stdout(), Renderer::stderr());
        out.write(RED, "line\nunfinished").unwrap();
        writeln!(stream, "stream").unwrap();
        err.write(Attr::EMPTY, "error\n").unwrap();
        process::exit(0);
    });
}

#[test]
#[cfg(unix)]
fn a_reply_to_a_prompt_is_plain() {
    for (device, prompt, rest) in
        [(Terminal, "\x1b[32mName: \x1b[m", "Ann\nAnn\n"), (Pipe, "Name: ", "Ann\n")]
    {
        let program = child(|| {
            let mut out = Renderer::stdout();
            out.write(attr("green"), "Name: ").unwrap();
            out.reset().unwrap();
            println!("{}", io::stdin().lines().next().unwrap().unwrap());
        });
        let mut running = start(device, program);
        assert_eq!(running.read_through(prompt), prompt);
        running.type_in("Ann\n");
        assert_eq!(running.finish(), (rest.into(), Some(0)));
    }
}

#[test]
fn a_relayed_prompt_shows_on_a_flush() {
    let program = child(|| {
        let mut out = Stream::stdout();
        out.write_all(b"\x1b[1mContinue? \x1b[m").and_then(|()| out.flush()).unwrap();
        io::stdin().lines().next();
    });
    let mut running = start(Pipe, program);
    assert_eq!(running.read_through("? "), "Continue? ");
    drop(running.child.stdin.take());
    assert_eq!(running.finish(), (String::new(), Some(0)));
}

#[test]
fn a_style_or_a_sequence_may_span_calls() {
    assert_prints("\x1b[31mab\x1b[1mc\x1b[md\n", || {
        print!("\x1b[31m");
        std::print!("a");
        print!("b\x1b[");
        print!("1mc");
        print!("\x1b[0m");
        std::println!("d");
    });
}

#[test]
fn a_reset_is_sent_even_if_another_opened_the_style() {
    let program = || {
        std::print!("\x1b[1;44ma");
        print!("\x1b[22mb\x1b[59m\x1b[10m");
        print!("\x1b[0;31mc\x1b[0m\x1b[0m");
        println!("\x1b[32md\x1b[m\x1b[m");
    };
    let expected = "\x1b[1;44ma\x1b[22mb\x1b[0;31mc\x1b[m\x1b[m\x1b[32md\x1b[m\x1b[m\n";
    assert_eq!(output(Terminal, "", program), expected);
    assert_eq!(output(Pipe, "", program), "\x1b[1;44mabcd\n");
}

#[test]
fn an_unfinished_sequence_does_not_swallow_the_lines_after_it() {
    assert_prints("a]0;b\nc\n", || {
        println!("a\x1b]0;b");
        println!("c");
    });
}

#[test]
fn threads_do_not_mix_within_a_call_or_a_line() {
    for device in [Terminal, Pipe] {
        let printed = output(device, "", || {
            let work = |index: u8| {
                let color = Attr::fg(Color::indexed(index));
                let (mut out, mut stream) = (Renderer::stdout(), Stream::stdout());
                for _ in 0..100 {
                    // A caller may hold std's lock.
                    let held = (index == 1).then(|| io::stdout().lock());
                    println!("{0}{0}", color.paint(index));
                    drop(held);
                    writeln!(stream, "{0}{0}", color.paint(index)).unwrap();
                    out.write(color, &index.to_string()).unwrap();
                    out.write(color, &format!("{index}\n")).unwrap();
                }
                // More than the buffer holds.
                let line = format!("{index}{index}\n");
                out.write_spans((0..2000).map(|_| (color, &line))).unwrap();
            };
            thread::scope(|scope| (1..=4).for_each(|index| _ = scope.spawn(move || work(index))));
        });
        let lines: Vec<Text> = Text::from_ansi(&printed).lines().collect();
        for index in 1..=4 {
            let color = if device == Pipe { Attr::EMPTY } else { Attr::fg(Color::indexed(index)) };
            let line = Text::from((color, format!("{index}{index}")));
            assert_eq!(lines.iter().filter(|found| **found == line).count(), 2300);
        }
    }
}

#[test]
fn threads_do_not_mix_within_a_call_of_any_length() {
    let printed = output(Pipe, "FORCE_COLOR=2", || {
        let work = |index: u8| {
            let (color, digits) = (Attr::fg(Color::indexed(index)), index.to_string());
            let line = digits.repeat(70_000) + "\n";
            let (mut out, mut stream) = (Renderer::stdout(), Stream::stdout());
            for _ in 0..5 {
                print!("{}", color.paint(&line));
                write!(stream, "{}", color.paint(&line)).unwrap();
                stream.write_all(line.as_bytes()).unwrap();
                out.write(color, &line).unwrap();
                out.write_value(color, format_args!("{digits}{}", &line[1..])).unwrap();
                out.write_text(&(Text::from((color, &line[..70_000])) + "\n")).unwrap();
            }
        };
        thread::scope(|scope| (1..=4).for_each(|index| _ = scope.spawn(move || work(index))));
    });
    let is_whole = |line: &&str| line.len() == 70_000 && *line == line[..1].repeat(70_000);
    assert_eq!(strip(&printed).lines().filter(is_whole).count(), 4 * 5 * 6);
}

#[test]
fn a_full_buffer_keeps_back_its_unfinished_line() {
    for device in [Terminal, Pipe] {
        let printed = output(device, "", || {
            let words = (1..=5000).map(|count| if count % 50 == 0 { "end\n" } else { "word " });
            let spans = words.map(|word| (RED, word)).inspect(|_| std::println!("other"));
            Renderer::stdout().write_spans(spans).unwrap();
        });
        let whole = "word ".repeat(49) + "end";
        assert_eq!(strip(&printed).lines().filter(|&line| line == whole).count(), 100);
    }
}

#[test]
fn a_text_longer_than_the_buffer_keeps_back_its_unfinished_line() {
    assert_prints(&("whole\n".repeat(1000) + "other\nunfinished\n").repeat(2), || {
        for verbatim in [false, true] {
            let mut out = Renderer::stdout().verbatim(verbatim);
            out.write(Attr::EMPTY, &("whole\n".repeat(1000) + "un")).unwrap();
            std::println!("other");
            out.write(Attr::EMPTY, "finished\n").unwrap();
        }
    });
}

#[test]
fn a_value_may_print_while_it_is_printed() {
    struct Chatty;
    impl Display for Chatty {
        fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
            println!("inner");
            f.write_str("outer")
        }
    }
    assert_prints("inner\n\x1b[31mouter\x1b[m\n", || println!("{}", RED.paint(Chatty)));
}

#[test]
fn a_value_that_fails_is_a_panic_on_standard_output_alone() {
    assert_prints("a half|\x1b[31mhalf\x1b[m|a half\nhalf|\n", || {
        panic::set_hook(Box::new(|panic| {
            assert!(panic.location().unwrap().file().ends_with("standard_streams.rs"));
            print!("|");
        }));
        assert!(panic::catch_unwind(|| println!("a {} b", Fails)).is_err());
        assert!(panic::catch_unwind(|| print!("{}", RED.paint(Fails))).is_err());
        io::stdout().flush().unwrap();
        eprintln!("a {} b", Fails);
        eprint!("{}", Fails);
        println!("|");
    });
}

#[test]
fn a_closed_pipe_is_quiet_for_the_macros_and_an_error_for_the_writers() {
    let program = child(|| {
        io::stdin().lines().next();
        // Another test's child may still hold the pipe, between its fork and its exec.
        while writeln!(io::stdout()).is_ok() {}
        println!("{}", RED.paint("x"));
        eprintln!("{}", RED.paint("x"));
        let mut stream = Stream::stdout();
        let errors = [
            Renderer::stdout().write(RED, "x\n").unwrap_err(),
            writeln!(stream, "x").and_then(|()| stream.flush()).unwrap_err(),
            writeln!(Stream::stdout(), "x").unwrap_err(),
        ];
        assert_eq!(errors.map(|error| error.kind()), [io::ErrorKind::BrokenPipe; 3]);
    });
    let Running { mut child, output } = start(Pipe, program);
    drop(output);
    drop(child.stdin.take());
    assert_eq!(child.wait().unwrap().code(), Some(0));
}

#[test]
fn links_are_left_out_where_they_do_harm_or_are_not_wanted() {
    let program = || {
        let text = Text::from((RED, "x")).link(&Link::new("x:y").unwrap()) + "\n";
        print!("{text}");
        eprint!("{text}");
        write!(Stream::stdout(), "{text}").unwrap();
        write!(Stream::stderr(), "{text}").unwrap();
        Renderer::stdout().write_text(&text).unwrap();
        Renderer::stderr().write_text(&text).unwrap();
    };
    let (linked, unlinked) =
        ("\x1b[31m\x1b]8;;x:y\x1b\\x\x1b]8;;\x1b\\\x1b[m\n", "\x1b[31mx\x1b[m\n");
    for (device, environment, expected) in [
        (Terminal, "", linked),
        (Terminal, "STY=1.x", unlinked),
        (Terminal, "STY=1.x TMUX=/s FORCE_COLOR=3", unlinked),
        (Terminal, "TERM=screen FORCE_HYPERLINK=", unlinked),
        (Terminal, "TERM=screen TMUX=/s", linked),
        (Terminal, "STY=1.x FORCE_HYPERLINK=yes", linked),
        (Terminal, "FORCE_HYPERLINK=0 COLORTERM=truecolor", unlinked),
        (Pipe, "FORCE_HYPERLINK=1", "x\n"),
    ] {
        assert_eq!(output(device, environment, program), expected.repeat(6), "{environment}");
    }
}

#[test]
fn a_viewer_that_garbles_links_gets_the_colour_and_the_label_alone() {
    let program = || {
        let word = RED.paint("E42").link(&Link::new("x:y").unwrap());
        let text = Text::from(&word) + "\n";
        println!("{word}");
        eprintln!("{word}");
        writeln!(Stream::stdout(), "{word}").unwrap();
        writeln!(Stream::stderr(), "{word}").unwrap();
        Renderer::stdout().write_text(&text).unwrap();
        Renderer::stderr().write_text(&text).unwrap();
        Renderer::stdout_for_data().write_text(&text).unwrap();
    };
    let (linked, unlinked) =
        ("\x1b[31m\x1b]8;;x:y\x1b\\E42\x1b]8;;\x1b\\\x1b[m\n", "\x1b[31mE42\x1b[m\n");
    for (viewer, expected) in [
        ("GITLAB_CI=true", unlinked),
        ("TERM=eterm-color", unlinked),
        ("TERM=dumb", unlinked),
        ("TERM=dumb-emacs-ansi", unlinked),
        ("JENKINS_URL=x:y BUILD_ID=7", unlinked),
        ("CIRCLECI=true", unlinked),
        ("TERM=xterm-color JPY_PARENT_PID=71", unlinked),
        ("TF_BUILD=True", unlinked),
        ("TRAVIS=true", unlinked),
        ("GITLAB_CI= CIRCLECI=", linked),
        ("JPY_PARENT_PID= TF_BUILD= TRAVIS=", linked),
        ("CI=true GITHUB_ACTIONS=true", linked),
        ("JENKINS_URL=x:y", linked),
        ("BUILD_ID=7", linked),
        ("CI=true BUILDKITE=true", linked),
        ("TERM=Eterm", linked),
    ] {
        for (device, settings, expected) in [
            (Pipe, "FORCE_COLOR=1", expected),
            (Terminal, "FORCE_COLOR=3", expected),
            (Pipe, "FORCE_COLOR=1 FORCE_HYPERLINK=1", linked),
        ] {
            let environment = format!("{viewer} {settings}");
            assert_eq!(output(device, &environment, program), expected.repeat(7), "{environment}");
        }
    }
}

#[test]
fn the_test_harness_captures_the_macros() {
    const INNER: &str = "SGR_ALGEBRA_TEST_CAPTURED";
    if env::var_os(INNER).is_some() {
        println!("<out>");
        return eprintln!("<err>");
    }
    for (flags, is_shown) in [(&[][..], false), (&["--show-output"], true)] {
        let mut harness = Command::new(env::current_exe().unwrap());
        harness.args([thread::current().name().unwrap(), "--exact"]).args(flags);
        harness.env_clear().env(INNER, "1");
        let (output, _) = Running::on(Pipe, harness).finish();
        assert_eq!([output.contains("<out>"), output.contains("<err>")], [is_shown; 2], "{output}");
    }
}

#[test]
#[cfg(unix)]
fn a_choice_gives_a_depth() {
    let program = || {
        for choice in [ColorChoice::Auto, ColorChoice::Always, ColorChoice::Never] {
            std::print!("{} ", choice.depth(&io::stdout()));
        }
        std::println!();
    };
    for (device, environment, expected) in [
        (Terminal, "TERM=xterm-256color", "ansi256 ansi256"),
        (Pipe, "", "plain ansi16"),
        (Pipe, "COLORTERM=truecolor", "plain truecolor"),
        (Pipe, "COLORTERM=truecolor STY=1.x", "plain ansi256"),
        (Pipe, "FORCE_COLOR=2 COLORTERM=truecolor", "ansi256 ansi256"),
        (Pipe, "FORCE_COLOR=3 NO_COLOR=1", "mono truecolor"),
        (Terminal, "NO_COLOR=1 TERM=xterm-256color", "mono ansi256"),
        (Terminal, "FORCE_COLOR=0 TERM=xterm-kitty", "plain truecolor"),
        (Terminal, "TERM=dumb CLICOLOR=0", "plain ansi16"),
        (Terminal, "TERM=vt100", "mono ansi16"),
    ] {
        let found = output(device, environment, program);
        assert_eq!(found, format!("{expected} plain \n"), "{environment}");
    }
}

#[test]
fn the_global_choice_reaches_the_macros_and_the_constructors_alone() {
    let program = || {
        for choice in ["ALWAYS", "Never"] {
            choice.parse::<ColorChoice>().unwrap().set_global();
            assert_eq!(ColorChoice::global().to_string(), choice.to_lowercase());
            println!("{}", RED.paint("x"));
            eprintln!("{}", RED.paint("x"));
            Renderer::stdout().write(RED, "x\n").unwrap();
            Renderer::stderr().write(RED, "x\n").unwrap();
            writeln!(Stream::stdout(), "{}", RED.paint("x")).unwrap();
            writeln!(Stream::stderr(), "{}", RED.paint("x")).unwrap();
        }
        std::println!("{}", RED.paint("x"));
    };
    let red = "\x1b[31mx\x1b[m\n";
    for device in [Terminal, Pipe] {
        assert_eq!(output(device, "", program), red.repeat(6) + &"x\n".repeat(6) + red);
    }
}

#[test]
fn turning_color_off_leaves_no_style_open() {
    let printed = output(Terminal, "", || {
        print!("\x1b[31ma");
        ColorChoice::Never.set_global();
        println!("b");
    });
    assert_eq!(Screen::of(printed).rows, [[('a', RED), ('b', Attr::EMPTY)]]);
}

#[test]
fn a_choice_has_three_words() {
    for word in ["auto", "always", "never"] {
        assert_eq!(word.parse::<ColorChoice>().unwrap().to_string(), word);
    }
    assert_eq!(ColorChoice::default(), ColorChoice::Auto);
    let error = "yes".parse::<ColorChoice>().unwrap_err();
    assert_eq!(error.kind(), ParseErrorKind::UnknownChoice);
    assert_eq!(error.to_string(), r#""yes": not one of auto, always or never"#);
}
