//! The rules for what is sent for a span. `Display`, `Renderer` and `Stream` all use them.

use super::scan::{Scan, Verdict, first_line_len};
use super::sink::{ByteSink, Sink};
use crate::algebra::{Attr, Layer, Style};
use crate::codes::seq::RESET;
use crate::codes::{EMPTY_WINDOW, Window, encode_diff, tabled_opening};
use crate::text::{Link, picture};

pub(crate) const CLOSE_LINK: &str = "\x1b]8;;\x1b\\";
/// tmux 3.5a ends a link at `ESC[m`, but not at this.
const RESET_IN_LINK: &str = "\x1b[0m";

const SEEN_ON_A_SPACE: Style =
    Style::UNDERLINES.union(Style::REVERSE).union(Style::STRIKE).union(Style::OVERLINE);

/// The attribute and the link that a piece of text has.
pub(crate) type Look<'a> = (Attr, Option<&'a Link>);

/// Each is documented at the public method of its name.
#[derive(Clone, Copy, Debug, Default)]
pub(crate) struct Options {
    pub(crate) carry_across_lines: bool,
    pub(crate) skip_invisible: bool,
    pub(crate) one_line: bool,
}

impl Options {
    /// The attribute that a line end gets in a span of `attr`. It never has a link.
    fn at_line_end(self, attr: Attr) -> Attr {
        if self.carry_across_lines { attr } else { Attr::EMPTY }
    }
}

/// What a terminal shows, once it has all that was sent.
#[derive(Default)]
pub(crate) struct SentState {
    pub(crate) attr: Attr,
    pub(crate) in_link: bool,
    /// Which link that is, unless it was opened by trusted bytes.
    link: Option<Link>,
}

impl SentState {
    /// Sends `text` piece by piece, each after the codes that it needs. A piece is a run of
    /// ordinary characters, a line end, or one other character, which may be replaced by a visible
    /// symbol.
    #[inline(never)]
    pub(crate) fn span<S: Sink>(
        &mut self,
        out: &mut S,
        options: Options,
        (attr, link): Look<'_>,
        mut text: &str,
    ) -> Result<(), S::Error> {
        let carried = options.at_line_end(attr);
        let scan = Scan { passes_line_feeds: carried == attr && link.is_none() };
        let mut utf8 = [0; 4];
        while let Some(first) = text.chars().next() {
            let clean_len = match options.one_line {
                true => text.find(|c| picture(c) != c).unwrap_or(text.len()),
                false => scan.clean_len(text.as_bytes()),
            };
            let ends_line = matches!(first, '\n' | '\r') && !options.one_line;
            let (look, piece, len) = match clean_len {
                0 if ends_line => ((carried, None), &text[..1], 1),
                0 => ((attr, link), &*picture(first).encode_utf8(&mut utf8), first.len_utf8()),
                len => ((attr, link), &text[..len], len),
            };
            self.prepare_for(out, options, look, piece.as_bytes())?;
            out.put_str(piece)?;
            text = &text[len..];
        }
        Ok(())
    }

    /// [`Self::span`] of what `String::from_utf8_lossy` makes of `bytes`.
    pub(crate) fn lossy_span<S: Sink>(
        &mut self,
        out: &mut S,
        options: Options,
        look: Look<'_>,
        bytes: &[u8],
    ) -> Result<(), S::Error> {
        for chunk in bytes.utf8_chunks() {
            let text = chunk.valid();
            if chunk.invalid().is_empty() {
                return self.span(out, options, look, text);
            }
            // Spaces before a `�` are one piece with it, and so are not invisible.
            let (start, spaces) = text.split_at(text.trim_end_matches(' ').len());
            self.span(out, options, look, start)?;
            self.prepare_for(out, options, look, chunk.invalid())?;
            [spaces, "\u{fffd}"].into_iter().try_for_each(|piece| out.put_str(piece))?;
        }
        Ok(())
    }

