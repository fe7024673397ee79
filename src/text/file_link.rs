//! Links to files.

use alloc::{format, string::String};
use core::net::Ipv6Addr;
use std::path::{self, Component, Path, Prefix};

use super::link::{Link, LinkError, percent_encode};

impl Link {
    /// Creates a link to a file, using its absolute `file://` URL.
    ///
    /// The name can contain any characters, and the file does not have to exist.
    ///
    /// ```
    /// # #[cfg(unix)]
    /// assert_eq!(sgr_algebra::Link::file("/a b/#1?.rs")?.url(), "file:///a%20b/%231%3F.rs");
    /// # Ok::<(), sgr_algebra::LinkError>(())
    /// ```
    ///
    /// The URL has no host name, because the standard library cannot look one up. If the program
    /// runs over ssh, the link therefore opens a file on the user's own machine, and some terminals
    /// refuse such links. If you know the host name, use [`Link::file_on`].
    ///
    /// # Errors
    /// Returns an error if the path is empty or cannot be made absolute, or if the URL would be
    /// longer than 2,083 bytes.
    pub fn file(path: impl AsRef<Path>) -> Result<Self, LinkError> {
        Self::file_on("", path)
    }

    /// Creates a link to a file on the named host, which should be the machine that the program
    /// runs on.
    ///
    /// The host name lets a terminal tell a remote file from a local one. White space around the
    /// name is removed, so you can pass the contents of `/etc/hostname`. An IPv6 address can be
    /// given with or without brackets.
    ///
    /// # Errors
    /// Returns the same errors as [`Link::file`].
    pub fn file_on(host: &str, path: impl AsRef<Path>) -> Result<Self, LinkError> {
        if path.as_ref().as_os_str().is_empty() {
            return Err(LinkError::Empty);
        }
        let path = path::absolute(path).map_err(|error| LinkError::NoAbsolutePath(error.kind()))?;
        let (mut host, mut rest) = (url_host(host), String::new());
        for component in path.components() {
            match component {
                Component::RootDir => {}
                Component::Prefix(prefix) => match prefix.kind() {
                    Prefix::Disk(letter) | Prefix::VerbatimDisk(letter) => {
                        rest.extend(['/', char::from(letter), ':']);
                    }
                    Prefix::UNC(server, share) | Prefix::VerbatimUNC(server, share) => {
                        host = url_host(&server.to_string_lossy());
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
        Self::new(format!("file://{host}{rest}"))
    }
}

fn url_host(name: &str) -> String {
    let name = name.trim_matches(|c: char| c.is_whitespace() || matches!(c, '\0' | '\u{feff}'));
    let bracketed = name.strip_prefix('[').and_then(|name| name.strip_suffix(']'));
    // In brackets it may be from a URL, where the `%` before a zone is encoded already.
    let bare = bracketed.map_or(name.into(), |name| name.replacen("%25", "%", 1));
    let (address, zone) = bare.split_at(bare.find('%').unwrap_or(bare.len()));
    let mut host = String::new();
    if address.parse::<Ipv6Addr>().is_ok() {
        percent_encode(&mut host, zone.as_bytes(), is_unreserved);
        return format!("[{address}{host}]");
    }
    percent_encode(&mut host, name.as_bytes(), is_unreserved);
    host
}

fn push_segment(url: &mut String, name: &[u8]) {
    url.push('/');
    percent_encode(url, name, is_unreserved);
}

/// The bytes that mean nothing special in any part of a URL.
fn is_unreserved(byte: &u8) -> bool {
    byte.is_ascii_alphanumeric() || b"-._~".contains(byte)
}
