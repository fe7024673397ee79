//! Hyperlinks.

use alloc::string::String;
use core::error::Error;
use core::fmt::{self, Write};

#[cfg(not(target_has_atomic = "ptr"))]
use alloc::boxed::Box as Shared;
#[cfg(target_has_atomic = "ptr")]
use alloc::sync::Arc as Shared;

/// The length in bytes of the longest URL that VTE and iTerm2 accept.
const LIMIT: usize = 2083;

/// A link is opened by `START`, an optional `ID_KEY` and id, a `;`, the URL and `END`.
const START: &str = "\x1b]8;";
const ID_KEY: &str = "id=";
const END: &str = "\x1b\\";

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
/// A space, and anything other than printable ASCII, is percent-encoded, so a URL or a file name
/// cannot inject an escape sequence. tmux 3.7 drops a link of more than 1,024 bytes, and prints
/// only its text.
#[derive(Clone, PartialEq, Eq, Hash)]
pub struct Link(Shared<Parts>);

#[derive(Clone, PartialEq, Eq, Hash)]
struct Parts {
    /// The sequence that opens the link, so that sending it takes one copy.
    opening: String,
    url_start: usize,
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
        match url.as_ref() {
            url if is_printable_ascii(url.as_bytes()) => Self::from_encoded(url, ""),
            url => Self::from_bytes(url.as_bytes(), b""),
        }
    }

    /// Returns the URL in the encoded form that is sent to the terminal.
    #[must_use]
    pub fn url(&self) -> &str {
        &self.0.opening[self.0.url_start..self.0.opening.len() - END.len()]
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
        self.0.opening[START.len()..self.0.url_start - 1].strip_prefix(ID_KEY)
    }

    pub(crate) fn from_bytes(url: &[u8], id: &[u8]) -> Result<Self, LinkError> {
        let (mut encoded_url, mut encoded_id) = (String::new(), String::new());
        percent_encode(&mut encoded_url, url, u8::is_ascii_graphic);
        percent_encode(&mut encoded_id, id, |byte| {
            byte.is_ascii_graphic() && !b":;".contains(byte)
        });
        Self::from_encoded(&encoded_url, &encoded_id)
    }

    fn from_encoded(url: &str, id: &str) -> Result<Self, LinkError> {
        if url.is_empty() {
            return Err(LinkError::Empty);
        }
        if let Some(len) = [url.len(), id.len()].into_iter().find(|&len| len > LIMIT) {
            return Err(LinkError::TooLong(len));
        }
        let id_len = if id.is_empty() { 0 } else { ID_KEY.len() + id.len() };
        let url_start = START.len() + id_len + 1;
        let mut opening = String::with_capacity(url_start + url.len() + END.len());
        opening.push_str(START);
        if !id.is_empty() {
            opening.extend([ID_KEY, id]);
        }
        opening.push(';');
        opening.push_str(url);
        opening.push_str(END);
        Ok(Self(Shared::new(Parts { opening, url_start })))
    }

    /// The sequence that opens the link.
    #[inline]
    pub(crate) fn opening(&self) -> &str {
        &self.0.opening
    }
}

/// Whether every byte is from `!` to `~`, so that a URL needs no encoding.
fn is_printable_ascii(url: &[u8]) -> bool {
    // A block is tested whole, with no early exit, so that it compiles to vector code.
    let passes = |block: &[u8; 16]| block.iter().fold(true, |all, b| all & b.is_ascii_graphic());
    match url.last_chunk() {
        Some(last) => url.as_chunks().0.iter().all(passes) && passes(last),
        None => url.iter().all(u8::is_ascii_graphic),
    }
}

pub(super) fn percent_encode(out: &mut String, bytes: &[u8], stays: fn(&u8) -> bool) {
    out.reserve(bytes.len());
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
