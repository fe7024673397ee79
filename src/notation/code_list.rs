//! Reading the values of `LS_COLORS` and its kin.

use super::error::{ParseError, ParseErrorKind as Kind};
use super::terms::is_gap;
use crate::algebra::Attr;
use crate::parse::commands::Commands;

impl Attr {
    /// Reads a code list: a value in `LS_COLORS`, `GREP_COLORS` or `GCC_COLORS`. It is what stands
    /// between `ESC[` and `m`, so `01` is bold here, and red in [the text form](#the-text-form).
    ///
    /// ```
    /// use sgr_algebra::{Attr, Color, Style};
    ///
    /// assert_eq!(Attr::from_codes("01;34"), Ok(Attr::fg(Color::BLUE) + Style::BOLD));
    /// assert_eq!(Attr::from_codes(""), Ok(Attr::EMPTY));
    /// assert!(Attr::from_codes("target").is_err());
    /// ```
    ///
    /// # Errors
    /// It holds something other than numbers, an unknown code, or a colour that is cut off or out
    /// of range. The error names that part.
    pub fn from_codes(codes: &str) -> Result<Self, ParseError> {
        let codes = codes.trim_matches(is_gap);
        if let Some(word) = codes.split(';').find(|part| !is_code_list(part)) {
            return Err(Kind::NotCodes.at(word));
        }
        let (mut attr, mut commands) = (Self::EMPTY, Commands::new(codes.as_bytes()));
        let mut start = 0;
        while let Some(command) = commands.next_checked() {
            let end = codes.len() - commands.unread_len();
            attr = attr.apply(command.map_err(|number| {
                let kind = if matches!(number, 38 | 48 | 58) {
                    Kind::BadColorCode
                } else {
                    Kind::UnknownCode
                };
                kind.at(codes[start..end].trim_end_matches(';'))
            })?);
            start = end;
        }
        Ok(attr)
    }
}

pub(super) fn is_code_list(text: &str) -> bool {
    text.bytes().all(|byte| matches!(byte, b'0'..=b'9' | b';' | b':'))
}
