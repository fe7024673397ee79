//! The captured output of six real programs, and its spans.

use sgr_algebra::{Attr, Text, parse};

pub const NAMES: [&str; 6] =
    ["bat-truecolor", "chafa-image", "gcc-errors", "git-diff", "jq", "vim-screen"];

#[allow(dead_code, reason = "the benchmark is in another package, and names the root")]
pub fn read(name: &str) -> String {
    read_from(env!("CARGO_MANIFEST_DIR"), name)
}

pub fn read_from(root: &str, name: &str) -> String {
    std::fs::read_to_string(format!("{root}/tests/data/captures/{name}.ansi")).unwrap()
}

/// The longest runs of one attribute, with the empty one for every `\n`.
pub fn cut(capture: &str) -> Text {
    let mut text = Text::new();
    for span in parse(capture) {
        for piece in span.text.split_inclusive('\n') {
            let line = piece.trim_end_matches('\n');
            text.push(span.attr, line);
            text.push(Attr::EMPTY, &piece[line.len()..]);
        }
    }
    text
}
