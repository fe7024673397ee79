//! Visible symbols for the characters that a terminal would obey instead of showing.

/// Returns the symbol from Unicode's Control Pictures block for a control character, or `�` if
/// there is none. Any other character is returned as it is. Tabs, line ends and characters above
/// U+009F are passed to this function only under `one_line`.
pub(crate) fn picture(character: char) -> char {
    match character {
        '\0'..='\x1f' => char::from_u32(0x2400 + character as u32).unwrap_or('\u{fffd}'),
        '\x7f' => '␡',
        '\u{80}'..='\u{9f}' | '\u{2028}'..='\u{202e}' | '\u{2066}'..='\u{2069}' => '\u{fffd}',
        _ => character,
    }
}
