//! Formatting a value with the caller's options, but into another writer.
//!
//! Stable Rust cannot point a `Formatter` elsewhere, and a painted value has to pass through the
//! renderer. So the options are read out, and the format string that means the same is chosen.

use core::cell::Cell;
use core::fmt::{self, Alignment, Debug, Display, Formatter, Write};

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

/// A format string for each set of flags would add 7 KiB of code. Instead, one string has a
/// placeholder for each set. This type prints the value at the right placeholder, and then stops
/// the formatting.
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

/// Only a `Debug` placeholder can have the `x` of `{:x?}`.
impl Debug for AtFlags<'_> {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        Display::fmt(self, f)
    }
}

#[inline]
fn flags(f: &Formatter<'_>) -> [bool; 3] {
    [f.sign_plus(), f.alternate(), f.sign_aware_zero_pad()]
}

/// Writes a value with a spec, by placeholders of one kind: `""`, `"x?"` or `"X?"`.
macro_rules! write_as {
    ($kind:literal, $spec:expr, $out:expr, $value:expr) => {{
        let FormatSpec { align, flags, width, precision } = $spec;
        let value = AtFlags { flags, value: $value, result: Cell::new(Ok(())) };
        let out: &mut dyn Write = match align {
            Some((_, fill)) => &mut Refill { out: $out, fill },
            None => $out,
        };
        let counts = (width.map(usize::from), precision.map(usize::from));
        let _stopped = match align {
            None => write_as!($kind, "", counts, out, value),
            Some((Alignment::Left, _)) => write_as!($kind, "\u{fdd0}<", counts, out, value),
            Some((Alignment::Center, _)) => write_as!($kind, "\u{fdd0}^", counts, out, value),
            Some((Alignment::Right, _)) => write_as!($kind, "\u{fdd0}>", counts, out, value),
        };
        value.result.get()
    }};
    ($kind:literal, $align:literal, $counts:expr, $out:expr, $value:expr) => {
        match $counts {
            (None, None) => write!($out, each_set_of_flags!($align, "", $kind), $value),
            (Some(w), None) => write!($out, each_set_of_flags!($align, "1$", $kind), $value, w),
            (None, Some(p)) => write!($out, each_set_of_flags!($align, ".1$", $kind), $value, p),
            (Some(w), Some(p)) => {
                write!($out, each_set_of_flags!($align, "1$.2$", $kind), $value, w, p)
            }
        }
    };
}

/// The format string for an [`AtFlags`].
macro_rules! each_set_of_flags {
    ($align:literal, $counts:literal, $kind:literal) => {
        each_set_of_flags!($align, $counts, $kind, "" "+" "#" "0" "+#" "+0" "#0" "+#0")
    };
    ($align:literal, $counts:literal, $kind:literal, $($set:literal)*) => {
        concat!($("{0:", $align, $set, $counts, $kind, "}"),*)
    };
}

impl FormatSpec {
    #[inline]
    pub(super) fn of(f: &Formatter<'_>) -> Self {
        Self {
            align: f.align().map(|align| (align, f.fill())),
            flags: flags(f),
            width: f.width().map(narrow),
            precision: f.precision().map(narrow),
        }
    }

    /// The options of `f`, or `None` for a bare `{}`.
    #[inline]
    pub(super) fn unless_bare(f: &Formatter<'_>) -> Option<Self> {
        let has_flag = f.sign_plus() | f.alternate() | f.sign_aware_zero_pad();
        let has_layout = f.align().is_some() | f.width().is_some() | f.precision().is_some();
        (has_flag | has_layout).then(|| Self::of(f))
    }

    /// Keeps only `+`, `#` and `0`.
    pub(super) fn flags_alone(self) -> Self {
        Self { align: None, flags: self.flags, width: None, precision: None }
    }

    /// Drops the width and the alignment, unless the flag `0` is set.
    pub(super) fn padding_only_with_zeros(self) -> Self {
        let [_, _, pads_with_zeros] = self.flags;
        if pads_with_zeros { self } else { Self { align: None, width: None, ..self } }
    }

    pub(super) fn write(self, out: &mut dyn Write, value: &dyn Display) -> fmt::Result {
        write_as!("", self, out, value)
    }

    /// This is a separate function, so that its format strings are linked only into programs that
    /// paint with `Debug`.
    #[inline]
    pub(super) fn write_in_hex(
        self,
        hex: DebugHex,
        out: &mut dyn Write,
        value: &dyn Display,
    ) -> fmt::Result {
        match hex {
            DebugHex::Lower => write_as!("x?", self, out, value),
            DebugHex::Upper => write_as!("X?", self, out, value),
        }
    }
}

/// A value that is formatted with these options, whatever its placeholder has.
pub(super) struct WithSpec<'a>(pub(super) FormatSpec, pub(super) &'a dyn Display);

impl Display for WithSpec<'_> {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        self.0.write(f, self.1)
    }
}

/// The letter of `{:x?}` or `{:X?}`.
#[derive(Clone, Copy)]
pub(super) enum DebugHex {
    Lower,
    Upper,
}

impl DebugHex {
    #[inline]
    pub(super) fn of(f: &Formatter<'_>) -> Option<Self> {
        #[expect(deprecated, reason = "nothing else on stable Rust shows these two flags")]
        match f.flags() & (16 | 32) {
            16 => Some(Self::Lower),
            32 => Some(Self::Upper),
            _ => None,
        }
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
        // Padding arrives in writes of its own, so a mark inside the value's text is left alone.
        if text.chars().all(|character| character == FILL_MARK) {
            return text.chars().try_for_each(|_| self.out.write_char(self.fill));
        }
        self.out.write_str(text)
    }

    fn write_char(&mut self, character: char) -> fmt::Result {
        self.out.write_char(if character == FILL_MARK { self.fill } else { character })
    }
}
