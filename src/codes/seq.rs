//! Common escape sequences, as string constants.
//!
//! ```
//! use sgr_algebra::seq::{BOLD, ON_BLUE, RESET};
//!
//! assert_eq!(format!("{BOLD}{ON_BLUE}hi{RESET}"), "\x1b[1m\x1b[44mhi\x1b[m");
//! ```
//!
//! Use the [`seq!`](crate::seq!) macro to make a constant for any other sequence.

use super::{EMPTY_WINDOW, Encoder, Sgr};
use crate::algebra::{Color, Layer};

/// Builds an escape sequence from [`Sgr`] commands at compile time, as a `&'static str`.
///
/// The string is the same as what a [`Sequence`](crate::Sequence) of those commands prints.
///
/// ```
/// use sgr_algebra::{Color, Layer, Sgr, seq};
///
/// const ORANGE: Color = Color::const_cube::<5, 3, 0>();
/// const ALERT: &str = seq!(Sgr::Bold, Sgr::Color(Layer::Fg, ORANGE));
/// assert_eq!(ALERT, "\x1b[1;38;5;214m");
/// ```
///
/// Raw numbers are not accepted, so an invalid sequence does not compile:
///
/// ```compile_fail,E0308
/// const UNCHECKED: &str = sgr_algebra::seq!(1, 38);
/// ```
#[macro_export]
macro_rules! seq {
    ($($command:expr),* $(,)?) => {{
        // Items are not hygienic, so these have names that a caller's constants will not.
        const __SEQ_COMMANDS: &[$crate::Sgr] = &[$($command),*];
        const __SEQ_LEN: usize = $crate::seq::__encode::<0>(__SEQ_COMMANDS).1;
        const __SEQ_BYTES: [u8; __SEQ_LEN] = $crate::seq::__encode(__SEQ_COMMANDS).0;
        const {
            match ::core::str::from_utf8(&__SEQ_BYTES) {
                ::core::result::Result::Ok(text) => text,
                ::core::result::Result::Err(_) => ::core::panic!("escape sequences are ASCII"),
            }
        }
    }};
}

/// For `seq!` alone: the encoding, if it fits in `N` bytes, and its length.
#[doc(hidden)]
#[must_use]
pub const fn __encode<const N: usize>(mut commands: &[Sgr]) -> ([u8; N], usize) {
    let (mut bytes, mut total) = ([0; N], 0);
    while !commands.is_empty() {
        let mut window = EMPTY_WINDOW;
        let (len, rest) = Encoder::new(&mut window).first_sequence(commands);
        if total + len <= N {
            let slot = bytes.split_at_mut(total).1.split_at_mut(len).0;
            slot.copy_from_slice(window.split_at(len).0);
        }
        (total, commands) = (total + len, rest);
    }
    (bytes, total)
}

macro_rules! commands {
    ($($name:ident = $command:ident,)*) => {$(
        #[doc = concat!("The sequence for [`Sgr::", stringify!($command), "`].")]
        pub const $name: &str = seq!(Sgr::$command);
    )*};
}

macro_rules! colors {
    ($($color:ident $background:ident,)*) => {$(
        #[doc = concat!("The sequence that sets the foreground to [`Color::", stringify!($color), "`].")]
        pub const $color: &str = seq!(Sgr::Color(Layer::Fg, Color::$color));
        #[doc = concat!("The sequence that sets the background to [`Color::", stringify!($color), "`].")]
        pub const $background: &str = seq!(Sgr::Color(Layer::Bg, Color::$color));
    )*};
}

commands! {
    RESET = Reset,
    BOLD = Bold,
    DIM = Dim,
    ITALIC = Italic,
    UNDERLINE = Underline,
    BLINK = Blink,
    REVERSE = Reverse,
    HIDDEN = Hidden,
    STRIKE = Strike,
    OVERLINE = Overline,
    NORMAL_INTENSITY = NormalIntensity,
    NO_ITALIC = NoItalic,
    NO_UNDERLINE = NoUnderline,
    NO_BLINK = NoBlink,
    NO_REVERSE = NoReverse,
    NO_HIDDEN = NoHidden,
    NO_STRIKE = NoStrike,
    NO_OVERLINE = NoOverline,
}

colors! {
    BLACK ON_BLACK,
    RED ON_RED,
    GREEN ON_GREEN,
    YELLOW ON_YELLOW,
    BLUE ON_BLUE,
    MAGENTA ON_MAGENTA,
    CYAN ON_CYAN,
    WHITE ON_WHITE,
    LIGHT_BLACK ON_LIGHT_BLACK,
    LIGHT_RED ON_LIGHT_RED,
    LIGHT_GREEN ON_LIGHT_GREEN,
    LIGHT_YELLOW ON_LIGHT_YELLOW,
    LIGHT_BLUE ON_LIGHT_BLUE,
    LIGHT_MAGENTA ON_LIGHT_MAGENTA,
    LIGHT_CYAN ON_LIGHT_CYAN,
    LIGHT_WHITE ON_LIGHT_WHITE,
}

/// The sequence that restores the terminal's default foreground.
pub const DEFAULT: &str = seq!(Sgr::DefaultColor(Layer::Fg));
/// The sequence that restores the terminal's default background.
pub const ON_DEFAULT: &str = seq!(Sgr::DefaultColor(Layer::Bg));
