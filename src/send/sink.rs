//! Where the rules send their bytes.

use alloc::vec::Vec;
use core::convert::Infallible;
use core::fmt::{self, Formatter};

use crate::codes::Window;

pub(crate) trait Sink {
    type Error;

    fn put_str(&mut self, text: &str) -> Result<(), Self::Error>;

    /// Takes the first `len` bytes.
    fn put_codes(&mut self, codes: &Window, len: usize) -> Result<(), Self::Error>;
}

/// A sink that also takes what is not UTF-8.
pub(crate) trait ByteSink: Sink {
    fn put_bytes(&mut self, bytes: &[u8]) -> Result<(), Self::Error>;
}

impl Sink for Formatter<'_> {
    type Error = fmt::Error;

    #[inline]
    fn put_str(&mut self, text: &str) -> fmt::Result {
        self.write_str(text)
    }

    #[inline]
    fn put_codes(&mut self, codes: &Window, len: usize) -> fmt::Result {
        // Whole blocks are checked faster than a few bytes, and the rest of a window is ASCII too.
        let blocks = codes.get(..len.next_multiple_of(16)).unwrap_or(codes);
        self.write_str(&str::from_utf8(blocks).map_err(|_| fmt::Error)?[..len])
    }
}

impl Sink for Vec<u8> {
    type Error = Infallible;

    #[inline]
    fn put_str(&mut self, text: &str) -> Result<(), Infallible> {
        self.extend_from_slice(text.as_bytes());
        Ok(())
    }

    #[inline]
    fn put_codes(&mut self, codes: &Window, len: usize) -> Result<(), Infallible> {
        self.extend_from_slice(&codes[..len]);
        Ok(())
    }
}
