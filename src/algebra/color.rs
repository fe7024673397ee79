//! Colours, and the layers of a cell that take one.

use core::num::NonZeroU32;

use super::{Channel, RangeError};

/// A terminal colour.
///
/// There are four kinds. The first three together make up the 256-colour palette.
///
/// | Kind | Created with |
/// |---|---|
/// | one of the 16 basic colours, whose look depends on the terminal's theme | a constant such as [`Color::RED`] |
/// | an entry of the colour cube, which has 6 levels each of red, green and blue | [`Color::cube`] |
/// | one of 24 shades of gray | [`Color::gray`] |
/// | a 24-bit colour | [`Color::rgb888`] |
///
/// ```
/// use sgr_algebra::Color;
///
/// assert_eq!(Color::cube(5, 3, 0)?, Color::indexed(214));
/// assert_eq!(Color::gray(2)?, Color::indexed(234));
/// assert_eq!(Color::indexed(1), Color::RED);
/// assert_eq!(Color::from([255, 153, 0]), Color::rgb888(255, 153, 0));
/// assert!(Color::cube(6, 0, 0).is_err());
/// # Ok::<(), sgr_algebra::RangeError>(())
/// ```
///
/// The constructors check their arguments, so every `Color` is valid. There is no `Color` for the
/// terminal's default. To get the default, leave that colour unset in the [`Attr`](crate::Attr).
///
/// # Law
/// `Ord` agrees with `==`. It exists so that colours can be map keys, and the order may change
/// between releases.
// One non-zero word, so that zero can stand for an unset colour in an `Attr`.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct Color(NonZeroU32);

/// The kind and the components of a [`Color`], as returned by [`Color::kind`].
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum ColorKind {
    /// One of the 16 basic colours, with its index from 0 to 15.
    Core(u8),
    /// An entry of the colour cube, with its red, green and blue levels from 0 to 5.
    Cube(u8, u8, u8),
    /// A shade of gray, with its level from 0 to 23.
    Gray(u8),
    /// A 24-bit colour, with its red, green and blue values.
    Rgb888(u8, u8, u8),
}

/// Names one of the three colours of an attribute: the foreground, background or underline colour.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum Layer {
    /// The foreground, which is the colour of the text itself.
    Fg,
    /// The background.
    Bg,
    /// The colour of the underline, if the text has one.
    Underline,
}

impl Layer {
    pub(crate) const ALL: [Self; 3] = [Self::Fg, Self::Bg, Self::Underline];
}

/// Every colour has this bit, so that one mask finds the colours of an attribute.
const INDEXED_TAG: NonZeroU32 = NonZeroU32::new(1).unwrap();
/// A 24-bit colour also has this bit. The three bytes above the tag hold its red, green and blue,
/// while a palette colour has its index in the first of them. `PackedAttr` keeps styles in the
/// tag's other bits, and asserts that they are unused.
const RGB_BIT: u8 = 2;
const RGB_TAG: NonZeroU32 = NonZeroU32::new(INDEXED_TAG.get() | RGB_BIT as u32).unwrap();
const FIRST_CUBE_INDEX: u8 = 16;
const FIRST_GRAY_INDEX: u8 = 232;
pub(crate) const MAX_CUBE_LEVEL: u8 = 5;
pub(crate) const MAX_GRAY_LEVEL: u8 = 23;

impl Color {
    /// Black, which is basic colour 0.
    pub const BLACK: Self = Self::indexed(0);
    /// Red, which is basic colour 1.
    pub const RED: Self = Self::indexed(1);
    /// Green, which is basic colour 2.
    pub const GREEN: Self = Self::indexed(2);
    /// Yellow, which is basic colour 3.
    pub const YELLOW: Self = Self::indexed(3);
    /// Blue, which is basic colour 4.
    pub const BLUE: Self = Self::indexed(4);
    /// Magenta, which is basic colour 5.
    pub const MAGENTA: Self = Self::indexed(5);
    /// Cyan, which is basic colour 6.
    pub const CYAN: Self = Self::indexed(6);
    /// White, which is basic colour 7. Most themes show it as a light gray.
    pub const WHITE: Self = Self::indexed(7);
    /// Bright black, which is basic colour 8. Most themes show it as a dark gray.
    pub const LIGHT_BLACK: Self = Self::indexed(8);
    /// Bright red, which is basic colour 9.
    pub const LIGHT_RED: Self = Self::indexed(9);
    /// Bright green, which is basic colour 10.
    pub const LIGHT_GREEN: Self = Self::indexed(10);
    /// Bright yellow, which is basic colour 11.
    pub const LIGHT_YELLOW: Self = Self::indexed(11);
    /// Bright blue, which is basic colour 12.
    pub const LIGHT_BLUE: Self = Self::indexed(12);
    /// Bright magenta, which is basic colour 13.
    pub const LIGHT_MAGENTA: Self = Self::indexed(13);
    /// Bright cyan, which is basic colour 14.
    pub const LIGHT_CYAN: Self = Self::indexed(14);
    /// Bright white, which is basic colour 15.
    pub const LIGHT_WHITE: Self = Self::indexed(15);

