//! The short methods: their laws, and what they show beside owo-colors.

use std::borrow::Cow;
use std::collections::HashSet;
use std::ffi::OsStr;
use std::num::NonZeroU8;
use std::path::Path;

use alacritty_terminal::vte::ansi::{self, Handler, Processor};
use proptest::prelude::*;
use proptest::sample::select;
use sgr_algebra::prelude::*;
use sgr_algebra::testing::rich_text;
use sgr_algebra::{Depth, Link};

use crate::support::emulator::Screen;
use crate::support::helpers::{DEPTHS, attr, link, seeded, text};

proptest! {
    #![proptest_config(seeded("algebra"))]

    #[test]
    fn a_plain_value_is_painted_with_the_sum(a: Attr, b: Attr, string: String, number: i64) {
        macro_rules! each {
            ($($x:expr),*) => {$(
                let [twice, once] = [$x.styled(a).styled(b).to_string(), $x.styled(a + b).to_string()];
                prop_assert_eq!(&twice, &once);
                prop_assert_eq!(twice, (a + b).paint($x).to_string());
                prop_assert_eq!(Text::from($x.styled(a)).styled(b), Text::from($x.styled(a + b)));
            )*};
        }
        each!(&*string, 'é', number > 0, number, number as u8, number as f32, NonZeroU8::MAX);
        each!(format_args!("{number} {string}"), Path::new(&string).display(), OsStr::new(&string).display());
        prop_assert_eq!(string.styled(a).styled(b), string.styled(a + b));
    }

    #[test]
    fn a_painted_or_linked_value_keeps_its_settings(
        [own, a, b]: [Attr; 3],
        depths in [select(&DEPTHS), select(&DEPTHS)],
    ) {
        let set_up = |attr: Attr| attr.paint("a\nb").one_line().depth(depths[0]);
        let painted = set_up(own);
        prop_assert_eq!(painted.styled(a), set_up(own + a));
        prop_assert_eq!(painted.link(&link()).styled(a), set_up(own + a).link(&link()));

        let painted = painted.depth(depths[1]);
        let linked = || painted.link(&link());
        prop_assert_eq!(painted.styled(Attr::EMPTY), painted);
        prop_assert_eq!(painted.styled(a).styled(b), painted.styled(a + b));
        prop_assert_eq!(linked().styled(a).styled(b), linked().styled(a + b));
    }

    #[test]
    fn styling_commutes_with_making_a_text([own, a, b]: [Attr; 3], text in rich_text()) {
        let painted = own.paint(text.as_str()).one_line();
        let linked = || painted.link(&link());
        prop_assert_eq!(Text::from(painted.styled(a)).styled(b), Text::from(painted.styled(a + b)));
        prop_assert_eq!(Text::from(linked().styled(a)).styled(b), Text::from(linked().styled(a + b)));
    }

    #[test]
    fn a_text_and_an_attribute_take_the_sum([own, a, b]: [Attr; 3], text in rich_text()) {
        prop_assert_eq!(text.styled(a), text.highlight(.., a));
        prop_assert_eq!(text.styled(a).styled(b), text.styled(a + b));
        prop_assert_eq!(own.styled(a), own + a);
        prop_assert_eq!(own.styled(a).styled(b), own.styled(a + b));
    }

    #[test]
    fn a_nested_value_is_added_as_it_prints(outer: Attr, inner in rich_text(), depth in select(&DEPTHS)) {
        let nested = outer.nest(&inner).link(&link()).depth(depth);
        prop_assert_eq!(Text::from(nested.clone()).to_string(), nested.to_string());
        prop_assert_eq!(Text::from("a") + nested.clone(), Text::from("a") + Text::from(nested));
    }
}

#[test]
fn each_method_shows_what_that_of_owo_colors_shows() {
    let mut screens = Vec::new();
    macro_rules! each {
        ($($ours:ident $theirs:ident,)*) => {$(
            let screen = Screen::of(format!("a{}c", "b".$ours()));
            let theirs = Screen::of(format!("a{}c", owo_colors::OwoColorize::$theirs(&"b")));
            assert_eq!(screen, theirs, stringify!($ours));
            assert!(!screen.rows[0][1].1.is_empty() && !screens.contains(&screen));
            screens.push(screen);
            assert_eq!(const { Attr::EMPTY.$ours() }.paint("b"), "b".$ours());
        )*};
    }
    each! {
        black black, red red, green green, yellow yellow,
        blue blue, magenta magenta, cyan cyan, white white,
        light_black bright_black, light_red bright_red, light_green bright_green,
        light_yellow bright_yellow, light_blue bright_blue, light_magenta bright_magenta,
        light_cyan bright_cyan, light_white bright_white,
        on_black on_black, on_red on_red, on_green on_green, on_yellow on_yellow,
        on_blue on_blue, on_magenta on_magenta, on_cyan on_cyan, on_white on_white,
        on_light_black on_bright_black, on_light_red on_bright_red,
        on_light_green on_bright_green, on_light_yellow on_bright_yellow,
        on_light_blue on_bright_blue, on_light_magenta on_bright_magenta,
        on_light_cyan on_bright_cyan, on_light_white on_bright_white,
        bold bold, dim dimmed, italic italic, underline underline,
        reverse reversed, hidden hidden, strike strikethrough,
    }

    let ours = "b".fg(Color::rgb888(1, 2, 3)).on(Color::rgb888(4, 5, 6));
    let ink = owo_colors::OwoColorize::truecolor(&"b", 1, 2, 3);
    let theirs = owo_colors::OwoColorize::on_truecolor(&ink, 4, 5, 6);
    assert_eq!(Screen::of(ours.to_string()), Screen::of(theirs.to_string()));
}

