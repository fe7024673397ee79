//! The values of `LS_COLORS` and its kin.

use std::process::Command;

use proptest::collection;
use proptest::prelude::*;
use sgr_algebra::{Attr, ParseErrorKind as Kind, parse};

use crate::support::helpers::{attr, seeded};
use crate::support::inputs::code;

#[test]
fn codes_are_read_as_a_terminal_would() {
    for (codes, form) in [
        ("01;34", "bold blue"),
        ("01", "bold"),
        ("00", ""),
        ("", ""),
        ("38;05;208", "208"),
        ("\u{feff} 1;0;4:3;48;2;1;2;3;10\r\n", "undercurl on #010203"),
    ] {
        assert_eq!(Attr::from_codes(codes), Ok(attr(form)), "{codes}");
    }
}

#[test]
fn an_error_names_the_part_and_the_cause() {
    for (codes, word, kind, cause) in [
        ("target", "target", Kind::NotCodes, "not a number"),
        ("01;34m;1", "34m", Kind::NotCodes, "not a number"),
        ("1;-1", "-1", Kind::NotCodes, "not a number"),
        ("38;5", "38;5", Kind::BadColorCode, "cut off"),
        ("1;48;5;256;4", "48;5;256", Kind::BadColorCode, "out of range"),
        ("58", "58", Kind::BadColorCode, "cut off"),
        ("01;208;4", "208", Kind::UnknownCode, "not a known"),
        ("4:9", "4:9", Kind::UnknownCode, "not a known"),
    ] {
        let error = Attr::from_codes(codes).unwrap_err();
        assert_eq!((error.word(), error.kind()), (word, kind));
        assert!(error.to_string().contains(cause), "{error}");
    }
}

#[test]
#[ignore = "needs GNU dircolors"]
fn the_defaults_of_dircolors_agree_with_anstyle_ls() {
    let output = Command::new("dircolors").arg("-b").env("TERM", "xterm").output().unwrap();
    let script = String::from_utf8(output.stdout).unwrap();
    let entries =
        script.split('\'').nth(1).unwrap().split(':').filter_map(|pair| pair.split_once('='));
    assert!(entries.clone().count() > 100);
    for (key, codes) in entries {
        let theirs = anstyle_ls::parse(codes).unwrap_or_default();
        assert_eq!(Attr::from_codes(codes), Ok(theirs.into()), "{key}");
    }
}

proptest! {
    #![proptest_config(seeded("code_lists"))]

    #[test]
    fn a_list_is_what_the_parser_reads_or_blames_a_part_of_its_own(codes in collection::vec(code(), 0..4)) {
        let list = codes.join(";");
        match Attr::from_codes(&list) {
            Ok(read) => prop_assert_eq!(read, parse(&format!("\x1b[{list}mp")).next().unwrap().attr),
            Err(error) => prop_assert!(codes.iter().any(|code| code == error.word())),
        }
    }
}
