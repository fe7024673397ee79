//! SGR commands: their codes, and what each does to a terminal.

use crate::algebra::{Attr, Color, Layer, Style};

/// Declares [`Sgr`] from the chart, so that each fixed code is written down once.
macro_rules! chart {
    ($($code:literal $name:ident $doc:literal,)*) => {
        /// One command of an `ESC[…m` sequence, such as "bold" or "red background".
        ///
        /// These sequences are called SGR, which is short for Select Graphic Rendition. A command
        /// prints as a sequence of its own. To print several commands as one sequence, use
        /// [`Sequence`](crate::Sequence).
        ///
        /// ```
        /// use sgr_algebra::{Color, Layer, Sgr};
        ///
        /// assert_eq!(Sgr::Bold.to_string(), "\x1b[1m");
        /// assert_eq!(Sgr::Color(Layer::Bg, Color::indexed(214)).to_string(), "\x1b[48;5;214m");
        /// ```
        #[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
        #[non_exhaustive]
        pub enum Sgr {
            $(#[doc = concat!("Code `", $code, "` ", $doc)] $name,)*
            /// Code `4:3` turns on a curly underline.
            CurlyUnderline,
            /// Code `4:4` turns on a dotted underline.
            DottedUnderline,
            /// Code `4:5` turns on a dashed underline.
            DashedUnderline,
            /// Sets the foreground, background or underline colour.
            ///
            /// It prints the shortest code for that colour, out of `30` to `38`, `40` to `48`,
            /// `58`, `90` to `97` and `100` to `107`.
            Color(Layer, Color),
            /// Restores the terminal's default for one colour, with code `39`, `49` or `59`.
            DefaultColor(Layer),
        }

        impl Sgr {
            /// The number that the command's code starts with, unless it has a short form.
            #[inline]
            pub(crate) const fn number(self) -> u8 {
                match self {
                    $(Self::$name => $code,)*
                    Self::CurlyUnderline | Self::DottedUnderline | Self::DashedUnderline => 4,
                    Self::Color(layer, _) => layer.first_code() + 8,
                    Self::DefaultColor(layer) => layer.first_code() + 9,
                }
            }

            /// The command that a number stands for when it has no arguments.
            pub(crate) const fn from_number(number: u8) -> Option<Self> {
                Some(match number {
                    $($code => Self::$name,)*
                    30..=37 => Self::Color(Layer::Fg, Color::indexed(number - 30)),
                    40..=47 => Self::Color(Layer::Bg, Color::indexed(number - 40)),
                    90..=97 => Self::Color(Layer::Fg, Color::indexed(number - 90 + 8)),
                    100..=107 => Self::Color(Layer::Bg, Color::indexed(number - 100 + 8)),
                    39 => Self::DefaultColor(Layer::Fg),
                    49 => Self::DefaultColor(Layer::Bg),
                    59 => Self::DefaultColor(Layer::Underline),
                    _ => return None,
                })
            }
        }
    };
}

chart! {
    0 Reset "turns off every colour and style.",
    1 Bold "turns on bold.",
    2 Dim "turns on faint text.",
    3 Italic "turns on italic.",
    4 Underline "turns on a single underline.",
    5 Blink "turns on slow blinking.",
    6 RapidBlink "turns on fast blinking.",
    7 Reverse "swaps the foreground and the background.",
    8 Hidden "makes text invisible.",
    9 Strike "draws a line through the text.",
    10 DefaultFont "selects the primary font.",
    11 Font1 "selects alternative font 1. The Linux console switches its character set instead.",
    12 Font2 "selects alternative font 2. The Linux console switches its character set instead.",
    13 Font3 "selects alternative font 3.",
    14 Font4 "selects alternative font 4.",
    15 Font5 "selects alternative font 5.",
    16 Font6 "selects alternative font 6.",
    17 Font7 "selects alternative font 7.",
    18 Font8 "selects alternative font 8.",
    19 Font9 "selects alternative font 9.",
    20 Fraktur "selects a blackletter font.",
    21 DoubleUnderline "turns on a double underline.",
    22 NormalIntensity "turns off both bold and faint text.",
    23 NoItalic "turns off italic and blackletter.",
    24 NoUnderline "turns off every shape of underline.",
    25 NoBlink "turns off blinking.",
    27 NoReverse "stops swapping the foreground and the background.",
    28 NoHidden "makes text visible again.",
    29 NoStrike "turns off the line through the text.",
    51 Frame "draws a frame around the text.",
    52 Encircle "draws a circle around the text.",
    53 Overline "draws a line above the text.",
    54 NoFrame "turns off the frame and the circle.",
    55 NoOverline "turns off the line above the text.",
    60 IdeogramUnderline "draws a line below or to the right of ideograms.",
    61 IdeogramDoubleUnderline "draws a double line below or to the right of ideograms.",
    62 IdeogramOverline "draws a line above or to the left of ideograms.",
    63 IdeogramDoubleOverline "draws a double line above or to the left of ideograms.",
    64 IdeogramStress "draws stress marks on ideograms.",
    65 NoIdeogram "turns off the lines and marks on ideograms.",
}

impl Layer {
    /// The start of the layer's ten codes.
    #[inline]
    pub(crate) const fn first_code(self) -> u8 {
        30 + 10 * self as u8
    }
}

impl Sgr {
    /// The styles that the command turns off, and the one that it then turns on.
    #[inline]
    pub(crate) const fn effect(self) -> (Style, Style) {
        const NONE: Style = Style::empty();
        match self {
            Self::Bold => (NONE, Style::BOLD),
            Self::Dim => (NONE, Style::DIM),
            Self::Italic => (NONE, Style::ITALIC),
            Self::Reverse => (NONE, Style::REVERSE),
            Self::Hidden => (NONE, Style::HIDDEN),
            Self::Strike => (NONE, Style::STRIKE),
            Self::Overline => (NONE, Style::OVERLINE),
            Self::Blink => (Style::BLINKS, Style::BLINK),
            Self::RapidBlink => (Style::BLINKS, Style::RAPID_BLINK),
            Self::Underline => (Style::UNDERLINES, Style::UNDERLINE),
            Self::DoubleUnderline => (Style::UNDERLINES, Style::DOUBLE_UNDERLINE),
            Self::CurlyUnderline => (Style::UNDERLINES, Style::CURLY_UNDERLINE),
            Self::DottedUnderline => (Style::UNDERLINES, Style::DOTTED_UNDERLINE),
            Self::DashedUnderline => (Style::UNDERLINES, Style::DASHED_UNDERLINE),
            Self::NormalIntensity => (Style::INTENSITIES, NONE),
            Self::NoItalic => (Style::ITALIC, NONE),
            Self::NoUnderline => (Style::UNDERLINES, NONE),
            Self::NoBlink => (Style::BLINKS, NONE),
            Self::NoReverse => (Style::REVERSE, NONE),
            Self::NoHidden => (Style::HIDDEN, NONE),
            Self::NoStrike => (Style::STRIKE, NONE),
            Self::NoOverline => (Style::OVERLINE, NONE),
            _ => (NONE, NONE),
        }
    }
}

impl Attr {
    /// Returns the attribute that a terminal has after it receives `command`, if it had `self`
    /// before.
    ///
    /// ```
    /// use sgr_algebra::{Attr, Sgr, Style};
    ///
    /// let attr = Attr::st(Style::BOLD | Style::DIM | Style::ITALIC);
    /// assert_eq!(attr.apply(Sgr::NormalIntensity), Attr::st(Style::ITALIC));
    /// ```
    ///
    /// A new underline shape or blink speed replaces the old one. An `Attr` cannot hold fonts,
    /// frames or ideogram marks, so those commands leave it unchanged.
    #[must_use]
    #[inline(always)]
    pub const fn apply(self, command: Sgr) -> Self {
        match command {
            Sgr::Reset => Self::EMPTY,
            Sgr::Color(layer, color) => self.with_color(layer, Some(color)),
            Sgr::DefaultColor(layer) => self.without_color(layer),
            _ => {
                let (off, on) = command.effect();
                self.with_style(self.style().difference(off).union(on))
            }
        }
    }
}
