//! Reading attributes and patches, by one grammar.

use core::{mem, str::FromStr};

use super::colors::color;
use super::error::{ParseError, ParseErrorKind as Kind};
use super::terms::{Terms, after, is, is_gap, look_up};
use super::words;
use crate::algebra::{Attr, Layer, Patch, Style};

#[doc = include_str!("../../docs/text-form.md")]
impl FromStr for Attr {
    type Err = ParseError;

    fn from_str(input: &str) -> Result<Self, ParseError> {
        let patch = read(input, |removal| Err(Kind::NeedsPatch.at(removal)))
            // Releases 0.1.1 to 0.1.8 stored such an attribute with `reset` before it.
            .or_else(|error| input.parse().ok().filter(sets_everything).ok_or(error))?;
        Ok(Self::EMPTY + patch)
    }
}

/// Whether the patch sets every style and all three colours, which leaves nothing to remove.
fn sets_everything(patch: &Patch) -> bool {
    Patch::RESET + *patch == Patch::from(Attr::EMPTY + *patch)
}

/// Parses [the text form](Attr#the-text-form), which for a patch can also contain terms such as
/// `not bold` and `reset`.
impl FromStr for Patch {
    type Err = ParseError;

    fn from_str(input: &str) -> Result<Self, ParseError> {
        read(input, |_| Ok(()))
    }
}

/// `allow` is called for each term that is valid only in a patch.
fn read(input: &str, allow: fn(&str) -> Result<(), ParseError>) -> Result<Patch, ParseError> {
    let (mut first, mut patch) = (Patch::EMPTY, Patch::EMPTY);
    // `default` and `normal` fill a layer too, without setting it.
    let mut filled = [false; Layer::ALL.len()];
    let mut terms = Terms(input);
    loop {
        let unread = terms.0;
        let Some(term) = terms.next() else { return Ok(first + patch) };
        if let Some(style) = style(term).or_else(|| is_filler(term).then(Style::empty)) {
            patch += Attr::st(style).into();
        } else if is(term, words::RESET) {
            allow(term)?;
            first = Patch::RESET;
        } else if let Some(negated) = negated_word(term, &mut terms) {
            let phrase = unread[..unread.len() - terms.0.len()].trim_start_matches(is_gap);
            patch +=
                Patch::off(style_to_turn_off(negated).ok_or_else(|| Kind::BadNegation.at(phrase))?);
            allow(phrase)?;
        } else {
            let (layer, place, unknown) = match look_up(term, words::LAYERS) {
                Some(layer) => {
                    let place = terms.next().filter(|place| *place != ",");
                    (layer, place.ok_or_else(|| Kind::MissingColor.at(term))?, Kind::NotAColor)
                }
                None if filled[Layer::Fg as usize] => (Layer::Bg, term, Kind::UnknownWord),
                None => (Layer::Fg, term, Kind::UnknownWord),
            };
            patch += recolor(layer, place, unknown)?;
            if mem::replace(&mut filled[layer as usize], true) {
                return Err(Kind::ExtraColor.at(place));
            }
        }
    }
}

/// A term that says nothing.
fn is_filler(term: &str) -> bool {
    [words::EMPTY, "none", ","].into_iter().any(|name| is(term, name))
}

fn style(word: &str) -> Option<Style> {
    look_up(word, words::STYLES.into_iter().chain(words::STYLE_SYNONYMS))
}

/// If `term` looks like a negation such as `no-bold`, returns the word that is negated.
fn negated_word<'a>(term: &'a str, terms: &mut Terms<'a>) -> Option<&'a str> {
    if is(term, words::NOT) {
        return Some(terms.next().unwrap_or(""));
    }
    let is_near_miss = is(term, "no")
        || after(term, "not-").and_then(style).is_some()
        || after(term, "no").is_some_and(|rest| rest.starts_with(['-', '_']));
    after(term, "no-").filter(|word| is_near_miss || style(word).is_some())
}

/// `not underline` turns off every shape, as SGR 24 does.
fn style_to_turn_off(word: &str) -> Option<Style> {
    let style = style(word)?;
    let means_every_shape = style == Style::UNDERLINE && !is(word, words::SINGLE_UNDERLINE);
    Some(if means_every_shape { Style::UNDERLINES } else { style })
}

fn recolor(layer: Layer, place: &str, unknown: Kind) -> Result<Patch, ParseError> {
    Ok(if is(place, words::DEFAULT) || is(place, "none") {
        Patch::unset(layer)
    } else if is(place, "normal") {
        Patch::EMPTY
    } else {
        Attr::EMPTY.with_color(layer, Some(color(place, unknown)?)).into()
    })
}
