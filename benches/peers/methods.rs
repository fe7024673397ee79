//! The short methods, whose attributes are known when the program is compiled.

use std::fmt::Write;

use owo_colors::OwoColorize;
use sgr_algebra::prelude::{Attr, Stylize};

use crate::inputs::Input;
use crate::table::duels;
use crate::timing::into_string;

const RED: Attr = Attr::EMPTY.red();
const BOLD_RED: Attr = RED.bold();

pub fn short_methods(inputs: &[Input]) {
    println!("one `write!` of each word into a String: the other's time over that of our method");
    println!("`red` is `x.red()`, and `both` is `x.red().bold()`");
    let names = ["red: owo", "both: owo", "red: paint", "both: paint"];
    duels(inputs, names, |input, duel| {
        let words: Vec<&str> = input.text.as_str().split_whitespace().collect();
        macro_rules! each {
            (|$word:ident| $styled:expr) => {
                into_string(|out| words.iter().try_for_each(|&$word| write!(out, "{}", $styled)))
            };
        }
        let red = || each!(|word| Stylize::red(word));
        let bold_red = || each!(|word| Stylize::bold(Stylize::red(word)));
        duel(red(), each!(|word| OwoColorize::red(&word)));
        duel(bold_red(), each!(|word| OwoColorize::bold(&OwoColorize::red(&word))));
        duel(red(), each!(|word| RED.paint(word)));
        duel(bold_red(), each!(|word| BOLD_RED.paint(word)));
    });
}
