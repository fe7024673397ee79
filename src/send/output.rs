//! Where a renderer's bytes go.

use core::{error::Error, fmt, str};

use super::Route;

/// A destination that a [`Renderer`](crate::Renderer) can write to.
///
/// It is implemented for every `std::io::Write`, and for a [`fmt::Write`] that is wrapped in a
/// [`FmtWriter`]. It cannot be implemented outside this crate.
pub trait Output: sealed::Sealed {
    /// The error of a failed write, which is `std::io::Error` or [`fmt::Error`].
    type Error: Error + Send + Sync + 'static;

    /// Sends `bytes` from the offset `taken`, which moves past what is known to have arrived.
    #[doc(hidden)]
    fn send(
        &mut self,
        route: &mut Route,
        bytes: &[u8],
        taken: &mut usize,
    ) -> Result<(), Self::Error>;

    #[doc(hidden)]
    fn flush_sent(&mut self, route: &mut Route) -> Result<(), Self::Error>;

    /// Whether the bytes that a failed `send` did not count can be sent again.
    #[doc(hidden)]
    fn can_resume_after(error: &Self::Error) -> bool;

    #[doc(hidden)]
    fn error_of_value(error: fmt::Error) -> Self::Error;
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

/// Writes `bytes`, with `�` for those that are not UTF-8. Only trusted and verbatim bytes can be.
#[inline]
pub(crate) fn write_lossy(out: &mut impl fmt::Write, bytes: &[u8]) -> fmt::Result {
    if let Ok(text) = str::from_utf8(bytes) {
        return out.write_str(text);
    }
    bytes.utf8_chunks().try_for_each(|chunk| {
        out.write_str(chunk.valid())?;
        out.write_str(if chunk.invalid().is_empty() { "" } else { "\u{fffd}" })
    })
}

impl<W: fmt::Write> Output for FmtWriter<W> {
    type Error = fmt::Error;

    #[inline]
    fn send(&mut self, _: &mut Route, bytes: &[u8], taken: &mut usize) -> fmt::Result {
        write_lossy(&mut self.0, &bytes[*taken..]).map(|()| *taken = bytes.len())
    }

    #[inline]
    fn flush_sent(&mut self, _: &mut Route) -> fmt::Result {
        Ok(())
    }

    /// A `fmt::Write` may have taken any part of the text.
    fn can_resume_after(_: &fmt::Error) -> bool {
        false
    }

    fn error_of_value(error: fmt::Error) -> fmt::Error {
        error
    }
}

#[cfg(feature = "std")]
impl<W: std::io::Write> Output for W {
    type Error = std::io::Error;

    #[inline]
    fn send(&mut self, route: &mut Route, bytes: &[u8], taken: &mut usize) -> std::io::Result<()> {
        route.send(self, bytes, taken)
    }

    #[inline]
    fn flush_sent(&mut self, route: &mut Route) -> std::io::Result<()> {
        route.flush(self)
    }

    fn can_resume_after(error: &std::io::Error) -> bool {
        !super::is_refusal(error)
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
