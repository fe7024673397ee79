//! The tables and the fast path send what `Attr::diff` prints.

use proptest::prelude::*;
use proptest::{collection, option, sample};
use sgr_algebra::{Attr, Color, Depth, Layer, Span, Style, render};

use crate::support::helpers::{DEPTHS, render_with, renderer, seeded};

/// Spans with no control character, but for a line feed by itself.
fn by_diffs(spans: &[(Attr, String)], depth: Depth, carry: bool, skip: bool) -> String {
    let marks = "underline double-underline curly-underline dotted-underline dashed-underline \
                 reverse strike overline";
    let marks = marks.parse::<Attr>().unwrap().style();
    let (mut out, mut shown) = (String::new(), Attr::EMPTY);
    for (attr, text) in spans.iter().filter(|(_, text)| !text.is_empty()) {
        let mut wanted = if text == "\n" && !carry { Attr::EMPTY } else { attr.fit(depth) };
        if skip && text.bytes().all(|byte| byte == b' ') && !wanted.style().intersects(marks) {
            let background = wanted.background().map_or(Attr::EMPTY, Attr::bg);
            wanted = shown.without_style(marks).without_color(Layer::Bg) + background;
        }
        out += &format!("{}{text}", shown.diff(wanted));
        shown = wanted;
    }
    out + &shown.close().to_string()
}

/// Bold, dim, italic and underline are the low four bits of `styles`.
fn tabled(fg: Option<Color>, bg: Option<Color>, styles: u16) -> Attr {
    let [fg, bg] = [fg.map(Attr::fg), bg.map(Attr::bg)].map(Option::unwrap_or_default);
    fg + bg + Style::from_bits(styles).unwrap()
}

fn spans() -> impl Strategy<Value = Vec<(Attr, String)>> {
    let color = || option::of(any::<Color>());
    let common = (color(), color(), 0..16_u16).prop_map(|(fg, bg, set)| tabled(fg, bg, set));
    let attr = prop_oneof![8 => common, 2 => Just(Attr::EMPTY), 1 => any::<Attr>()];
    let text = prop_oneof![4 => "[a-z]{0,9}", 2 => " {1,20}", 1 => "[a-z語\t]{9,90}", 1 => "\n"];
    let spans = collection::vec((any::<sample::Index>(), text), 0..300);
    (collection::vec(attr, 1..50), spans).prop_map(|(theme, spans)| {
        spans.into_iter().map(|(index, text)| (*index.get(&theme), text)).collect()
    })
}

proptest! {
    #![proptest_config(seeded("fast_path"))]

    #[test]
    fn each_call_at_each_depth_with_each_option(
        spans in spans(),
        depth in sample::select(&DEPTHS),
        carry: bool,
        skip: bool,
    ) {
        let new = || renderer().depth(depth).carry_across_lines(carry).skip_invisible(skip);
        let expected = by_diffs(&spans, depth, carry, skip);
        prop_assert_eq!(&render_with(new(), spans.clone()), &expected);

        let (mut checked, mut values, mut trusted) = (new(), new(), new());
        for (attr, text) in &spans {
            checked.write(*attr, text).unwrap();
            values.write_value(*attr, text).unwrap();
            if !text.is_empty() {
                trusted.write_trusted_text(*attr, text).unwrap();
            }
        }
        prop_assert_eq!(&checked.finish().unwrap().0, &expected);
        prop_assert_eq!(&values.finish().unwrap().0, &expected);
        prop_assert_eq!(trusted.finish().unwrap().0, by_diffs(&spans, depth, true, false));
        prop_assert_eq!(render(spans.clone()), by_diffs(&spans, Depth::TrueColor, false, false));
    }
}

#[test]
fn every_change_of_tabled_styles_and_kinds_of_color() {
    let colors = [None, Some(Color::RED), Some(Color::indexed(200)), Some(Color::rgb888(1, 0, 0))];
    let attrs: Vec<Attr> =
        (0..256).map(|n| tabled(colors[n % 4], colors[n / 4 % 4], n as u16 / 16)).collect();
    for &from in &attrs {
        let spans: Vec<_> =
            attrs.iter().flat_map(|&to| [(from, "p".into()), (to, "q".into())]).collect();
        let expected = by_diffs(&spans, Depth::TrueColor, false, false);
        assert_eq!(render_with(renderer(), spans), expected, "from {from}");
    }
}

#[test]
fn every_number_of_a_color_opens_as_its_diff_does() {
    let colors = (0..=255).flat_map(|n| [Color::indexed(n), Color::rgb888(n, !n, n / 2)]);
    for color in colors.map(Some).chain([None]) {
        for attr in (0..16).flat_map(|set| [tabled(color, None, set), tabled(None, color, set)]) {
            let expected = format!("{}p{}", attr.open(), attr.close());
            assert_eq!(attr.paint("p").to_string(), expected);
            assert_eq!(render_with(renderer(), [Span::new(attr, "p")]), expected);
        }
    }
}

#[test]
fn a_control_character_is_found_at_every_place_as_a_span_is_copied() {
    for (control, picture) in [("\0", "␀"), ("\x1f", "␟"), ("\x7f", "␡"), ("\u{9b}", "�")] {
        for (before, after) in (0..70).flat_map(|before| (0..70).map(move |after| (before, after)))
        {
            let text = |middle| format!("{}{middle}{}", "x".repeat(before), "y".repeat(after));
            let spans = [(Attr::EMPTY, text(control)), (Attr::EMPTY, text(""))];
            assert_eq!(render_with(renderer(), spans), text(picture) + &text(""));
        }
    }
}
