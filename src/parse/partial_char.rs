//! A UTF-8 character that was cut between two writes.

/// Returns how many bytes at the end of `bytes` are the start of a character that is not complete.
pub(crate) fn unfinished_character_len(bytes: &[u8]) -> usize {
    if bytes.last().is_none_or(u8::is_ascii) {
        return 0;
    }
    (1..=bytes.len().min(3)).find(|len| needs_more(&bytes[bytes.len() - len..])).unwrap_or(0)
}

fn needs_more(bytes: &[u8]) -> bool {
    str::from_utf8(bytes).is_err_and(|error| error.error_len().is_none())
}

/// The bytes of one character that have come so far, which may be none or all of them.
#[cfg(feature = "std")]
#[derive(Clone, Copy, Default)]
pub(crate) struct PartialChar {
    bytes: [u8; 4],
    len: u8,
}

#[cfg(feature = "std")]
impl PartialChar {
    /// The unfinished character that `bytes` end with. It is empty if there is none.
    pub(crate) fn at_end_of(bytes: &[u8]) -> Self {
        let (len, mut partial) = (unfinished_character_len(bytes), Self::default());
        partial.bytes[..len].copy_from_slice(&bytes[bytes.len() - len..]);
        Self { len: len as u8, ..partial }
    }

    pub(crate) fn as_bytes(&self) -> &[u8] {
        &self.bytes[..usize::from(self.len)]
    }

    pub(crate) fn is_unfinished(&self) -> bool {
        self.len > 0 && needs_more(self.as_bytes())
    }

    /// Takes the bytes at the start of `more` that belong to this character, and returns the rest.
    pub(crate) fn continue_with<'a>(&mut self, mut more: &'a [u8]) -> &'a [u8] {
        while self.is_unfinished()
            && let [byte, rest @ ..] = more
        {
            let mut longer = Self { len: self.len + 1, ..*self };
            longer.bytes[usize::from(self.len)] = *byte;
            if str::from_utf8(longer.as_bytes()).is_err_and(|error| error.error_len().is_some()) {
                break;
            }
            (*self, more) = (longer, rest);
        }
        more
    }
}
