//! The exported strategies and law check do their jobs.

use proptest::prelude::*;
use proptest::strategy::ValueTree;
use proptest::test_runner::{TestError, TestRunner};
use sgr_algebra::testing::{self, check_monoid_laws};
use sgr_algebra::{Attr, Color, Patch, Style, Text};

fn shrunk<T: Arbitrary>(fails: impl Fn(&T) -> bool) -> T {
    let config =
        ProptestConfig { failure_persistence: None, ..crate::support::helpers::seeded("none") };
    let result = TestRunner::new(config).run(&any::<T>(), |value| {
        prop_assert!(!fails(&value));
        Ok(())
    });
    match result {
        Err(TestError::Fail(_, smallest)) => smallest,
        _ => panic!("the property was meant to fail"),
    }
}

#[test]
fn values_shrink_toward_the_empty_one() {
    assert_eq!(shrunk::<Color>(|_| true), Color::BLACK);
    assert_eq!(shrunk::<Style>(|_| true), Style::empty());
    assert_eq!(shrunk::<Attr>(|_| true), Attr::EMPTY);
    assert_eq!(shrunk::<Patch>(|_| true), Patch::EMPTY);
    assert_eq!(shrunk::<Text>(|_| true), Text::new());
    assert_eq!(shrunk::<Attr>(|attr| attr.background().is_some()), Attr::bg(Color::BLACK));
}

#[test]
fn neighbors_often_differ_and_still_share_a_color() {
    let mut runner = TestRunner::deterministic();
    let pairs = (0..1000).map(|_| testing::neighbors().new_tree(&mut runner).unwrap().current());
    let shares = |a: Attr, b: Attr| a.foreground().is_some() && a.foreground() == b.foreground();
    assert!(pairs.filter(|&(a, b)| a != b && shares(a, b)).count() > 200);
}

#[test]
fn the_law_check_names_the_law_that_fails() {
    let failure = |combine: fn(i32, i32) -> i32| {
        check_monoid_laws(0, combine, [1, 2, 4]).unwrap_err().to_string()
    };
    assert!(failure(|a, _| a).contains("left identity"));
    assert!(failure(|_, b| b).contains("right identity"));
    assert!(failure(|a, b| (a - b).abs()).contains("associativity"));
    assert!(check_monoid_laws(0, |a, b| a + b, [1, 2, 4]).is_ok());
}
