//! What the renderer sends.

use proptest::prelude::*;
use proptest::{collection, sample};
use sgr_algebra::{Attr, Depth, Renderer, Span, Text, render};

use crate::support::captures;
use crate::support::emulator::Screen;
use crate::support::helpers::{
    DEPTHS, alacritty_text, attr, render_with, renderer, screen_asked_for, seeded, text, worst_case,
};

fn rendered(spans: &[(&str, &str)]) -> String {
    render(spans.iter().map(|&(form, text)| (attr(form), text)))
}

#[test]
fn only_what_changes_is_sent() {
    let cases: [(&[(&str, &str)], &str); 8] = [
        (&[("bold dim red", "p"), ("bold red", "q")], "\x1b[31;1;2mp\x1b[22;1mq\x1b[m"),
        (&[("bold green", "p"), ("green", "q")], "\x1b[32;1mp\x1b[22mq\x1b[m"),
        (&[("bold italic ul", "p"), ("blue", "q")], "\x1b[1;3;4mp\x1b[0;34mq\x1b[m"),
        (&[("bold italic ul red", "p"), ("red", "q")], "\x1b[31;1;3;4mp\x1b[22;23;24mq\x1b[m"),
        (&[("red", "p"), ("blue", ""), ("red", "q")], "\x1b[31mpq\x1b[m"),
        (&[("red", "")], ""),
        (&[("", "p\n"), ("", "q")], "p\nq"),
        (&[("green on light-blue", "p")], "\x1b[32;104mp\x1b[m"),
    ];
    for (spans, expected) in cases {
        assert_eq!(rendered(spans), expected);
    }
}

#[test]
fn a_slice_of_spans_renders_by_reference() {
    let spans = [Span::new(attr("red"), "p"), Span::from(String::from("q"))];
    assert_eq!(render(&spans[..]), "\x1b[31mp\x1b[mq");
}

#[test]
fn the_outer_style_is_still_there_after_an_inner_one() {
    let nested = text(&[("", "a"), ("underline", "b"), ("", "c")]).under(attr("cyan"));
    assert_eq!(render(&nested), "\x1b[36ma\x1b[4mb\x1b[24mc\x1b[m");
}

#[test]
fn each_line_stands_alone_unless_the_state_is_carried() {
    let spans = [(attr("on blue"), "p\r\nq")];
    assert_eq!(render(spans), "\x1b[44mp\x1b[m\r\n\x1b[44mq\x1b[m");
    assert_eq!(render_with(renderer().carry_across_lines(true), spans), "\x1b[44mp\r\nq\x1b[m");
    assert_eq!(rendered(&[("red", "\n\n")]), "\n\n");
}

#[test]
fn control_characters_are_shown_and_not_sent() {
    assert_eq!(rendered(&[("red", "a\x1b[0mb")]), "\x1b[31ma␛[0mb\x1b[m");
    assert_eq!(rendered(&[("", "\0\x07\x08\t\x1f\x7f\u{80}\u{9b}\u{a0}°")]), "␀␇␈\t␟␡��\u{a0}°");
}

#[test]
fn a_control_character_is_found_at_every_place_of_every_length() {
    let controls = [("\x1b", "␛"), ("\x7f", "␡"), ("\u{9b}", "�"), ("\n", "\x1b[m\n\x1b[1m")];
    for (control, sent) in controls {
        for (before, after) in
            (0..140).flat_map(|before| (0..140).map(move |after| (before, after)))
        {
            let [before, after] = [before, after].map(|len| "x".repeat(len));
            let spans =
                [("bold", "<"), ("bold", &format!("{before}{control}{after}")), ("bold", ">")];
            assert_eq!(rendered(&spans), format!("\x1b[1m<{before}{sent}{after}>\x1b[m"));
        }
    }
}

#[test]
fn every_control_character_is_found_in_short_and_long_text() {
    for character in '\0'..='\u{ff}' {
        for (len, carry) in [0, 2, 5, 70].into_iter().flat_map(|len| [(len, false), (len, true)]) {
            let text = text(&[("bold", &format!("{0}{character}{0}", "x".repeat(len)))]);
            let output = render_with(renderer().carry_across_lines(carry), &text);
            assert_eq!(output, by_the_book(&text, Depth::TrueColor, carry));
        }
    }
}

#[test]
fn attributes_are_downgraded_first_and_diffed_after() {
    let spans = text(&[("reverse red", "p"), ("reverse blue", "q")]);
    assert_eq!(render_with(renderer().depth(Depth::Mono), &spans), "\x1b[7mpq\x1b[m");
    assert_eq!(render_with(renderer().depth(Depth::Plain), &spans), "pq");
}

#[test]
fn options_can_change_between_spans() {
    let [orange, plain] = [(attr("#ff9900"), "p"), (Attr::EMPTY, "q")];
    let mut out = renderer();
    for depth in [Depth::TrueColor, Depth::Ansi256, Depth::Plain] {
        out = out.depth(depth);
        out.write_spans([orange, plain, orange]).unwrap();
    }
    let [full, indexed] = ["\x1b[38;2;255;153;0mp", "\x1b[38;5;208mp"];
    let expected = format!("{full}\x1b[mq{full}{indexed}\x1b[mq{indexed}\x1b[mpqp");
    assert_eq!(out.finish().unwrap().0, expected);
}

