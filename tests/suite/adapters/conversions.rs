//! Conversions to anstyle and ratatui.

use proptest::prelude::*;
use ratatui_core::buffer::{Buffer, Cell};
use ratatui_core::layout::Rect;
use ratatui_core::style::{Color as TuiColor, Modifier, Style as TuiStyle};
use ratatui_core::text::{Line, Span as TuiSpan, Text as TuiText};
use sgr_algebra::testing::rich_text;
use sgr_algebra::{Attr, Color, Patch, Span, Style, Text, parse};

use crate::support::helpers::{attr, seeded, text};

const NOT_IN_ANSTYLE: Style = Style::OVERLINE.union(Style::RAPID_BLINK);

proptest! {
    #![proptest_config(seeded("adapters"))]

    #[test]
    fn anstyle_gives_back_what_it_can_carry(attr: Attr) {
        let carried = attr.without_style(NOT_IN_ANSTYLE);
        prop_assert_eq!(Attr::from(anstyle::Style::from(carried)), carried);
    }

    #[test]
    fn anstyle_prints_the_same_attribute(attr: Attr) {
        let carried = attr.without_style(NOT_IN_ANSTYLE).shown();
        let printed = format!("{}p", anstyle::Style::from(carried));
        prop_assert_eq!(parse(&printed).next().unwrap().attr, carried);
    }

    #[test]
    fn converting_a_sum_is_ratatuis_patch(a: Attr, b: Attr) {
        prop_assert_eq!(TuiStyle::from(a + b), TuiStyle::from(a).patch(TuiStyle::from(b)));
    }

    #[test]
    fn ratatui_gets_the_lines_of_the_string(spans in proptest::collection::vec((any::<Attr>(), "[ab\r\n]{0,4}"), 0..5)) {
        let text: Text = spans.into_iter().collect();
        // `str::lines` keeps a `\r` that no `\n` follows, and so does the conversion.
        let lines = TuiText::from(&text).lines.iter().map(Line::to_string).collect::<Vec<_>>();
        prop_assert_eq!(lines, text.as_str().lines().collect::<Vec<_>>());
        prop_assert_eq!(TuiText::from(text.clone()), TuiText::from(&text));
    }
}

#[test]
fn anstyle_has_one_blink_and_no_overline() {
    assert_eq!(anstyle::Style::from(Attr::st(NOT_IN_ANSTYLE)), anstyle::Style::new().blink());
    assert_eq!(anstyle::Color::from(Color::LIGHT_RED), anstyle::AnsiColor::BrightRed.into());
    assert_eq!(Color::from(anstyle::Color::from(anstyle::Ansi256Color(1))), Color::RED);
}

#[test]
fn ratatui_gets_each_color_and_style() {
    let names = "black red green yellow blue magenta cyan gray dark-gray light-red light-green \
                 light-yellow light-blue light-magenta light-cyan white 16";
    for (index, name) in (0..).zip(names.split(' ')) {
        assert_eq!(TuiColor::from(Color::indexed(index)), name.parse().unwrap());
    }
    let colors = TuiStyle::new().fg(TuiColor::Rgb(1, 2, 3)).bg(TuiColor::Indexed(70));
    let converted = TuiStyle::from(attr("#010203 on 70 underline-color red overline"));
    assert_eq!(converted, colors.underline_color(TuiColor::Red));

    let forms = "bold dim italic curly-underline blink rapid-blink reverse hidden strike";
    let modifiers = forms.split(' ').map(|form| TuiStyle::from(attr(form)).add_modifier);
    assert!(modifiers.eq(Modifier::all().iter()));
}

#[test]
fn ratatui_spans_keep_their_styles() {
    let red = |content| TuiSpan::styled(content, TuiColor::Red);
    assert_eq!(TuiSpan::from(Span::new(attr("red"), "p")), red("p"));
    let lines = vec![Line::from(vec!["a".into(), red("b")]), Line::from(red("c"))];
    assert_eq!(TuiText::from(text(&[("", "a"), ("red", "b\nc")])), TuiText::from(lines));
}

#[test]
fn ratatui_gets_spaces_for_tabs() {
    let text: Text = parse("\x1b[32m+\tx\n\x1b[m語\t\ty").collect();
    let green = TuiSpan::styled("+       x", TuiColor::Green);
    let expected = TuiText::from(vec![Line::from(green), format!("語{:14}y", "").into()]);
    assert_eq!((TuiText::from(&text), TuiText::from(text.clone())), (expected.clone(), expected));
}

