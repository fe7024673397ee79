//! Formatting a value with the caller's options, but into another writer.
//!
//! Stable Rust cannot point a `Formatter` elsewhere, and a painted value has to pass through the
//! renderer. So the options are read out, and the format string that means the same is chosen.

use core::cell::Cell;
use core::fmt::{self, Alignment, Display, Formatter, Write};

/// A fill character cannot be chosen at run time. This noncharacter stands in for it.
const FILL_MARK: char = '\u{fdd0}';

/// The options of a `{:…}`.
#[derive(Clone, Copy)]
pub(super) struct FormatSpec {
    /// With its fill character.
    align: Option<(Alignment, char)>,
    flags: [bool; 3],
    width: Option<u16>,
    precision: Option<u16>,
}

/// A format string for each set of flags would add 7 KiB of code. So one string has a placeholder
/// for each set, and this prints at the right one, and ends the string there.
struct AtFlags<'a> {
    flags: [bool; 3],
    value: &'a dyn Display,
    result: Cell<fmt::Result>,
}

impl Display for AtFlags<'_> {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        if flags(f) != self.flags {
            return Ok(());
        }
        self.result.set(self.value.fmt(f));
        Err(fmt::Error)
    }
}

#[inline]
fn flags(f: &Formatter<'_>) -> [bool; 3] {
    [f.sign_plus(), f.alternate(), f.sign_aware_zero_pad()]
}

impl FormatSpec {
    /// The options of `f`, or `None` for a bare `{}`.
    #[inline]
    pub(super) fn of(f: &Formatter<'_>) -> Option<Self> {
        let has_flag = f.sign_plus() | f.alternate() | f.sign_aware_zero_pad();
        let has_layout = f.align().is_some() | f.width().is_some() | f.precision().is_some();
        (has_flag | has_layout).then(|| Self {
            align: f.align().map(|align| (align, f.fill())),
            flags: flags(f),
            width: f.width().map(narrow),
            precision: f.precision().map(narrow),
        })
    }

    pub(super) fn write(self, out: &mut dyn Write, value: &dyn Display) -> fmt::Result {
        let value = AtFlags { flags: self.flags, value, result: Cell::new(Ok(())) };
        let out: &mut dyn Write = match self.align {
            Some((_, fill)) => &mut Refill { out, fill },
            None => out,
        };
        macro_rules! write_aligned {
            ($align:literal) => {
                write_aligned!($align, "" "+" "#" "0" "+#" "+0" "#0" "+#0")
            };
            ($align:literal, $($set:literal)*) => {
                match (self.width.map(usize::from), self.precision.map(usize::from)) {
                    (None, None) => write!(out, concat!($("{0:", $align, $set, "}"),*), value),
                    (Some(w), None) => write!(out, concat!($("{0:", $align, $set, "1$}"),*), value, w),
                    (None, Some(p)) => write!(out, concat!($("{0:", $align, $set, ".1$}"),*), value, p),
                    (Some(w), Some(p)) => {
                        write!(out, concat!($("{0:", $align, $set, "1$.2$}"),*), value, w, p)
                    }
                }
            };
        }
        let _stopped = match self.align {
            None => write_aligned!(""),
            Some((Alignment::Left, _)) => write_aligned!("\u{fdd0}<"),
            Some((Alignment::Center, _)) => write_aligned!("\u{fdd0}^"),
            Some((Alignment::Right, _)) => write_aligned!("\u{fdd0}>"),
        };
        value.result.get()
    }
}

/// std keeps a count in 16 bits. Knowing that spares each format string a check.
#[inline]
fn narrow(count: usize) -> u16 {
    u16::try_from(count).unwrap_or(u16::MAX)
}

/// Puts the real fill in place of [`FILL_MARK`].
struct Refill<'a> {
    out: &'a mut dyn Write,
    fill: char,
}

impl Write for Refill<'_> {
    fn write_str(&mut self, text: &str) -> fmt::Result {
        // Padding comes by itself, so a mark among the value's own text is left alone.
        if text.chars().all(|character| character == FILL_MARK) {
            return text.chars().try_for_each(|_| self.out.write_char(self.fill));
        }
        self.out.write_str(text)
    }

    fn write_char(&mut self, character: char) -> fmt::Result {
        self.out.write_char(if character == FILL_MARK { self.fill } else { character })
    }
}
