//! The words for a depth and for a choice of colour.

use core::{fmt, str::FromStr};

use super::error::{ParseError, ParseErrorKind as Kind};
use super::terms::{is_gap, look_up};
#[cfg(feature = "std")]
use crate::terminal::ColorChoice;
use crate::terminal::Depth;

const fn depth_name(depth: Depth) -> &'static str {
    match depth {
        Depth::Plain => "plain",
        Depth::Mono => "mono",
        Depth::Ansi16 => "ansi16",
        Depth::Ansi256 => "ansi256",
        Depth::TrueColor => "truecolor",
    }
}

/// Prints `plain`, `mono`, `ansi16`, `ansi256` or `truecolor`.
impl fmt::Display for Depth {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.pad(depth_name(*self))
    }
}

/// Parses the words that `Display` prints, and also `16`, `256` and `24bit`.
impl FromStr for Depth {
    type Err = ParseError;

    fn from_str(input: &str) -> Result<Self, ParseError> {
        let word = input.trim_matches(is_gap);
        let names = Self::ALL.map(|depth| (depth_name(depth), depth));
        let synonyms = [("16", Self::Ansi16), ("256", Self::Ansi256), ("24bit", Self::TrueColor)];
        look_up(word, names.into_iter().chain(synonyms)).ok_or_else(|| Kind::UnknownDepth.at(word))
    }
}

#[cfg(feature = "std")]
const fn choice_name(choice: ColorChoice) -> &'static str {
    match choice {
        ColorChoice::Auto => "auto",
        ColorChoice::Always => "always",
        ColorChoice::Never => "never",
    }
}

#[cfg(feature = "std")]
impl fmt::Display for ColorChoice {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.pad(choice_name(*self))
    }
}

#[cfg(feature = "std")]
impl FromStr for ColorChoice {
    type Err = ParseError;

    fn from_str(input: &str) -> Result<Self, ParseError> {
        let word = input.trim_matches(is_gap);
        look_up(word, Self::ALL.map(|choice| (choice_name(choice), choice)))
            .ok_or_else(|| Kind::UnknownChoice.at(word))
    }
}
