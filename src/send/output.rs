//! Where a renderer's bytes go.

use core::{error::Error, fmt, str};

/// A destination that a [`Renderer`](crate::Renderer) can write to.
///
/// It is implemented for every `std::io::Write`, and for a [`fmt::Write`] that is wrapped in a
/// [`FmtWriter`]. It cannot be implemented outside this crate.
pub trait Output: sealed::Sealed {
    /// The error of a failed write, which is `std::io::Error` or [`fmt::Error`].
    type Error: Error + Send + Sync + 'static;

    #[doc(hidden)]
    fn send(&mut self, bytes: &[u8]) -> Result<(), Self::Error>;

    #[doc(hidden)]
    fn flush_sent(&mut self) -> Result<(), Self::Error>;

    #[doc(hidden)]
    fn error_of_value(error: fmt::Error) -> Self::Error
    where
        Self: Sized;
}

/// A wrapper that lets a [`Renderer`](crate::Renderer) write to a [`fmt::Write`], such as a
/// `String`.
///
/// It is also available without `std`.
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
        if let Ok(text) = str::from_utf8(bytes) {
            return self.0.write_str(text);
        }
        // Only trusted and verbatim bytes can be other than UTF-8.
        bytes.utf8_chunks().try_for_each(|chunk| {
            self.0.write_str(chunk.valid())?;
            self.0.write_str(if chunk.invalid().is_empty() { "" } else { "\u{fffd}" })
        })
    }

    #[inline]
    fn flush_sent(&mut self) -> fmt::Result {
        Ok(())
    }

    fn error_of_value(error: fmt::Error) -> fmt::Error {
        error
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

    fn error_of_value(error: fmt::Error) -> std::io::Error {
        std::io::Error::other(error)
    }
}

mod sealed {
    pub trait Sealed {}

    impl<W: core::fmt::Write> Sealed for super::FmtWriter<W> {}

    #[cfg(feature = "std")]
    impl<W: std::io::Write> Sealed for W {}
}
