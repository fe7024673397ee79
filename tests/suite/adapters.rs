//! Conversions to anstyle and ratatui.

use proptest::prelude::*;
use ratatui_core::style::{Color as TuiColor, Modifier, Style as TuiStyle};
use ratatui_core::text::{Line, Span as TuiSpan, Text as TuiText};
use sgr_algebra::{Attr, Color, Span, Style, Text, parse};

use crate::helpers::{attr, seeded, text};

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
