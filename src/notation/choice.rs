//! The words of a `--color` flag.

use core::{fmt, str::FromStr};

use super::error::{ParseError, ParseErrorKind};
use super::read::{is_gap, look_up};
use crate::terminal::ColorChoice;

const fn name(choice: ColorChoice) -> &'static str {
    match choice {
        ColorChoice::Auto => "auto",
        ColorChoice::Always => "always",
        ColorChoice::Never => "never",
    }
}

impl fmt::Display for ColorChoice {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.pad(name(*self))
    }
}

impl FromStr for ColorChoice {
    type Err = ParseError;

    fn from_str(input: &str) -> Result<Self, ParseError> {
        let word = input.trim_matches(is_gap);
        look_up(word, Self::ALL.map(|choice| (name(choice), choice)))
            .ok_or_else(|| ParseErrorKind::UnknownChoice.at(word))
    }
}
