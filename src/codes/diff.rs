//! The commands that take a terminal from one attribute to another.

use core::{fmt, iter::FusedIterator, ops::Deref, slice};

use smallvec::SmallVec;

use super::{Encoder, PackedAttr, Sequence, Sgr, Window};
use crate::algebra::{Attr, Color, Layer, Style};

/// The commands that change a terminal from one attribute to another.
///
/// [`Attr::diff`] creates it. Print it to get the escape sequence, or use it as a slice of [`Sgr`]
/// commands. It never allocates.
#[derive(Clone, Debug, Default, PartialEq, Eq, Hash)]
pub struct Diff(SmallVec<[Sgr; MAX_COMMANDS]>);

/// A reset, three colours, and the nine styles that can show at once.
const MAX_COMMANDS: usize = 13;

impl Attr {
    /// Returns the commands that change a terminal from this attribute to `to`.
    ///
    /// ```
    /// use sgr_algebra::{Attr, Color, Style};
    ///
    /// let green = Attr::fg(Color::GREEN);
    /// assert_eq!((green + Style::BOLD).diff(green).to_string(), "\x1b[22m");
    /// assert_eq!(Attr::st(Style::BOLD).diff(green).to_string(), "\x1b[0;32m");
    /// ```
    ///
    #[doc = include_str!("../../docs/diff.md")]
    #[must_use]
    pub fn diff(self, to: Self) -> Diff {
        let mut commands = SmallVec::new();
        for_each_command(self, to, |command: Sgr| commands.push(command));
        Diff(commands)
    }

    /// Returns the escape sequence that turns this attribute on, starting from no attribute.
    ///
    /// ```
    /// use sgr_algebra::{Attr, Color};
    ///
    /// let red = Attr::fg(Color::RED);
    /// assert_eq!(format!("{}hot{}", red.open(), red.close()), "\x1b[31mhot\x1b[m");
    /// ```
    #[must_use]
    pub fn open(self) -> Diff {
        Self::EMPTY.diff(self)
    }

    /// Returns the escape sequence that undoes [`open`](Attr::open).
    ///
    /// This is a reset, except for [`Attr::EMPTY`], which needs no sequence.
    #[must_use]
    pub fn close(self) -> Diff {
        self.diff(Self::EMPTY)
    }
}

/// The code that turns each style on, by the style's bit.
pub(super) const ON_CODES: [Sgr; 14] = [
    Sgr::Bold,
    Sgr::Dim,
    Sgr::Italic,
    Sgr::Underline,
    Sgr::Blink,
    Sgr::RapidBlink,
    Sgr::Reverse,
    Sgr::Hidden,
    Sgr::Strike,
    Sgr::DoubleUnderline,
    Sgr::Overline,
    Sgr::CurlyUnderline,
    Sgr::DottedUnderline,
    Sgr::DashedUnderline,
];

/// In the order that a diff sends them.
pub(super) const OFF_CODES: [Sgr; 8] = [
    Sgr::NormalIntensity,
    Sgr::NoItalic,
    Sgr::NoUnderline,
    Sgr::NoBlink,
    Sgr::NoReverse,
    Sgr::NoHidden,
    Sgr::NoStrike,
    Sgr::NoOverline,
];

/// Writes what `from.diff(to)` would print, and returns its length. Most diffs come from tables.
#[inline]
pub(crate) fn encode_diff(from: Attr, to: Attr, window: &mut Window) -> usize {
    match (PackedAttr::of(from), PackedAttr::of(to)) {
        (Some(from), Some(to)) if from != to => from.encode_diff(to, window),
        _ => encode_each_command(from, to, window),
    }
}

fn encode_each_command(from: Attr, to: Attr, window: &mut Window) -> usize {
    let mut encoder = Encoder::new(window);
    for_each_command(from, to, |command: Sgr| encoder.push(command));
    encoder.finish()
}

