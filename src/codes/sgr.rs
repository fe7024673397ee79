//! SGR commands: their codes, and what each does to a terminal.

use crate::algebra::{Attr, Color, Layer, Style};

/// Declares [`Sgr`] from the chart, so that each fixed code is written down once.
macro_rules! chart {
    ($($code:literal $name:ident $doc:literal,)*) => {
        /// One command of Select Graphic Rendition, the `ESC[…m` sequence.
        ///
        /// It prints as a sequence of its own; [`Sequence`](crate::Sequence) prints several as one.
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
            $(#[doc = concat!("`", $code, "`: ", $doc)] $name,)*
            /// `4:3`: a wavy underline.
            CurlyUnderline,
            /// `4:4`: a dotted underline.
            DottedUnderline,
            /// `4:5`: a dashed underline.
            DashedUnderline,
            /// `30`-`38`, `40`-`48`, `58`, `90`-`97` and `100`-`107`: the colour of a layer, by
            /// its shortest code.
            Color(Layer, Color),
            /// `39`, `49` and `59`: the terminal's own colour for a layer.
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
    0 Reset "no colour and no style.",
    1 Bold "bold.",
    2 Dim "faint.",
    3 Italic "italic.",
    4 Underline "a single underline.",
    5 Blink "slow blinking.",
    6 RapidBlink "fast blinking.",
    7 Reverse "foreground and background swapped.",
    8 Hidden "invisible text.",
    9 Strike "a line through the text.",
    10 DefaultFont "the primary font.",
    11 Font1 "alternative font 1. The Linux console switches its character set instead.",
    12 Font2 "alternative font 2. The Linux console switches its character set instead.",
    13 Font3 "alternative font 3.",
    14 Font4 "alternative font 4.",
    15 Font5 "alternative font 5.",
    16 Font6 "alternative font 6.",
    17 Font7 "alternative font 7.",
    18 Font8 "alternative font 8.",
    19 Font9 "alternative font 9.",
    20 Fraktur "blackletter.",
    21 DoubleUnderline "a double underline.",
    22 NormalIntensity "neither bold nor faint.",
    23 NoItalic "neither italic nor Fraktur.",
    24 NoUnderline "no underline of any shape.",
    25 NoBlink "no blinking.",
    27 NoReverse "foreground and background in their own places.",
    28 NoHidden "visible text.",
    29 NoStrike "no line through the text.",
    51 Frame "a frame round the text.",
    52 Encircle "a circle round the text.",
    53 Overline "a line above the text.",
    54 NoFrame "neither a frame nor a circle.",
    55 NoOverline "no line above the text.",
    60 IdeogramUnderline "a line below or right of ideograms.",
    61 IdeogramDoubleUnderline "a double line below or right of ideograms.",
    62 IdeogramOverline "a line above or left of ideograms.",
    63 IdeogramDoubleOverline "a double line above or left of ideograms.",
    64 IdeogramStress "stress marks on ideograms.",
    65 NoIdeogram "no ideogram line or mark.",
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
    /// The state of a terminal that showed `self`, after one command.
    ///
    /// A new underline shape or blink speed replaces the old. Fonts, Fraktur, frames and ideogram
    /// marks are no part of an `Attr`, and leave it as it is.
    ///
    /// ```
    /// use sgr_algebra::{Attr, Sgr, Style};
    ///
    /// let attr = Attr::st(Style::BOLD | Style::DIM | Style::ITALIC);
    /// assert_eq!(attr.apply(Sgr::NormalIntensity), Attr::st(Style::ITALIC));
    /// ```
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