#[test]
fn trusted_bytes_pass_as_they_are() {
    let sent = |depth| {
        let mut out = Renderer::new(Vec::new()).depth(depth);
        out.write_trusted_sequence(attr("on blue"), "\x1b[K").unwrap();
        out.write_trusted_text(attr("#ff0000"), b"caf\xe9\x07\n").unwrap();
        out.finish().unwrap()
    };
    assert_eq!(sent(Depth::Ansi16), b"\x1b[44m\x1b[K\x1b[0;91mcaf\xe9\x07\n\x1b[m");
    assert_eq!(sent(Depth::Plain), b"caf\xe9\x07\n");

    let mut out = renderer();
    out.write_trusted_text(Attr::EMPTY, b"caf\xe9").unwrap();
    assert_eq!(out.finish().unwrap().0, "caf�");
}

#[test]
fn the_longest_diff_fits_wherever_the_buffer_ends() {
    for len in (3800..4200).chain([20_000]) {
        let filler = "é".repeat(len / 2) + &"x".repeat(len % 2);
        let tail = "y".repeat(32);
        let spans = [(Attr::EMPTY, &filler), (worst_case(), &tail), (attr("red"), &filler)];
        let expected = by_the_book(&spans.into_iter().collect(), Depth::TrueColor, false);
        assert_eq!(render(spans), expected);
        assert_eq!(render_with(renderer(), spans), expected);

        // These diffs are long too, but take the fast path.
        let longest = attr("bold dim italic underline #c8c9ca on #d2d3d4");
        let spans = [(attr("bold"), &filler), (longest, &tail), (attr("dim #c8c9ca"), &tail)];
        let expected = by_the_book(&spans.into_iter().collect(), Depth::TrueColor, false);
        assert_eq!(render_with(renderer(), spans), expected);
    }
}

#[test]
fn the_captures_show_the_same_in_the_fewest_bytes() {
    let figures =
        [(1721, 22460), (1944, 60735), (2554, 11092), (248, 988), (6754, 29114), (3410, 45267)];
    for (name, expected) in captures::NAMES.into_iter().zip(figures) {
        let raw = captures::read(name);
        let text = captures::cut(&raw);
        let output = render(&text);
        assert_eq!((text.spans().len(), output.len() - text.as_str().len()), expected, "{name}");
        assert_eq!(Screen::of(&output).difference(&Screen::of(&raw)), None, "{name}");
    }
}

/// The renderer's rules with no buffer and no fast path: a `Diff` before each character.
fn by_the_book(text: &Text, depth: Depth, carry: bool) -> String {
    let (mut out, mut state) = (String::new(), Attr::EMPTY);
    for span in text {
        for c in span.text.chars() {
            let ends_line = matches!(c, '\r' | '\n') && !carry;
            let wanted = if ends_line { Attr::EMPTY } else { span.attr.fit(depth) };
            out += &state.diff(wanted).to_string();
            state = wanted;
            out.push(match c {
                '\t' | '\r' | '\n' => c,
                '\0'..' ' => char::from_u32('␀' as u32 + c as u32).unwrap(),
                '\x7f' => '␡',
                _ if c.is_control() => '�',
                _ => c,
            });
        }
    }
    out + &state.close().to_string()
}

/// Enough spans to fill the buffer, from few enough attributes that changes come round again.
fn long_text() -> impl Strategy<Value = Text> {
    let string =
        prop_oneof![8 => "[a-z ]{0,9}", 2 => "[a-zé語°\t]{0,70}", 1 => "[a-z\n\r\x1b\u{85}]{0,70}"];
    let spans = collection::vec((any::<sample::Index>(), string), 0..400);
    (collection::vec(any::<Attr>(), 1..12), spans).prop_map(|(mut theme, spans)| {
        theme.push(Attr::EMPTY);
        spans.into_iter().map(|(index, text)| (*index.get(&theme), text)).collect()
    })
}

proptest! {
    #![proptest_config(seeded("render"))]

    #[test]
    fn alacritty_shows_each_cell_as_asked(text in alacritty_text(), carry: bool) {
        let output = render_with(renderer().carry_across_lines(carry), &text);
        prop_assert_eq!(Screen::of(output), screen_asked_for(&text, Attr::shown));
    }

    #[test]
    fn the_fast_paths_send_what_the_diffs_print(
        text in prop_oneof![3 => any::<Text>(), 1 => long_text()],
        depth in sample::select(&DEPTHS),
        carry: bool,
    ) {
        let output = render_with(renderer().depth(depth).carry_across_lines(carry), &text);
        prop_assert_eq!(output, by_the_book(&text, depth, carry));
    }

    #[test]
    fn display_sends_what_the_renderer_does(
        text in prop_oneof![9 => any::<Text>(), 1 => long_text()],
        depth in sample::select(&DEPTHS),
    ) {
        prop_assert_eq!(text.depth(depth).to_string(), by_the_book(&text, depth, false));
        for span in &text {
            let alone = by_the_book(&span.clone().into(), depth, false);
            prop_assert_eq!(span.attr.paint(&span.text).depth(depth).to_string(), alone);
        }
    }
}
