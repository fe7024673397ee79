//! What is sent at each depth.

use proptest::prelude::*;
use proptest::sample;
use sgr_algebra::{Attr, Color, Depth, Layer, Palette, Style, Text};

use crate::support::helpers::{DEPTHS, attr, render_with, renderer, seeded_times, text};

/// WCAG's own formula, in floating point.
fn contrast_in(palette: &Palette, a: Color, b: Color) -> f64 {
    let [a, b] = [a, b].map(|color| {
        let [r, g, b] = palette.rgb(color).map(|value| match f64::from(value) / 255.0 {
            dark @ ..=0.04045 => dark / 12.92,
            value => ((value + 0.055) / 1.055).powf(2.4),
        });
        0.2126 * r + 0.7152 * g + 0.0722 * b + 0.05
    });
    a.max(b) / a.min(b)
}

#[track_caller]
fn assert_follows_the_rule(ink: Color, paper: Color) {
    let contrast = |a, b| contrast_in(&Palette::XTERM, a, b);
    let asked = Attr::fg(ink) + Attr::bg(paper);
    let (down, fitted) = (asked.downgrade(Depth::Ansi16), asked.fit(Depth::Ansi16));
    let [near, new] = [down, fitted].map(|attr| attr.foreground().unwrap());
    let core_paper = down.background().unwrap();
    assert_eq!(fitted.background(), Some(core_paper), "{asked}");
    if contrast(ink, paper) < 2.5 || contrast(near, core_paper) >= 2.0 {
        return assert_eq!(new, near, "{asked}");
    }
    let is_dark = matches!(core_paper.index(), Some(0 | 4 | 8));
    assert_eq!(new, if is_dark { Color::LIGHT_WHITE } else { Color::BLACK }, "{asked}");
    assert!(contrast(new, core_paper) >= 3.0, "{asked}");
    assert!(contrast_in(&Palette::CAMPBELL, new, core_paper) >= 2.0, "{asked}");
}

#[test]
fn gray_on_a_dark_stripe_becomes_light_white() {
    let fitted = attr("#a0a0a0 on #444444").fit(Depth::Ansi16);
    assert_eq!(fitted, attr("light-white on light-black"));
}

#[test]
fn a_curly_underline_is_a_single_one_below_true_color() {
    let spans = text(&[("red curly-underline", "p"), ("red", "q")]);
    let expected = "\x1b[31;4mp\x1b[24mq\x1b[m";
    assert_eq!(render_with(renderer().depth(Depth::Ansi256), &spans), expected);
    assert_eq!(spans.depth(Depth::Ansi256).to_string(), expected);
    assert_eq!(attr("double-underline undercurl").fit(Depth::Mono), attr("underline"));
    assert_eq!(attr("double-underline").fit(Depth::Mono), attr("double-underline"));
}

#[test]
fn green_on_dark_green_can_still_be_read() {
    let painted = attr("#98c379 on #006000").paint("p").depth(Depth::Ansi16);
    assert_eq!(painted.to_string(), "\x1b[30;42mp\x1b[m");
}

#[test]
fn every_pair_of_the_palette_follows_the_rule_of_contrast() {
    for (ink, paper) in (0..=255).flat_map(|ink| (0..=255).map(move |paper| (ink, paper))) {
        assert_follows_the_rule(Color::indexed(ink), Color::indexed(paper));
    }
}

proptest! {
    #![proptest_config(seeded_times("fit", 8))]

    #[test]
    fn any_pair_follows_the_rule_of_contrast(ink: Color, paper: Color) {
        assert_follows_the_rule(ink, paper);
    }

    #[test]
    fn fitting_is_idempotent_and_changes_nothing_at_true_color(a: Attr, depth in sample::select(&DEPTHS)) {
        prop_assert_eq!(a.fit(depth).fit(depth), a.fit(depth));
        prop_assert_eq!(a.fit(Depth::TrueColor), a);
    }

    #[test]
    fn all_else_is_downgraded(a: Attr, depth in sample::select(&DEPTHS[..4])) {
        let shapes = attr("ul double-underline undercurl dotted-underline dashed-underline").style();
        let rest = |attr: Attr| {
            let is_free = depth == Depth::Ansi16 && attr.background().is_some();
            let attr = if is_free { attr.without_color(Layer::Fg) } else { attr };
            let is_underlined = attr.style().intersects(shapes);
            let is_double = attr.shown().style().contains(Style::DOUBLE_UNDERLINE);
            (attr.without_color(Layer::Underline).without_style(shapes), is_underlined, is_double)
        };
        prop_assert_eq!(rest(a.fit(depth)), rest(a.downgrade(depth)));
    }

    #[test]
    fn no_colon_form_is_sent_below_true_color(text: Text, depth in sample::select(&DEPTHS[..4])) {
        let text: Text = text.spans().map(|span| (span.attr, "x")).collect();
        let sent = render_with(renderer().depth(depth), &text);
        prop_assert!(!sent.contains(':'), "{:?}", sent);
    }
}
