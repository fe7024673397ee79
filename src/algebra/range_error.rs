//! The error of the validated colour constructors.

use core::{error::Error, fmt, ops::RangeInclusive};

/// The error that a colour constructor returns when a level is out of range.
///
/// ```
/// use sgr_algebra::{Channel, Color};
///
/// let error = Color::cube(0, 9, 0).unwrap_err();
/// assert_eq!((error.channel(), error.value(), error.range()), (Channel::Green, 9, 0..=5));
/// assert_eq!(error.to_string(), "green level 9 is out of range 0-5");
/// ```
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct RangeError {
    channel: Channel,
    value: i64,
    max: u8,
}

/// Names the argument of a colour constructor that caused a [`RangeError`].
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum Channel {
    /// The red level of a cube or 24-bit colour.
    Red,
    /// The green level of a cube or 24-bit colour.
    Green,
    /// The blue level of a cube or 24-bit colour.
    Blue,
    /// The level of a shade of gray.
    Gray,
}

impl Channel {
    pub(crate) fn check(self, value: i64, max: u8) -> Result<u8, RangeError> {
        match u8::try_from(value) {
            Ok(level) if level <= max => Ok(level),
            _ => Err(RangeError::new(self, value, max)),
        }
    }
}

impl RangeError {
    pub(crate) const fn new(channel: Channel, value: i64, max: u8) -> Self {
        Self { channel, value, max }
    }

    /// Returns the first channel whose level was out of range.
    #[must_use]
    pub const fn channel(&self) -> Channel {
        self.channel
    }

    /// Returns the level that was given.
    #[must_use]
    pub const fn value(&self) -> i64 {
        self.value
    }

    /// Returns the levels that are valid for the channel.
    #[must_use]
    pub const fn range(&self) -> RangeInclusive<u8> {
        0..=self.max
    }
}

impl fmt::Display for RangeError {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let channel = match self.channel {
            Channel::Red => "red",
            Channel::Green => "green",
            Channel::Blue => "blue",
            Channel::Gray => "gray",
        };
        let Self { value, max, .. } = self;
        write!(f, "{channel} level {value} is out of range 0-{max}")
    }
}

impl Error for RangeError {}
