//! Where a line may break: where Unicode allows, but not inside a word that fits a row.

use unicode_linebreak::{BreakClass, break_property, linebreaks};

use super::clusters::clusters;

const HYPHENS: [char; 2] = ['-', '\u{2010}'];

/// The offsets at which a row of `width` may start.
pub(super) fn breaks(line: &str, width: usize) -> impl Iterator<Item = usize> {
    // Each word is judged once, which keeps the time linear.
    let (mut word_end, mut is_prose, mut fits_a_row) = (0, false, false);
    linebreaks(line).map(|(offset, _)| offset).filter(move |&offset| {
        let (before, after) = line.split_at(offset);
        if before.ends_with(separates_words) || after.chars().next().is_none_or(separates_words) {
            return true;
        }
        if offset >= word_end {
            word_end = offset + after.find(separates_words).unwrap_or(after.len());
            let word = &line[before.trim_end_matches(|c| !separates_words(c)).len()..word_end];
            (is_prose, fits_a_row) = (is_ordinary_prose(word), fits(word, width));
        }
        !fits_a_row || (is_prose && before.ends_with(HYPHENS))
    })
}

/// Whether a row may end at the white space between `before` and `after`, whatever Unicode says.
///
/// Unicode forbids a break before `.`, `/`, `:` or `!`, and between a quote and a bracket. That
/// suits the French `oui !`, but not a path or a file extension.
pub(super) fn parts_two_words(before: &str, after: &str) -> bool {
    let opens = |c: char| break_property(c.into()) == BreakClass::OpenPunctuation;
    after.starts_with(|c: char| c.is_ascii() && !matches!(c, ',' | ')' | ']' | '}'))
        && !before.ends_with(opens)
        && after.chars().take_while(|&c| !is_blank(c)).any(char::is_alphanumeric)
}

/// What comes before the first character that separates words.
pub(super) fn first_word(text: &str) -> &str {
    text.split(separates_words).next().unwrap_or(text)
}

/// Whether a line with no tab takes at most `width` columns.
pub(super) fn fits(line: &str, width: usize) -> bool {
    // No cluster has more columns than bytes.
    line.len() <= width
        || clusters(line).try_fold(width, |left, cluster| left.checked_sub(cluster.width)).is_some()
}

/// White space that a break may swallow: no control character, and no space that forbids a break.
#[inline]
pub(super) fn is_blank(c: char) -> bool {
    c.is_whitespace() && !c.is_control() && !matches!(c, '\u{a0}' | '\u{2007}' | '\u{202f}')
}

/// A space of any width, or a character of a script that is written without spaces.
fn separates_words(c: char) -> bool {
    match c {
        '\0'..='\x7f' => c == ' ',
        // Tibetan, the Ethiopic word space, and the punctuation of Chinese and Japanese.
        '\u{f00}'..='\u{fff}' | '\u{1361}' | '\u{3000}'..='\u{30ff}' | '\u{ff00}'..='\u{ff9f}' => {
            true
        }
        _ => match break_property(c.into()) {
            BreakClass::ZeroWidthSpace | BreakClass::ComplexContext => true,
            // Emoji are in this class too. Hangul is not, and Korean has spaces.
            BreakClass::Ideographic => c.is_alphabetic(),
            _ => is_blank(c),
        },
    }
}

/// Letters with single hyphens between them, in whatever punctuation a sentence puts round them.
fn is_ordinary_prose(word: &str) -> bool {
    const QUOTES: &str = "\"'“”„‘’«»";
    let word = word
        .trim_start_matches(|c| QUOTES.contains(c) || "(¿¡".contains(c))
        .trim_end_matches(|c| QUOTES.contains(c) || ").,;:!?…".contains(c));
    let continues = |c: char| {
        c.is_alphabetic()
            || matches!(c, '\'' | '’')
            || break_property(c.into()) == BreakClass::CombiningMark
    };
    let is_letters =
        |part: &str| part.starts_with(char::is_alphabetic) && part.chars().all(continues);
    word.split(HYPHENS).all(is_letters)
}
