//! Strategies for [`proptest`](mod@proptest), and a function that checks the monoid laws for any
//! type.
//!
//! `any::<Color>()`, `any::<Style>()`, `any::<Attr>()`, `any::<Patch>()` and `any::<Text>()` use
//! these strategies. A colour shrinks towards black, and the other types shrink towards their empty
//! value.
//!
//! ```
//! use proptest::prelude::*;
//! use sgr_algebra::{Attr, testing::check_monoid_laws};
//!
//! #[derive(Clone, Debug, Default, PartialEq)]
//! struct Theme { error: Attr, hint: Attr }
//!
//! fn overlay(a: Theme, b: Theme) -> Theme {
//!     Theme { error: a.error + b.error, hint: a.hint + b.hint }
//! }
//!
//! let theme = || any::<(Attr, Attr)>().prop_map(|(error, hint)| Theme { error, hint });
//! proptest!(|(themes in [theme(), theme(), theme()])| {
//!     check_monoid_laws(Theme::default(), overlay, themes)?;
//! });
//! ```

use alloc::{format, string::String, vec::Vec};
use core::fmt::Debug;

use proptest::prelude::*;
use proptest::test_runner::TestCaseResult;
use proptest::{collection, option, sample};

use crate::algebra::{Attr, Color, Layer, Patch, Style};
use crate::text::{Link, Text};

/// Checks that `combine` is associative for three values, and that `empty` is its identity.
///
/// These laws do not say which side wins where two values conflict, so test that separately.
///
/// # Errors
/// Returns the first law that fails, together with the values on both sides of it.
pub fn check_monoid_laws<T: Clone + Debug + PartialEq>(
    empty: T,
    combine: impl Fn(T, T) -> T,
    values: [T; 3],
) -> TestCaseResult {
    let plus = |a: &T, b: &T| combine(a.clone(), b.clone());
    let check = |law: &str, left: T, right: &T| match left == *right {
        true => Ok(()),
        false => Err(TestCaseError::fail(format!("{law}\n  left: {left:?}\n right: {right:?}"))),
    };
    for value in &values {
        check("left identity: empty + a == a", plus(&empty, value), value)?;
        check("right identity: a + empty == a", plus(value, &empty), value)?;
    }
    let [a, b, c] = &values;
    check("associativity: (a + b) + c == a + (b + c)", plus(&plus(a, b), c), &plus(a, &plus(b, c)))
}

/// Generates colours. Basic, palette and 24-bit colours are equally likely.
pub fn color() -> impl Strategy<Value = Color> + Clone {
    prop_oneof![
        (0..16_u8).prop_map(Color::indexed),
        (16..=u8::MAX).prop_map(Color::indexed),
        any::<[u8; 3]>().prop_map(|[r, g, b]| Color::rgb888(r, g, b)),
    ]
}

/// Generates sets of styles, most of which are small.
pub fn style() -> impl Strategy<Value = Style> + Clone {
    prop_oneof![
        3 => collection::vec(one_style(), 0..4).prop_map(Style::from_iter),
        1 => proptest::bits::u16::masked(Style::all().bits()).prop_map(Style::from_bits_retain),
    ]
}

/// Generates attributes. Each colour is unset half of the time.
pub fn attr() -> impl Strategy<Value = Attr> + Clone {
    // Built without `+`, or a fault in it could keep the values that show it from being made.
    ([(); 3].map(|()| option::of(color())), style()).prop_map(|(colors, style)| {
        let layers = Layer::ALL.into_iter().zip(colors);
        layers.fold(Attr::st(style), |attr, (layer, color)| attr.with_color(layer, color))
    })
}

/// Generates patches. Some start with a reset, and some turn off every underline shape.
pub fn patch() -> impl Strategy<Value = Patch> + Clone {
    let off = prop_oneof![
        6 => (style(), any::<[bool; 3]>()),
        2 => (style().prop_map(|style| style | Style::UNDERLINES), any::<[bool; 3]>()),
        1 => Just((Style::all(), [true; 3])),
    ];
    (off, attr()).prop_map(|((off, unset), added)| {
        let layers = Layer::ALL.into_iter().zip(unset).filter(|(_, is_unset)| *is_unset);
        layers.map(|(layer, _)| Patch::unset(layer)).sum::<Patch>() + Patch::off(off) + added.into()
    })
}

