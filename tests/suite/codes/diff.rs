//! The diff is right, minimal, and within what terminals accept.

use std::cmp::Reverse;
use std::collections::{BinaryHeap, HashMap};

use proptest::prelude::*;
use sgr_algebra::{Attr, Color, Layer, Sequence, Sgr, Style};

use crate::support::helpers::{attr, pairs, parameter_lists, seeded_times, worst_case};

/// `Attr::apply`, but a double underline stays until it is turned off, as in xterm.
fn obey(state: Attr, command: Sgr) -> Attr {
    match command {
        Sgr::Reset | Sgr::NoUnderline => state.apply(command),
        _ => state.apply(command) + (state.style() & Style::DOUBLE_UNDERLINE),
    }
}

proptest! {
    #![proptest_config(seeded_times("diff", 8))]

    #[test]
    fn applying_a_diff_reaches_the_target((a, b) in pairs()) {
        let diff = a.diff(b);
        prop_assert_eq!(diff.iter().copied().fold(a, Attr::apply).shown(), b.shown());
        prop_assert_eq!(diff.iter().copied().fold(a.shown(), obey), b.shown());
    }

    #[test]
    fn no_command_can_be_left_out((a, b) in pairs()) {
        let diff = a.diff(b);
        for left_out in 0..diff.len() {
            let mut rest = diff.to_vec();
            rest.remove(left_out);
            prop_assert_ne!(rest.into_iter().fold(a.shown(), obey), b.shown());
        }
    }

    #[test]
    fn terminals_accept_every_sequence((a, b) in pairs()) {
        for list in parameter_lists(&a.diff(b).to_string()) {
            prop_assert!(list.split([';', ':']).count() <= 16 && list.len() <= 63, "{}", list);
            prop_assert!(list.is_empty() || list.split(';').all(|code| !code.is_empty()));
            let colon_forms = list.split(';').filter(|code| code.contains(':')).count();
            prop_assert!([0, list.split(';').count()].contains(&colon_forms), "{}", list);
        }
    }
}

#[test]
fn codes_come_in_the_stated_order() {
    for (from, to, expected) in [
        ("bold red", "bold red", ""),
        ("underline curly-underline", "curly-underline", ""),
        ("bold red", "plain", "m"),
        ("red on blue", "red", "49m"),
        ("red on blue", "on blue", "39m"),
        ("red", "on blue", "0;44m"),
        ("red", "blue", "34m"),
        ("bold dim", "bold", "0;1m"),
        ("bold red", "dim red", "22;2m"),
        ("blink", "rapid-blink", "6m"),
        ("double-underline red", "underline red", "24;4m"),
        ("underline red", "double-underline red", "21m"),
        ("italic red on blue", "reverse bold green on blue", "23;32;1;7m"),
        ("overline strike blink curly-underline bold red", "red", "22;24;25;29;55m"),
        ("double-underline hidden reverse rapid-blink red", "red", "24;25;27;28m"),
        ("plain", "overline double-underline strike rapid-blink", "6;9;21;53m"),
        ("bold underline-color red", "bold blue", "59;34m"),
        ("italic", "curly-underline", "m\x1b[4:3m"),
        ("plain", "bold dotted-underline underline-color red", "1m\x1b[4:4;58:5:1m"),
        ("plain", "dashed-underline underline-color #0b1621", "4:5;58:2::11:22:33m"),
    ] {
        let diff = attr(from).diff(attr(to)).to_string();
        assert_eq!(diff.strip_prefix("\x1b[").unwrap_or(&diff), expected, "{from} -> {to}");
    }
}

#[test]
fn the_longest_diff_is_split_between_attributes() {
    assert_eq!(
        parameter_lists(&worst_case().open().to_string()),
        ["38;2;200;201;202;48;2;210;211;212;1;2;3;6;7;8", "9;53", "4:5;58:2::220:221:222"]
    );
}

#[test]
fn the_empty_attribute_needs_no_opening_or_closing() {
    assert!(Attr::EMPTY.open().is_empty() && Attr::EMPTY.close().is_empty());
    assert_eq!(attr("red").close().as_ref(), [Sgr::Reset]);
}

