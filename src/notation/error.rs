//! Why a text form could not be read.

use alloc::string::String;
use core::{error::Error, fmt};

use crate::algebra::RangeError;

/// The error that is returned when a string cannot be parsed as an attribute, a colour or another
/// of this crate's values.
///
/// It holds the word that was wrong, and the reason.
///
/// ```
/// use sgr_algebra::{Attr, ParseErrorKind};
///
/// let error = "bold blod".parse::<Attr>().unwrap_err();
/// assert_eq!((error.word(), error.kind()), ("blod", ParseErrorKind::UnknownWord));
/// assert_eq!(error.to_string(), r#""blod": not a style or a colour"#);
/// ```
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub struct ParseError {
    word: String,
    kind: ParseErrorKind,
    /// The form that the word was meant to have, for `BadLevels` and for a missing `#`.
    example: &'static str,
}

/// The cause of a [`ParseError`].
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum ParseErrorKind {
    /// The word is not the name of a style or a colour.
    UnknownWord,
    /// A colour was expected, and the word is not one.
    NotAColor,
    /// The word must be followed by a colour, but the input ends.
    MissingColor,
    /// The foreground, background or underline colour was given twice.
    ExtraColor,
    /// A `#` is not followed by 3 or 6 hex digits, or a hex colour has `0x` or nothing in place of
    /// its `#`.
    BadHex,
    /// An index is above 255.
    BadIndex,
    /// `cube`, `gray` or `rgb888` is not followed by the right number of levels, each in decimal
    /// digits.
    BadLevels,
    /// A level is out of range.
    OutOfRange(RangeError),
    /// `rgb(…)` is not accepted, because it means the colour cube in Notty but 24-bit colour in
    /// CSS.
    AmbiguousRgb,
    /// The word is not the name of a depth.
    UnknownDepth,
    /// The word is not `auto`, `always` or `never`.
    UnknownChoice,
    /// The words remove something, which only a [`Patch`](crate::Patch) can do.
    NeedsPatch,
    /// `not` or `no-` is not followed by a style.
    BadNegation,
    /// The word is a list of numeric codes, which [`Attr::from_codes`](crate::Attr::from_codes) can
    /// read.
    NeedsFromCodes,
    /// Part of a list of codes is not a number.
    NotCodes,
    /// A code has no known meaning.
    UnknownCode,
    /// The arguments of code `38`, `48` or `58` are incomplete or out of range.
    BadColorCode,
}

impl ParseErrorKind {
    pub(super) fn at(self, word: &str) -> ParseError {
        ParseError { word: word.into(), kind: self, example: "" }
    }
}

impl ParseError {
    pub(super) fn with_example(self, example: &'static str) -> Self {
        Self { example, ..self }
    }

    /// Returns the word that was wrong, as it appeared in the input.
    #[must_use]
    pub fn word(&self) -> &str {
        &self.word
    }

    /// Returns the reason why the word was wrong.
    #[must_use]
    pub const fn kind(&self) -> ParseErrorKind {
        self.kind
    }
}

impl fmt::Display for ParseError {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        // Quoted with `Debug`, so that a control character in the word is shown and not sent.
        write!(f, "{:?}: ", self.word)?;
        let example = self.example;
        f.write_str(match self.kind {
            ParseErrorKind::UnknownWord => "not a style or a colour",
            ParseErrorKind::NotAColor => "not a colour",
            ParseErrorKind::MissingColor => "a colour must follow",
            ParseErrorKind::ExtraColor => "one colour too many: its place is already taken",
            ParseErrorKind::BadHex if !example.is_empty() => {
                return write!(f, "the `#` is missing: a hex colour is `{example}`");
            }
            ParseErrorKind::BadHex => "a hex colour is `#rgb` or `#rrggbb`",
            ParseErrorKind::BadIndex => "the index is out of range 0-255",
            ParseErrorKind::BadLevels => {
                return write!(f, "expected the form `{example}`, with each level in decimal digits");
            }
            ParseErrorKind::OutOfRange(error) => return error.fmt(f),
            ParseErrorKind::AmbiguousRgb => {
                "ambiguous: write `cube(r,g,b)` for levels 0-5, or `rgb888(r,g,b)` for 0-255"
            }
            ParseErrorKind::UnknownDepth => "not one of plain, mono, ansi16, ansi256 or truecolor",
            ParseErrorKind::UnknownChoice => "not one of auto, always or never",
            ParseErrorKind::NeedsPatch => "an `Attr` turns nothing off: read this as a `Patch`",
            ParseErrorKind::BadNegation => {
                "write `not bold` or `no-bold` to turn a style off, and `default` to unset a colour"
            }
            ParseErrorKind::NeedsFromCodes => {
                "a list of SGR codes: read it with `Attr::from_codes`, or write words such as `bold blue`"
            }
            ParseErrorKind::NotCodes => "not a number: a code list is written as in `01;34`",
            ParseErrorKind::UnknownCode => "not a known SGR code",
            ParseErrorKind::BadColorCode => {
                "the colour is cut off or out of range: write `38;5;n` or `38;2;r;g;b`, each 0-255"
            }
        })
    }
}

impl Error for ParseError {}
