//! The commands that take a terminal from one attribute to another.

use core::{fmt, ops::Deref, slice};

use smallvec::SmallVec;

use crate::attr::Attr;
use crate::color::Layer;
use crate::sequence::Sequence;
use crate::sgr::Sgr;
use crate::style::Style;

/// The commands that take a terminal from one attribute to another. See [`Attr::diff`].
///
/// It derefs to a slice of [`Sgr`], prints as a [`Sequence`], and is never on the heap.
#[derive(Clone, Debug, Default, PartialEq, Eq, Hash)]
pub struct Diff(SmallVec<[Sgr; MAX_COMMANDS]>);

/// A reset, three colours, and the nine styles that can show at once.
const MAX_COMMANDS: usize = 13;

impl Attr {
    /// The commands that take a terminal from `self` to `to`.
    ///
    /// 1. If both [show the same](Attr::shown), there are none.
    /// 2. Otherwise there are codes only for what differs, in the order: off codes, foreground,
    ///    background, on codes, underline colour. Two re-sends are forced: `22` clears bold and
    ///    dim, so the survivor follows it; and xterm keeps a double underline until `24`.
    /// 3. If something goes off and nothing stays on, one reset stands in for the off codes.
    ///
    /// ```
    /// use sgr_algebra::{Attr, Color, Style};
    ///
    /// let green = Attr::fg(Color::GREEN);
    /// assert_eq!((green + Style::BOLD).diff(green).to_string(), "\x1b[22m");
    /// assert_eq!(Attr::st(Style::BOLD).diff(green).to_string(), "\x1b[0;32m");
    /// ```
    ///
    /// # Law
    /// [Applying](Attr::apply) `a.diff(b)` to `a` shows as `b`, and no command can be left out.
    #[must_use]
    pub fn diff(self, to: Self) -> Diff {
        let mut commands = SmallVec::new();
        for_each_command(self, to, |command: Sgr| commands.push(command));
        Diff(commands)
    }

    /// The sequence that turns this attribute on in a terminal that shows none.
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

    /// The sequence that undoes [`open`](Attr::open): a reset, or nothing for [`Attr::EMPTY`].
    #[must_use]
    pub fn close(self) -> Diff {
        self.diff(Self::EMPTY)
    }
}

/// The code that turns each style on, by the style's bit.
const ON_CODES: [Sgr; 14] = [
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

const OFF_CODES: [Sgr; 8] = [
    Sgr::NormalIntensity,
    Sgr::NoItalic,
    Sgr::NoUnderline,
    Sgr::NoBlink,
    Sgr::NoReverse,
    Sgr::NoHidden,
    Sgr::NoStrike,
    Sgr::NoOverline,
];

/// The rules of [`Attr::diff`]. `Diff` collects what this sends, and the renderer encodes it.
#[inline(always)]
pub(crate) fn for_each_command(mut from: Attr, to: Attr, mut send: impl FnMut(Sgr)) {
    let StyleChange { off, kept, on } = StyleChange::between(from.style(), to.style());
    let unsets =
        |from: Attr, layer: Layer| from.color(layer).is_some() && to.color(layer).is_none();
    let keeps = |layer: Layer| to.color(layer).is_some() && to.color(layer) == from.color(layer);

    if !off.is_empty() || Layer::ALL.into_iter().any(|layer| unsets(from, layer)) {
        // Every off code is longer than `0`, so the reset wins whenever it forces no re-send.
        if kept.is_empty() && !Layer::ALL.into_iter().any(keeps) {
            send(Sgr::Reset);
            from = Attr::EMPTY;
        } else {
            for code in OFF_CODES {
                if off.intersects(code.effect().0) {
                    send(code);
                }
            }
            if unsets(from, Layer::Underline) {
                send(Sgr::DefaultColor(Layer::Underline));
            }
        }
    }
    for layer in [Layer::Fg, Layer::Bg] {
        match to.color(layer) {
            same if same == from.color(layer) => {}
            Some(color) => send(Sgr::Color(layer, color)),
            None => send(Sgr::DefaultColor(layer)),
        }
    }
    let mut bits = on.bits();
    while bits != 0 {
        send(ON_CODES[bits.trailing_zeros() as usize]);
        bits &= bits - 1;
    }
    if let Some(color) = to.color(Layer::Underline)
        && from.color(Layer::Underline) != Some(color)
    {
        send(Sgr::Color(Layer::Underline, color));
    }
}

/// What becomes of the styles in a diff.
struct StyleChange {
    /// Need their off code.
    off: Style,
    /// Stay on without a code.
    kept: Style,
    /// Need their on code.
    on: Style,
}

impl StyleChange {
    #[inline(always)]
    fn between(from: Style, to: Style) -> Self {
        if from == to {
            return Self { off: Style::empty(), kept: to, on: Style::empty() };
        }
        let (from, to) = (from.shown(), to.shown());
        let mut off = from - to;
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
