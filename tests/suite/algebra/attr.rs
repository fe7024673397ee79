//! The laws of `Attr` and `Style`.

use proptest::prelude::*;
use sgr_algebra::testing::{check_monoid_laws, neighbors};
use sgr_algebra::{Attr, Color, Layer, Patch, Style};

use crate::support::helpers::{attr, seeded};

type SetColor = fn(Color) -> Attr;

const LAYERS: [(Layer, SetColor); 3] =
    [(Layer::Fg, Attr::fg), (Layer::Bg, Attr::bg), (Layer::Underline, Attr::underline_color)];

proptest! {
    #![proptest_config(seeded("algebra"))]

    #[test]
    fn attr_is_a_monoid(attrs: [Attr; 3]) {
        check_monoid_laws(Attr::EMPTY, |a, b| a + b, attrs)?;
    }

    #[test]
    fn style_is_a_monoid(styles: [Style; 3]) {
        check_monoid_laws(Style::empty(), |s, t| s + t, styles)?;
    }

    #[test]
    fn styles_add_as_their_attributes_do(s: Style, t: Style, a: Attr) {
        prop_assert_eq!(Attr::st(s + t), Attr::st(s) + Attr::st(t));
        prop_assert_eq!(s + a, Attr::st(s) + a);
        let mut assigned = s;
        assigned += t;
        prop_assert_eq!([assigned, [s, t].iter().sum()], [s | t; 2]);
    }

    #[test]
    fn each_order_agrees_with_equality(
        (a, b) in neighbors(),
        [p, q]: [Patch; 2],
        [x, y]: [Color; 2],
    ) {
        fn agrees<T: Ord>(a: T, b: T) -> bool {
            a.cmp(&b).is_eq() == (a == b) && a.cmp(&b) == b.cmp(&a).reverse()
        }
        prop_assert!(agrees(a, b) && agrees(a.style(), b.style()) && agrees(x, y) && agrees(x, x));
        prop_assert!(agrees(p, q) && agrees(p, p + p) && agrees(p + a.into(), p + b.into()));
    }

    #[test]
    fn three_bytes_are_a_24_bit_color(r: u8, g: u8, b: u8) {
        prop_assert_eq!([Color::from([r, g, b]), (r, g, b).into()], [Color::rgb888(r, g, b); 2]);
    }

    #[test]
    fn a_repeated_term_is_absorbed(a: Attr, b: Attr) {
        prop_assert_eq!(a + a, a);
        prop_assert_eq!(a + b + a, b + a);
    }

    #[test]
    fn the_later_color_wins(x: Color, y: Color) {
        for (layer, set) in LAYERS {
            prop_assert_eq!(set(x) + set(y), set(y));
            prop_assert_eq!(set(y).color(layer), Some(y));
        }
    }

    #[test]
    fn styles_unite(s: Style, t: Style) {
        prop_assert_eq!(Attr::st(s) + Attr::st(t), Attr::st(s | t));
        prop_assert_eq!(Attr::st(s).style(), s);
    }

    #[test]
    fn different_parts_commute(colors: [Color; 3], s: Style) {
        let [x, y, z] = colors;
        let parts = [Attr::fg(x), Attr::bg(y), Attr::underline_color(z), Attr::st(s)];
        for a in parts {
            for b in parts {
                prop_assert_eq!(a + b, b + a);
            }
        }
    }

    #[test]
    fn each_part_of_a_sum_comes_from_the_same_part_of_its_terms(a: Attr, b: Attr) {
        for (layer, _) in LAYERS {
            prop_assert_eq!((a + b).color(layer), b.color(layer).or(a.color(layer)));
        }
        prop_assert_eq!((a + b).style(), a.style() | b.style());
    }

    #[test]
    fn every_way_to_add_agrees(a: Attr, b: Attr, s: Style) {
        let expected = a + b + Attr::st(s);
        let mut assigned = a;
        assigned += b;
        assigned += s;
        prop_assert_eq!(assigned, expected);
        prop_assert_eq!(a.plus(b) + s, expected);
        prop_assert_eq!([a, b, s.into()].iter().sum::<Attr>(), expected);
    }

    #[test]
    fn removing_a_part_leaves_the_rest(a: Attr, s: Style) {
        for (layer, set) in LAYERS {
            let rest = a.without_color(layer);
            prop_assert_eq!(rest.color(layer), None);
            prop_assert_eq!(rest + a.color(layer).map_or(Attr::EMPTY, set), a);
        }
        prop_assert_eq!(a.without_style(s).style(), a.style() - s);
        prop_assert_eq!(a.without_style(s) + a.style(), a);
    }
}

#[test]
fn a_stylesheet_can_be_const() {
    const BASE: Attr = Attr::fg(Color::const_cube::<5, 3, 0>());
    const LOUD: Attr = BASE.plus(Attr::st(Style::BOLD)).plus(Attr::bg(Color::const_gray::<2>()));
    assert_eq!(LOUD.open().to_string(), "\x1b[38;5;214;48;5;234;1m");
}

#[test]
fn the_empty_attribute_has_three_names() {
    assert_eq!([Attr::empty(), Attr::default()], [Attr::EMPTY; 2]);
    assert!(Attr::EMPTY.is_empty());
    for form in ["red", "on black", "underline-color black", "dashed-underline"] {
        assert!(!attr(form).is_empty(), "{form}");
    }
}

#[test]
fn an_attribute_takes_at_most_16_bytes() {
    assert!(size_of::<Attr>() <= 16);
}

#[test]
fn unknown_style_bits_are_dropped() {
    assert_eq!(Attr::st(Style::from_bits_retain(u16::MAX)), Attr::st(Style::all()));
    assert_eq!(Attr::EMPTY + Style::from_bits_retain(1 << 15), Attr::EMPTY);
}

#[test]
fn the_later_shape_and_speed_are_shown() {
    let shapes = ["", "double-", "curly-", "dotted-", "dashed-"].map(|s| format!("{s}underline"));
    for (i, later) in shapes.iter().enumerate() {
        assert_eq!(attr(&shapes[..=i].join(" ")).shown(), attr(later));
    }
    assert_eq!(attr("bold dim blink rapid-blink").shown(), attr("bold dim rapid-blink"));
}
