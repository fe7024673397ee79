//! The example programs, run as a user would.

use std::io::{Read, Write};
use std::process::{Command, Stdio};
use std::sync::mpsc;
use std::time::Duration;
use std::{fs, io, thread};

use proptest::prelude::*;
use proptest::{collection, sample};
use sgr_algebra::{Color, Palette, Text, parse, strip};

use crate::support::captures;
use crate::support::emulator::Screen;
use crate::support::example::{example, run};
use crate::support::helpers::seeded;
use crate::support::inputs::SCREEN_SEQUENCES;

fn stdout(command: &mut Command) -> String {
    let output = command.output().unwrap();
    assert!(output.status.success(), "{}", String::from_utf8_lossy(&output.stderr));
    String::from_utf8(output.stdout).unwrap()
}

fn minify(input: impl AsRef<[u8]>) -> Vec<u8> {
    let output = run(&mut example("minify"), input.as_ref());
    assert!(output.status.success());
    output.stdout
}

#[test]
fn a_closed_pipe_ends_each_example_quietly() {
    for name in ["gallery", "pick", "minify"] {
        let (_, writer) = io::pipe().unwrap();
        let output = run(example(name).stdout(writer), b"text\n");
        assert_eq!((output.status.code(), &*output.stderr), (Some(0), &b""[..]), "{name}");
    }
}

#[test]
fn a_bad_argument_is_named() {
    for (name, arguments, cause) in [
        ("gallery", &["--all"][..], "--all"),
        ("pick", &["bold", "blod"], "\"blod\": not a style or a colour"),
        ("minify", &["--depth", "88"], "\"88\": not one of"),
        ("minify", &["--depth"], "usage"),
        ("display", &["out.png", "no-such-file"], "no-such-file: "),
    ] {
        let output = example(name).args(arguments).output().unwrap();
        assert_eq!(output.status.code(), Some(1));
        assert!(String::from_utf8(output.stderr).unwrap().contains(cause), "{name}");
    }
}

#[test]
fn a_piped_gallery_is_plain_and_says_how_to_force_color() {
    let page = stdout(example("gallery").env("COLORTERM", "truecolor"));
    assert!(!page.contains('\x1b') && page.contains("FORCE_COLOR=3"));
}

#[test]
fn the_gallerys_help_page_is_a_closed_box_with_a_link_in_it() {
    let page = Text::from_ansi(&stdout(example("gallery").env("FORCE_COLOR", "1")));
    let rows: Vec<Text> =
        page.lines().filter(|row| row.as_str().starts_with(['┌', '│', '└'])).collect();
    assert!(rows.len() > 4);
    assert!(rows.iter().all(|row| row.width() == 72 && row.as_str().ends_with(['┐', '│', '┘'])));
    assert!(rows.iter().any(|row| row.linked_spans().any(|(_, link)| link.is_some())));
}

#[test]
fn the_gallery_counts_what_it_drew() {
    for (force, depth) in [("1", "ansi16"), ("2", "ansi256"), ("3", "truecolor")] {
        let page = stdout(example("gallery").env("FORCE_COLOR", force));
        let sent = page.len() - strip(&page).len();
        assert!(page.contains(&format!("at {depth} in {sent} escape bytes")), "{depth}");
    }
}

#[test]
fn the_chart_has_each_index_on_its_own_color() {
    let chart = stdout(example("pick").env("FORCE_COLOR", "2"));
    let swatches =
        parse(&chart).filter_map(|span| Some((span.attr.background()?.index()?, span.text)));
    let mut swatches: Vec<_> = swatches.map(|(index, text)| (index, text.trim().parse())).collect();
    swatches.sort_by_key(|(index, _)| *index);
    assert!(swatches.into_iter().eq((0..=255).map(|index| (index, Ok(index)))));
}