/// alacritty reads blink, but does not keep it in a cell.
#[test]
fn blink_is_read_as_that_of_owo_colors_is() {
    struct Codes(Vec<ansi::Attr>);
    impl Handler for Codes {
        fn terminal_attribute(&mut self, code: ansi::Attr) {
            self.0.push(code);
        }
    }
    for printed in ["b".blink().to_string(), owo_colors::OwoColorize::blink(&"b").to_string()] {
        let mut codes = Codes(Vec::new());
        <Processor>::new().advance(&mut codes, printed.as_bytes());
        assert_eq!(codes.0, [ansi::Attr::BlinkSlow, ansi::Attr::Reset]);
    }
}

mod without_the_trait {
    use sgr_algebra::Attr;

    #[test]
    fn the_short_methods_of_an_attribute_work_in_a_constant() {
        const ALERT: Attr = Attr::EMPTY.blue().red().on_black().bold().blink();
        assert_eq!(ALERT.to_string(), "bold blink red on black");
    }
}

#[test]
fn a_number_of_no_stated_type_takes_the_methods() {
    let (n, x) = (0, 0.5);
    assert_eq!(format!("{} {:.2}", n.red().bold(), x.dim()), "\x1b[31;1m0\x1b[m \x1b[2m0.50\x1b[m");
}

#[test]
fn strings_are_borrowed() {
    let name = String::from("a");
    let (cow, boxed) = (Cow::from("a"), Box::<str>::from("a"));
    let mut all = vec![name.red(), cow.red(), boxed.red()];
    all.extend([&name].iter().map(|name| name.red()));
    assert_eq!(all, [attr("red").paint("a"); 4]);
    assert_eq!(name, "a");
}

#[test]
fn a_reference_to_a_styled_value_is_not_painted_twice() {
    let (painted, line): (&_, &Text) = (&"a".red(), &(Text::from("a".red()) + "b"));
    assert_eq!(painted.bold().to_string(), "\x1b[31;1ma\x1b[m");
    assert_eq!(line.bold(), text(&[("bold red", "a"), ("bold", "b")]));
    assert_eq!(line.bold().blue(), text(&[("bold blue", "ab")]));
}

#[test]
fn a_character_is_added_as_plain_text() {
    assert_eq!("a".red() + 'é' + '\n', text(&[("red", "a"), ("", "é\n")]));
    assert_eq!("語x".chars().collect::<Text>(), Text::from('語') + "x");
}

#[test]
fn styled_values_are_equal_only_if_all_their_settings_are() {
    let (a, other) = ("a".red(), Link::new("x:z").unwrap());
    let mut all = vec![a, "b".red(), a.blue(), a.one_line(), a.blue().depth(Depth::Plain)];
    all.extend(DEPTHS.map(|depth| a.depth(depth)));
    assert_eq!(all.iter().chain(&all).collect::<HashSet<_>>().len(), 10);
    let linked = all.iter().flat_map(|a| [a.link(&link()), a.link(&other), a.link(&other)]);
    assert_eq!(linked.collect::<HashSet<_>>().len(), 20);
}

#[test]
fn a_color_is_reduced_once_however_many_depths_are_given() {
    let purple = attr("#6900d2");
    assert_ne!(purple.fit(Depth::Ansi256).fit(Depth::Ansi16), purple.fit(Depth::Ansi16));
    for (first, second) in DEPTHS.into_iter().flat_map(|first| DEPTHS.map(|second| (first, second)))
    {
        let (twice, lower) = (purple.paint("a").depth(first).depth(second), first.min(second));
        assert_eq!(twice, purple.paint("a").depth(lower));
        assert_eq!(twice.to_string(), purple.nest("a").depth(lower).to_string());
        assert_eq!(Text::from(twice), Text::from((purple.fit(lower), "a")));
    }
}

#[test]
fn a_depth_has_color_if_it_keeps_one() {
    for depth in DEPTHS {
        assert_eq!(depth.has_color(), !attr("red").fit(depth).is_empty());
    }
}
