//! Hyperlinks.

use alloc::string::String;
use core::error::Error;
use core::fmt::{self, Write};

#[cfg(not(target_has_atomic = "ptr"))]
use alloc::boxed::Box as Shared;
#[cfg(target_has_atomic = "ptr")]
use alloc::sync::Arc as Shared;

/// VTE and iTerm2 take no longer URL.
const LIMIT: usize = 2083;

/// The target of a terminal hyperlink, which opens when its text is clicked.
///
/// Attach it to text with [`Painted::link`](crate::Painted::link),
/// [`Text::link`](crate::Text::link) or `SpanWriter::link`. It is sent as an OSC 8 escape sequence,
/// and it is cheap to clone.
///
/// ```
/// use sgr_algebra::{Link, Text};
///
/// let link = Link::new("https://example.com/café")?;
/// assert_eq!(link.url(), "https://example.com/caf%C3%A9");
///
/// let menu = Text::from("menu").link(&link);
/// assert_eq!(menu.to_string(), "\x1b]8;;https://example.com/caf%C3%A9\x1b\\menu\x1b]8;;\x1b\\");
/// # Ok::<(), sgr_algebra::LinkError>(())
/// ```
///
/// Anything other than printable ASCII is percent-encoded, so a URL or a file name cannot inject an
/// escape sequence.
#[derive(Clone, PartialEq, Eq, Hash)]
pub struct Link(Shared<Parts>);

#[derive(Clone, PartialEq, Eq, Hash)]
struct Parts {
    url: String,
    /// Empty if there is none.
    id: String,
}

/// The error that is returned when a [`Link`] cannot be created.
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum LinkError {
    /// The URL, the path or the `id` is empty.
    Empty,
    /// The encoded URL or `id` is longer than 2,083 bytes. The value is its length.
    TooLong(usize),
    /// The path could not be made absolute, for example because the current directory was deleted.
    #[cfg(feature = "std")]
    NoAbsolutePath(std::io::ErrorKind),
}

impl Link {
    /// Creates a link to a URL.
    ///
    /// Every byte outside the ASCII range `!` to `~` is percent-encoded. A `%` is left alone, so a
    /// URL that is already encoded does not change.
    ///
    /// # Errors
    /// Returns an error if the URL is empty, or is longer than 2,083 bytes after encoding.
    pub fn new(url: impl AsRef<str>) -> Result<Self, LinkError> {
        Self::from_bytes(url.as_ref().as_bytes(), b"")
    }

    /// Returns the URL in the encoded form that is sent to the terminal.
    #[must_use]
    pub fn url(&self) -> &str {
        &self.0.url
    }

    /// Returns a copy of this link with the given `id`.
    ///
    /// A terminal treats all text with the same `id` and URL as one link. This is useful for a link
    /// that is wrapped over several rows.
    ///
    /// ```
    /// let link = sgr_algebra::Link::new("x:y")?.with_id("help:1")?;
    /// assert_eq!(link.id(), Some("help%3A1"));
    /// # Ok::<(), sgr_algebra::LinkError>(())
    /// ```
    ///
    /// The `id` is percent-encoded like a URL, and so are any `:` and `;` in it. Terminals that are
    /// based on VTE ignore an `id` of more than 250 bytes.
    ///
    /// # Errors
    /// Returns an error if the `id` is empty, or is longer than 2,083 bytes after encoding.
    pub fn with_id(&self, id: impl AsRef<str>) -> Result<Self, LinkError> {
        match id.as_ref() {
            "" => Err(LinkError::Empty),
            id => Self::from_bytes(self.url().as_bytes(), id.as_bytes()),
        }
    }

    /// Returns the link's encoded [`id`](Self::with_id), if it has one.
    #[must_use]
    pub fn id(&self) -> Option<&str> {
        Some(&*self.0.id).filter(|id| !id.is_empty())
    }

    pub(crate) fn from_bytes(url: &[u8], id: &[u8]) -> Result<Self, LinkError> {
        if url.is_empty() {
            return Err(LinkError::Empty);
        }
        let encode = |bytes: &[u8], stays: fn(&u8) -> bool| {
            let mut encoded = String::new();
            percent_encode(&mut encoded, bytes, stays);
            if encoded.len() > LIMIT { Err(LinkError::TooLong(encoded.len())) } else { Ok(encoded) }
        };
        let url = encode(url, u8::is_ascii_graphic)?;
        let id = encode(id, |byte| byte.is_ascii_graphic() && !b":;".contains(byte))?;
        Ok(Self(Shared::new(Parts { url, id })))
    }

    /// The sequence that opens the link, in parts.
    pub(crate) fn opening(&self) -> [&str; 5] {
        let start = if self.id().is_some() { "\x1b]8;id=" } else { "\x1b]8;" };
        [start, &self.0.id, ";", self.url(), "\x1b\\"]
    }
}

pub(super) fn percent_encode(out: &mut String, bytes: &[u8], stays: fn(&u8) -> bool) {
    for byte in bytes {
        if stays(byte) {
            out.push(char::from(*byte));
        } else {
            write!(out, "%{byte:02X}").expect("a `String` takes every write");
        }
    }
}

impl fmt::Debug for Link {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("Link").field("url", &self.url()).field("id", &self.id()).finish()
    }
}

impl fmt::Display for LinkError {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::Empty => f.write_str("a link's URL, path or id is empty"),
            Self::TooLong(len) => {
                write!(
                    f,
                    "a link's URL or id has {len} bytes once encoded, and terminals take {LIMIT}"
                )
            }
            #[cfg(feature = "std")]
            Self::NoAbsolutePath(kind) => {
                write!(f, "a link's path cannot be made absolute: {kind}")
            }
        }
    }
}

impl Error for LinkError {}
