//! Colours, styles and attributes: values that know nothing of terminals or bytes.

mod attr;
mod color;
mod palette;
mod patch;
mod range_error;
mod style;

pub use attr::Attr;
pub use color::{Color, ColorKind, Layer};
pub(crate) use color::{MAX_CUBE_LEVEL, MAX_GRAY_LEVEL, Unpacked};
pub use palette::Palette;
pub(crate) use palette::{CUBE_VALUES, gray_value};
pub use patch::Patch;
pub use range_error::{Channel, RangeError};
pub use style::Style;