/// Generates pairs of attributes that differ in at most three parts, as adjacent spans usually do.
///
/// Two independent attributes almost never share a colour, so they would leave most of a diff
/// untested.
pub fn neighbors() -> impl Strategy<Value = (Attr, Attr)> + Clone {
    (attr(), edits()).prop_map(|(attr, edits)| (attr, edit(attr, &edits)))
}

/// Generates texts of up to eight short spans, with any characters including control characters.
///
/// Each span's attribute is either [similar to the previous one](neighbors) or completely new.
pub fn text() -> impl Strategy<Value = Text> + Clone {
    let character =
        prop_oneof![4 => proptest::char::range('a', 'z'), 1 => Just(' '), 1 => any::<char>()];
    let string = collection::vec(character, 0..6).prop_map(String::from_iter);
    let span = (option::weighted(0.3, attr()), edits(), string);
    collection::vec(span, 0..=8).prop_map(|spans| {
        let (mut text, mut last) = (Text::new(), Attr::EMPTY);
        for (fresh, edits, string) in spans {
            last = fresh.unwrap_or_else(|| edit(last, &edits));
            text.push(last, &string);
        }
        text
    })
}

/// Generates texts that are hard to measure, slice and wrap.
///
/// They contain links, wide characters, tabs and line ends, and emoji whose characters are in
/// different spans.
pub fn rich_text() -> impl Strategy<Value = Text> + Clone {
    const PIECES: [&str; 20] = [
        "語",
        "日本",
        "。",
        "é",
        "e\u{301}",
        "\u{301}",
        "❤\u{fe0f}",
        "👩\u{200d}👧",
        "👍🏽",
        "🇳🇴",
        "\u{200b}",
        "\u{a0}",
        "\u{3000}",
        "-",
        "/",
        "\t",
        "\n",
        "\r\n",
        "\r",
        "\x1b",
    ];
    let piece = prop_oneof![
        3 => collection::vec(proptest::char::range('a', 'z'), 1..6).prop_map(String::from_iter),
        3 => Just(String::from(" ")),
        4 => sample::select(&PIECES).prop_map(String::from),
    ];
    let links = [("x:a", ""), ("x:a", "1"), ("https://example.com/b;c", "")]
        .map(|(url, id)| Link::from_bytes(url.as_bytes(), id.as_bytes()).ok());
    let link = prop_oneof![Just(None), sample::select(Vec::from(links))];
    let spans = collection::vec((edits(), link, 1..6_usize), 0..10);
    (collection::vec(piece, 0..20), spans).prop_map(|(pieces, spans)| {
        let (all, mut text, mut attr) = (pieces.concat(), Text::new(), Attr::EMPTY);
        let mut characters = all.chars();
        for (edits, link, len) in spans {
            attr = edit(attr, &edits);
            text.push_linked(
                attr,
                link.as_ref(),
                &String::from_iter(characters.by_ref().take(len)),
            );
        }
        text + characters.as_str()
    })
}

fn one_style() -> impl Strategy<Value = Style> + Clone {
    sample::select(Style::all().iter().collect::<Vec<Style>>())
}

#[derive(Clone, Copy, Debug)]
enum Edit {
    Toggle(Style),
    Recolor(Layer, Option<Color>),
}

fn edits() -> impl Strategy<Value = Vec<Edit>> + Clone {
    let recolor = (sample::select(&Layer::ALL), option::of(color()));
    let edit = prop_oneof![
        one_style().prop_map(Edit::Toggle),
        recolor.prop_map(|(layer, color)| Edit::Recolor(layer, color)),
    ];
    collection::vec(edit, 0..=3)
}

fn edit(attr: Attr, edits: &[Edit]) -> Attr {
    edits.iter().fold(attr, |attr, edit| match *edit {
        Edit::Toggle(style) => attr.with_style(attr.style() ^ style),
        Edit::Recolor(layer, color) => attr.with_color(layer, color),
    })
}

macro_rules! arbitrary {
    ($($type:ty => $strategy:ident,)*) => {$(
        impl Arbitrary for $type {
            type Parameters = ();
            type Strategy = BoxedStrategy<Self>;

            fn arbitrary_with((): ()) -> Self::Strategy {
                $strategy().boxed()
            }
        }
    )*};
}

arbitrary! {
    Color => color,
    Style => style,
    Attr => attr,
    Patch => patch,
    Text => text,
}
