//! Commands to bytes, within what real terminals accept.
//!
//! The encoder is `const`, so that `seq!` and the tables in `packed` hold the same bytes.

use super::Sgr;
use crate::algebra::{Layer, Unpacked};

/// The Linux console, and older wezterm and ghostty, stop reading after this many.
const MAX_NUMBERS: u8 = 16;

/// More than the longest diff. A power of two, so that a mask can stand in for bounds checks.
pub(crate) const MAX_ENCODED: usize = 128;

/// Where an [`Encoder`] writes. The extra bytes let a store start at any masked offset.
pub(crate) type Window = [u8; MAX_ENCODED + 8];
pub(crate) const EMPTY_WINDOW: Window = [0; size_of::<Window>()];

/// Each number in decimal with a `;` after it, and how many of the four bytes that takes.
pub(super) static NUMERALS: [([u8; 4], u8); 256] = {
    let mut table = [([0; 4], 0); 256];
    let mut n = 0;
    while n < 256 {
        let digits = [b'0' + (n / 100) as u8, b'0' + (n / 10 % 10) as u8, b'0' + (n % 10) as u8];
        table[n] = match (n, digits) {
            (..10, [_, _, c]) => ([c, b';', 0, 0], 2),
            (..100, [_, b, c]) => ([b, c, b';', 0], 3),
            (_, [a, b, c]) => ([a, b, c, b';'], 4),
        };
        n += 1;
    }
    table
};

/// What a command takes up in a sequence.
#[derive(Clone, Copy)]
struct Footprint {
    numbers: u8,
    colons: bool,
}

impl Footprint {
    const NOTHING: Self = Self { numbers: 0, colons: false };

    #[inline]
    const fn of(command: Sgr) -> Self {
        let (numbers, colons) = match command {
            Sgr::Color(layer, color) => match (layer, color.unpack()) {
                (Layer::Underline, Unpacked::Index(_)) => (3, true),
                (Layer::Underline, Unpacked::Rgb(..)) => (6, true),
                (_, Unpacked::Index(..16)) => (1, false),
                (_, Unpacked::Index(_)) => (3, false),
                (_, Unpacked::Rgb(..)) => (5, false),
            },
            Sgr::CurlyUnderline | Sgr::DottedUnderline | Sgr::DashedUnderline => (2, true),
            _ => (1, false),
        };
        Self { numbers, colons }
    }
}

/// Writes commands in order, in as few sequences as terminals allow.
pub(crate) struct Encoder<'a> {
    out: &'a mut Window,
    len: usize,
    /// What the open sequence holds. With no numbers, none is open.
    open: Footprint,
    /// Whether the open sequence is a reset and nothing else.
    bare_reset: bool,
}

impl<'a> Encoder<'a> {
    #[inline]
    pub(crate) const fn new(out: &'a mut Window) -> Self {
        Self { out, len: 0, open: Footprint::NOTHING, bare_reset: false }
    }

    pub(crate) const fn push(&mut self, command: Sgr) {
        let footprint = Footprint::of(command);
        if !self.has_room_for(footprint) {
            self.close();
        }
        self.bare_reset = self.open.numbers == 0 && matches!(command, Sgr::Reset);
        if self.open.numbers == 0 {
            self.put(b"\x1b[");
        }
        self.open = Footprint { numbers: self.open.numbers + footprint.numbers, ..footprint };
        match command {
            Sgr::Color(layer, color) => self.put_color(layer, color.unpack()),
            Sgr::CurlyUnderline => self.put(b"4:3;"),
            Sgr::DottedUnderline => self.put(b"4:4;"),
            Sgr::DashedUnderline => self.put(b"4:5;"),
            _ => self.put_number(command.number()),
        }
    }

    /// Ends the open sequence, and returns how many bytes were written in all.
    #[inline]
    pub(crate) const fn finish(mut self) -> usize {
        self.close();
        self.len
    }

    /// Encodes the first sequence of a list of any length. Returns its length in bytes, and the
    /// commands that did not fit.
    pub(crate) const fn first_sequence(mut self, mut commands: &[Sgr]) -> (usize, &[Sgr]) {
        while let [command, rest @ ..] = commands
            && self.has_room_for(Footprint::of(*command))
        {
            self.push(*command);
            commands = rest;
        }
        (self.finish(), commands)
    }

    /// Colon forms keep to themselves: the Linux console drops any sequence that holds a colon.
    #[inline]
    const fn has_room_for(&self, next: Footprint) -> bool {
        let open = self.open;
        open.numbers == 0
            || (open.numbers + next.numbers <= MAX_NUMBERS && open.colons == next.colons)
    }

    /// Turns the last `;` into the final `m`. A lone `0;` needs no number at all.
    #[inline]
    const fn close(&mut self) {
        if self.open.numbers > 0 {
            self.len -= self.bare_reset as usize;
            self.replace_last(b'm');
            self.open = Footprint::NOTHING;
        }
    }

    #[inline]
    const fn put_color(&mut self, layer: Layer, color: Unpacked) {
        let tens = b'0' + layer.first_code() / 10;
        match (layer, color) {
            // xterm and Windows Terminal would run the arguments of `58;…` as codes.
            (Layer::Underline, Unpacked::Index(index)) => {
                self.put(b"58:5:");
                self.put_number(index);
            }
            (Layer::Underline, Unpacked::Rgb(r, g, b)) => {
                self.put(b"58:2::");
                self.put_number(r);
                self.replace_last(b':');
                self.put_number(g);
                self.replace_last(b':');
                self.put_number(b);
            }
            (_, Unpacked::Index(index @ ..16)) => {
                self.put_number(layer.first_code() + index / 8 * 60 + index % 8);
            }
            (_, Unpacked::Index(index)) => {
                self.put(&[tens, b'8', b';', b'5', b';']);
                self.put_number(index);
            }
            (_, Unpacked::Rgb(r, g, b)) => {
                self.put(&[tens, b'8', b';', b'2', b';']);
                self.put_number(r);
                self.put_number(g);
                self.put_number(b);
            }
        }
    }

    /// Stores four bytes whatever the number's length, which needs no branch.
    #[inline]
    const fn put_number(&mut self, number: u8) {
        let (numeral, len) = &NUMERALS[number as usize];
        self.put(numeral);
        self.len -= numeral.len() - *len as usize;
    }

    #[inline]
    const fn put<const N: usize>(&mut self, bytes: &[u8; N]) {
        let (_, free) = self.out.split_at_mut(self.len % MAX_ENCODED);
        free.split_at_mut(N).0.copy_from_slice(bytes);
        self.len += N;
    }

    #[inline]
    const fn replace_last(&mut self, byte: u8) {
        self.out[(self.len - 1) % MAX_ENCODED] = byte;
    }
}