    /// Like [`Self::span`], but replaces no characters. The text is split only at line ends.
    pub(crate) fn verbatim_span<S: ByteSink>(
        &mut self,
        out: &mut S,
        options: Options,
        (attr, link): Look<'_>,
        mut bytes: &[u8],
    ) -> Result<(), S::Error> {
        let carried = options.at_line_end(attr);
        // The fast path has already scanned a span with no link. For one with a link, which is
        // usually a short name, a scan is quicker than a search for a line end.
        let may_split = match link {
            None => carried != attr,
            Some(_) => Scan::STRICT.check(bytes) == Verdict::Suspect,
        };
        while !bytes.is_empty() {
            let len = if may_split { first_line_len(bytes) } else { bytes.len() };
            let (look, len) = match len {
                0 => ((carried, None), 1),
                len => ((attr, link), len),
            };
            self.prepare_for(out, options, look, &bytes[..len])?;
            out.put_bytes(&bytes[..len])?;
            bytes = &bytes[len..];
        }
        Ok(())
    }

    /// Sends the codes that give `piece` its attribute and its link.
    #[inline]
    fn prepare_for<S: Sink>(
        &mut self,
        out: &mut S,
        options: Options,
        (mut attr, link): Look<'_>,
        piece: &[u8],
    ) -> Result<(), S::Error> {
        if options.skip_invisible {
            attr = cheapest_lookalike(self.attr, attr, piece);
        }
        if link.is_none() {
            self.close_link(out)?;
        }
        self.change_to(out, attr)?;
        if let Some(link) = link.filter(|&link| self.link.as_ref() != Some(link)) {
            (self.in_link, self.link) = (true, Some(link.clone()));
            out.put_str(link.opening())?;
        }
        Ok(())
    }

    /// Sends the diff to `attr`.
    pub(crate) fn change_to<S: Sink>(&mut self, out: &mut S, attr: Attr) -> Result<(), S::Error> {
        if attr == self.attr {
            return Ok(());
        }
        let mut codes = EMPTY_WINDOW;
        let len = encode_diff(self.attr, attr, &mut codes);
        self.attr = attr;
        self.send_codes(out, &mut codes, len)
    }

    /// [`Self::change_to`], but faster for a usual attribute when nothing is on.
    #[inline(always)]
    pub(crate) fn turn_on<S: Sink>(&mut self, out: &mut S, attr: Attr) -> Result<(), S::Error> {
        if self.attr.is_empty()
            && let Some(opening) = tabled_opening(attr)
        {
            self.attr = attr;
            return out.put_str(opening);
        }
        self.change_to(out, attr)
    }

    /// Sends encoded SGR, with a reset spelt out inside a link.
    #[inline]
    pub(crate) fn send_codes<S: Sink>(
        &self,
        out: &mut S,
        codes: &mut Window,
        mut len: usize,
    ) -> Result<(), S::Error> {
        // `ESC[m` is the only sequence whose third byte is `m`, so that byte identifies it.
        // Comparing all three would be slower: the encoder has just written them one by one, and a
        // wider read has to wait for those writes to finish.
        if self.in_link && codes[..len].get(RESET.len() - 1) == Some(&b'm') {
            out.put_str(RESET_IN_LINK)?;
            codes.copy_within(RESET.len().., 0);
            len -= RESET.len();
        }
        out.put_codes(codes, len)
    }

    #[inline]
    pub(crate) fn close_link<S: Sink>(&mut self, out: &mut S) -> Result<(), S::Error> {
        if !self.in_link {
            return Ok(());
        }
        (self.in_link, self.link) = (false, None);
        out.put_str(CLOSE_LINK)
    }

    /// Closes a link, and turns the attribute off.
    #[inline]
    pub(crate) fn reset<S: Sink>(&mut self, out: &mut S) -> Result<(), S::Error> {
        self.close_link(out)?;
        if core::mem::take(&mut self.attr).is_empty() { Ok(()) } else { out.put_str(RESET) }
    }
}

/// For `skip_invisible`. Returns an attribute that makes `text` look the same as `wanted` would,
/// but needs fewer codes after `shown`. It differs from `wanted` only if the text is spaces that
/// show just their background.
#[inline]
pub(crate) fn cheapest_lookalike(shown: Attr, wanted: Attr, text: &[u8]) -> Attr {
    if text.iter().any(|&byte| byte != b' ') || wanted.style().intersects(SEEN_ON_A_SPACE) {
        return wanted;
    }
    shown.without_style(SEEN_ON_A_SPACE).with_color(Layer::Bg, wanted.background())
}
