//! Cutting the text form into terms, and matching words.

use super::words;

/// White space, or the byte-order mark that an editor put at the start of a theme file.
pub(super) fn is_gap(character: char) -> bool {
    character.is_whitespace() || character == '\u{feff}'
}

/// Whether `word` is `name`, in any letter case, and with `-`, `_` or nothing for each `-`.
pub(super) fn is(word: &str, name: &str) -> bool {
    after(word, name) == Some("")
}

/// What follows `name` at the start of `word`, by the rules of [`is`].
pub(super) fn after<'a>(word: &'a str, name: &str) -> Option<&'a str> {
    name.chars().try_fold(word, |rest: &str, wanted: char| match wanted {
        '-' => Some(rest.strip_prefix(['-', '_']).unwrap_or(rest)),
        _ => rest.strip_prefix(|found: char| found.eq_ignore_ascii_case(&wanted)),
    })
}

pub(super) fn look_up<T>(
    word: &str,
    table: impl IntoIterator<Item = (&'static str, T)>,
) -> Option<T> {
    table.into_iter().find_map(|(name, value)| is(word, name).then_some(value))
}

pub(super) fn after_light(word: &str) -> Option<&str> {
    after(word, "light-").or_else(|| after(word, "bright-"))
}

pub(super) fn after_gray(word: &str) -> Option<&str> {
    after(word, "gray").or_else(|| after(word, "grey"))
}

/// The styles, keywords, commas and colours of an input. A colour may hold spaces and commas.
pub(super) struct Terms<'a>(pub(super) &'a str);

impl<'a> Iterator for Terms<'a> {
    type Item = &'a str;

    fn next(&mut self) -> Option<&'a str> {
        let input = self.0.trim_start_matches(is_gap);
        let key = words::LAYERS.iter().filter(|(name, _)| name.ends_with([':', '=']));
        let mut self_ended = key.map(|(name, _)| *name).chain([","]);
        self.0 =
            self_ended.find_map(|name| after(input, name)).unwrap_or_else(|| after_term(input));
        Some(&input[..input.len() - self.0.len()]).filter(|term| !term.is_empty())
    }
}

/// What follows the word or the colour at the start of `input`.
fn after_term(input: &str) -> &str {
    let word_len =
        |text: &str| text.find(|c: char| is_gap(c) || c == '(' || c == ',').unwrap_or(text.len());
    let (word, rest) = input.split_at(word_len(input));
    let next = rest.trim_start_matches(is_gap);
    let takes_next_word = after_light(word) == Some("")
        || is(word, "dark-")
        || (after_gray(word) == Some("") && next.starts_with(|c: char| c.is_ascii_digit()));

    if next.starts_with('(') {
        next.split_once(')').map_or("", |(_, after)| after)
    } else if takes_next_word && word_len(next) > 0 {
        &next[word_len(next)..]
    } else {
        rest
    }
}
