//! Slices, highlights and lines.

use std::ops::Bound;

use proptest::collection;
use proptest::prelude::*;
use sgr_algebra::testing::{check_monoid_laws, rich_text};
use sgr_algebra::{Attr, Text};

use crate::support::helpers::{attr, cells, seeded_times, text};

#[test]
fn any_range_is_clamped_and_rounded_down() {
    let text = text(&[("red", "a語"), ("blue", "b")]);
    let (start, end) = (3, 1);
    for (part, expected) in [
        (text.slice(..), "a語b"),
        (text.slice(2..), "語b"),
        (text.slice(..3), "a"),
        (text.slice(1..=3), "語"),
        (text.slice(4..=usize::MAX), "b"),
        (text.slice((Bound::Excluded(0), Bound::Excluded(4))), "語"),
        (text.slice((Bound::Excluded(usize::MAX), Bound::Unbounded)), ""),
        (text.slice(start..end), ""),
    ] {
        assert_eq!(part.as_str(), expected);
    }
}

#[test]
fn a_highlight_is_added_to_what_is_there() {
    let found = text(&[("bold red", "ab"), ("", "cd")]).highlight(1..3, attr("blue"));
    assert_eq!(found, text(&[("bold red", "a"), ("bold blue", "b"), ("blue", "c"), ("", "d")]));
}

proptest! {
    #![proptest_config(seeded_times("parts", 2))]

    #[test]
    fn text_with_links_is_a_monoid(texts in [rich_text(), rich_text(), rich_text()]) {
        let [a, b, _] = &texts;
        prop_assert_eq!(cells(&(a.clone() + b)), [cells(a), cells(b)].concat());
        check_monoid_laws(Text::new(), |a, b| a + b, texts)?;
    }

    #[test]
    fn two_slices_make_the_whole(text in rich_text(), k in 0..70_usize) {
        prop_assert!(text.slice(..k).as_str().len() <= k);
        prop_assert_eq!(text.slice(..k) + text.slice(k..), text);
    }

    #[test]
    fn a_highlight_nests_those_characters_alone(text in rich_text(), a in 0..50_usize, len in 0..20_usize, attr: Attr) {
        let lit = cells(&text.slice(a..a + len)).into_iter().map(|(c, own, link)| (c, own + attr, link));
        let expected = [cells(&text.slice(..a)), lit.collect(), cells(&text.slice(a + len..))];
        prop_assert_eq!(cells(&text.highlight(a..a + len, attr)), expected.concat());
    }

    #[test]
    fn many_highlights_are_each_in_turn(
        text in rich_text(),
        ends in collection::vec((0..50_usize, 0..50_usize), 0..5),
        attr: Attr,
    ) {
        let ranges = ends.into_iter().map(|(start, end)| start..end);
        let in_turn = ranges.clone().fold(text.clone(), |text, range| text.highlight(range, attr));
        prop_assert_eq!(in_turn.as_str(), text.as_str());
        prop_assert_eq!(text.highlight_all(ranges, attr), in_turn);
    }

    #[test]
    fn lines_are_those_of_the_string(text in rich_text()) {
        let lines: Vec<Text> = text.lines().collect();
        prop_assert!(lines.iter().map(Text::as_str).eq(text.as_str().lines()));
        let ink = |text: &Text| cells(text).into_iter().filter(|cell| !"\r\n".contains(cell.0)).collect::<Vec<_>>();
        prop_assert_eq!(ink(&lines.iter().sum()), ink(&text));
    }
}
