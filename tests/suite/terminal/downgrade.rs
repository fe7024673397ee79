//! Fitting colours to a depth.

use proptest::prelude::*;
use proptest::sample;
use sgr_algebra::{Attr, Color, Depth, Palette};

use crate::support::helpers::{DEPTHS, attr, seeded};

const GRAYS: [Color; 4] = [Color::BLACK, Color::LIGHT_BLACK, Color::WHITE, Color::LIGHT_WHITE];

fn down(form: &str, depth: Depth) -> Color {
    form.parse::<Color>().unwrap().downgrade(depth).unwrap()
}

/// Compares every `step`th colour with a search of the cube and the ramp.
fn assert_nearest(step: usize) {
    let entries: Vec<[u8; 3]> = (16..=255).map(|n| Palette::XTERM.rgb(Color::indexed(n))).collect();
    for value in (0..1_u32 << 24).step_by(step) {
        let [_, r, g, b] = value.to_be_bytes();
        let distance = |entry: &[u8; 3]| -> u32 {
            entry.iter().zip([r, g, b]).map(|(a, b)| u32::from(a.abs_diff(b)).pow(2)).sum()
        };
        let index = Color::rgb888(r, g, b).downgrade(Depth::Ansi256).unwrap().index().unwrap();
        let found = distance(&entries[usize::from(index) - 16]);
        assert_eq!(Some(found), entries.iter().map(distance).min(), "#{value:06x}");
    }
}

#[test]
fn ansi256_is_the_nearest_entry_for_a_sample() {
    assert_nearest(1009);
    // Steps of 0x010101 are the grays, where the ramp and the cube compete.
    assert_nearest(0x01_0101);
}

#[test]
#[ignore = "slow: run with --release"]
fn ansi256_is_the_nearest_entry_for_every_color() {
    assert_nearest(1);
}

#[test]
fn ansi256_uses_the_real_levels() {
    for (form, index) in [("rgb888(49,47,50)", 236), ("rgb888(95,135,175)", 67), ("#ff9900", 208)] {
        assert_eq!(down(form, Depth::Ansi256), Color::indexed(index));
    }
}

#[test]
fn ansi16_keeps_grays_gray_and_in_order() {
    assert_eq!(down("242", Depth::Ansi16), Color::LIGHT_BLACK);
    let rank = |value| {
        let gray = Color::rgb888(value, value, value).downgrade(Depth::Ansi16);
        GRAYS.iter().position(|&known| Some(known) == gray).unwrap()
    };
    let mut ranks: Vec<usize> = (0..=255).map(rank).collect();
    ranks.dedup();
    assert_eq!(ranks, [0, 1, 2, 3]);
}

#[test]
fn ansi16_keeps_the_hues_of_editor_themes() {
    for (hue, forms) in [
        // One Dark, Solarized, Dracula, Nord and Monokai.
        ("red", "#e06c75 #dc322f #ff5555 #bf616a #f92672"),
        ("green", "#98c379 #50fa7b #a3be8c"),
        ("yellow", "#e5c07b #b58900 #f1fa8c #ebcb8b #e6db74"),
        ("blue cyan", "#61afef #268bd2 #2aa198 #8be9fd #5e81ac #88c0d0 #66d9ef"),
        ("magenta", "#c678dd #ff79c6 #b48ead"),
        // Their backgrounds and body text.
        ("black", "#282c34 #002b36 #282a36 #2e3440 #272822"),
        ("white", "#f8f8f2 #d8dee9 #fdf6e3"),
    ] {
        for form in forms.split(' ') {
            let found = down(form, Depth::Ansi16).to_string();
            assert!(hue.contains(found.trim_start_matches("light-")), "{form} is {found}");
        }
    }
}

#[test]
fn ansi16_gives_xterms_own_values_back() {
    for (index, [r, g, b]) in (0..).zip(Palette::XTERM.core()) {
        assert_eq!(Color::rgb888(r, g, b).downgrade(Depth::Ansi16), Some(Color::indexed(index)));
    }
}

#[test]
fn what_the_depth_has_is_left_alone() {
    for color in (0..=255).map(Color::indexed) {
        assert_eq!(color.downgrade(Depth::Ansi256), Some(color));
        assert_eq!(color.downgrade(Depth::Ansi16) == Some(color), color.index() < Some(16));
    }
}

#[test]
fn each_depth_keeps_its_own_parts() {
    let full = "bold #ff0000 on 21 underline-color #00ff00";
    let expected =
        ["", "bold", "bold light-red on blue", "bold 196 on 21 underline-color 46", full];
    assert_eq!(DEPTHS.map(|depth| attr(full).downgrade(depth)), expected.map(attr));
}

fn ends(rgb: [u8; 3]) -> [u8; 2] {
    [rgb.iter().min(), rgb.iter().max()].map(|value| *value.unwrap())
}

proptest! {
    #![proptest_config(seeded("downgrade"))]

    #[test]
    fn downgrading_is_idempotent_and_respects_sums(a: Attr, b: Attr, depth in sample::select(&DEPTHS)) {
        prop_assert_eq!(a.downgrade(depth).downgrade(depth), a.downgrade(depth));
        prop_assert_eq!((a + b).downgrade(depth), a.downgrade(depth) + b.downgrade(depth));
    }

    #[test]
    fn ansi16_lights_the_strongest_channel_of_a_clear_color_and_not_the_weakest(
        rgb in any::<[u8; 3]>().prop_filter("clear", |&rgb| ends(rgb)[1] - ends(rgb)[0] >= 64),
    ) {
        let [weakest, strongest] = ends(rgb);
        let core = Color::rgb888(rgb[0], rgb[1], rgb[2]).downgrade(Depth::Ansi16).unwrap();
        let lit = |value| core.index().unwrap() >> rgb.iter().position(|&v| v == value).unwrap() & 1;
        prop_assert_eq!((lit(weakest), lit(strongest)), (0, 1));
    }
}
