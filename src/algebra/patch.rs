//! The monoid of changes to an attribute.

use core::iter::Sum;
use core::ops::{Add, AddAssign};

use super::{Attr, Layer, Style};

/// A change to an [`Attr`] that can remove colours and styles as well as add them.
///
/// Use patches to let a user's theme override your program's defaults. A patch can keep, set or
/// unset each colour, and it can keep, turn on or turn off each style. `attr + patch` gives the
/// changed attribute, and `p + q` is a patch that applies `p` and then `q`.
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
/// - Patches form a monoid: `(p + q) + r == p + (q + r)` and `EMPTY + p == p == p + EMPTY`.
/// - Patches act on attributes: `(a + p) + q == a + (p + q)`, `a + EMPTY == a` and
///   `a + RESET == Attr::EMPTY`.
/// - An attribute means the same as a patch: `a + Patch::from(b) == a + b` and
///   `Patch::from(a + b) == Patch::from(a) + Patch::from(b)`.
/// - Parsing a printed patch gives the same patch. See [the text form](Attr#the-text-form).
/// - `Ord` agrees with `==`. It exists so that patches can be map keys, and the order may change
///   between releases.
// Nothing is both added and removed, so patches are equal exactly when they act alike.
#[derive(Clone, Copy, Default, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct Patch {
    added: Attr,
    off: Style,
    /// One bit for each [`Layer`].
    unset: u8,
}

impl Patch {
    /// The patch that changes nothing.
    pub const EMPTY: Self = Self::set(Attr::EMPTY);

    /// The patch that unsets every colour and turns off every style.
    pub const RESET: Self = Self::off(Style::all())
        .plus(Self::unset(Layer::Fg))
        .plus(Self::unset(Layer::Bg))
        .plus(Self::unset(Layer::Underline));

    /// Returns a patch that sets the colours of `attr` and turns its styles on.
    ///
    /// This is the same as `Patch::from(attr)`, but can be used in a `const`.
    #[must_use]
    pub const fn set(attr: Attr) -> Self {
        Self { added: attr, off: Style::empty(), unset: 0 }
    }

    /// Returns a patch that unsets one colour, so that the terminal's default is used.
    #[must_use]
    pub const fn unset(layer: Layer) -> Self {
        Self { unset: 1 << layer as u8, ..Self::EMPTY }
    }

    /// Returns a patch that turns off the given styles, and no others.
    #[must_use]
    pub const fn off(style: Style) -> Self {
        Self { off: style.intersection(Style::all()), ..Self::EMPTY }
    }

    /// Returns `self + other`. Unlike `+`, this can be used in a `const`.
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

    /// Returns the styles that this patch turns off.
    ///
    /// To see what the patch sets and turns on, compute `Attr::EMPTY + patch`.
    #[must_use]
    pub const fn turned_off(self) -> Style {
        self.off
    }

    /// Returns `true` if this patch unsets the given colour.
    #[must_use]
    pub const fn unsets(self, layer: Layer) -> bool {
        self.unset & Self::unset(layer).unset != 0
    }
}

impl Attr {
    /// Returns `self + patch`. Unlike `+`, this can be used in a `const`.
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
