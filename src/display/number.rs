//! Telling a number from a string by what it prints, since `Display` does not say which it is.

/// Whether `text` is a decimal number such as `-12`, `1.5`, `1e9`, `inf` or `NaN`.
///
/// Parsing it as an `f64` would link std's large tables for that into every user of `nest`.
pub(super) fn is_number(text: &str) -> bool {
    decimals(text).is_some() || matches!(unsigned(text), "inf" | "NaN")
}

/// Whether a value that printed the number `whole`, and then `again` with a precision, treated that
/// as a number does. An integer ignores it, a float rounds to it, and a string would be cut.
pub(super) fn is_rounded_not_cut(whole: &str, again: &str, precision: usize) -> bool {
    // Only `again` may have been padded with zeros, which come after the sign.
    let padding = unsigned(again).strip_suffix(unsigned(whole));
    let is_unchanged = padding.is_some_and(|padding| padding.bytes().all(|byte| byte == b'0'));
    is_unchanged || decimals(again) == Some(precision)
}

/// How many digits follow the point, if `text` is a finite number.
fn decimals(text: &str) -> Option<usize> {
    let (digits, exponent) = unsigned(text).split_once(['e', 'E']).unwrap_or((unsigned(text), "0"));
    let (integer, fraction) = digits.split_once('.').unwrap_or((digits, ""));
    let parts = [integer, fraction, unsigned(exponent)];
    let are_digits = parts.iter().all(|part| part.bytes().all(|byte| byte.is_ascii_digit()));
    (are_digits && !integer.is_empty() && !exponent.is_empty()).then_some(fraction.len())
}

fn unsigned(text: &str) -> &str {
    text.strip_prefix(['+', '-']).unwrap_or(text)
}
