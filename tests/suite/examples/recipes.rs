//! The code in the manual, built as it stands and run as a user would run it.

use std::io::BufRead;

use sgr_algebra::{parse, prelude::*};

use crate::support::device::Device::{Pipe, Terminal};
use crate::support::emulator::Screen;
use crate::support::helpers::shown;
use crate::support::recipe::{ALONE, INTO_A_CLOSED_PIPE, RECIPES, Recipe, UNDER_HEAD, blocks};

const ONE_CHILD: &str = "A child's output";
const SEVERAL_CHILDREN: &str = "Prefixing the lines of several children";

/// A child that a closed pipe does not stop, but makes complain.
const NEVER_STOPS: &str =
    "trap '' PIPE; while echo more; do :; done; echo closed pipe >&2; exec sleep 100";
/// This is longer than a test waits.
const SILENT: &str = "exec sleep 100";
/// Waits for `FAILS` to end, and leaves it time to become a zombie.
const AFTER_THE_FAILURE: &str = "until [ -e failed ]; do sleep 1; done; sleep 1";
const FAILS: &str = ": >failed; exit 3";

#[test]
fn every_block_that_prints_ends_well() {
    let pages = [include_str!("../../../README.md"), include_str!("../../../docs/migrating.md")];
    let prints = |code: &str| {
        ["print!", "println!", "stdout", "stderr"].iter().any(|word| code.contains(word))
    };
    let mut checked = 0;
    for page in pages.into_iter().chain([RECIPES]) {
        for (title, code) in blocks(page).into_iter().filter(|block| prints(block.1)) {
            let recipe = Recipe::build(code);
            recipe.stand_in("cargo", r"printf 'one\n\033[31mleft on\n'");
            recipe.stand_in("rustc", "echo two").stand_in("less", "exec cat");

            let forced = format!("export FORCE_COLOR=3; {UNDER_HEAD}");
            let mut runs =
                vec![(Terminal, ALONE), (Pipe, ALONE), (Terminal, UNDER_HEAD), (Terminal, &forced)];
            if page == RECIPES && !title.ends_with("prompt") {
                runs.push((Pipe, INTO_A_CLOSED_PIPE));
            }
            for (device, line) in runs {
                let (output, code) = recipe.run(device, line);
                let case = format!("{title}, {device:?}, {line}: {output:.500}");
                assert_eq!(code, Some(0), "{case}");
                assert!(!output.contains("pipe"), "{case}");
                assert_eq!(Screen::sized(output.as_bytes(), 2).pen, Attr::EMPTY, "{case}");
                assert!(
                    device == Terminal || parse(&output).all(|span| span.attr.is_empty()),
                    "{case}"
                );
            }
            checked += 1;
        }
    }
    assert!(checked >= 20, "{checked}");
}

#[test]
fn one_child_is_stopped_quietly_under_head() {
    let recipe = Recipe::titled(ONE_CHILD);
    assert_eq!(
        recipe.stand_in("cargo", NEVER_STOPS).run(Pipe, UNDER_HEAD),
        ("more\n".into(), Some(0))
    );
}

#[test]
fn the_failure_of_one_child_is_reported() {
    let recipe = Recipe::titled(ONE_CHILD);
    // In the second, the child has failed before its last output finds the pipe closed.
    let late = format!("echo first; ({AFTER_THE_FAILURE}; exec yes 2>/dev/null) & {FAILS}");
    for (script, line) in [("echo first; exit 3", ALONE), (&late, UNDER_HEAD)] {
        let (output, code) = recipe.stand_in("cargo", script).run(Pipe, line);
        assert!(
            output.contains("first\n") && output.contains("cargo failed with exit status: 3"),
            "{output}"
        );
        assert_eq!(code, Some(1));
    }
}

#[test]
fn the_prompt_of_one_child_shows_while_it_runs() {
    let recipe = Recipe::titled(ONE_CHILD);
    recipe.stand_in("cargo", r"printf '\033[1mContinue? '; sleep 30; echo no reply");
    for (device, prompt) in [(Terminal, "\x1b[1mContinue? "), (Pipe, "Continue? ")] {
        recipe.watch(device, ALONE, |mut running| {
            assert_eq!(shown(running.output.fill_buf().unwrap()), shown(prompt));
        });
    }
}

