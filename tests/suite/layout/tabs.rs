//! Tabs as spaces.

use proptest::prelude::*;
use sgr_algebra::Text;
use sgr_algebra::testing::rich_text;

use crate::support::emulator::Screen;
use crate::support::helpers::{cells, seeded, text};

#[test]
fn a_tab_runs_to_the_next_stop_in_its_own_style() {
    let line = text(&[("red", "ab"), ("on blue", "\t\t"), ("", "語\tc\r\n\r\td")]);
    let expected = text(&[("red", "ab"), ("on blue", "    "), ("", "語 c\r\n\r  d")]);
    assert_eq!(line.expand_tabs(3), expected);
    assert_eq!(line.expand_tabs(0), text(&[("red", "ab"), ("", "語c\r\n\rd")]));
    assert_eq!(Text::from("a\t").expand_tabs(500).width(), 500);
    assert_eq!(Text::from("a").expand_tabs(usize::MAX), Text::from("a"));
}

proptest! {
    #![proptest_config(seeded("tabs"))]

    #[test]
    fn no_tab_is_left_and_nothing_else_changes(text in rich_text(), stop in 0..12_usize) {
        let expanded = text.expand_tabs(stop);
        prop_assert!(!expanded.as_str().contains('\t'));
        prop_assert_eq!(&expanded.expand_tabs(stop + 1), &expanded);

        // Each tab in turn takes the spaces that the width of its line so far calls for.
        let (mut expected, mut line) = (Vec::new(), String::new());
        for (character, attr, link) in cells(&text) {
            let width = Text::from(line.replace('\t', "\0")).width() - line.matches('\t').count();
            let count = if stop == 0 { 0 } else { stop - width % stop };
            let shown = if character == '\t' { " ".repeat(count) } else { character.into() };
            expected.extend(shown.chars().map(|c| (c, attr, link.clone())));
            match character {
                '\n' => line.clear(),
                '\t' => line += &(shown + "\t"),
                _ => line.push(character),
            }
        }
        prop_assert_eq!(cells(&expanded), expected);
    }

    #[test]
    fn at_eight_the_columns_are_alacrittys(line in "[a語é\t]{0,20}") {
        let columns = |line: &str| {
            let row = Screen::of(line).rows.concat();
            row.into_iter().map(|(c, _)| if c == '\t' { ' ' } else { c }).collect::<String>()
        };
        let line = line + "|";
        prop_assert_eq!(columns(Text::from(&line).expand_tabs(8).as_str()), columns(&line));
    }
}
