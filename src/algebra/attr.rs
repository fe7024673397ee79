//! The attribute monoid.

use core::iter::Sum;
use core::ops::{Add, AddAssign};

use super::{Color, Layer, Style};

/// An attribute describes how text looks: its colours, and styles such as bold.
///
/// An attribute has a foreground, a background and an underline colour, each of which may be unset,
/// and a set of [`Style`]s. The sum `a + b` has the styles of both attributes. Where both set the
/// same colour, `b` wins. A sum never removes anything; to do that, add a [`Patch`](crate::Patch).
///
/// ```
/// use sgr_algebra::{Attr, Color, Style};
///
/// const WARNING: Attr = Attr::EMPTY.yellow().bold();
///
/// let error = WARNING + Attr::fg(Color::RED) + Style::UNDERLINE;
/// assert_eq!(error.foreground(), Some(Color::RED));
/// assert_eq!(error.style(), Style::BOLD | Style::UNDERLINE);
/// ```
///
/// To print a value with an attribute, use [`paint`](Self::paint). Printing the attribute itself
/// gives words such as `bold red`, not an escape code. Those words are [the text
/// form](#the-text-form), which `parse` reads back.
///
/// # Laws
/// - Attributes form a monoid: `(a + b) + c == a + (b + c)` and `EMPTY + a == a == a + EMPTY`.
/// - Adding an attribute again overrides its earlier use: `a + a == a` and `a + b + a == b + a`.
/// - The later colour wins: `fg(x) + fg(y) == fg(y)`, and likewise for the other two colours.
/// - Styles accumulate: `st(s) + st(t) == st(s + t)`.
/// - Attributes that set different parts can be added in either order.
/// - Parsing a printed attribute gives the same attribute.
/// - `Ord` agrees with `==`. It exists so that attributes can be map keys, and the order may change
///   between releases.
#[derive(Clone, Copy, Default, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct Attr {
    /// Four lanes of 32 bits: a colour for each [`Layer`], zero if unset, and then the styles.
    /// One number stays in registers, and is compared and hashed in a few instructions.
    bits: u128,
}

const STYLE_LANE: u32 = 3;
const LANE_MASKS: [u128; 4] =
    [0xffff_ffff, 0xffff_ffff << 32, 0xffff_ffff << 64, 0xffff_ffff << 96];

impl Attr {
    /// The attribute that sets nothing, so text keeps the terminal's default look.
    pub const EMPTY: Self = Self { bits: 0 };

    /// Returns [`Attr::EMPTY`].
    #[must_use]
    pub const fn empty() -> Self {
        Self::EMPTY
    }

    /// Returns an attribute that sets only the foreground, which is the colour of the text.
    #[must_use]
    #[inline]
    pub const fn fg(color: Color) -> Self {
        Self::EMPTY.with_color(Layer::Fg, Some(color))
    }

    /// Returns an attribute that sets only the background.
    #[must_use]
    #[inline]
    pub const fn bg(color: Color) -> Self {
        Self::EMPTY.with_color(Layer::Bg, Some(color))
    }

    /// Returns an attribute that sets only the colour of the underline.
    ///
    /// The colour is visible only together with an underline [`Style`], and it is sent only at
    /// [`Depth::TrueColor`](crate::Depth::TrueColor).
    #[must_use]
    #[inline]
    pub const fn underline_color(color: Color) -> Self {
        Self::EMPTY.with_color(Layer::Underline, Some(color))
    }

    /// Returns an attribute that sets only the given styles.
    ///
    /// Bits that do not name a style are ignored.
    #[must_use]
    #[inline]
    pub const fn st(style: Style) -> Self {
        Self::EMPTY.with_style(style.intersection(Style::all()))
    }

    /// Returns `self + other`. Unlike `+`, this can be used in a `const`.
    #[must_use]
    #[inline]
    pub const fn plus(self, other: Self) -> Self {
        #[inline]
        const fn later(a: Attr, b: Attr, layer: Layer) -> Attr {
            if b.color(layer).is_some() { a.with_color(layer, b.color(layer)) } else { a }
        }
        let sum = later(self, other, Layer::Fg);
        let sum = later(sum, other, Layer::Bg);
        let sum = later(sum, other, Layer::Underline);
        sum.with_style(self.style().union(other.style()))
    }

    /// Returns a copy with the given styles added. This can be used in a `const`.
    #[must_use]
    #[inline]
    pub const fn with(self, style: Style) -> Self {
        self.plus(Self::st(style))
    }

    /// Returns a copy with the given background. This can be used in a `const`.
    #[must_use]
    #[inline]
    pub const fn on(self, color: Color) -> Self {
        self.plus(Self::bg(color))
    }

    /// Returns the foreground, background or underline colour, or `None` if it is unset.
    #[must_use]
    #[inline]
    pub const fn color(self, layer: Layer) -> Option<Color> {
        Color::from_bits(self.lane(layer as u32))
    }

    /// Returns the foreground, or `None` if it is unset.
    #[must_use]
    #[inline]
    pub const fn foreground(self) -> Option<Color> {
        self.color(Layer::Fg)
    }