/// The rules of [`Attr::diff`]. `Diff` collects what this sends, and the renderer encodes it.
fn for_each_command(from: Attr, to: Attr, mut send: impl FnMut(Sgr)) {
    use ColorChange::{Kept, Set, Unset};

    let StyleChange { off, kept, on } = StyleChange::between(from.style(), to.style());
    let fg = ColorChange::between(from, to, Layer::Fg);
    let bg = ColorChange::between(from, to, Layer::Bg);
    let underline = ColorChange::between(from, to, Layer::Underline);

    let turns_off = !off.is_empty() || fg == Unset || bg == Unset || underline == Unset;
    // Every off code is longer than `0`, so the reset wins whenever it forces no re-send.
    let resets = turns_off && kept.is_empty() && fg != Kept && bg != Kept && underline != Kept;
    if resets {
        send(Sgr::Reset);
    } else if turns_off {
        for code in OFF_CODES {
            let (turned_off, _) = code.effect();
            if off.intersects(turned_off) {
                send(code);
            }
        }
        if underline == Unset {
            send(Sgr::DefaultColor(Layer::Underline));
        }
    }
    for (layer, change) in [(Layer::Fg, fg), (Layer::Bg, bg)] {
        match change {
            Set(color) => send(Sgr::Color(layer, color)),
            Unset if !resets => send(Sgr::DefaultColor(layer)),
            _ => {}
        }
    }
    // Each bit that is set, from the lowest.
    let mut bits = on.bits();
    while bits != 0 {
        send(ON_CODES[bits.trailing_zeros() as usize]);
        bits &= bits - 1;
    }
    if let Set(color) = underline {
        send(Sgr::Color(Layer::Underline, color));
    }
}

/// What becomes of the colour of one layer in a diff.
#[derive(Clone, Copy, PartialEq)]
enum ColorChange {
    Absent,
    Kept,
    Set(Color),
    Unset,
}

impl ColorChange {
    #[inline]
    fn between(from: Attr, to: Attr, layer: Layer) -> Self {
        match (from.color(layer), to.color(layer)) {
            (None, None) => Self::Absent,
            (Some(_), None) => Self::Unset,
            (old, Some(new)) if old == Some(new) => Self::Kept,
            (_, Some(new)) => Self::Set(new),
        }
    }
}

/// What becomes of the styles in a diff.
struct StyleChange {
    /// The styles that need their off code.
    off: Style,
    /// The styles that stay on without a code.
    kept: Style,
    /// The styles that need their on code.
    on: Style,
}

impl StyleChange {
    fn between(from: Style, to: Style) -> Self {
        if from == to {
            return Self { off: Style::empty(), kept: to, on: Style::empty() };
        }
        let (from, to) = (from.shown(), to.shown());
        let mut off = from - to;
        // One code turns off both bold and dim.
        if off.intersects(Style::INTENSITIES) {
            off |= Style::INTENSITIES;
        }
        // A new speed or shape replaces the old one, except a double underline in xterm.
        if to.intersects(Style::BLINKS) {
            off -= Style::BLINKS;
        }
        if to.intersects(Style::UNDERLINES) {
            off -= Style::UNDERLINES - Style::DOUBLE_UNDERLINE;
        }
        let kept = (from & to) - off;
        Self { off, kept, on: to - kept }
    }
}

impl Deref for Diff {
    type Target = [Sgr];

    fn deref(&self) -> &[Sgr] {
        &self.0
    }
}

impl AsRef<[Sgr]> for Diff {
    fn as_ref(&self) -> &[Sgr] {
        self
    }
}

impl IntoIterator for Diff {
    type Item = Sgr;
    type IntoIter = DiffCommands;

    fn into_iter(self) -> DiffCommands {
        DiffCommands(self.0.into_iter())
    }
}

/// An iterator that takes the commands out of a [`Diff`].
#[derive(Clone, Debug)]
#[must_use = "iterators are lazy"]
pub struct DiffCommands(smallvec::IntoIter<[Sgr; MAX_COMMANDS]>);

impl Iterator for DiffCommands {
    type Item = Sgr;

    fn next(&mut self) -> Option<Sgr> {
        self.0.next()
    }

    fn size_hint(&self) -> (usize, Option<usize>) {
        self.0.size_hint()
    }
}

impl ExactSizeIterator for DiffCommands {}

impl FusedIterator for DiffCommands {}

impl<'a> IntoIterator for &'a Diff {
    type Item = &'a Sgr;
    type IntoIter = slice::Iter<'a, Sgr>;

    fn into_iter(self) -> Self::IntoIter {
        self.iter()
    }
}

impl fmt::Display for Diff {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        Sequence(self).fmt(f)
    }
}
