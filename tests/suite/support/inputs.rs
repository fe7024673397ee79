//! Escape-coded input, made at random or recorded.

use std::fs;

use proptest::prelude::*;
use proptest::{collection, sample};

pub const SCREEN_SEQUENCES: [&str; 24] = [
    "[m",
    "[1m",
    "[22m",
    "[31m",
    "[44m",
    "[42;4m",
    "[K",
    "[1J",
    "[2X",
    "[@",
    "[L",
    "[2b",
    "[H",
    "[2;3H",
    "[A",
    "[2C",
    "[D",
    "7",
    "8",
    "[s",
    "[u",
    "[?1049h",
    "[?25;1049l",
    "c",
];

/// One well-formed code, apart from 21 and `4:2`.
pub fn code() -> impl Strategy<Value = String> {
    let plain = (0..110_u8).prop_filter("takes arguments", |n| ![21, 38, 48, 58].contains(n));
    let forms = ["#;5;R", "#:5:R", "#;2;R;G;B", "#:2::R:G:B", "#:2:1:R:G:B", "#:2:R:G:B"];
    let color = (sample::select(forms.to_vec()), "38|48|58", any::<[u8; 3]>());
    prop_oneof![
        2 => plain.prop_map(|n| n.to_string()),
        2 => "0?[1-9]|2[2-9]|[345]9|4:[01345]|",
        1 => color.prop_map(|(form, code, rgb)| {
            let numbers = ['R', 'G', 'B'].into_iter().zip(rgb);
            numbers.fold(form.replace('#', &code), |form, (c, n)| form.replace(c, &n.to_string()))
        }),
    ]
}

/// Pieces of sequences and characters, thrown together.
pub fn soup() -> impl Strategy<Value = Vec<u8>> {
    let pieces = "\x1b \x1b \x1b[ \x1b[ \x1b] \x1bP \x1b\\ \x07 \x18 1 38 5 2 ; : m m C D ? ( é 🦀 \n \
                  \x1bPtmux; \x1bPtmux; \x1b\x1b \x1bk \x1b]P 00ff0 R \u{9c} ° \x0f";
    let piece = sample::select(pieces.split(' ').map(Vec::from).collect::<Vec<_>>());
    let any_byte = any::<u8>().prop_map(|byte| vec![byte]);
    collection::vec(prop_oneof![9 => piece, 1 => any_byte], 0..40).prop_map(|all| all.concat())
}

/// Text with control characters, whole and broken UTF-8, and now and then a long stretch.
pub fn awkward_bytes() -> impl Strategy<Value = Vec<u8>> {
    const PIECES: [&[u8]; 16] = [
        b" ",
        b"  ",
        b"\n",
        b"\r",
        b"\t",
        b"\0",
        b"\x1b",
        b"\x7f",
        b"\xc2\x85",
        b"\xc2\xb0",
        b"\xc2",
        b"\xe9",
        b"\xff",
        b"\xe8\xaa",
        b"\x9e",
        b"\xe8\xaa\x9e",
    ];
    let piece = prop_oneof![
        20 => sample::select(&PIECES).prop_map(Vec::from),
        10 => "[a-z]{1,20}".prop_map(String::into_bytes),
        1 => (0..5000_usize).prop_map(|len| vec![b'x'; len]),
    ];
    collection::vec(piece, 0..5).prop_map(|pieces| pieces.concat())
}

/// Fewer than `limit` matches of `regex`, joined.
pub fn pieces(regex: &str, limit: usize) -> impl Strategy<Value = String> + use<> {
    let piece = proptest::string::string_regex(regex).unwrap();
    collection::vec(piece, 0..limit).prop_map(|pieces| pieces.concat())
}

pub fn cut<'a>(mut bytes: &'a [u8], sizes: &'a [usize]) -> impl Iterator<Item = &'a [u8]> {
    let sizes = sizes.iter().copied().chain([usize::MAX]);
    sizes.map(move |size| bytes.split_off(..size.min(bytes.len())).unwrap())
}

pub fn recordings() -> Vec<(String, String)> {
    let folder = fs::read_dir(concat!(env!("CARGO_MANIFEST_DIR"), "/tests/data/recordings"));
    let paths = folder.unwrap().map(|entry| entry.unwrap().path());
    let all: Vec<_> =
        paths.map(|path| (path.display().to_string(), fs::read_to_string(path).unwrap())).collect();
    assert!(all.len() >= 8);
    all
}

pub fn recorded_log(name: &str) -> String {
    let path = format!("{}/tests/data/logs/{name}.ansi", env!("CARGO_MANIFEST_DIR"));
    fs::read_to_string(path).unwrap()
}
