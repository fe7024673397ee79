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
    let after_integer = after_digits(unsigned(text))?;
    let fraction = after_integer.strip_prefix('.').unwrap_or(after_integer);
    let rest = after_digits(fraction).unwrap_or(fraction);
    let exponent = rest.strip_prefix(['e', 'E']).map(unsigned);
    let is_whole_text = rest.is_empty() || exponent.and_then(after_digits) == Some("");
    is_whole_text.then_some(fraction.len() - rest.len())
}

/// What follows the digits at the start of `text`, if it starts with any.
fn after_digits(text: &str) -> Option<&str> {
    let len = text.bytes().take_while(u8::is_ascii_digit).count();
    (len > 0).then(|| &text[len..])
}

fn unsigned(text: &str) -> &str {
    text.strip_prefix(['+', '-']).unwrap_or(text)
}
