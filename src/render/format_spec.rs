//! Formatting a value with the caller's options, but into another writer.
//!
//! Stable Rust cannot point a `Formatter` elsewhere, and a painted value has to pass through the
//! renderer. So the options are read out, and the format string that means the same is chosen.

use core::fmt::{self, Alignment, Display, Formatter, Write};

/// A fill character cannot be chosen at run time. This noncharacter stands in for it.
const FILL_MARK: char = '\u{fdd0}';

/// The options of a `{:…}`.
#[derive(Clone, Copy)]
pub(super) struct FormatSpec {
    /// With its fill character.
    align: Option<(Alignment, char)>,
    plus: bool,
    alternate: bool,
    zero: bool,
    width: Option<u16>,
    precision: Option<u16>,
}

/// Builds a format string from pieces, each of which is there or not, and writes with it.
macro_rules! write_chosen {
    ($out:ident, $value:ident, [$($piece:literal)*] [$($argument:tt)*]) => {
        write!($out, concat!("{0:", $($piece,)* "}"), $value $($argument)*)
    };
    ($out:ident, $value:ident, [$($piece:literal)*] [$($argument:tt)*]
     $next:literal if $wanted:expr; $($rest:tt)*) => {
        if $wanted {
            write_chosen!($out, $value, [$($piece)* $next] [$($argument)*] $($rest)*)
        } else {
            write_chosen!($out, $value, [$($piece)*] [$($argument)*] $($rest)*)
        }
    };
    ($out:ident, $value:ident, [$($piece:literal)*] [$($argument:tt)*]
     $next:literal with $name:ident = $count:expr; $($rest:tt)*) => {
        if let Some(count) = $count {
            write_chosen!($out, $value, [$($piece)* $next] [$($argument)*, $name = usize::from(count)] $($rest)*)
        } else {
            write_chosen!($out, $value, [$($piece)*] [$($argument)*] $($rest)*)
        }
    };
}

impl FormatSpec {
    /// The options of `f`, or `None` for a bare `{}`.
    #[inline]
    pub(super) fn of(f: &Formatter<'_>) -> Option<Self> {
        let has_flag = f.sign_plus() | f.alternate() | f.sign_aware_zero_pad();
        let has_layout = f.align().is_some() | f.width().is_some() | f.precision().is_some();
        (has_flag | has_layout).then(|| Self {
            align: f.align().map(|align| (align, f.fill())),
            plus: f.sign_plus(),
            alternate: f.alternate(),
            zero: f.sign_aware_zero_pad(),
            width: f.width().map(narrow),
            precision: f.precision().map(narrow),
        })
    }

    pub(super) fn write(self, out: &mut dyn Write, value: &dyn Display) -> fmt::Result {
        macro_rules! write_aligned {
            ($out:expr, $align:literal) => {{
                let out: &mut dyn Write = $out;
                write_chosen!(out, value, [$align] []
                    "+" if self.plus;
                    "#" if self.alternate;
                    "0" if self.zero;
                    "width$" with width = self.width;
                    ".precision$" with precision = self.precision;
                )
            }};
        }
        match self.align {
            None => write_aligned!(out, ""),
            Some((Alignment::Left, fill)) => write_aligned!(&mut Refill { out, fill }, "\u{fdd0}<"),
            Some((Alignment::Center, fill)) => {
                write_aligned!(&mut Refill { out, fill }, "\u{fdd0}^")
            }
            Some((Alignment::Right, fill)) => {
                write_aligned!(&mut Refill { out, fill }, "\u{fdd0}>")
            }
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
