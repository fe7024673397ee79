//! The monoid of changes to an attribute.

use core::iter::Sum;
use core::ops::{Add, AddAssign};

use super::{Attr, Layer, Style};

/// A change to an [`Attr`], which can also take away: what a user's theme lays over yours.
///
/// For each colour it says *keep*, *set* or *unset*, and for each style *keep*, *on* or *off*.
/// `attr + patch` is an `Attr`, and `p + q` is the patch that does `p` and then `q`.
///
/// ```
/// use sgr_algebra::{Attr, Layer, Patch, Style};
///
/// const QUIET: Patch = Patch::off(Style::BOLD).plus(Patch::unset(Layer::Bg));
/// assert_eq!("not bold on default".parse(), Ok(QUIET));
///
/// let alert: Attr = "bold #ff9900 on blue".parse()?;
/// assert_eq!((alert + QUIET).to_string(), "#ff9900");
/// # Ok::<(), sgr_algebra::ParseError>(())
/// ```
///
/// # Laws
/// - Monoid: `(p + q) + r == p + (q + r)` and `EMPTY + p == p == p + EMPTY`.
/// - Action: `(a + p) + q == a + (p + q)`, `a + EMPTY == a` and `a + RESET == Attr::EMPTY`.
/// - Embedding: `a + Patch::from(b) == a + b` and
///   `Patch::from(a + b) == Patch::from(a) + Patch::from(b)`.
/// - Round trip: parsing a printed `Patch` gives it back. See [the text form](Attr#the-text-form).
/// - Order: it agrees with `==`. It is for maps, and may change between releases.
// Nothing is both added and removed, so patches are equal exactly when they act alike.
#[derive(Clone, Copy, Default, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct Patch {
    added: Attr,
    off: Style,
    /// One bit for each [`Layer`].
    unset: u8,
}

impl Patch {
    /// The patch that keeps everything: the identity of `+`.
    pub const EMPTY: Self = Self::set(Attr::EMPTY);

    /// The patch that unsets every colour and turns off every style.
    pub const RESET: Self = Self::off(Style::all())
        .plus(Self::unset(Layer::Fg))
        .plus(Self::unset(Layer::Bg))
        .plus(Self::unset(Layer::Underline));

    /// Sets the colours of `attr` and turns its styles on: `Patch::from(attr)`, for a `const`.
    #[must_use]
    pub const fn set(attr: Attr) -> Self {
        Self { added: attr, off: Style::empty(), unset: 0 }
    }

    /// Gives a layer the terminal's own colour.
    #[must_use]
    pub const fn unset(layer: Layer) -> Self {
        Self { unset: 1 << layer as u8, ..Self::EMPTY }
    }

    /// Turns exactly these styles off.
    #[must_use]
    pub const fn off(style: Style) -> Self {
        Self { off: style.intersection(Style::all()), ..Self::EMPTY }
    }

    /// `self + other`, for use in a `const`.
    #[must_use]
    pub const fn plus(self, other: Self) -> Self {
        let added = self.added.patched(other);
        let off = self.off.union(other.off).difference(added.style());
        let (mut unset, mut index) = (self.unset | other.unset, 0);
        while index < Layer::ALL.len() {
            if added.color(Layer::ALL[index]).is_some() {
                unset &= !Self::unset(Layer::ALL[index]).unset;
            }
            index += 1;
        }
        Self { added, off, unset }
    }

    /// The styles that it turns off. What it sets and turns on is `Attr::EMPTY + patch`.
    #[must_use]
    pub const fn turned_off(self) -> Style {
        self.off
    }

    /// Whether it unsets the colour of a layer.
    #[must_use]
    pub const fn unsets(self, layer: Layer) -> bool {
        self.unset & Self::unset(layer).unset != 0
    }
}

impl Attr {
    /// `self + patch`, for use in a `const`.
    #[must_use]
    pub const fn patched(self, patch: Patch) -> Self {
        let (mut kept, mut index) = (self.without_style(patch.off), 0);
        while index < Layer::ALL.len() {
            if patch.unsets(Layer::ALL[index]) {
                kept = kept.without_color(Layer::ALL[index]);
            }
            index += 1;
        }
        kept.plus(patch.added)
    }
}

impl From<Attr> for Patch {
    fn from(attr: Attr) -> Self {
        Self::set(attr)
    }
}

impl Add for Patch {
    type Output = Self;

    fn add(self, other: Self) -> Self {
        self.plus(other)
    }
}

impl Add<Patch> for Attr {
    type Output = Self;

    fn add(self, patch: Patch) -> Self {
        self.patched(patch)
    }
}

impl AddAssign for Patch {
    fn add_assign(&mut self, other: Self) {
        *self = *self + other;
    }
}

impl AddAssign<Patch> for Attr {
    fn add_assign(&mut self, patch: Patch) {
        *self = *self + patch;
    }
}

impl Sum for Patch {
    fn sum<I: Iterator<Item = Self>>(patches: I) -> Self {
        patches.fold(Self::EMPTY, Self::plus)
    }
}

impl<'a> Sum<&'a Self> for Patch {
    fn sum<I: Iterator<Item = &'a Self>>(patches: I) -> Self {
        patches.copied().sum()
    }
}
