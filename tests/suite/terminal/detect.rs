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

#[test]
fn the_terminal_is_known_by_its_name() {
    for (expected, terms) in [
        (TrueColor, "xterm-kitty xterm-ghostty alacritty wezterm foot foot-extra contour rio"),
        (TrueColor, "xterm-direct256 tmux-direct xterm-truecolor xterm-24bit contour-latest"),
        (TrueColor, "xterm-rio xterm-wezterm"),
        (Ansi256, "xterm-256color tmux-256color screen-256color screen-direct"),
        (Ansi16, "xterm linux screen vt220 football riot xterm-riot xterm-mac"),
        (Mono, "vt100 vt102 xterm-mono linux-m foot-mono putty-256color-m"),
    ] {
        for term in terms.split(' ') {
            assert_eq!(depth(true, &format!("TERM={term}")), expected, "{term}");
            assert_eq!(depth(false, &format!("TERM={term} CI=true")), Plain, "{term}");
        }
    }
}

#[test]
fn a_terminal_without_color_gets_none_unless_it_is_forced() {
    assert_eq!(depth(true, "TERM=vt100 COLORTERM=truecolor WT_SESSION=1"), Mono);
    assert_eq!(depth(true, "TERM=vt100 COLORTERM=truecolor FORCE_COLOR=1"), Ansi16);
    assert_eq!(depth(true, "TERM=vt100 FORCE_COLOR=3"), TrueColor);
}

#[test]
fn gnu_screen_gets_no_true_color() {
    for (environment, expected) in [
        ("TERM=screen.xterm-256color STY=1.x COLORTERM=truecolor", Ansi256),
        ("TERM=screen COLORTERM=truecolor", Ansi256),
        ("TERM=screen WT_SESSION=1", Ansi256),
        ("TERM=xterm-kitty STY=1.x", Ansi256),
        ("TERM=screen STY=1.x TERM_PROGRAM=tmux COLORTERM=truecolor", Ansi256),
        ("TERM=screen STY=1.x", Ansi16),
        ("TERM=screen STY=1.x FORCE_COLOR=3", TrueColor),
        ("TERM=screen STY=1.x TMUX=/s,1,0 COLORTERM=truecolor", Ansi256),
        ("TERM=screen TMUX=/s,1,0 COLORTERM=truecolor", TrueColor),
        ("TERM=screen TERM_PROGRAM=tmux COLORTERM=truecolor", TrueColor),
    ] {
        assert_eq!(depth(true, environment), expected, "{environment}");
    }
}

#[test]
fn a_terminal_is_known_by_the_name_that_ncurses_gives_it() {
    for term in ["kitty", "ghostty", "mintty", "ms-terminal"] {
        assert_eq!(depth(true, &format!("TERM={term}")), TrueColor, "{term}");
        assert_eq!(depth(true, &format!("TERM={term}x")), Ansi16, "{term}");
    }
}

#[test]
fn mintty_is_known_although_it_calls_itself_xterm() {
    for (others, expected) in [
        ("TERM=xterm", TrueColor),
        ("TERM=xterm-256color", TrueColor),
        ("TERM=screen STY=1.x", Ansi256),
        ("TERM=vt100", Mono),
        ("TERM=xterm NO_COLOR=1", Mono),
    ] {
        let environment = format!("TERM_PROGRAM=mintty {others}");
        assert_eq!((depth(true, &environment), depth(false, &environment)), (expected, Plain));
    }
    assert_eq!(depth(true, "TERM_PROGRAM=Apple_Terminal TERM=xterm-256color"), Ansi256);
}
