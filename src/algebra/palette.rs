//! The RGB values that colours stand for.

use super::{Color, ColorKind};

/// The RGB value of each level of xterm's cube.
pub(crate) const CUBE_VALUES: [u8; 6] = [0, 95, 135, 175, 215, 255];

/// The RGB value of a level of xterm's gray ramp.
pub(crate) const fn gray_value(level: u8) -> u8 {
    8 + 10 * level
}

/// A terminal theme's RGB values for the 16 basic colours.
///
/// Use a palette to convert any [`Color`] to RGB. The colour cube and the grays have xterm's values
/// in every palette.
///
/// ```
/// use sgr_algebra::{Color, Palette};
///
/// assert_eq!(Palette::XTERM.rgb(Color::RED), [0xcd, 0, 0]);
/// assert_eq!(Palette::XTERM.rgb(Color::indexed(208)), [255, 135, 0]);
///
/// let mut core = Palette::CAMPBELL.core();
/// core[1] = [0xe0, 0x6c, 0x75];
/// assert_eq!(Palette::new(core).rgb(Color::RED), [0xe0, 0x6c, 0x75]);
/// ```
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct Palette {
    core: [[u8; 3]; 16],
}

impl Palette {
    /// The colours that xterm uses. This is the default palette.
    pub const XTERM: Self = Self::from_hex([
        0x000000, 0xcd0000, 0x00cd00, 0xcdcd00, 0x0000ee, 0xcd00cd, 0x00cdcd, 0xe5e5e5, //
        0x7f7f7f, 0xff0000, 0x00ff00, 0xffff00, 0x5c5cff, 0xff00ff, 0x00ffff, 0xffffff,
    ]);

    /// The colours that the Windows console and the embedded-text crate use.
    pub const CAMPBELL: Self = Self::from_hex([
        0x0c0c0c, 0xc50f1f, 0x13a10e, 0xc19c00, 0x0037da, 0x881798, 0x3a96dd, 0xcccccc, //
        0x767676, 0xe74856, 0x16c60c, 0xf9f1a5, 0x3b78ff, 0xb4009e, 0x61d6d6, 0xf2f2f2,
    ]);

    /// Creates a palette from the RGB values of the 16 basic colours, in index order.
    #[must_use]
    pub const fn new(core: [[u8; 3]; 16]) -> Self {
        Self { core }
    }

    /// Returns the RGB values of the 16 basic colours, in index order.
    #[must_use]
    pub const fn core(&self) -> [[u8; 3]; 16] {
        self.core
    }

    /// Returns the red, green and blue values of a colour in this palette.
    #[must_use]
    pub const fn rgb(&self, color: Color) -> [u8; 3] {
        match color.kind() {
            ColorKind::Core(index) => self.core[index as usize],
            ColorKind::Cube(r, g, b) => {
                [CUBE_VALUES[r as usize], CUBE_VALUES[g as usize], CUBE_VALUES[b as usize]]
            }
            ColorKind::Gray(level) => [gray_value(level); 3],
            ColorKind::Rgb888(r, g, b) => [r, g, b],
        }
    }

    const fn from_hex(hex: [u32; 16]) -> Self {
        let mut core = [[0; 3]; 16];
        let mut index = 0;
        while index < 16 {
            let [_, r, g, b] = hex[index].to_be_bytes();
            core[index] = [r, g, b];
            index += 1;
        }
        Self { core }
    }
}

impl Default for Palette {
    fn default() -> Self {
        Self::XTERM
    }
}
