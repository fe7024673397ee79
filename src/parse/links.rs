//! The sequences that open and close a hyperlink.

/// The parameters and the URL that a whole sequence changes the link to, if it does. An empty URL
/// ends a link, as OSC 8 may and a full reset does.
pub(crate) fn link_change(sequence: &[u8]) -> Option<(&[u8], &[u8])> {
    if sequence == b"\x1bc" {
        return Some((b"", b""));
    }
    let fields = sequence.strip_prefix(b"\x1b]8;")?;
    // Any terminator but BEL takes two bytes.
    let fields =
        fields.strip_suffix(b"\x07").or_else(|| Some(fields.split_last_chunk::<2>()?.0))?;
    let end = fields.iter().position(|&byte| byte == b';')?;
    Some((&fields[..end], &fields[end + 1..]))
}
