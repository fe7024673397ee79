//! Escape-coded bytes in, the same picture out: the parser, the pen and the renderer joined.

use alloc::{string::ToString, vec::Vec};

use crate::algebra::{Attr, Color, Style};
use crate::codes::Sgr;
use crate::parse::{Chunks, Commands, Pen, Token, link_change, text_ranges};
use crate::render::{Fitter, Terminal};
use crate::terminal::Depth;

pub(super) struct Relay {
    chunks: Chunks,
    follower: Follower,
}

/// Follows the input's pen, and brings the output's to it only where that shows.
struct Follower {
    pen: Pen,
    terminal: Terminal,
    fitter: Fitter,
    /// Whether the terminal may show something that another writer turned on.
    is_in_doubt: bool,
    /// What is ready to be sent.
    out: Vec<u8>,
}

impl Relay {
    pub(super) fn new() -> Self {
        let (pen, terminal, fitter) =
            (Pen::default(), Terminal::default(), Fitter::new(Depth::TrueColor));
        let follower = Follower { pen, terminal, fitter, is_in_doubt: false, out: Vec::new() };
        Self { chunks: Chunks::new(), follower }
    }

    pub(super) fn depth(&self) -> Depth {
        self.follower.fitter.depth()
    }

    pub(super) fn set_depth(&mut self, depth: Depth) {
        if depth == Depth::Plain {
            self.reset();
        }
        self.follower.fitter = Fitter::new(depth);
    }

    /// Until the next reset, a code that turns off what is not on is sent all the same.
    pub(super) fn doubt_the_terminal(&mut self) {
        self.follower.is_in_doubt = true;
    }

    pub(super) fn feed(&mut self, chunk: &[u8]) {
        self.follower.follow(self.chunks.feed(chunk));
    }

    /// Stops waiting for the rest of a sequence or character.
    pub(super) fn end_input(&mut self) {
        self.follower.follow(self.chunks.finish());
    }

    /// Brings the terminal to the attribute that the input last asked for.
    pub(super) fn settle(&mut self) {
        self.follower.put(self.follower.pen.attr, b"");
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
    fn put(&mut self, attr: Attr, bytes: &[u8]) {
        let Ok(()) = self.terminal.change_to(&mut self.out, self.fitter.fit(attr));
        self.out.extend_from_slice(bytes);
    }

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
            match token {
                Token::Text => self.put(self.pen.attr, piece),
                Token::Control => self.pass(piece),
                Token::Sgr if self.is_in_doubt => self.pass_idle_off_codes(before, piece),
                Token::Sgr | Token::Broken => {}
            }
        }
    }

    /// A sequence that changes the attribute is sent under the one that it leaves, which is right
    /// whether or not the terminal knows it. So is any that may use it: `ESC[K` paints with it.
    fn pass(&mut self, control: &[u8]) {
        let control: &[u8] = match control {
            b"\x1b[1C" => b"\x1b[C",
            b"\x1b[1D" => b"\x1b[D",
            _ => control,
        };
        if ignores_the_attribute(control) {
            self.out.extend_from_slice(control);
        } else {
            self.put(self.pen.attr, control);
        }
        if let Some((_, url)) = link_change(control) {
            self.terminal.in_link = !url.is_empty();
        }
    }

    fn pass_idle_off_codes(&mut self, mut attr: Attr, sequence: &[u8]) {
        for command in Commands::new(&sequence[2..]) {
            let is_idle = attr.apply(command) == attr;
            if self.is_in_doubt && is_idle && turns_off(command, self.fitter.depth()) {
                if command == Sgr::Reset {
                    // From any attribute, the diff to the empty one is a reset.
                    self.terminal.attr += Style::BOLD;
                    self.put(Attr::EMPTY, b"");
                    self.is_in_doubt = false;
                } else {
                    self.put(attr, command.to_string().as_bytes());
                }
            }
            attr = attr.apply(command);
        }
    }
}

/// Whether the command does nothing but turn off something that the depth has.
fn turns_off(command: Sgr, depth: Depth) -> bool {
    let colors = Attr::fg(Color::RED).on(Color::RED) + Attr::underline_color(Color::RED);
    let all = colors.with(Style::all()).fit(depth);
    Attr::EMPTY.apply(command).is_empty() && all.apply(command) != all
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
