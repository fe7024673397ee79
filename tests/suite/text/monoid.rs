//! The laws of `Text`.

use proptest::prelude::*;
use sgr_algebra::testing::{check_monoid_laws, rich_text};
use sgr_algebra::{Attr, Link, Span, Text};

use crate::support::helpers::{attr, seeded, text};

proptest! {
    #![proptest_config(seeded("algebra"))]

    #[test]
    fn text_is_a_monoid(texts: [Text; 3]) {
        check_monoid_laws(Text::new(), |a, b| a + b, texts)?;
    }

    #[test]
    fn nesting_twice_is_nesting_under_the_sum(text: Text, a: Attr, b: Attr) {
        prop_assert_eq!(text.under(b).under(a), text.under(a + b));
        prop_assert_eq!(text.under(Attr::EMPTY), text);
    }

    #[test]
    fn a_painted_or_linked_value_starts_a_text(a: Attr, number: u8, text in rich_text()) {
        let (painted, string) = (a.paint(number), text.as_str().to_owned());
        let linked = painted.link(&Link::new("x:y").unwrap());
        macro_rules! each {
            ($($x:expr),*) => {$(
                prop_assert_eq!(painted + $x, Text::from(painted) + $x);
                prop_assert_eq!(linked.clone() + $x, Text::from(linked.clone()) + $x);
            )*};
        }
        each!("b", &string, string.clone(), (a, "b"), Span::from("b"), &text, text.clone());
        each!(painted, linked.clone());
    }

    #[test]
    fn a_reference_to_a_painted_or_linked_value_acts_as_the_value(a: Attr, string: String) {
        let painted = a.paint(string).one_line();
        let linked = painted.clone().link(&Link::new("x:y").unwrap());
        macro_rules! each {
            ($($x:expr),*) => {$(
                prop_assert_eq!(Text::from(&$x), Text::from($x.clone()));
                prop_assert_eq!(&$x + "b" + &$x, $x.clone() + "b" + $x.clone());
            )*};
        }
        each!(painted, linked);
        prop_assert_eq!([&painted].into_iter().collect::<Text>(), painted.clone().into());
        prop_assert_eq!(Span::from(&painted), Span::from(painted));
    }

    #[test]
    fn joining_puts_the_separator_between_the_parts([a, b, c, gap] in [rich_text(), rich_text(), rich_text(), rich_text()]) {
        prop_assert_eq!(Text::join([&a, &b, &c], gap.clone()), a.clone() + &gap + &b + &gap + &c);
        prop_assert_eq!(&Text::join([&a], gap.clone()), &a);
        prop_assert_eq!(Text::join(Vec::<Text>::new(), gap), Text::new());
    }

    #[test]
    fn every_way_to_join_agrees(s: Text, t: Text) {
        let expected: Text = s.spans().chain(&t).collect();
        prop_assert_eq!(expected.as_str(), format!("{}{}", s.as_str(), t.as_str()));
        prop_assert_eq!(&(s.clone() + &t), &expected);
        prop_assert_eq!(&t.spans().fold(s.clone(), |sum, span| sum + span), &expected);
        prop_assert_eq!([s, t].into_iter().sum::<Text>(), expected);
    }
}

#[test]
fn text_drops_empty_spans_and_merges_neighbors() {
    let merged = text(&[("red", "p"), ("blue", ""), ("red", "q"), ("", "r")]);
    assert_eq!(merged.spans().len(), 2);
    assert!(merged.spans().eq([Span::new(attr("red"), "pq"), String::from("r").into()]));
    assert_eq!(format!("{merged:?}"), r#"[(Attr(red), "pq"), (Attr(plain), "r")]"#);
    assert!(!merged.is_empty());
    assert!(text(&[("red", "")]).is_empty());
}

#[test]
fn a_borrowed_list_is_joined_as_an_owned_one_is() {
    let (red, a, b) = (attr("red"), String::from("a"), String::from("b"));
    macro_rules! each {
        ($($list:expr),*) => {$(
            let list = Vec::from($list);
            let joined = Text::join(&list, ", ");
            assert_eq!(joined.as_str(), "a, b");
            assert_eq!(joined, Text::join(list, ", "));
        )*};
    }
    each!(["a", "b"], ['a', 'b'], [&a, &b], [a.clone(), b.clone()], [Text::from("a"), "b".into()]);
    each!([(red, "a"), (red, "b")], [(red, a.clone()), (red, b.clone())]);
    each!([red.paint("a"), red.paint("b")], [red.nest("a"), red.nest("\x1b[1mb")]);
    assert_eq!(Text::from(&red.nest("\x1b[1mb")), text(&[("bold red", "b")]));
}
