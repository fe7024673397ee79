//! serde, in formats of each kind.

use std::collections::BTreeMap;
use std::fmt::Debug;
use std::str::FromStr;

use proptest::prelude::*;
use proptest::sample;
use serde::de::DeserializeOwned;
use serde::{Deserialize, Serialize};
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
        (json!(null), "found a null"),
        (json!({"fg": "red"}), "map, expected a string"),
    ] {
        let error = from_value::<Color>(value).unwrap_err().to_string();
        assert!(error.contains(cause), "{error}");
    }
}

#[derive(Debug, PartialEq, Serialize, Deserialize)]
struct Config<T> {
    key: T,
}

fn yaml<T: DeserializeOwned>(file: &str) -> Result<T, String> {
    serde_yaml::from_str::<Config<T>>(file).map(|read| read.key).map_err(|error| error.to_string())
}

fn ron<T: DeserializeOwned>(file: &str) -> Result<T, String> {
    ron::from_str::<Config<T>>(file).map(|read| read.key).map_err(|error| error.to_string())
}

fn xml<T: DeserializeOwned>(file: &str) -> Result<T, String> {
    quick_xml::de::from_str::<Config<T>>(file).map(|read| read.key).map_err(|e| e.to_string())
}

#[test]
fn a_null_is_an_error_that_says_to_use_quotes() {
    fn check<T: DeserializeOwned + Debug>(can_have_a_hash: bool) {
        let nulls = ["key: #ff0000", "key:", "key: ~", "key: null"].map(yaml::<T>);
        for error in nulls.into_iter().chain([ron("(key: red)")]).map(Result::unwrap_err) {
            assert!(error.contains("found a null: write a string in quotes"), "{error}");
            assert_eq!(error.contains("`#`"), can_have_a_hash, "{error}");
            assert_eq!(error.contains("comment), or remove the entry"), can_have_a_hash, "{error}");
        }
    }
    check::<Attr>(true);
    check::<Patch>(true);
    check::<Color>(true);
    check::<Depth>(false);
    check::<ColorChoice>(false);
    assert_eq!(yaml("key: '#ff0000'"), Ok(attr("#ff0000")));
    assert_eq!(ron(r#"(key: "red")"#), Ok(attr("red")));
}

#[test]
fn an_empty_value_is_plain_and_a_null_option_is_none() {
    for file in ["<c><key/></c>", "<c><key></key></c>", "<c><key> </key></c>"] {
        assert_eq!(xml(file), Ok(Attr::EMPTY), "{file}");
    }
    assert_eq!(xml("<c><key/></c>"), Ok(Patch::EMPTY));
    assert_eq!(
        [yaml("key: ''"), yaml("key: {}"), ron(r#"(key: "")"#)],
        [const { Ok(Attr::EMPTY) }; 3]
    );
    assert_eq!([yaml::<Option<Attr>>("key:"), ron("(key: None)")], [Ok(None), Ok(None)]);
}

#[test]
fn six_hex_digits_are_an_error_that_names_the_hash() {
    for digits in ["000080", "ff9900", "800000"] {
        let results = [
            yaml::<Attr>(&format!("key: '{digits}'")),
            ron(&format!(r#"(key: "bold on {digits}")"#)),
            xml(&format!("<c><key>{digits}</key></c>")),
        ];
        for error in results.map(Result::unwrap_err) {
            assert!(error.contains("the `#` is missing"), "{error}");
        }
    }
}

fn from_toml<T: DeserializeOwned>(file: &str) -> Result<T, String> {
    toml::from_str::<Config<T>>(file).map(|read| read.key).map_err(|error| error.message().into())
}

#[test]
fn a_hex_color_that_was_read_as_a_number_never_leads_to_another_color() {
    fn check<T: DeserializeOwned + Debug>() {
        for value in ["0x073642", "0x100", "0xff282828", "586e75", "800000", "100e00"] {
            let results = [
                yaml::<T>(&format!("key: {value}")),
                from_toml(&format!("key = {value}")),
                ron(&format!("(key: {value})")),
            ];
            for error in results.map(Result::unwrap_err) {
                let message = &error[error.find("found a number that is not an index").unwrap()..];
                let message = message.split(" at line").next().unwrap().replace("0-255", "");
                assert!(message.contains("a hex colour needs quotes and a `#`"), "{error}");
                assert!(!message.contains(|c: char| c.is_ascii_digit()), "{error}");
            }
        }
    }
    check::<Attr>();
    check::<Patch>();
    check::<Color>();
}

#[test]
fn a_string_with_0x_is_told_the_form_of_a_hex_color() {
    for word in ["0x282828", "0XFF9900", "0xf80"] {
        let file = format!("key: '{word}'");
        let errors = [
            yaml::<Color>(&file).unwrap_err(),
            yaml::<Patch>(&file).unwrap_err(),
            yaml::<Attr>(&format!("key: bold on {word}")).unwrap_err(),
        ];
        for error in errors {
            assert!(error.contains(&format!("{word:?}: a hex colour is `#rgb` or `#rrggbb`")));
        }
    }
    // termcolor writes an index so, and `#33` would be no help.
    assert!(yaml::<Color>("key: '0x33'").unwrap_err().contains("not a colour"));
}

#[test]
fn a_number_for_a_depth_or_a_choice_is_not_taken_for_a_color() {
    assert_eq!(yaml("key: 256"), Ok(Depth::Ansi256));
    assert_eq!(ron("(key: 256)"), Ok(Depth::Ansi256));
    assert_eq!(
        [
            from_toml::<Depth>("key = 0x073642").unwrap_err(),
            from_toml::<Depth>("key = 16.0").unwrap_err()
        ],
        [
            r#""472642": not one of plain, mono, ansi16, ansi256 or truecolor"#,
            r#"invalid type: floating point `16.0`, expected a string such as "ansi256""#
        ]
    );
    assert_eq!(
        from_toml::<ColorChoice>("key = 300").unwrap_err(),
        r#""300": not one of auto, always or never"#
    );
}

/// The second column of each table is what a release wrote.
#[test]
fn what_a_release_wrote_comes_back_from_yaml_ron_and_xml() {
    fn check<T: DeserializeOwned + Debug + PartialEq + FromStr<Err: Debug>>(table: &str) {
        for key in table.lines().map(|row| row.split('\t').nth(1).unwrap()) {
            let file = Config { key };
            let results = [
                yaml::<T>(&serde_yaml::to_string(&file).unwrap()),
                ron(&ron::to_string(&file).unwrap()),
                xml(&quick_xml::se::to_string(&file).unwrap()),
            ];
            assert_eq!(results, [(); 3].map(|()| Ok(key.parse().unwrap())));
        }
    }
    check::<Attr>(include_str!("../../data/text-form-v1.tsv"));
    check::<Attr>(include_str!("../../data/text-form-v2.tsv"));
    check::<Patch>(include_str!("../../data/patch-form-v2.tsv"));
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
