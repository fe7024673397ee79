//! Reading hyperlinks.

/// The parameters and the URL of a whole sequence, if it is OSC 8. An empty URL ends a link.
pub(crate) fn link_fields(sequence: &[u8]) -> Option<(&[u8], &[u8])> {
    let fields = sequence.strip_prefix(b"\x1b]8;")?;
    // Any terminator but BEL takes two bytes.
    let fields =
        fields.strip_suffix(b"\x07").or_else(|| Some(fields.split_last_chunk::<2>()?.0))?;
    let end = fields.iter().position(|&byte| byte == b';')?;
    Some((&fields[..end], &fields[end + 1..]))
}