    /// Returns an entry of xterm's 256-colour palette.
    ///
    /// Entries 0 to 15 are the basic colours, 16 to 231 are the colour cube, and 232 to 255 are the
    /// grays.
    #[must_use]
    #[inline]
    pub const fn indexed(index: u8) -> Self {
        Self(INDEXED_TAG.saturating_add((index as u32) << 8))
    }

    /// Returns the entry of the colour cube with the given levels, each from 0 to 5.
    ///
    /// Its index in the palette is `16 + 36r + 6g + b`.
    ///
    /// # Errors
    /// Returns an error if a level is above 5.
    pub const fn cube(r: u8, g: u8, b: u8) -> Result<Self, RangeError> {
        let (channel, level) = if r > MAX_CUBE_LEVEL {
            (Channel::Red, r)
        } else if g > MAX_CUBE_LEVEL {
            (Channel::Green, g)
        } else if b > MAX_CUBE_LEVEL {
            (Channel::Blue, b)
        } else {
            return Ok(Self::cube_entry(r, g, b));
        };
        Err(RangeError::new(channel, level as i64, MAX_CUBE_LEVEL))
    }

    /// Returns a shade of gray, from nearly black at level 0 to nearly white at level 23.
    ///
    /// Its index in the palette is `232 + level`.
    ///
    /// # Errors
    /// Returns an error if the level is above 23.
    pub const fn gray(level: u8) -> Result<Self, RangeError> {
        match level {
            ..=MAX_GRAY_LEVEL => Ok(Self::gray_entry(level)),
            _ => Err(RangeError::new(Channel::Gray, level as i64, MAX_GRAY_LEVEL)),
        }
    }

    /// Returns an entry of the colour cube, and checks its levels at compile time.
    ///
    /// ```
    /// # use sgr_algebra::Color;
    /// const ORANGE: Color = Color::const_cube::<5, 3, 0>();
    /// ```
    ///
    /// A level above 5 does not compile:
    ///
    /// ```compile_fail,E0080
    /// # use sgr_algebra::Color;
    /// const ORANGE: Color = Color::const_cube::<6, 3, 0>();
    /// ```
    #[cfg_attr(doctest, doc = "```compile_fail\nsgr_algebra::Color::const_cube::<0, 6, 0>();\n```")]
    #[cfg_attr(doctest, doc = "```compile_fail\nsgr_algebra::Color::const_cube::<0, 0, 6>();\n```")]
    #[must_use]
    pub const fn const_cube<const R: u8, const G: u8, const B: u8>() -> Self {
        const {
            assert!(R <= MAX_CUBE_LEVEL, "the red level is out of range 0-5");
            assert!(G <= MAX_CUBE_LEVEL, "the green level is out of range 0-5");
            assert!(B <= MAX_CUBE_LEVEL, "the blue level is out of range 0-5");
            Self::cube_entry(R, G, B)
        }
    }

    /// Returns a shade of gray, and checks its level at compile time.
    ///
    /// ```
    /// # use sgr_algebra::Color;
    /// const SLATE: Color = Color::const_gray::<23>();
    /// ```
    ///
    /// A level above 23 does not compile:
    ///
    /// ```compile_fail,E0080
    /// # use sgr_algebra::Color;
    /// const SLATE: Color = Color::const_gray::<24>();
    /// ```
    #[must_use]
    pub const fn const_gray<const LEVEL: u8>() -> Self {
        const {
            assert!(LEVEL <= MAX_GRAY_LEVEL, "the gray level is out of range 0-23");
            Self::gray_entry(LEVEL)
        }
    }