    /// Returns the background, or `None` if it is unset.
    #[must_use]
    #[inline]
    pub const fn background(self) -> Option<Color> {
        self.color(Layer::Bg)
    }

    /// Returns the set of styles.
    #[must_use]
    #[inline]
    pub const fn style(self) -> Style {
        Style::from_bits_retain(self.lane(STYLE_LANE) as u16)
    }

    /// Returns `true` if this attribute sets nothing.
    #[must_use]
    #[inline]
    pub const fn is_empty(self) -> bool {
        self.bits == 0
    }

    /// Returns a copy with one of its colours replaced, or unset if `color` is `None`.
    ///
    /// ```
    /// use sgr_algebra::{Attr, Color, Layer};
    ///
    /// let (fg, bg) = (Some(Color::RED), None);
    /// let attr = Attr::EMPTY.with_color(Layer::Fg, fg).with_color(Layer::Bg, bg);
    /// assert_eq!(attr, Attr::fg(Color::RED));
    /// ```
    #[must_use]
    #[inline]
    pub const fn with_color(self, layer: Layer, color: Option<Color>) -> Self {
        self.with_lane(layer as u32, Color::to_bits(color))
    }

    /// Returns a copy with one of its colours unset.
    ///
    /// ```
    /// use sgr_algebra::{Attr, Color, Layer};
    ///
    /// let attr = Attr::fg(Color::RED) + Attr::bg(Color::BLUE);
    /// assert_eq!(attr.without_color(Layer::Bg), Attr::fg(Color::RED));
    /// ```
    #[must_use]
    #[inline]
    pub const fn without_color(self, layer: Layer) -> Self {
        self.with_color(layer, None)
    }

    /// Returns a copy without the given styles.
    ///
    /// ```
    /// use sgr_algebra::{Attr, Style};
    ///
    /// let attr = Attr::st(Style::BOLD | Style::ITALIC);
    /// assert_eq!(attr.without_style(Style::BOLD), Attr::st(Style::ITALIC));
    /// ```
    #[must_use]
    #[inline]
    pub const fn without_style(self, style: Style) -> Self {
        self.with_style(self.style().difference(style))
    }

    /// Returns the attribute as a terminal would show it, with at most one underline shape and one
    /// blink speed.
    ///
    /// [`Style`] explains which one is kept. Two attributes look the same on a terminal if this
    /// method makes them equal.
    #[must_use]
    #[inline]
    pub const fn shown(self) -> Self {
        self.with_style(self.style().shown())
    }

    /// `style` must hold no unknown bit.
    #[inline]
    pub(crate) const fn with_style(self, style: Style) -> Self {
        self.with_lane(STYLE_LANE, style.bits() as u32)
    }

    /// The lanes of the foreground and background, and those of the underline colour and styles.
    #[inline]
    pub(crate) const fn words(self) -> [u64; 2] {
        [self.bits as u64, (self.bits >> 64) as u64]
    }

    #[inline]
    pub(crate) const fn from_words([low, high]: [u64; 2]) -> Self {
        Self { bits: (high as u128) << 64 | low as u128 }
    }

    #[inline]
    const fn lane(self, lane: u32) -> u32 {
        (self.bits >> (32 * lane)) as u32
    }

    #[inline]
    const fn with_lane(self, lane: u32, value: u32) -> Self {
        // Masks, because shifting 128 bits by a variable is slow, and the parser's lane varies.
        let pair = (value as u64) << 32 | value as u64;
        let in_every_lane = (pair as u128) << 64 | pair as u128;
        let mask = LANE_MASKS[lane as usize];
        Self { bits: self.bits & !mask | in_every_lane & mask }
    }
}

impl From<Style> for Attr {
    #[inline]
    fn from(style: Style) -> Self {
        Self::st(style)
    }
}

impl Add for Attr {
    type Output = Self;

    #[inline]
    fn add(self, other: Self) -> Self {
        self.plus(other)
    }
}

impl Add<Style> for Attr {
    type Output = Self;

    #[inline]
    fn add(self, style: Style) -> Self {
        self.plus(Self::st(style))
    }
}

impl Add<Attr> for Style {
    type Output = Attr;

    #[inline]
    fn add(self, attr: Attr) -> Attr {
        Attr::st(self).plus(attr)
    }
}

impl AddAssign for Attr {
    #[inline]
    fn add_assign(&mut self, other: Self) {
        *self = *self + other;
    }
}

impl AddAssign<Style> for Attr {
    #[inline]
    fn add_assign(&mut self, style: Style) {
        *self = *self + style;
    }
}

impl Sum for Attr {
    fn sum<I: Iterator<Item = Self>>(attrs: I) -> Self {
        attrs.fold(Self::EMPTY, Self::plus)
    }
}

impl<'a> Sum<&'a Self> for Attr {
    fn sum<I: Iterator<Item = &'a Self>>(attrs: I) -> Self {
        attrs.copied().sum()
    }
}
