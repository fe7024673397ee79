//! serde stores the text form, in every format.

use alloc::string::{String, ToString};
use core::{fmt, marker::PhantomData, str::FromStr};

use serde::de::{self, MapAccess, Unexpected, Visitor};
use serde::{Deserialize, Deserializer, Serialize, Serializer};

use crate::algebra::{Attr, Color, Patch};
use crate::notation::ParseError;
use crate::terminal::Depth;

macro_rules! as_text {
    ($type:ty, $example:literal, holds_colors: $holds_colors:literal) => {
        impl Serialize for $type {
            fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
                serializer.collect_str(self)
            }
        }

        impl<'de> Deserialize<'de> for $type {
            fn deserialize<D: Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error> {
                let visitor =
                    TextForm { example: $example, holds_colors: $holds_colors, of: PhantomData };
                // A person may write an index without quotes. A binary format may name no types.
                match deserializer.is_human_readable() {
                    true => deserializer.deserialize_any(visitor),
                    false => deserializer.deserialize_str(visitor),
                }
            }
        }
    };
}

as_text!(Attr, "bold red on blue", holds_colors: true);
as_text!(Color, "#ff9900", holds_colors: true);
as_text!(Patch, "not bold on default", holds_colors: true);
as_text!(Depth, "ansi256", holds_colors: false);
#[cfg(feature = "std")]
as_text!(crate::terminal::ColorChoice, "auto", holds_colors: false);

/// Reads a `T` from whatever a format makes of its text.
struct TextForm<T> {
    /// These two are for error messages.
    example: &'static str,
    holds_colors: bool,
    of: PhantomData<T>,
}

/// The error for a hex colour that a format read as a number, such as `0x073642` or `586e75`.
///
/// It does not show the number. The digits that the user wrote are lost, and putting a `#` before
/// the decimal ones would give another colour.
fn not_an_index<E: de::Error>(reason: &str) -> E {
    E::custom(format_args!(
        "found a number that is not an index, because it is {reason}: \
         a hex colour needs quotes and a `#`, as in \"#rrggbb\""
    ))
}

impl<'de, T: FromStr<Err = ParseError>> Visitor<'de> for TextForm<T> {
    type Value = T;

    fn expecting(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "a string such as {:?}", self.example)
    }

    fn visit_str<E: de::Error>(self, text: &str) -> Result<T, E> {
        text.parse().map_err(E::custom)
    }

    fn visit_u64<E: de::Error>(self, number: u64) -> Result<T, E> {
        match self.holds_colors && u8::try_from(number).is_err() {
            true => Err(not_an_index("out of range 0-255")),
            false => self.visit_str(&number.to_string()),
        }
    }

    fn visit_i64<E: de::Error>(self, number: i64) -> Result<T, E> {
        match u64::try_from(number) {
            Ok(number) => self.visit_u64(number),
            Err(_) => self.visit_str(&number.to_string()),
        }
    }

    fn visit_f64<E: de::Error>(self, number: f64) -> Result<T, E> {
        // Hex digits with an `e` among them never give a fraction.
        Err(match self.holds_colors && number % 1.0 == 0.0 {
            true => not_an_index("written as a float"),
            false => E::invalid_type(Unexpected::Float(number), &self),
        })
    }

    /// YAML's `key: #ff0000` and RON's bare `red` both arrive as a null, with their text lost.
    fn visit_unit<E: de::Error>(self) -> Result<T, E> {
        let more = match self.holds_colors {
            true => " (in YAML, a `#` outside quotes starts a comment), or remove the entry",
            false => "",
        };
        let example = self.example;
        Err(E::custom(format_args!(
            "found a null: write a string in quotes, such as {example:?}{more}"
        )))
    }

    /// An XML element, whose text, if it has any, comes under one of these keys.
    fn visit_map<A: MapAccess<'de>>(self, mut map: A) -> Result<T, A::Error> {
        match map.next_key::<String>()?.as_deref() {
            Some("$text" | "$value") => {
                let text: String = map.next_value()?;
                // Reads the end of the element.
                map.next_key::<de::IgnoredAny>()?;
                self.visit_str(&text)
            }
            None => self.visit_str(""),
            Some(_) => Err(de::Error::invalid_type(Unexpected::Map, &self)),
        }
    }
}
