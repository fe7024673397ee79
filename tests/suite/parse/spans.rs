//! Reading a whole string into spans.

use std::borrow::Cow;

use proptest::collection;
use proptest::prelude::*;
use sgr_algebra::testing::rich_text;
use sgr_algebra::{Attr, Text, parse, render, strip};

use crate::support::captures;
use crate::support::emulator::Screen;
use crate::support::helpers::{
    NOT_IN_ALACRITTY, attr, render_with, renderer, screen_asked_for, seeded, text,
};
use crate::support::inputs::code;

#[track_caller]
fn assert_reads(input: &str, spans: &[(&str, &str)]) {
    assert_eq!(parse(input).collect::<Text>(), text(spans), "{input:?}");
}

/// The attribute after `ESC[` + `parameters` + `m`.
fn after(parameters: &str) -> Attr {
    let input = format!("\x1b[{parameters}mp");
    let spans: Vec<_> = parse(&input).collect();
    assert_eq!((spans.len(), &*spans[0].text), (1, "p"), "{parameters}");
    spans[0].attr
}

#[test]
fn codes_turn_parts_on_and_off() {
    assert_reads("\x1b[01;04;38;05;196;48;05;232mp", &[("bold ul cube(5,0,0) on gray(0)", "p")]);
    assert_reads("\x1b[35mp\x1b[mq", &[("magenta", "p"), ("", "q")]);
    assert_reads(
        "\x1b[1;2;4;36mp\x1b[22mq\x1b[24mr",
        &[("bold dim ul cyan", "p"), ("ul cyan", "q"), ("cyan", "r")],
    );
    assert_reads("\x1b[32;45mp\x1b[39;49mq", &[("green on magenta", "p"), ("", "q")]);
    assert_reads("\x1b[4:3;32mp\x1b[4:0mq", &[("curly-underline green", "p"), ("green", "q")]);
    assert_reads("\x1b[1;58;5;3mp", &[("bold underline-color yellow", "p")]);
    assert_eq!(after("4:5;4:2"), attr("double-underline"));
    assert_eq!(after("4:4;4:1"), attr("underline"));
}

#[test]
fn every_form_of_a_color_is_read_on_every_layer() {
    for (code, word) in [(38, ""), (48, "on"), (58, "underline-color")] {
        for form in [";5;70", ":5:70", ";5:70"] {
            assert_eq!(after(&format!("{code}{form};1")), attr(&format!("bold {word} 70")));
        }
        for form in [";2;11;22;33", ":2::11:22:33", ":2:9:11:22:33", ":2:11:22:33", ";2:11:22:33"] {
            assert_eq!(after(&format!("{code}{form};1")), attr(&format!("bold {word} #0b1621")));
        }
    }
}

#[test]
fn an_empty_parameter_is_zero() {
    assert_eq!(after("1;;31"), attr("red"));
    assert_eq!(after("1;"), Attr::EMPTY);
    assert_eq!(after("38;2;;;"), attr("#000"));
    assert_eq!(after("4;4:"), Attr::EMPTY);
}

#[test]
fn a_bad_code_changes_nothing_and_the_codes_beside_it_count() {
    let wraps_to_4 = ["260", "65540", "4294967300", "18446744073709551620"];
    let bad_colors =
        ["38;5;256", "38;2;1;256;4", "38;5;65540", "38:5", "38:2:1:4", "38:7:4", "38;7"];
    for bad in wraps_to_4.into_iter().chain(bad_colors).chain(["26", "108", "4:6", "7:4", "4:9:4"])
    {
        assert_eq!(after(&format!("31;{bad};1")), attr("bold red"), "{bad}");
    }
    for cut_off in ["38", "38;5", "38;2;1;4"] {
        assert_eq!(after(&format!("31;{cut_off}")), attr("red"), "{cut_off}");
    }
}

#[test]
fn other_sequences_are_left_out() {
    assert_reads("\x1b[32mok\x1b(B\x1b[m!", &[("green", "ok"), ("", "!")]);
    assert_reads("a\x1b]8;;file:///x\x1b\\b\x1b]8;;\x1b\\c", &[("", "abc")]);
    let controls = ["[>4;2m", "[?1m", "[=1m", "[<1m", "[1 m", "[1;4K", "[@", "[2~", "7", "#8"];
    let strings = ["]0;é\x07", "]\x07", "Pa\x07b\x1b\\", "_a\x1b\\", "^a\x1b\\", "Xa\x1b\\"];
    for sequence in controls.into_iter().chain(strings) {
        assert_reads(&format!("\x1b[31m\x1b{sequence}p"), &[("red", "p")]);
    }
}

