//! The attribute monoid.

use core::iter::Sum;
use core::ops::{Add, AddAssign};

use super::{Color, Layer, Style};

/// How text looks: a foreground, a background, an underline colour and a set of styles.
///
/// `a + b` takes each colour from `b` unless it is unset there, and the union of the styles. To
/// take something away, add a [`Patch`](crate::Patch).
///
/// ```
/// use sgr_algebra::{Attr, Color, Style};
///
/// const WARNING: Attr = Attr::fg(Color::YELLOW).with(Style::BOLD);
///
/// let error = WARNING + Attr::fg(Color::RED) + Style::UNDERLINE;
/// assert_eq!(error.foreground(), Some(Color::RED));
/// assert_eq!(error.style(), Style::BOLD | Style::UNDERLINE);
/// ```
///
/// `format!("{attr}")` gives words such as `bold red`, and no escape code. To print in this style,
/// use [`paint`](Self::paint).
///
/// # Laws
/// - Monoid: `(a + b) + c == a + (b + c)` and `EMPTY + a == a == a + EMPTY`.
/// - Absorption: `a + a == a` and `a + b + a == b + a`.
/// - Generators: `fg(x) + fg(y) == fg(y)`, and so for the other two colours;
///   `st(s) + st(t) == st(s + t)`; attributes that set different parts commute.
/// - Round trip: parsing a printed `Attr` gives it back. See [the text form](#the-text-form).
/// - Order: it agrees with `==`. It is for maps, and may change between releases.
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
    /// The attribute that sets nothing: the terminal's own look, and the identity of `+`.
    pub const EMPTY: Self = Self { bits: 0 };

    /// [`Attr::EMPTY`], as a function.
    #[must_use]
    pub const fn empty() -> Self {
        Self::EMPTY
    }

    /// Sets the foreground alone.
    #[must_use]
    #[inline]
    pub const fn fg(color: Color) -> Self {
        Self::EMPTY.with_color(Layer::Fg, Some(color))
    }

    /// Sets the background alone.
    #[must_use]
    #[inline]
    pub const fn bg(color: Color) -> Self {
        Self::EMPTY.with_color(Layer::Bg, Some(color))
    }

    /// Sets the colour of the underline alone. It takes an underline [`Style`] to draw one.
    ///
    /// It is [sent](Self::fit) only at [`Depth::TrueColor`](crate::Depth::TrueColor).
    #[must_use]
    #[inline]
    pub const fn underline_color(color: Color) -> Self {
        Self::EMPTY.with_color(Layer::Underline, Some(color))
    }

    /// Sets styles alone. Bits that name no style are dropped.
    #[must_use]
    #[inline]
    pub const fn st(style: Style) -> Self {
        Self::EMPTY.with_style(style.intersection(Style::all()))
    }

    /// `self + other`, for use in a `const`.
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

    /// `self + Attr::st(style)`, for use in a `const`.
    #[must_use]
    #[inline]
    pub const fn with(self, style: Style) -> Self {
        self.plus(Self::st(style))
    }

    /// `self + Attr::bg(color)`, for use in a `const`.
    #[must_use]
    #[inline]
    pub const fn on(self, color: Color) -> Self {
        self.plus(Self::bg(color))
    }

    /// The colour of a layer, if it is set.
    #[must_use]
    #[inline]
    pub const fn color(self, layer: Layer) -> Option<Color> {
        Color::from_bits(self.lane(layer as u32))
    }

    /// The foreground, if it is set.
    #[must_use]
    #[inline]
    pub const fn foreground(self) -> Option<Color> {
        self.color(Layer::Fg)
    }

    /// The background, if it is set.
    #[must_use]
    #[inline]
    pub const fn background(self) -> Option<Color> {
        self.color(Layer::Bg)
    }

    /// The styles.
    #[must_use]
    #[inline]
    pub const fn style(self) -> Style {
        Style::from_bits_retain(self.lane(STYLE_LANE) as u16)
    }

    /// Whether this is [`Attr::EMPTY`].
    #[must_use]
    #[inline]
    pub const fn is_empty(self) -> bool {
        self.bits == 0
    }

    /// Returns a copy with the colour of one layer replaced, or unset if `color` is `None`.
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

    /// A copy with the colour of a layer unset, which no sum of attributes can do.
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

    /// A copy without the given styles, which no sum of attributes can do.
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

    /// What a terminal shows of this: at most one underline shape and one blink speed, chosen as
    /// [`Style`] says. Two attributes *show the same* when this makes them equal.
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
