//! serde, in formats of each kind.

use std::collections::BTreeMap;

use proptest::prelude::*;
use proptest::sample;
use serde_json::{from_value, json};
use sgr_algebra::print::ColorChoice;
use sgr_algebra::{Attr, Color, Depth, Patch};

use crate::support::helpers::{DEPTHS, attr, seeded, worst_case};

type Table<T> = BTreeMap<String, T>;
type Settings = (Attr, Color, Patch, Depth, ColorChoice);

#[test]
fn a_bare_index_is_read() {
    assert_eq!(from_value::<Color>(json!(208)).unwrap(), Color::indexed(208));
    assert_eq!(from_value::<Attr>(json!(208)).unwrap(), attr("208"));
    assert_eq!(toml::from_str::<Table<Color>>("a = 208").unwrap()["a"], Color::indexed(208));
    assert_eq!(toml::from_str::<Table<Patch>>("a = 208").unwrap()["a"], attr("208").into());
    assert_eq!(toml::from_str::<Table<Depth>>("a = 256").unwrap()["a"], Depth::Ansi256);
}

#[test]
fn any_other_value_is_an_error_that_names_it() {
    for (value, cause) in [
        (json!(256), "out of range 0-255"),
        (json!(-1), r#""-1": not a colour"#),
        (json!(1.5), "floating point `1.5`, expected a string"),
        (json!(null), "null, expected a string"),
        (json!({"fg": "red"}), "map, expected a string"),
    ] {
        let error = from_value::<Color>(value).unwrap_err().to_string();
        assert!(error.contains(cause), "{error}");
    }
}

/// YAML hands an empty value over as a unit, and XML an element's text as a map.
#[test]
fn what_other_formats_make_of_a_string_is_read() {
    assert_eq!(from_value::<Attr>(json!(null)).unwrap(), Attr::EMPTY);
    assert_eq!(from_value::<Attr>(json!({})).unwrap(), Attr::EMPTY);
    assert_eq!(from_value::<Attr>(json!({"$text": "bold red"})).unwrap(), attr("bold red"));
}

#[test]
fn an_attribute_that_sets_everything_is_read_with_or_without_a_reset() {
    let everything = worst_case();
    let stored = postcard::to_allocvec(&(everything, format!("reset {everything}"))).unwrap();
    assert_eq!(postcard::from_bytes(&stored), Ok((everything, everything)));
}

proptest! {
    #![proptest_config(seeded("storage"))]

    #[test]
    fn settings_come_back_from_json_toml_and_postcard(
        (attr, color, patch) in any::<(Attr, Color, Patch)>(),
        depth in sample::select(&DEPTHS),
        choice in sample::select(&[ColorChoice::Auto, ColorChoice::Always, ColorChoice::Never]),
    ) {
        let table: Table<Settings> = [("a".into(), (attr, color, patch, depth, choice))].into();
        let json = serde_json::to_string(&table).unwrap();
        prop_assert_eq!(&serde_json::from_str::<Table<Settings>>(&json).unwrap(), &table);
        let toml = toml::to_string(&table).unwrap();
        prop_assert_eq!(&toml::from_str::<Table<Settings>>(&toml).unwrap(), &table);
        let bytes = postcard::to_allocvec(&table).unwrap();
        prop_assert_eq!(&postcard::from_bytes::<Table<Settings>>(&bytes).unwrap(), &table);
    }
}
