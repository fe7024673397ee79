//! Colours, and the layers of a cell that take one.

use core::num::NonZeroU32;

use super::{Channel, RangeError};

/// One of the core 16, an entry of the 6×6×6 cube or the gray ramp, or a 24-bit colour.
///
/// No other value can be made. The terminal's default colour is not a `Color`: it is a layer of
/// an [`Attr`](crate::Attr) that is left unset.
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
/// # Law
/// Its order agrees with `==`. It is for maps, and may change between releases.
// One non-zero word, so that zero can stand for an unset colour in an `Attr`.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct Color(NonZeroU32);

/// What a [`Color`] is made of, to `match` on. See [`Color::kind`].
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum ColorKind {
    /// One of the 16 colours that the terminal's theme defines, by its index, 0-15.
    Core(u8),
    /// An entry of the cube, by its red, green and blue levels, each 0-5.
    Cube(u8, u8, u8),
    /// An entry of the gray ramp, by its level, 0-23.
    Gray(u8),
    /// A 24-bit colour, by its red, green and blue values.
    Rgb888(u8, u8, u8),
}

/// A part of a cell that has a colour of its own.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum Layer {
    /// The foreground: the text itself.
    Fg,
    /// The background.
    Bg,
    /// The underline, where a style draws one.
    Underline,
}

impl Layer {
    pub(crate) const ALL: [Self; 3] = [Self::Fg, Self::Bg, Self::Underline];
}

/// Every colour has this bit, so that one mask finds the colours of an attribute.
const INDEXED_TAG: NonZeroU32 = NonZeroU32::new(1).unwrap();
/// A 24-bit colour has this one too. The three bytes above the tag hold it, or the first an index.
/// `PackedAttr` keeps styles in the tag's unused bits, and asserts that they are unused.
const RGB_BIT: u8 = 2;
const RGB_TAG: NonZeroU32 = NonZeroU32::new(INDEXED_TAG.get() | RGB_BIT as u32).unwrap();
const FIRST_CUBE_INDEX: u8 = 16;
const FIRST_GRAY_INDEX: u8 = 232;

impl Color {
    /// Core colour 0.
    pub const BLACK: Self = Self::indexed(0);
    /// Core colour 1.
    pub const RED: Self = Self::indexed(1);
    /// Core colour 2.
    pub const GREEN: Self = Self::indexed(2);
    /// Core colour 3.
    pub const YELLOW: Self = Self::indexed(3);
    /// Core colour 4.
    pub const BLUE: Self = Self::indexed(4);
    /// Core colour 5.
    pub const MAGENTA: Self = Self::indexed(5);
    /// Core colour 6.
    pub const CYAN: Self = Self::indexed(6);
    /// Core colour 7, a light gray in most themes.
    pub const WHITE: Self = Self::indexed(7);
    /// Core colour 8, a dark gray in most themes.
    pub const LIGHT_BLACK: Self = Self::indexed(8);
    /// Core colour 9.
    pub const LIGHT_RED: Self = Self::indexed(9);
    /// Core colour 10.
    pub const LIGHT_GREEN: Self = Self::indexed(10);
    /// Core colour 11.
    pub const LIGHT_YELLOW: Self = Self::indexed(11);
    /// Core colour 12.
    pub const LIGHT_BLUE: Self = Self::indexed(12);
    /// Core colour 13.
    pub const LIGHT_MAGENTA: Self = Self::indexed(13);
    /// Core colour 14.
    pub const LIGHT_CYAN: Self = Self::indexed(14);
    /// Core colour 15.
    pub const LIGHT_WHITE: Self = Self::indexed(15);

    /// An entry of xterm's 256-colour palette: 0-15 are the core 16, 16-231 the cube, and
    /// 232-255 the gray ramp.
    #[must_use]
    #[inline]
    pub const fn indexed(index: u8) -> Self {
        Self(INDEXED_TAG.saturating_add((index as u32) << 8))
    }

    /// The entry of the cube at index `16 + 36r + 6g + b`.
    ///
    /// # Errors
    /// A level is above 5.
    pub const fn cube(r: u8, g: u8, b: u8) -> Result<Self, RangeError> {
        let (channel, level) = match (r, g, b) {
            (6.., _, _) => (Channel::Red, r),
            (_, 6.., _) => (Channel::Green, g),
            (_, _, 6..) => (Channel::Blue, b),
            _ => return Ok(Self::cube_entry(r, g, b)),
        };
        Err(RangeError::new(channel, level as i64, 5))
    }

    /// The entry of the gray ramp at index `232 + level`, from nearly black to nearly white.
    ///
    /// # Errors
    /// The level is above 23.
    pub const fn gray(level: u8) -> Result<Self, RangeError> {
        match level {
            ..24 => Ok(Self::gray_entry(level)),
            _ => Err(RangeError::new(Channel::Gray, level as i64, 23)),
        }
    }

    /// [`Color::cube`] for levels known at compile time. A bad level fails the build.
    ///
    /// ```
    /// # use sgr_algebra::Color;
    /// const ORANGE: Color = Color::const_cube::<5, 3, 0>();
    /// ```
    /// ```compile_fail,E0080
    /// # use sgr_algebra::Color;
    /// const ORANGE: Color = Color::const_cube::<6, 3, 0>();
    /// ```
    #[must_use]
    pub const fn const_cube<const R: u8, const G: u8, const B: u8>() -> Self {
        const {
            assert!(R <= 5, "the red level is out of range 0-5");
            assert!(G <= 5, "the green level is out of range 0-5");
            assert!(B <= 5, "the blue level is out of range 0-5");
            Self::cube_entry(R, G, B)
        }
    }

    /// [`Color::gray`] for a level known at compile time. A bad level fails the build.
    ///
    /// ```
    /// # use sgr_algebra::Color;
    /// const SLATE: Color = Color::const_gray::<23>();
    /// ```
    /// ```compile_fail,E0080
    /// # use sgr_algebra::Color;
    /// const SLATE: Color = Color::const_gray::<24>();
    /// ```
    #[must_use]
    pub const fn const_gray<const LEVEL: u8>() -> Self {
        const {
            assert!(LEVEL <= 23, "the gray level is out of range 0-23");
            Self::gray_entry(LEVEL)
        }
    }

    /// A 24-bit colour.
    #[must_use]
    #[inline]
    pub const fn rgb888(r: u8, g: u8, b: u8) -> Self {
        Self(RGB_TAG.saturating_add(u32::from_le_bytes([0, r, g, b])))
    }

    /// [`Color::rgb888`] for computed values, which never wraps or clamps.
    ///
    /// ```
    /// # use sgr_algebra::Color;
    /// let error = Color::try_rgb888(0, -1, 0).unwrap_err();
    /// assert_eq!(error.to_string(), "green level -1 is out of range 0-255");
    /// ```
    ///
    /// # Errors
    /// A value is outside 0-255.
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

    /// The place in the 256-colour palette, or `None` for a 24-bit colour.
    #[must_use]
    #[inline]
    pub const fn index(self) -> Option<u8> {
        match self.unpack() {
            Unpacked::Index(index) => Some(index),
            Unpacked::Rgb(..) => None,
        }
    }

    /// Tells the kinds of colour apart.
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

/// [`Color::rgb888`].
impl From<[u8; 3]> for Color {
    #[inline]
    fn from([r, g, b]: [u8; 3]) -> Self {
        Self::rgb888(r, g, b)
    }
}

/// [`Color::rgb888`].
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
