//! The contrast ratio of WCAG 2, in whole numbers, since `core` has no `powf`.

use crate::algebra::{Color, Palette};

const FULL_LIGHT: u32 = u32::MAX;

/// The light that each sRGB value gives.
static LIGHT: [u32; 256] = {
    let mut table = [0; 256];
    let mut value = 0;
    while value < 256 {
        table[value] = (linear(value as f64 / 255.0) * FULL_LIGHT as f64) as u32;
        value += 1;
    }
    table
};

const fn linear(encoded: f64) -> f64 {
    if encoded <= 0.04045 {
        return encoded / 12.92;
    }
    // x^2.4 is x² times the fifth root of x², which Newton's method finds.
    let base = (encoded + 0.055) / 1.055;
    let (square, mut root, mut step) = (base * base, 1.0, 0);
    while step < 20 {
        root = (4.0 * root + square / (root * root * root * root)) / 5.0;
        step += 1;
    }
    square * root
}

/// Relative luminance plus 0.05, times a constant.
fn brightness(color: Color) -> u64 {
    let [r, g, b] = Palette::XTERM.rgb(color).map(|value| u64::from(LIGHT[usize::from(value)]));
    2126 * r + 7152 * g + 722 * b + 500 * u64::from(FULL_LIGHT)
}

/// The contrast of two colours in xterm's palette, in tenths and rounded down: 10 to 210.
pub(super) fn contrast_tenths(a: Color, b: Color) -> u64 {
    let (a, b) = (brightness(a), brightness(b));
    10 * a.max(b) / a.min(b)
}