#[test]
fn a_diff_iterates_by_reference_and_by_value() {
    let diff = attr("bold italic").open();
    assert!((&diff).into_iter().eq(&[Sgr::Bold, Sgr::Italic]));
    assert_eq!(diff.clone().into_iter().len(), 2);
    assert!(diff.into_iter().eq([Sgr::Bold, Sgr::Italic]));
}

/// The bytes that a code takes in a sequence, with its separator.
fn cost(command: Sgr) -> usize {
    if command == Sgr::Reset { "0;".len() } else { Sequence(&[command]).to_string().len() - 2 }
}

/// The cheapest list of `codes` from `from` to `to`, by Dijkstra's search. After a reset, only
/// codes that `is_news` may follow.
fn cheapest(from: Attr, to: Attr, codes: &[(Sgr, usize)], is_news: impl Fn(Sgr) -> bool) -> usize {
    let mut states = vec![(from, false)];
    let mut queue = BinaryHeap::from([Reverse((0, 0))]);
    let mut best = HashMap::from([((from, false), 0)]);
    loop {
        let Reverse((spent, index)) = queue.pop().expect("every target can be reached");
        let (state, was_reset) = states[index];
        if state == to {
            return spent;
        }
        for &(code, cost) in codes.iter().filter(|(code, _)| !was_reset || is_news(*code)) {
            let next = (obey(state, code), was_reset || code == Sgr::Reset);
            if best.get(&next).is_none_or(|&known| spent + cost < known) {
                best.insert(next, spent + cost);
                queue.push(Reverse((spent + cost, states.len())));
                states.push(next);
            }
        }
    }
}

/// Every attribute that takes one choice from each list.
fn all_of(choices: &[&[&str]]) -> Vec<Attr> {
    choices.iter().fold(vec![Attr::EMPTY], |sums, forms| {
        sums.iter().flat_map(|&sum| forms.iter().map(move |form| sum + attr(form))).collect()
    })
}

fn assert_minimal(attrs: &[Attr], codes: &[Sgr]) {
    let codes: Vec<_> = codes.iter().map(|&code| (code, cost(code))).collect();
    for &from in attrs {
        for &to in attrs {
            // A diff never restates what is already on, unless the same off code had to clear it.
            let intensities = Style::BOLD | Style::DIM;
            let loses_intensity = (from.style() - to.style()).intersects(intensities);
            let standing = if loses_intensity { from.without_style(intensities) } else { from };
            let is_news = |code| standing.apply(code) != standing;
            let spent: usize = from.diff(to).iter().copied().map(cost).sum();
            assert_eq!(spent, cheapest(from, to, &codes, is_news), "{from} -> {to}");
        }
    }
}

#[test]
fn no_shorter_list_of_codes_reaches_a_color_or_intensity() {
    let attrs = all_of(&[
        &["", "red", "214"],
        &["", "on light-blue"],
        &["", "bold", "dim", "bold dim"],
        &["", "italic"],
    ]);
    let colors = [
        Sgr::Color(Layer::Fg, Color::RED),
        Sgr::Color(Layer::Fg, Color::indexed(214)),
        Sgr::Color(Layer::Bg, Color::LIGHT_BLUE),
        Sgr::DefaultColor(Layer::Fg),
        Sgr::DefaultColor(Layer::Bg),
    ];
    let styles =
        [Sgr::Reset, Sgr::Bold, Sgr::Dim, Sgr::NormalIntensity, Sgr::Italic, Sgr::NoItalic];
    assert_minimal(&attrs, &[&colors[..], &styles].concat());
}

#[test]
fn no_shorter_list_of_codes_reaches_an_underline_or_blink() {
    let attrs = all_of(&[
        &["", "underline", "double-underline", "curly-underline"],
        &["", "blink", "rapid-blink"],
        &["", "underline-color red"],
        &["", "overline"],
    ]);
    let codes = [
        [Sgr::Underline, Sgr::DoubleUnderline, Sgr::CurlyUnderline, Sgr::NoUnderline],
        [Sgr::Blink, Sgr::RapidBlink, Sgr::NoBlink, Sgr::Reset],
        [
            Sgr::Color(Layer::Underline, Color::RED),
            Sgr::DefaultColor(Layer::Underline),
            Sgr::Overline,
            Sgr::NoOverline,
        ],
    ];
    assert_minimal(&attrs, codes.as_flattened());
}