    /// Returns the 24-bit colour with the given red, green and blue values.
    #[must_use]
    #[inline]
    pub const fn rgb888(r: u8, g: u8, b: u8) -> Self {
        Self(RGB_TAG.saturating_add(u32::from_le_bytes([0, r, g, b])))
    }

    /// Returns a 24-bit colour from computed values that might be out of range.
    ///
    /// ```
    /// # use sgr_algebra::Color;
    /// let error = Color::try_rgb888(0, -1, 0).unwrap_err();
    /// assert_eq!(error.to_string(), "green level -1 is out of range 0-255");
    /// ```
    ///
    /// # Errors
    /// Returns an error if a value is outside 0 to 255. Values are never wrapped or clamped.
    pub fn try_rgb888(
        r: impl Into<i64>,
        g: impl Into<i64>,
        b: impl Into<i64>,
    ) -> Result<Self, RangeError> {
        Ok(Self::rgb888(
            Channel::Red.check(r.into(), u8::MAX)?,
            Channel::Green.check(g.into(), u8::MAX)?,
            Channel::Blue.check(b.into(), u8::MAX)?,
        ))
    }

    /// Returns the colour's index in the 256-colour palette, or `None` for a 24-bit colour.
    #[must_use]
    #[inline]
    pub const fn index(self) -> Option<u8> {
        match self.unpack() {
            Unpacked::Index(index) => Some(index),
            Unpacked::Rgb(..) => None,
        }
    }

    /// Returns the colour's kind and components, as an enum that you can `match` on.
    ///
    /// ```
    /// use sgr_algebra::{Color, ColorKind};
    ///
    /// assert_eq!(Color::indexed(214).kind(), ColorKind::Cube(5, 3, 0));
    /// ```
    #[must_use]
    #[inline]
    pub const fn kind(self) -> ColorKind {
        match self.unpack() {
            Unpacked::Index(index @ ..FIRST_CUBE_INDEX) => ColorKind::Core(index),
            Unpacked::Index(index @ FIRST_GRAY_INDEX..) => {
                ColorKind::Gray(index - FIRST_GRAY_INDEX)
            }
            Unpacked::Index(index) => {
                let place = index - FIRST_CUBE_INDEX;
                ColorKind::Cube(place / 36, place / 6 % 6, place % 6)
            }
            Unpacked::Rgb(r, g, b) => ColorKind::Rgb888(r, g, b),
        }
    }

    /// The cube entry for levels that are known to be in range.
    #[inline]
    pub(crate) const fn cube_entry(r: u8, g: u8, b: u8) -> Self {
        Self::indexed(FIRST_CUBE_INDEX + 36 * r + 6 * g + b)
    }

    /// The gray entry for a level that is known to be in range.
    #[inline]
    pub(crate) const fn gray_entry(level: u8) -> Self {
        Self::indexed(FIRST_GRAY_INDEX + level)
    }

    /// The inverse of [`Color::to_bits`].
    #[inline]
    pub(crate) const fn from_bits(bits: u32) -> Option<Self> {
        match NonZeroU32::new(bits) {
            Some(bits) => Some(Self(bits)),
            None => None,
        }
    }

    /// Zero for no colour.
    #[inline]
    pub(crate) const fn to_bits(color: Option<Self>) -> u32 {
        match color {
            Some(color) => color.0.get(),
            None => 0,
        }
    }

    #[inline]
    pub(crate) const fn unpack(self) -> Unpacked {
        let [tag, first, second, third] = self.0.get().to_le_bytes();
        if tag & RGB_BIT == 0 {
            Unpacked::Index(first)
        } else {
            Unpacked::Rgb(first, second, third)
        }
    }
}

/// Converts red, green and blue values to a 24-bit colour.
impl From<[u8; 3]> for Color {
    #[inline]
    fn from([r, g, b]: [u8; 3]) -> Self {
        Self::rgb888(r, g, b)
    }
}

/// Converts red, green and blue values to a 24-bit colour.
impl From<(u8, u8, u8)> for Color {
    #[inline]
    fn from((r, g, b): (u8, u8, u8)) -> Self {
        Self::rgb888(r, g, b)
    }
}

/// A colour as escape codes name it.
#[derive(Clone, Copy)]
pub(crate) enum Unpacked {
    Index(u8),
    Rgb(u8, u8, u8),
}
