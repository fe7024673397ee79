//! Links to files.

use alloc::string::String;
use std::path::{self, Component, Path, Prefix};

use super::link::{Link, LinkError, percent_encode};

impl Link {
    /// A link to a file, by its absolute `file://` URL. The name may hold anything, and the file
    /// need not exist.
    ///
    /// The URL names no host, since std cannot tell it. Printed over ssh it opens a local file,
    /// and some terminals refuse it. If you know the host's name, use [`Link::file_on`].
    ///
    /// ```
    /// # #[cfg(unix)]
    /// assert_eq!(sgr_algebra::Link::file("/a b/#1?.rs")?.url(), "file:///a%20b/%231%3F.rs");
    /// # Ok::<(), sgr_algebra::LinkError>(())
    /// ```
    ///
    /// # Errors
    /// The path is empty or cannot be made absolute, or the URL has over 2,083 bytes.
    pub fn file(path: impl AsRef<Path>) -> Result<Self, LinkError> {
        Self::file_on("", path)
    }

    /// [`Link::file`], with the name of the machine that this program runs on. A terminal can then
    /// tell a remote file from a local one.
    ///
    /// # Errors
    /// As for [`Link::file`].
    pub fn file_on(host: &str, path: impl AsRef<Path>) -> Result<Self, LinkError> {
        if path.as_ref().as_os_str().is_empty() {
            return Err(LinkError::Empty);
        }
        let path = path::absolute(path).map_err(|error| LinkError::NoAbsolutePath(error.kind()))?;
        let (mut host, mut rest) = (host.as_bytes(), String::new());
        for component in path.components() {
            match component {
                Component::RootDir => {}
                Component::Prefix(prefix) => match prefix.kind() {
                    Prefix::Disk(letter) | Prefix::VerbatimDisk(letter) => {
                        rest.extend(['/', char::from(letter), ':']);
                    }
                    Prefix::UNC(server, share) | Prefix::VerbatimUNC(server, share) => {
                        host = server.as_encoded_bytes();
                        push_segment(&mut rest, share.as_encoded_bytes());
                    }
                    _ => push_segment(&mut rest, prefix.as_os_str().as_encoded_bytes()),
                },
                _ => push_segment(&mut rest, component.as_os_str().as_encoded_bytes()),
            }
        }
        let last = path.as_os_str().as_encoded_bytes().last();
        if last.is_some_and(|&byte| path::is_separator(byte.into())) {
            rest.push('/');
        }
        let mut url = String::from("file://");
        percent_encode(&mut url, host, is_unreserved);
        Self::new(url + &rest)
    }
}

fn push_segment(url: &mut String, name: &[u8]) {
    url.push('/');
    percent_encode(url, name, is_unreserved);
}

/// The bytes that mean nothing special in any part of a URL.
fn is_unreserved(byte: &u8) -> bool {
    byte.is_ascii_alphanumeric() || b"-._~".contains(byte)
}
