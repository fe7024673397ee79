//! Splitting text into grapheme clusters and measuring them. All column counts come from here.

use unicode_segmentation::UnicodeSegmentation;
use unicode_width::{UnicodeWidthChar, UnicodeWidthStr};

pub(crate) const TAB_STOP: usize = 8;

/// What a reader takes for one character.
#[derive(Clone, Copy)]
pub(crate) struct Cluster<'a> {
    pub(crate) text: &'a str,
    /// Its first byte in the string that it was cut from.
    pub(crate) start: usize,
    /// The columns that it takes. A control character, including tab, takes one, like its visible
    /// symbol.
    pub(crate) width: usize,
}

/// The clusters of `text`. Each control character is one by itself, even in a CRLF.
pub(crate) fn clusters(text: &str) -> impl Iterator<Item = Cluster<'_>> + Clone {
    let mut start = 0;
    core::iter::from_fn(move || {
        let rest = &text[start..];
        let (len, width) = match rest.as_bytes() {
            // Nothing in ASCII joins the character before it, so the tables are not needed.
            [0..=0x7f] | [0..=0x7f, 0..=0x7f, ..] => (1, 1),
            [] => return None,
            _ => first_cluster(rest),
        };
        start += len;
        Some(Cluster { text: &rest[..len], start: start - len, width })
    })
}

/// Its length in bytes, and its width. Kept apart, so that the rest inlines into a small loop.
#[inline(never)]
fn first_cluster(text: &str) -> (usize, usize) {
    let mut characters = text.chars();
    if let Some(first) = characters.next().filter(|&first| stands_alone(first))
        && characters.next().is_none_or(stands_alone)
    {
        return (first.len_utf8(), first.width().unwrap_or(1));
    }
    let cluster = text.graphemes(true).next().unwrap_or(text);
    (cluster.len(), if cluster.starts_with(char::is_control) { 1 } else { cluster_width(cluster) })
}

/// A halfwidth voicing mark, as in `ｶﾞ`, takes a column. `unicode-width` gives it one from 0.2.3.
fn cluster_width(cluster: &str) -> usize {
    let is_uncounted = |c: &char| matches!(c, '\u{ff9e}' | '\u{ff9f}') && c.width() == Some(0);
    cluster.width() + cluster.chars().filter(is_uncounted).count()
}

/// Common blocks in which no character joins another: Latin, Greek and Cyrillic letters,
/// punctuation, arrows and boxes, and Han.
const fn stands_alone(character: char) -> bool {
    matches!(
        character as u32,
        0..=0x2ff | 0x370..=0x482 | 0x2010..=0x2027 | 0x2190..=0x2bff | 0x4e00..=0x9fff
    )
}

/// How far a tab at `column` moves, with a stop at each multiple of `stop`.
pub(super) fn tab_width(column: usize, stop: usize) -> usize {
    column.checked_rem(stop).map_or(0, |past| stop - past)
}

pub(super) fn line_width(line: &str) -> usize {
    clusters(line).fold(0, |column, cluster| {
        column + if cluster.text == "\t" { tab_width(column, TAB_STOP) } else { cluster.width }
    })
}
