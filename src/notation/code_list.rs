//! Reading the values of `LS_COLORS` and similar variables.

use super::error::{ParseError, ParseErrorKind as Kind};
use super::terms::is_gap;
use crate::algebra::Attr;
use crate::parse::commands::Commands;

impl Attr {
    /// Parses a list of numeric codes such as `01;34`, as used in `LS_COLORS`, `GREP_COLORS` and
    /// `GCC_COLORS`.
    ///
    /// The list is the part of an escape sequence between `ESC[` and `m`.
    ///
    /// ```
    /// use sgr_algebra::{Attr, Color, Style};
    ///
    /// assert_eq!(Attr::from_codes("01;34"), Ok(Attr::fg(Color::BLUE) + Style::BOLD));
    /// assert_eq!(Attr::from_codes(""), Ok(Attr::EMPTY));
    /// assert!(Attr::from_codes("target").is_err());
    /// ```
    ///
    /// Do not read such a list with `str::parse`, which expects [the text form](#the-text-form).
    /// The code `01` means bold here, but it means red there.
    ///
    /// # Errors
    /// Returns an error if the list contains anything other than numbers, an unknown code, or a
    /// colour that is incomplete or out of range. The error names the part that is wrong.
    ///
    /// One unknown code makes the whole list an error. To skip it as a terminal would, read the
    /// list as an escape sequence with [`parse`](crate::parse()):
    ///
    /// ```
    /// let codes = "01;26;34";
    /// let attr = sgr_algebra::parse(&format!("\x1b[{codes}mx")).next().unwrap().attr;
    /// assert_eq!(attr.to_string(), "bold blue");
    /// ```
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
