//! Reading the depth from the environment.

use sgr_algebra::Depth::{self, *};

fn depth(is_terminal: bool, environment: &str) -> Depth {
    Depth::from_env(is_terminal, |name| {
        let mut variables = environment.split(' ').filter_map(|pair| pair.split_once('='));
        variables.find(|(key, _)| *key == name).map(|(_, value)| value.to_owned())
    })
}

#[test]
fn the_first_rule_that_matches_wins() {
    for (environment, on_a_terminal, in_a_pipe) in [
        ("", Ansi16, Plain),
        ("FORCE_COLOR=0 CLICOLOR_FORCE=1", Plain, Plain),
        ("FORCE_COLOR=false COLORTERM=truecolor", Plain, Plain),
        ("FORCE_COLOR=", Ansi16, Plain),
        ("FORCE_COLOR=1 TERM=dumb CLICOLOR=0", Ansi16, Ansi16),
        ("FORCE_COLOR=true COLORTERM=24bit", TrueColor, TrueColor),
        ("FORCE_COLOR=2 COLORTERM=truecolor", Ansi256, Ansi256),
        ("FORCE_COLOR=3", TrueColor, TrueColor),
        ("FORCE_COLOR=3 NO_COLOR=1", Mono, Mono),
        ("CLICOLOR_FORCE=1 TERM=xterm-256color", Ansi256, Ansi256),
        ("CLICOLOR_FORCE=0", Ansi16, Plain),
        ("CLICOLOR_FORCE=", Ansi16, Plain),
        ("TERM=dumb NO_COLOR=1", Plain, Plain),
        ("CLICOLOR=0 COLORTERM=truecolor", Plain, Plain),
        ("CLICOLOR=1", Ansi16, Plain),
        ("NO_COLOR=0 COLORTERM=truecolor", Mono, Plain),
        ("NO_COLOR= TERM=screen-256color-bce", Ansi256, Plain),
        ("COLORTERM=truecolor TERM=xterm-256color", TrueColor, Plain),
        ("COLORTERM=yes TERM=xterm", Ansi16, Plain),
        ("TERM=xterm-direct", TrueColor, Plain),
        ("WT_SESSION=", TrueColor, Plain),
    ] {
        let found = (depth(true, environment), depth(false, environment));
        assert_eq!(found, (on_a_terminal, in_a_pipe), "{environment}");
    }
}