/// The symbol and the style of each cell that ratatui draws for the first line.
fn drawn(text: &Text) -> Vec<(String, TuiStyle)> {
    let mut row = Buffer::empty(Rect::new(0, 0, 200, 1));
    let (end, _) = row.set_line(0, 0, &TuiText::from(text).lines.remove(0), 200);
    (0..end).map(|x| (row[(x, 0)].symbol().into(), row[(x, 0)].style())).collect()
}

#[test]
fn a_control_character_that_ratatui_drops_does_not_move_a_tab_stop() {
    for control in ["\x07", "\0\x08", "\r", "\x7f", "\u{85}"] {
        let cells = drawn(&Text::from(format!("a{control}\tb{control}\tc")));
        let symbols: String = cells.into_iter().map(|(symbol, _)| symbol).collect();
        assert_eq!(symbols, "a       b       c", "{control:?}");
    }
}

#[test]
fn a_cluster_takes_the_style_of_its_first_character() {
    let name = Text::from("cafe\u{301}.txt");
    let lit = |end| name.highlight(0..end, attr("red"));
    assert_eq!(drawn(&lit(4)), drawn(&lit(6)));
    assert_eq!(drawn(&lit(4))[3], ("e\u{301}".into(), cell(&[attr("red").into()]).style()));
}

proptest! {
    #![proptest_config(seeded("adapters"))]

    #[test]
    fn styles_change_no_symbol_that_ratatui_draws(text in rich_text()) {
        let symbols = |text: &Text| Vec::from_iter(drawn(text).into_iter().map(|(symbol, _)| symbol));
        let text = Text::from("x") + text;
        prop_assert_eq!(symbols(&text), symbols(&Text::from(text.as_str())));
    }
}

/// What a ratatui cell shows after these styles in turn.
fn cell(styles: &[TuiStyle]) -> Cell {
    let mut cell = Cell::default();
    styles.iter().for_each(|style| _ = cell.set_style(*style));
    cell
}

fn any_tui_style() -> impl Strategy<Value = TuiStyle> {
    let color = prop_oneof![Just(TuiColor::Reset), any::<Color>().prop_map(TuiColor::from)];
    let colors = [(); 3].map(|()| proptest::option::of(color.clone()));
    (colors, any::<[u16; 2]>()).prop_map(|([fg, bg, underline_color], bits)| {
        let [add_modifier, sub_modifier] = bits.map(Modifier::from_bits_truncate);
        TuiStyle { fg, bg, underline_color, add_modifier, sub_modifier }
    })
}

proptest! {
    #![proptest_config(seeded("adapters"))]

    #[test]
    fn a_patch_acts_as_ratatuis_does(base: Attr, p: Patch, q: Patch) {
        let not_held = attr("double-underline undercurl dotted-underline dashed-underline").style();
        let base = base.without_style(not_held);
        let [p, q] = [p, q].map(|patch| patch + Patch::off(not_held));
        let theirs = TuiStyle::from(base).patch(p).patch(q);
        prop_assert_eq!(cell(&[(base + p + q).into()]), cell(&[theirs]));
        prop_assert_eq!(TuiStyle::from(p + q), TuiStyle::from(p).patch(q));
    }

    #[test]
    fn a_ratatui_style_is_a_patch(base: Attr, style in any_tui_style()) {
        let patch = Patch::from(style);
        prop_assert_eq!(cell(&[(base + patch).into()]), cell(&[base.into(), style]));
        let add_modifier = style.add_modifier - style.sub_modifier;
        prop_assert_eq!(TuiStyle::from(patch), TuiStyle { add_modifier, ..style });
    }
}

#[test]
fn ratatuis_underline_stands_for_every_shape() {
    let converted = |form: &str| TuiStyle::from(form.parse::<Patch>().unwrap());
    assert_eq!(converted("not underline undercurl"), TuiStyle::new().underlined());
    assert_eq!(converted("not undercurl"), TuiStyle::new());
    assert_eq!(Patch::from(TuiStyle::new().underlined()), attr("underline").into());
    assert_eq!(Patch::from(TuiStyle::reset()) + Patch::off(Style::OVERLINE), Patch::RESET);
}
