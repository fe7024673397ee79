//! serde stores the text form, in every format.

use alloc::string::{String, ToString};
use core::{fmt, marker::PhantomData, str::FromStr};

use serde::de::{self, MapAccess, Unexpected, Visitor};
use serde::{Deserialize, Deserializer, Serialize, Serializer};

use crate::algebra::{Attr, Color, Patch};
use crate::notation::ParseError;
use crate::terminal::Depth;

macro_rules! as_text {
    ($type:ty, $example:literal, $note:expr) => {
        impl Serialize for $type {
            fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
                serializer.collect_str(self)
            }
        }

        impl<'de> Deserialize<'de> for $type {
            fn deserialize<D: Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error> {
                let visitor = TextForm { example: $example, note: $note, of: PhantomData };
                // A person may write an index without quotes. A binary format may name no types.
                match deserializer.is_human_readable() {
                    true => deserializer.deserialize_any(visitor),
                    false => deserializer.deserialize_str(visitor),
                }
            }
        }
    };
}

const HASH_NOTE: &str = " (in YAML, a `#` outside quotes starts a comment)";

as_text!(Attr, "bold red on blue", HASH_NOTE);
as_text!(Color, "#ff9900", HASH_NOTE);
as_text!(Patch, "not bold on default", HASH_NOTE);
as_text!(Depth, "ansi256", "");
#[cfg(feature = "std")]
as_text!(crate::terminal::ColorChoice, "auto", "");

/// Reads a `T` from whatever a format makes of its text.
struct TextForm<T> {
    /// These two are for error messages.
    example: &'static str,
    note: &'static str,
    of: PhantomData<T>,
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
        self.visit_str(&number.to_string())
    }

    fn visit_i64<E: de::Error>(self, number: i64) -> Result<T, E> {
        self.visit_str(&number.to_string())
    }

    /// YAML's `key: #ff0000` and RON's bare `red` both arrive as a null, with their text lost.
    fn visit_unit<E: de::Error>(self) -> Result<T, E> {
        Err(E::custom(format_args!(
            "found a null: write a string in quotes, such as {:?}{}",
            self.example, self.note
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
