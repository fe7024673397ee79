//! The code in the manual, built as it stands and run as a user would run it.

use sgr_algebra::{parse, prelude::*};

use crate::support::device::Device::{Pipe, Terminal};
use crate::support::emulator::Screen;
use crate::support::helpers::link;
use crate::support::recipe::{ALONE, INTO_A_CLOSED_PIPE, RECIPES, Recipe, UNDER_HEAD, blocks};

const RELAY: &str = "Relaying coloured output";
const LINES: &str = "Reading coloured lines";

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
            recipe.set_input("one\n\x1b[31mleft on\n".repeat(20_000));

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
fn the_recipes_that_read_stop_under_head_although_their_input_never_ends() {
    let line = format!("yes 2>/dev/null | {}", UNDER_HEAD.replace(" <input", ""));
    for (title, first_line) in [(RELAY, "y\n"), (LINES, "build | y\n")] {
        assert_eq!(Recipe::titled(title).run(Pipe, &line), (first_line.into(), Some(0)));
    }
}

#[test]
fn a_relayed_prompt_shows_before_the_input_ends() {
    let recipe = Recipe::titled(RELAY);
    let line = r"{ printf '\033[1mContinue? '; timeout 30 head -1; } | ./recipe";
    let mut running = recipe.start(Pipe, line);
    assert_eq!(running.read_through("? "), "Continue? ");
    running.type_in("yes\n");
    assert_eq!(running.finish(), ("yes\n".into(), Some(0)));
}

#[test]
fn each_line_is_read_as_a_terminal_would_show_it() {
    let recipe = Recipe::titled(LINES);
    for (input, expected) in [
        ("\x1b[31mfailed:\nno port", vec!["failed:".red().into(), "no port".red().into()]),
        ("downloading 100 of 200\r\x1b[Kdone\n", vec!["done".into()]),
        ("\x1b[1m10%\r100%\r\nok\x1b[m\r\n", vec!["100%".bold().into(), "ok".bold().into()]),
        ("waiting\r\x1b[K\n\n", vec![Text::new(), Text::new()]),
        ("waiting\x1b[2K\x1b[1Gok\n|\x08/\n", vec!["ok".into(), "/".into()]),
        ("at 10%\x1b[3D99%\n", vec!["at 99%".into()]),
        // git marks the `\r` of a line end.
        ("+\ta\x1b[41m\r\x1b[m\n", vec!["+\ta".into()]),
        // gcc erases after each code, which is no reason to lose a link or a tab.
        ("\x1b[K\x1b]8;;x:y\x07a\x1b]8;;\x07\tb\r\n", vec![Text::from("a").link(&link()) + "\tb"]),
    ] {
        recipe.set_input(input);
        let labelled = expected.into_iter().map(|line: Text| "build".cyan() + " | " + line + "\n");
        assert_eq!(
            Text::from_ansi(&recipe.run(Terminal, ALONE).0),
            labelled.collect(),
            "{input:?}"
        );
    }
}

#[test]
fn a_pagers_pipe_gets_the_depth_of_standard_output() {
    let page = blocks(RECIPES).into_iter().find(|block| block.0.ends_with("pager")).unwrap().1;
    let into_a_pipe = page.replace("= io::stdout();", "= io::stderr();");
    let line = "exec 3>&1; ./recipe 2>&1 >&3 | head -1";
    let recipe = Recipe::build(&into_a_pipe);
    assert_eq!(recipe.run(Terminal, line).0, "\x1b[36m1\x1b[m\n");
    assert_eq!(recipe.run(Pipe, line).0, "1\n");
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