#[test]
fn what_shells_and_terminfo_send_leaves_no_text() {
    for (input, expected) in [
        ("\x1b[1mok\x1b[m\x0f!\x0e", "ok!"),
        ("\x1bkvim\x1b\\out", "out"),
        ("\x1bkvim\x07out", "out"),
        ("a\x1bPtmux;\x1b\x1b]0;t\x07\x1b\\b", "ab"),
        ("a\x1bPtmux;\x1b\x1b]52;c;eA==\x1b\x1b\\\x1b\\b", "ab"),
        ("\x1bc\x1b]Rhello", "hello"),
        ("\x1b]P1ff00aAbad", "bad"),
        ("\x1b]Pasta al forno\x07ok", "ok"),
        ("\x1b]0;t\u{9c}a\x1bPq\u{9c}b", "ab"),
        // These hold the bytes 0x9C and 0xC2, but not as one character.
        ("\x1b]0;Ü✜°\x07a", "a"),
    ] {
        assert_eq!(strip(input), expected, "{input:?}");
        assert_eq!(parse(input).collect::<Text>().as_str(), expected, "{input:?}");
    }
}

#[test]
fn every_reader_skips_the_time_stamps_of_a_buildkite_log() {
    let log = "\x1b_bk;t=1700000000000\x07ok\n\x1b_bk;t=1700000000001\x07done\x1b_other\x1b\\";
    let expected = Text::from("ok\ndone");
    assert_eq!(strip(log), expected.as_str());
    assert_eq!(parse(log).collect::<Text>(), expected);
    assert_eq!(Text::from_ansi(log), expected);
    assert_eq!(Text::from_lines(sgr_algebra::lay_out(log, 80)), expected);

    let mut stream = sgr_algebra::print::Stream::new(Vec::new()).depth(sgr_algebra::Depth::Plain);
    log.bytes().try_for_each(|byte| std::io::Write::write_all(&mut stream, &[byte])).unwrap();
    assert_eq!(stream.finish().unwrap(), b"ok\ndone");

    let stamp = b"\x1b_bk;t=1\x07";
    assert!(sgr_algebra::Parser::new().feed(stamp).eq([sgr_algebra::Event::Other(stamp)]));
}

#[test]
fn the_pen_is_reset_saved_and_restored() {
    for (codes, expected) in [
        ("7 [31m 8", "green"),
        ("[s [31m [u", "green"),
        ("[?1048h [31m [?1048l", "green"),
        ("[?1049h [31m 7 [34m [?25;01049l", "green"),
        ("7 [?47h [31m 7 [34m 8", "red"),
        ("7 [?1047h [31m 7 [?1047l 8", "green"),
        ("[?1049h 8", ""),
        ("7 [31m [?25l [?47l", "red"),
        ("8", ""),
        ("c", ""),
        ("[!p", ""),
        ("7 c 8", ""),
        ("7 [!p 8", ""),
        // Margins, a keyboard mode, and xterm's stack.
        ("[1;9s [31m [>1u [#{ [#}", "red"),
    ] {
        let codes: String = codes.split(' ').map(|code| format!("\x1b{code}")).collect();
        assert_reads(&format!("\x1b[32ma{codes}b"), &[("green", "a"), (expected, "b")]);
    }
}

#[test]
fn the_attribute_carries_from_line_to_line() {
    let mut first = parse("\x1b[33mone\x1b[1m");
    assert_eq!(first.by_ref().collect::<Text>(), text(&[("yellow", "one")]));
    let second = parse("two\x1b[m!").starting_at(first.attr());
    assert_eq!(second.collect::<Text>(), text(&[("bold yellow", "two"), ("", "!")]));
}

#[test]
fn a_doubled_esc_breaks_any_string_but_a_passthrough() {
    assert_eq!(strip("\x1b]0;a\x1b\x1b[1mb\x07"), "]0;ab\x07");
}

/// This would take hours if each were read to the end.
#[test]
fn nothing_in_a_broken_passthrough_starts_another() {
    let input = "\x1bPtmux;\x1b".repeat(300_000);
    assert!(strip(&input) == "Ptmux;".repeat(300_000));
    assert_eq!(strip("\x1bPtmux;a\x1b[1mb"), "Ptmux;ab");
}

