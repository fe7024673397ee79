//! `skip_invisible` saves bytes, and changes nothing that can be seen.

use proptest::prelude::*;
use sgr_algebra::{Text, render};

use crate::support::captures;
use crate::support::emulator::Screen;
use crate::support::helpers::{alacritty_text, attr, render_with, renderer, seeded_times, text};

fn skipping(text: &Text) -> String {
    render_with(renderer().skip_invisible(true), text)
}

proptest! {
    #![proptest_config(seeded_times("invisible", 4))]

    #[test]
    fn every_cell_looks_the_same_in_alacritty(text in alacritty_text(), carry: bool) {
        let output = render_with(renderer().skip_invisible(true).carry_across_lines(carry), &text);
        prop_assert_eq!(Screen::of(output).seen(), Screen::of(render(&text)).seen());
    }
}

#[test]
fn a_style_that_marks_a_space_is_neither_skipped_nor_carried_onto_one() {
    let underlines =
        ["", "double-", "curly-", "dotted-", "dashed-"].map(|s| format!("{s}underline"));
    for mark in underlines.iter().map(String::as_str).chain(["reverse", "strike", "overline"]) {
        let marked = format!("{mark} red");
        let onto = text(&[("blue", "a"), (&marked, " "), ("blue", "b")]);
        assert_eq!(skipping(&onto), render(&onto), "{mark}");

        let output = skipping(&text(&[(&marked, "a"), ("red", " "), (&marked, "b")]));
        let space = sgr_algebra::parse(&output).find(|span| span.text == " ").unwrap();
        assert!(!space.attr.style().intersects(attr(mark).style()), "{mark}");
    }
}

#[test]
fn the_captures_look_the_same_in_fewer_bytes_than_by_skipping_blank_spans_alone() {
    let baselines = [16813, 60735, 10262, 988, 25514, 38617];
    for (name, baseline) in captures::NAMES.into_iter().zip(baselines) {
        let raw = captures::read(name);
        let text = captures::cut(&raw);
        let output = skipping(&text);
        assert!(output.len() - text.as_str().len() <= baseline, "{name}");
        assert_eq!(Screen::of(output).seen().difference(&Screen::of(raw).seen()), None, "{name}");
    }
}
