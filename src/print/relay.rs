//! Escape-coded bytes in, the same picture out: the parser, the pen and the rules joined.

use alloc::vec::Vec;

use super::refit::{has_moved_ink, refit};
use crate::algebra::Attr;
use crate::codes::{EMPTY_WINDOW, Encoder, Sgr};
use crate::parse::chunks::Chunks;
use crate::parse::links::link_change;
use crate::parse::pen::{Pen, Token};
use crate::parse::strip::text_ranges;
use crate::send::{Fitter, Terminal};
use crate::terminal::Depth;

pub(super) struct Relay {
    chunks: Chunks,
    follower: Follower,
}

struct Follower {
    /// Whether others write to the terminal too. If so, each code is sent as it comes, and `pen`
    /// and `terminal` only say what to turn off at the end. If not, codes are diffed.
    is_shared: bool,
    sends_links: bool,
    pen: Pen,
    terminal: Terminal,
    fitter: Fitter,
    /// On a shared terminal, what this call's own codes have set.
    known: Attr,
    /// Reused for each sequence that is fitted.
    commands: Vec<Sgr>,
    /// What is ready to be sent.
    out: Vec<u8>,
}

impl Relay {
    pub(super) fn new(is_shared: bool) -> Self {
        let follower = Follower {
            is_shared,
            sends_links: true,
            pen: Pen::default(),
            terminal: Terminal::default(),
            fitter: Fitter::new(Depth::TrueColor),
            known: Attr::EMPTY,
            commands: Vec::new(),
            out: Vec::new(),
        };
        Self { chunks: Chunks::new(), follower }
    }

    pub(super) fn depth(&self) -> Depth {
        self.follower.fitter.depth()
    }

    pub(super) fn set_depth(&mut self, depth: Depth) {
        self.forget_what_has_passed();
        if depth == Depth::Plain {
            self.reset();
        }
        self.follower.fitter = Fitter::new(depth);
    }

    pub(super) fn set_links(&mut self, send: bool) {
        self.forget_what_has_passed();
        if !send {
            let Ok(()) = self.follower.terminal.close_link(&mut self.follower.out);
        }
        self.follower.sends_links = send;
    }

    /// With nothing to fit or leave out, a shared terminal gets just the bytes that std would send.
    fn passes_all(&self) -> bool {
        self.follower.is_shared && self.follower.sends_links && self.depth() == Depth::TrueColor
    }

    /// An unfinished sequence that has gone out must not go again.
    fn forget_what_has_passed(&mut self) {
        if self.passes_all() {
            self.chunks.finish();
        }
    }

    pub(super) fn feed(&mut self, chunk: &[u8]) {
        let len = self.follower.out.len();
        self.follower.follow(self.chunks.feed(chunk));
        if self.passes_all() {
            // It was followed only to know what to turn off at the end.
            self.follower.out.truncate(len);
            self.follower.out.extend_from_slice(chunk);
        }
    }

    /// Stops waiting for the rest of a sequence or character.
    pub(super) fn end_input(&mut self) {
        if !self.passes_all() {
            self.follower.follow(self.chunks.finish());
        }
    }

    /// Another writer may come next. A foreground of our own choosing is remembered all the same,
    /// so that it does not outlast its background.
    pub(super) fn end_call(&mut self) {
        let Follower { known, fitter, .. } = &mut self.follower;
        if !known.is_empty() && !has_moved_ink(*known, fitter) {
            *known = Attr::EMPTY;
        }
    }

    /// Sends the codes that no text has followed yet.
    pub(super) fn settle(&mut self) {
        self.follower.put(b"");
    }

    /// Closes a link and resets the terminal.
    pub(super) fn reset(&mut self) {
        let Ok(()) = self.follower.terminal.reset(&mut self.follower.out);
    }

    /// The bytes that are ready. The caller removes those that it has sent.
    pub(super) fn output(&mut self) -> &mut Vec<u8> {
        &mut self.follower.out
    }
}

impl Follower {
    fn follow(&mut self, mut bytes: &[u8]) {
        if self.fitter.depth() == Depth::Plain {
            text_ranges(bytes).for_each(|range| self.out.extend_from_slice(&bytes[range]));
            return;
        }
        while !bytes.is_empty() {
            let before = self.pen.attr;
            let (token, len) = self.pen.read(bytes);
            let (piece, rest) = bytes.split_at(len);
            bytes = rest;
            if self.is_shared && self.pen.attr != before {
                self.terminal.attr = self.fitter.fit(self.pen.attr);
                // A reset or a restore brings back what this call may not have set.
                if token == Token::Control {
                    self.known = Attr::EMPTY;
                }
            }
            match token {
                Token::Text => self.put(piece),
                Token::Control => self.put_control(piece),
                Token::Sgr if self.is_shared => self.put_fitted(piece),
                Token::Sgr | Token::Broken => {}
            }
        }
    }

    fn put(&mut self, bytes: &[u8]) {
        if !self.is_shared {
            let Ok(()) = self.terminal.change_to(&mut self.out, self.fitter.fit(self.pen.attr));
        }
        self.out.extend_from_slice(bytes);
    }

    /// A sequence that changes the attribute is sent under the one that it leaves, which is right
    /// whether or not the terminal knows it. So is any that may use it: `ESC[K` paints with it.
    fn put_control(&mut self, control: &[u8]) {
        match control {
            [_, b']', b'8', b';', ..] if !self.sends_links => return,
            b"\x1b[1C" => self.put(b"\x1b[C"),
            b"\x1b[1D" => self.out.extend_from_slice(b"\x1b[D"),
            _ if ignores_the_attribute(control) => self.out.extend_from_slice(control),
            _ => self.put(control),
        }
        if let Some((_, url)) = link_change(control) {
            self.terminal.in_link = !url.is_empty();
        }
    }

    fn put_fitted(&mut self, sequence: &[u8]) {
        if self.fitter.depth() == Depth::TrueColor {
            return self.out.extend_from_slice(sequence);
        }
        refit(sequence, &mut self.known, &mut self.fitter, &mut self.commands);
        let (mut commands, mut codes) = (&self.commands[..], EMPTY_WINDOW);
        while !commands.is_empty() {
            let (len, rest) = Encoder::new(&mut codes).first_sequence(commands);
            let Ok(()) = self.terminal.send_codes(&mut self.out, &mut codes, len);
            commands = rest;
        }
    }
}

/// Shifts and character sets, titles and links, hiding the cursor, and moves that cannot scroll.
fn ignores_the_attribute(control: &[u8]) -> bool {
    match &control[1..] {
        [] | [b'(' | b')' | b']' | b'k', ..] | b"[?25h" | b"[?25l" => true,
        // Some displays fill the gap of a move forward with the background.
        [b'[', numbers @ .., b'A' | b'B' | b'D'..=b'H' | b'd' | b'f'] => !numbers.contains(&b' '),
        _ => false,
    }
}