#[test]
fn a_broken_sequence_loses_its_esc_alone() {
    let bad_byte = ["[3éb", "é", "[1\nb", "[1 2m", "[1\x7fm", "\x7f", "]0;t\x18b\x07", "Pt\x1ab"];
    for broken in bad_byte.into_iter().chain(["", "[", "[31", "(", "]0;title", "Pa\x07"]) {
        assert_reads(&format!("a\x1b{broken}"), &[("", &format!("a{broken}"))]);
    }
    assert_reads("\x1b]0;t\x1b[31mp\x1b[1\x1b\x1b[mq", &[("", "]0;t"), ("red", "p[1"), ("", "q")]);
}

#[test]
fn a_sequence_may_reach_its_limit_but_not_pass_it() {
    for (open, close, limit) in
        [("[", "m", 1024), ("[", "K", 1024), ("]", "\x07", 16 << 20), ("P", "\x1b\\", 16 << 20)]
    {
        let sequence =
            |len: usize| format!("\x1b{open}{}{close}p", "0".repeat(len - 2 - close.len()));
        assert_eq!(strip(&sequence(limit)), "p");
        assert!(strip(&sequence(limit + 1)).starts_with(&format!("{open}000")));
    }
}

#[test]
fn the_byte_9b_line_ends_and_a_byte_order_mark_are_text() {
    let input = "\u{feff}ě1m \u{9b}31m\r\n";
    assert!(input.as_bytes().contains(&0x9b));
    assert_reads(input, &[("", input)]);
}

#[test]
fn text_is_borrowed() {
    assert!(parse("a\x1b[1mb").all(|span| matches!(span.text, Cow::Borrowed(_))));
    assert!(matches!(strip("\x1b[1mab\x1b[m"), Cow::Borrowed("ab")));
}

/// What the spans say that each cell shows.
fn screen_of_spans(input: &str) -> Screen {
    screen_asked_for(parse(input), |attr| attr.without_style(NOT_IN_ALACRITTY))
}

#[test]
fn the_spans_of_the_captures_agree_with_alacritty() {
    for name in captures::NAMES {
        let raw = captures::read(name).replace('\t', " ").replace('\r', "");
        assert_eq!(screen_of_spans(&raw).difference(&Screen::of(&raw)), None, "{name}");
    }
}

#[test]
fn these_differences_from_alacritty_are_deliberate() {
    for (parameters, ours, alacrittys) in [
        // The standard, xterm and most others have a double underline here.
        ("1;21", "bold double-underline", ""),
        // Mixed separators, which xterm reads.
        ("38;5:70", "70", ""),
        // The arguments of a bad colour are never run as codes.
        ("38;2;256;1;4", "", "bold underline"),
        // An unknown shape is an unknown code.
        ("4:6", "", "underline"),
    ] {
        assert_eq!(after(parameters), attr(ours));
        assert_eq!(Screen::of(format!("\x1b[{parameters}m")).pen, attr(alacrittys), "{parameters}");
    }
    // A terminal swallows a broken sequence. Here it stays text.
    assert_eq!(strip("\x1b[3éb"), "[3éb");
    assert!(Screen::of("\x1b[3éb").rows.is_empty());
}

proptest! {
    #![proptest_config(seeded("parse"))]

    #[test]
    fn well_formed_input_agrees_with_alacritty(
        spans in collection::vec((collection::vec(code(), 0..5), "[a-z\n]{0,3}"), 0..12),
    ) {
        let input: String =
            spans.iter().map(|(codes, text)| format!("\x1b[{}m{text}", codes.join(";"))).collect();
        prop_assert_eq!(screen_of_spans(&input).rows, Screen::of(&input).rows);
    }

    #[test]
    fn what_is_read_back_prints_the_same(text in prop_oneof![any::<Text>(), rich_text()]) {
        let printed = text.to_string();
        prop_assert_eq!(Text::from_ansi(&printed).to_string(), printed);
        let rendered = render(&text);
        prop_assert_eq!(render(parse(&rendered)), rendered);
    }

    #[test]
    fn a_text_without_control_characters_is_read_back_as_it_shows(text in rich_text()) {
        let kept = text.as_str().match_indices(|c: char| !c.is_control());
        let text: Text = kept.map(|(at, c)| text.slice(at..at + c.len())).collect();
        prop_assert_eq!(Text::from_ansi(&text.to_string()), text.restyle(.., Attr::shown));
    }

    #[test]
    fn parsing_rendered_spans_gives_what_they_show(text: Text) {
        let printable = |span: sgr_algebra::Span| render([&*span.text]);
        let shown: Text = text.spans().map(|span| (span.attr.shown(), printable(span))).collect();
        let output = render_with(renderer().carry_across_lines(true), &text);
        prop_assert_eq!(parse(&output).collect::<Text>(), shown);
    }
}
