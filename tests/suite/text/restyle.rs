//! A function applied to the attributes of a text.

use proptest::prelude::*;
use sgr_algebra::testing::rich_text;
use sgr_algebra::{Attr, Depth, Patch};

use crate::support::helpers::{cells, seeded};

proptest! {
    #![proptest_config(seeded("restyle"))]

    #[test]
    fn it_changes_the_attributes_of_its_slice_alone(
        text in rich_text(),
        patch: Patch,
        [start, len] in [0..40_usize, 0..40],
    ) {
        let mut inside = cells(&text.slice(start..start + len));
        inside.iter_mut().for_each(|(_, attr, _)| *attr += patch);
        let expected = [cells(&text.slice(..start)), inside, cells(&text.slice(start + len..))];
        let restyled = text.restyle(start..start + len, |attr| attr + patch);
        prop_assert_eq!(cells(&restyled), expected.concat());
    }

    #[test]
    fn identity_and_composition(text in rich_text(), patch: Patch, [a, b] in [0..40_usize, 0..40]) {
        let (f, g) = (|attr: Attr| attr + patch, |attr: Attr| attr.fit(Depth::Ansi16));
        prop_assert_eq!(&text.restyle(a..b, |attr| attr), &text);
        prop_assert_eq!(text.restyle(a..b, f).restyle(a..b, g), text.restyle(a..b, |attr| g(f(attr))));
    }

    #[test]
    fn highlight_and_under_are_cases_of_it(text in rich_text(), other: Attr, end in 0..40_usize) {
        prop_assert_eq!(text.highlight(..end, other), text.restyle(..end, |own| own + other));
        prop_assert_eq!(text.under(other), text.restyle(.., |own| other + own));
    }
}
