//! Where a renderer's bytes go.

use alloc::string::String;
use core::{fmt, str};

/// What a [`Renderer`](super::Renderer) writes to: any `std::io::Write`, or a [`fmt::Write`] in a
/// [`FmtWriter`]. It cannot be implemented outside this crate.
pub trait Output: sealed::Sealed {
    /// `std::io::Error` or [`fmt::Error`].
    type Error;

    #[doc(hidden)]
    fn send(&mut self, bytes: &[u8]) -> Result<(), Self::Error>;

    #[doc(hidden)]
    fn flush_sent(&mut self) -> Result<(), Self::Error>;
}

/// Lets a [`Renderer`](super::Renderer) write to a [`fmt::Write`], with or without `std`.
///
/// ```
/// use sgr_algebra::{Attr, Color, FmtWriter, Renderer};
///
/// let mut out = Renderer::new(FmtWriter(String::new()));
/// out.write(Attr::fg(Color::RED), "hot")?;
/// assert_eq!(out.finish()?.0, "\x1b[31mhot\x1b[m");
/// # Ok::<(), std::fmt::Error>(())
/// ```
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
pub struct FmtWriter<W>(pub W);

impl<W: fmt::Write> Output for FmtWriter<W> {
    type Error = fmt::Error;

    #[inline]
    fn send(&mut self, bytes: &[u8]) -> fmt::Result {
        match str::from_utf8(bytes) {
            Ok(text) => self.0.write_str(text),
            // Only trusted bytes can be other than UTF-8.
            Err(_) => self.0.write_str(&String::from_utf8_lossy(bytes)),
        }
    }

    #[inline]
    fn flush_sent(&mut self) -> fmt::Result {
        Ok(())
    }
}

#[cfg(feature = "std")]
impl<W: std::io::Write> Output for W {
    type Error = std::io::Error;

    #[inline]
    fn send(&mut self, bytes: &[u8]) -> std::io::Result<()> {
        self.write_all(bytes)
    }

    #[inline]
    fn flush_sent(&mut self) -> std::io::Result<()> {
        self.flush()
    }
}

mod sealed {
    pub trait Sealed {}

    impl<W: core::fmt::Write> Sealed for super::FmtWriter<W> {}

    #[cfg(feature = "std")]
    impl<W: std::io::Write> Sealed for W {}
}
