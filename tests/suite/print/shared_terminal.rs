//! The macros and the standard streams take turns with each other and with std.

use std::io::{self, Write};
use std::{env, mem};

use proptest::prelude::*;
use proptest::{collection, sample};
use sgr_algebra::Depth;
use sgr_algebra::print::{Stream, eprint, eprintln, print, println};

use crate::support::child::{child, output, start};
use crate::support::device::Device::Pipe;
use crate::support::emulator::Screen;
use crate::support::helpers::{attr, fitted, seeded};
use crate::support::inputs::{SCREEN_SEQUENCES, code};

/// Each call is a writer's number and what it prints. The last two writers are std's.
type Script = Vec<(usize, String)>;

/// Light foregrounds, dark backgrounds, and styles.
const READABLE_CODES: &str = "[0-47-9]|2[2-47-9]|[345]9|4:[01345]|93|38;5;(226|51)|38;2;250;250;250|\
                              40|48;5;233|48:2::9:9:9|58;5;70|";

fn play() {
    let script: Script = serde_json::from_str(&env::var("SCRIPT").unwrap()).unwrap();
    let (mut out, mut err) = (Stream::stdout(), Stream::stderr());
    for (writer, text) in script {
        match writer {
            0 => print!("{text}"),
            1 => eprint!("{text}"),
            2 => write!(out, "{text}").unwrap(),
            3 => err.write_all(text.as_bytes()).unwrap(),
            4 => std::print!("{text}"),
            _ => std::eprint!("{text}"),
        }
    }
    io::stdout().flush().unwrap();
    mem::forget((out, err));
}

/// The screen that the script gives, and the one that it gives when std makes every call.
fn screens(script: Script, environment: &str) -> [Screen; 2] {
    let by_std = script.iter().map(|(writer, text)| (4 + writer % 2, text.clone())).collect();
    [script, by_std].map(|script: Script| {
        let mut command = child(play);
        command.envs(environment.split(' ').filter_map(|pair| pair.split_once('=')));
        command.env("SCRIPT", serde_json::to_string(&script).unwrap());
        let (printed, code) = start(Pipe, command).finish();
        assert_eq!(code, Some(0), "{printed}");
        Screen::sized(printed.as_bytes(), 12)
    })
}

fn script(code: impl Strategy<Value = String>) -> impl Strategy<Value = Script> {
    let piece = prop_oneof![
        4 => collection::vec(code, 0..4).prop_map(|codes| format!("\x1b[{}m", codes.join(";"))),
        4 => "[ab 語\n]{1,3}",
        1 => sample::select(&SCREEN_SEQUENCES).prop_map(|sequence| format!("\x1b{sequence}")),
        1 => "\x1b]8;;(x:[ab])?\x07",
    ];
    let text = collection::vec(piece, 0..4).prop_map(|pieces| pieces.concat());
    collection::vec((0..6_usize, text), 0..20)
}

fn config() -> ProptestConfig {
    let config = seeded("shared_terminal");
    ProptestConfig { cases: config.cases / 2, ..config }
}

#[test]
fn at_true_color_the_screen_is_the_one_that_std_alone_gives() {
    // In the child, this call is where the script plays.
    child(play);
    proptest!(config(), |(script in script(code()), links in "[01]")| {
        let [ours, stds] = screens(script, &format!("FORCE_COLOR=3 FORCE_HYPERLINK={links}"));
        prop_assert_eq!(ours, stds);
    });
}

#[test]
fn below_true_color_each_code_has_its_fitted_effect() {
    child(play);
    let depths = [
        (Depth::Ansi256, "FORCE_COLOR=2"),
        (Depth::Ansi16, "FORCE_COLOR=1"),
        (Depth::Mono, "FORCE_COLOR=1 NO_COLOR=1"),
    ];
    let cases = sample::select(depths.to_vec()).prop_flat_map(|(depth, environment)| {
        // A foreground that moves for its background's sake has a test of its own.
        let codes = match depth {
            Depth::Ansi16 => READABLE_CODES.boxed(),
            _ => code().boxed(),
        };
        (script(codes), Just(depth), Just(environment))
    });
    proptest!(config(), |((script, depth, environment) in cases)| {
        // std's own codes are not fitted, so the two screens are compared once they both are.
        let [ours, stds] = screens(script.clone(), environment);
        prop_assert_eq!(fitted(ours, depth).difference(&fitted(stds, depth)), None);

        let without_std = script.into_iter().map(|(writer, text)| (writer % 4, text)).collect();
        let [ours, stds] = screens(without_std, environment);
        prop_assert_eq!(ours.difference(&fitted(stds, depth)), None);
    });
}

fn cells(environment: &str, program: fn()) -> Vec<String> {
    let rows = Screen::of(output(Pipe, environment, program)).rows;
    rows.concat().into_iter().map(|(character, attr)| format!("{character}: {attr}")).collect()
}

#[test]
fn no_writer_goes_by_what_it_last_sent() {
    let program = || {
        for _ in 0..2 {
            eprintln!("\x1b[31mf");
            println!("\x1b[32mp");
        }
        println!("\x1b[31ma");
        eprintln!("\x1b[0mb");
        println!("{}", attr("red").paint("c"));

        print!("\x1b[31md");
        let mut stream = Stream::stdout();
        stream.write_all(b"\x1b[0me").and_then(|()| stream.finish()).unwrap();

        std::print!("\x1b[44m");
        println!("\x1b[31mx\x1b[0;31my");
    };
    let expected = "f: red|p: green|f: red|p: green|a: red|b: plain|c: red|d: red|e: plain|\
                    x: red on blue|y: red";
    for level in 1..=3 {
        assert_eq!(cells(&format!("FORCE_COLOR={level}"), program).join("|"), expected);
    }
}

#[test]
fn a_stream_resets_only_what_it_left_on() {
    let program = || {
        write!(Stream::stdout(), "\x1b[31ma").unwrap();
        std::print!("b\x1b[32m");
        write!(Stream::stdout(), "c").unwrap();
        std::println!("d");
    };
    for level in 1..=3 {
        let found = cells(&format!("FORCE_COLOR={level}"), program);
        assert_eq!(found, ["a: red", "b: plain", "c: green", "d: green"]);
    }
}

#[test]
fn at_ansi16_text_stays_readable_for_as_long_as_its_background_lasts() {
    let found = cells("FORCE_COLOR=1", || {
        let added = attr("#98c379 on #006000");
        print!("{}", added.paint("a"));
        print!("\x1b[38;2;152;195;121mb\x1b[48;2;0;96;0mc");
        print!("d\x1b[49me");
        std::print!("\x1b[m");
        println!("\x1b[48;2;0;96;0mf");
    });
    let expected = "a: black on green|b: green|c: black on green|d: black on green|e: green|\
                    f: on green";
    assert_eq!(found.join("|"), expected);
}

#[test]
fn at_true_color_a_sequence_may_span_writers_and_lines() {
    let printed = output(Pipe, "FORCE_COLOR=3", || {
        print!("\x1b[3");
        std::print!("1ma");
        println!("\x1b]1337;File=:AAAA");
        println!("BBBB\x07");
    });
    assert_eq!(printed, "\x1b[31ma\x1b]1337;File=:AAAA\nBBBB\x07\n");
}