#[test]
#[ignore = "needs bash 4.4"]
fn what_pick_prints_works_in_bash() {
    let page = stdout(example("pick").arg("bold #f90"));
    let recipe = |name| page.lines().find_map(|line| line.strip_prefix(name)).unwrap().trim();
    let bash = |script: &str| {
        stdout(Command::new("bash").args(["-c", script]).current_dir("/").stdin(Stdio::null()))
    };
    let open = "\x1b[38;2;255;153;0;1m";
    assert_eq!(recipe("Rust"), r#""\x1b[38;2;255;153;0;1mtext\x1b[m""#);
    assert_eq!(bash(recipe("printf")), format!("{open}text\x1b[m\n"));
    // readline's markers for bytes that take no room are 1 and 2.
    let prompt = bash(&format!("set -o emacs; {}; printf %s \"${{PS1@P}}\"", recipe("bash")))
        .replace('#', "$");
    assert_eq!(prompt, format!("\x01{open}\x02/ $\x01\x1b[m\x02 "));
}

#[test]
fn the_display_draws_in_the_palettes_colors() {
    let [image, input] =
        ["png", "txt"].map(|ending| format!("{}/display.{ending}", env!("CARGO_TARGET_TMPDIR")));
    fs::write(&input, "\x1b[41m\x1b[2C\x1b[m x").unwrap();
    stdout(example("display").args([&image, &input]));
    let mut png = png::Decoder::new(io::Cursor::new(fs::read(image).unwrap())).read_info().unwrap();
    let top_row = png.next_row().unwrap().unwrap().data().to_vec();
    let red = top_row.chunks(3).take_while(|pixel| *pixel == Palette::CAMPBELL.rgb(Color::RED));
    assert_eq!(red.count(), 2 * 8);
}

#[test]
fn minify_sends_the_same_picture_of_the_captures_in_fewer_bytes() {
    for name in captures::NAMES {
        let raw = captures::read(name);
        let output = minify(&raw);
        assert!(output.len() < raw.len(), "{name}");
        assert_eq!(Screen::of(output).difference(&Screen::of(raw)), None, "{name}");
    }
}

#[test]
fn minify_passes_all_else_through_with_the_state_that_it_needs() {
    for (input, expected) in [
        (&b"\x1b[0m\x1b[01;31ma\x1b[0m\x1b[31mb\x1b[00m"[..], &b"\x1b[31;1ma\x1b[22mb\x1b[m"[..]),
        (b"\x1b[44m\x1b[K\x1b[0m", b"\x1b[44m\x1b[K\x1b[m"),
        (b"\x1b[32m1%\x1b[m\x1b[1D\x1b[32m\r2%\x08\x07", b"\x1b[32m1%\x1b[D\r2%\x08\x07\x1b[m"),
        (b"\xef\xbb\xbfcaf\xe9\r\n\x9b\xe9", b"\xef\xbb\xbfcaf\xe9\r\n\x9b\xe9"),
        (b"\xff", b"\xff"),
        (b"\xffa\x1b[3", b"\xffa[3"),
        (b"", b""),
    ] {
        assert_eq!(minify(input).escape_ascii().to_string(), expected.escape_ascii().to_string());
    }
}

#[test]
fn minify_takes_a_depth() {
    let input = b"\x1b[1;38;2;255;153;0mp\x1b[K";
    for (arguments, expected) in
        [(&["--depth", "256"][..], "\x1b[38;5;208;1mp\x1b[K\x1b[m"), (&["--depth=plain"], "p")]
    {
        assert_eq!(run(example("minify").args(arguments), input).stdout, expected.as_bytes());
    }
}

#[test]
fn minify_refuses_utf_16() {
    for input in [b"\xff\xfea\0", b"\xfe\xff\0a"] {
        let output = run(&mut example("minify"), input);
        assert_eq!((output.status.code(), output.stdout.len()), (Some(1), 0));
        assert!(String::from_utf8(output.stderr).unwrap().contains("UTF-16"));
    }
}

#[test]
fn minify_keeps_up_with_a_live_pipe() {
    let mut child = example("minify").spawn().unwrap();
    let (mut stdin, stdout) = (child.stdin.take().unwrap(), child.stdout.take().unwrap());
    let (sender, receiver) = mpsc::channel();
    thread::spawn(move || {
        io::BufReader::new(stdout).bytes().try_for_each(|byte| sender.send(byte.unwrap()))
    });
    for (input, expected) in
        [("1", "1"), ("\r\x1b[01m2%\x1b[3", "\r\x1b[1m2%"), ("1m!", "\x1b[31m!")]
    {
        stdin.write_all(input.as_bytes()).unwrap();
        for byte in expected.bytes() {
            assert_eq!(receiver.recv_timeout(Duration::from_secs(60)), Ok(byte));
        }
    }
    drop(stdin);
    assert!(child.wait().unwrap().success());
}

proptest! {
    #![proptest_config(seeded("examples"))]

    #[test]
    fn minify_keeps_the_picture_of_a_full_screen_program(
        steps in collection::vec((sample::select(&SCREEN_SEQUENCES), "[ab\r]?"), 0..30),
    ) {
        // Terminals disagree about a switch to the screen that is already showing.
        let mut is_alternate = false;
        let mut input = "\n\n\n".to_owned();
        for (sequence, text) in steps {
            let next = if sequence.contains("1049") { sequence.ends_with('h') } else { is_alternate && sequence != "c" };
            if next != is_alternate || !sequence.contains("1049") {
                input += &format!("\x1b{sequence}{text}");
            }
            is_alternate = next;
        }
        prop_assert_eq!(Screen::of(minify(&input)).rows, Screen::of(&input).rows, "{:?}", input);
    }
}
