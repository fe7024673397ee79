//! The parameters of an SGR sequence, read as commands.

use crate::algebra::{Color, Layer};
use crate::codes::Sgr;

/// What each number means when it stands alone.
static BY_NUMBER: [Option<Sgr>; 108] = {
    let mut table = [None; 108];
    let mut number = 0;
    while number < table.len() {
        table[number] = Sgr::from_number(number as u8);
        number += 1;
    }
    table
};

/// The shapes of `4:0` to `4:5`.
const UNDERLINES: [Sgr; 6] = [
    Sgr::NoUnderline,
    Sgr::Underline,
    Sgr::DoubleUnderline,
    Sgr::CurlyUnderline,
    Sgr::DottedUnderline,
    Sgr::DashedUnderline,
];

/// Reads the numbers after an `ESC[`, up to the first byte that is no digit, `;` or `:`.
#[derive(Clone, Debug, Default)]
pub(crate) struct Commands<'a> {
    rest: &'a [u8],
    /// The byte before the next number. Any byte other than `;` or `:` means that no number
    /// follows.
    separator: u8,
}

// The methods that read each number are `inline(always)`. The compiler would otherwise inline them
// only where they have one caller, and parsing would be a tenth slower.
impl<'a> Commands<'a> {
    #[inline]
    pub(crate) fn new(parameters: &'a [u8]) -> Self {
        Self { rest: parameters, separator: b';' }
    }

    /// Once the commands have run out: if they ended with `m`, the bytes after it.
    #[inline]
    pub(super) fn after_final_m(&self) -> Option<&'a [u8]> {
        (self.separator == b'm').then_some(self.rest)
    }

    /// The next command. For a code that is unknown or malformed, the error is its first number.
    pub(crate) fn next_checked(&mut self) -> Option<Result<Sgr, u16>> {
        let number = self.number()?;
        Some(self.whole_command(number).ok_or(number))
    }

    #[inline(always)]
    fn whole_command(&mut self, number: u16) -> Option<Sgr> {
        let command = self.command(number);
        // What is left of a colon group belongs to it, and is no code.
        while self.subparameter().is_some() {}
        command
    }

    pub(crate) fn unread_len(&self) -> usize {
        self.rest.len()
    }

    /// The next number. An empty one is 0, and a large one saturates.
    #[inline(always)]
    fn number(&mut self) -> Option<u16> {
        if !matches!(self.separator, b';' | b':') {
            return None;
        }
        let mut value: u32 = 0;
        self.separator = 0;
        while let [byte, rest @ ..] = self.rest {
            self.rest = rest;
            if !byte.is_ascii_digit() {
                self.separator = *byte;
                break;
            }
            value = (value * 10 + u32::from(byte - b'0')).min(u16::MAX.into());
        }
        Some(value as u16)
    }

    /// The next number of a colon group.
    #[inline]
    fn subparameter(&mut self) -> Option<u16> {
        if self.separator == b':' { self.number() } else { None }
    }

    /// The command that starts with `number`, if it is known and well formed.
    #[inline(always)]
    fn command(&mut self, number: u16) -> Option<Sgr> {
        let layer = match (number, self.separator) {
            (38, _) => Layer::Fg,
            (48, _) => Layer::Bg,
            (58, _) => Layer::Underline,
            (4, b':') => return UNDERLINES.get(usize::from(self.number()?)).copied(),
            (_, b':') => return None,
            _ => return *BY_NUMBER.get(usize::from(number))?,
        };
        Some(Sgr::Color(layer, self.color()?))
    }

    /// The arguments of 38, 48 or 58. They are consumed even if they make no colour.
    #[inline(always)]
    fn color(&mut self) -> Option<Color> {
        let in_group = self.separator == b':';
        let kind = self.number()?;
        let rgb = |r: u16, g: u16, b: u16| Color::try_rgb888(r, g, b).ok();
        let indexed = |index: u16| u8::try_from(index).ok().map(Color::indexed);
        match (kind, in_group || self.separator == b':') {
            (5, false) => indexed(self.number()?),
            (5, true) => indexed(self.subparameter()?),
            (2, false) => rgb(self.number()?, self.number()?, self.number()?),
            (2, true) => {
                let [a, b, c] = [self.subparameter()?, self.subparameter()?, self.subparameter()?];
                // With a fourth number, the first names a colour space.
                self.subparameter().map_or(rgb(a, b, c), |d| rgb(b, c, d))
            }
            _ => None,
        }
    }
}

impl Iterator for Commands<'_> {
    type Item = Sgr;

    #[inline(always)]
    fn next(&mut self) -> Option<Sgr> {
        loop {
            let number = self.number()?;
            if let Some(command) = self.whole_command(number) {
                return Some(command);
            }
        }
    }
}

/// The numbers in a list of parameters.
pub(crate) fn numbers(parameters: &[u8]) -> impl Iterator<Item = u16> {
    let mut commands = Commands::new(parameters);
    core::iter::from_fn(move || commands.number())
}

/// The value of parameters that are one number, or 0 if they are empty.
pub(crate) fn lone_number(parameters: &[u8]) -> Option<u16> {
    numbers(parameters).next().filter(|_| parameters.iter().all(u8::is_ascii_digit))
}