#[test]
fn several_children_are_stopped_quietly_under_head() {
    let recipe = Recipe::titled(SEVERAL_CHILDREN);
    let closes_its_output = format!("{SILENT} >/dev/null");
    for (cargo, rustc, first_line) in [
        (NEVER_STOPS, SILENT, "cargo | more\n"),
        (SILENT, NEVER_STOPS, "rustc | more\n"),
        (&closes_its_output, NEVER_STOPS, "rustc | more\n"),
    ] {
        recipe.stand_in("cargo", cargo).stand_in("rustc", rustc);
        assert_eq!(recipe.run(Pipe, UNDER_HEAD), (first_line.into(), Some(0)));
    }
}

#[test]
fn the_failure_of_each_of_several_children_is_reported() {
    let recipe = Recipe::titled(SEVERAL_CHILDREN);
    let late = format!("{AFTER_THE_FAILURE}; {NEVER_STOPS}");
    for (rustc, line, expected) in [
        (&*late, UNDER_HEAD, ["rustc | more\n", "cargo failed with exit status: 3"]),
        ("echo done", ALONE, ["rustc | done\n", "cargo failed with exit status: 3"]),
        ("kill -9 $$", ALONE, ["cargo failed with exit status: 3", "rustc failed with signal: 9"]),
    ] {
        let (output, code) =
            recipe.stand_in("cargo", FAILS).stand_in("rustc", rustc).run(Pipe, line);
        assert!(expected.iter().all(|part| output.contains(part)), "{output}");
        assert_eq!(code, Some(1));
    }
}

#[test]
fn a_failure_is_reported_while_another_child_runs() {
    let recipe = Recipe::titled(SEVERAL_CHILDREN);
    recipe.stand_in("cargo", "exit 3").stand_in("rustc", "sleep 30; echo too late; sleep 30");
    let first_line = recipe.watch(Terminal, ALONE, |mut running| running.read_through("\n"));
    assert_eq!(first_line, "cargo failed with exit status: 3\r\n");
}

#[test]
fn a_child_that_cannot_start_leaves_no_other_running() {
    let recipe = Recipe::titled(SEVERAL_CHILDREN);
    recipe.stand_in("cargo", &format!("PATH=$USUAL; {SILENT}"));
    let (output, code) = recipe.run(Pipe, "USUAL=$PATH PATH=. ./recipe");
    assert!(output.contains("NotFound") && code == Some(1), "{output}");
}

#[test]
fn each_of_several_children_keeps_its_colour_and_its_label() {
    let recipe = Recipe::titled(SEVERAL_CHILDREN);
    recipe.stand_in("cargo", r"printf '\033[31mfailed:\nno port'");
    let (output, _) = recipe.stand_in("rustc", r"printf '10%%\r100%%\n'").run(Terminal, ALONE);
    let mut rows: Vec<Text> = Text::from_ansi(&output).lines().collect();
    rows.sort_by_key(|row| row.as_str().to_owned());
    let cargo = "cargo".cyan() + " | ";
    assert_eq!(
        rows,
        [cargo.clone() + "failed:".red(), cargo + "no port".red(), "rustc".cyan() + " | 100%"]
    );
}

#[test]
fn a_pager_may_quit_early_or_be_missing_but_its_failure_is_reported() {
    let recipe = Recipe::titled("Output through a pager");
    let (output, code) = recipe.run(Terminal, "PATH=. ./recipe");
    assert_eq!((output.lines().count(), code), (20_000, Some(0)));

    recipe.stand_in("less", "exec head -1");
    assert_eq!(recipe.run(Terminal, ALONE), ("\x1b[36m0\x1b[m\n".into(), Some(0)));

    let (output, code) = recipe.stand_in("less", "exit 3").run(Terminal, ALONE);
    assert!(output.contains("less failed with exit status: 3") && code == Some(1), "{output}");
    assert_eq!(recipe.run(Terminal, UNDER_HEAD), ("0\n".into(), Some(0)));
}

#[test]
fn a_readline_prompt_has_its_colour_when_a_shell_captures_it() {
    let line = r#"export TERM=xterm-256color; printf %s "$(./recipe)""#;
    let (output, _) = Recipe::titled("A readline prompt").run(Terminal, line);
    assert_eq!(output, "\x01\x1b[38;5;208m\x02sql>\x01\x1b[m\x02 ");
}

#[test]
fn tracing_prints_the_colour_of_a_value() {
    let (output, _) = Recipe::titled("tracing").run(Terminal, ALONE);
    assert!(output.ends_with("cannot open \x1b[36ma␊.txt\x1b[m\n"), "{output}");
}
