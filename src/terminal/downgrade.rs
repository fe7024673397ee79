//! The nearest colour that a depth has.

use super::Depth;
use crate::algebra::{
    Attr, CUBE_VALUES, Color, Layer, MAX_CUBE_LEVEL, MAX_GRAY_LEVEL, Palette, Unpacked, gray_value,
};

impl Color {
    /// Returns the closest colour that the given depth supports, or `None` if the depth has no
    /// colours.
    ///
    /// A colour that the depth already supports is returned unchanged.
    ///
    /// ```
    /// use sgr_algebra::{Color, Depth};
    ///
    /// let sage = Color::rgb888(0x98, 0xc3, 0x79);
    /// assert_eq!(sage.downgrade(Depth::Ansi256), Some(Color::indexed(108)));
    /// assert_eq!(sage.downgrade(Depth::Ansi16), Some(Color::GREEN));
    /// assert_eq!(sage.downgrade(Depth::Mono), None);
    /// ```
    ///
    /// - At [`Ansi256`](Depth::Ansi256), the result is the cube entry or gray that is nearest by
    ///   RGB distance, using xterm's values. It is never one of the 16 basic colours, because
    ///   themes change those.
    /// - At [`Ansi16`](Depth::Ansi16), the result has the same hue, because the nearest colour to
    ///   most pastels would be a gray. A colour with too little hue becomes one of the four basic
    ///   grays. That includes dark tints: `#002800` and `#3f0001` both become black.
    #[must_use]
    #[inline]
    pub fn downgrade(self, depth: Depth) -> Option<Self> {
        match (depth, self.unpack()) {
            (Depth::Plain | Depth::Mono, _) => None,
            (Depth::Ansi256, Unpacked::Rgb(r, g, b)) => Some(nearest_of_256([r, g, b])),
            (Depth::Ansi16, Unpacked::Rgb(..) | Unpacked::Index(16..)) => {
                Some(basic_of_same_hue(Palette::XTERM.rgb(self)))
            }
            _ => Some(self),
        }
    }
}

impl Attr {
    /// Returns the attribute with each colour [replaced by the closest one](Color::downgrade) that
    /// the depth supports.
    ///
    /// Anything that the depth cannot show at all is removed. To get exactly what is sent to a
    /// terminal, use [`fit`](Self::fit), which also keeps text readable.
    ///
    /// # Laws
    /// - Downgrading twice is the same as downgrading once.
    /// - It distributes over `+`: `(a + b).downgrade(d) == a.downgrade(d) + b.downgrade(d)`.
    #[must_use]
    pub fn downgrade(self, depth: Depth) -> Self {
        let supported = match depth {
            Depth::Plain => return Self::EMPTY,
            Depth::Ansi16 => self.without_color(Layer::Underline),
            _ => self,
        };
        Layer::ALL.into_iter().fold(supported, |attr, layer| {
            attr.with_color(layer, attr.color(layer).and_then(|color| color.downgrade(depth)))
        })
    }
}

/// The nearest cube level to each channel value.
const NEAREST_CUBE_LEVEL: [u8; 256] = {
    let mut table = [0; 256];
    let (mut value, mut level) = (0, 0);
    while value < 256 {
        if level < MAX_CUBE_LEVEL as usize
            && 2 * value > CUBE_VALUES[level] as usize + CUBE_VALUES[level + 1] as usize
        {
            level += 1;
        }
        table[value] = level as u8;
        value += 1;
    }
    table
};

/// Distance adds up by channel, so the nearest cube entry is the nearest level in each, and the
/// nearest gray is the one nearest to their mean. That leaves two candidates.
#[inline]
fn nearest_of_256(rgb: [u8; 3]) -> Color {
    let [r, g, b] = rgb.map(|value| NEAREST_CUBE_LEVEL[usize::from(value)]);
    let cube = [r, g, b].map(|level| CUBE_VALUES[usize::from(level)]);

    // Levels `n` and `n + 1` are equally near at a mean of 13 + 10n, which is a sum of 39 + 30n.
    let sum: u32 = rgb.into_iter().map(u32::from).sum();
    let level = (sum.saturating_sub(10) / 30).min(MAX_GRAY_LEVEL.into()) as u8;

    if distance(rgb, cube) <= distance(rgb, [gray_value(level); 3]) {
        Color::cube_entry(r, g, b)
    } else {
        Color::gray_entry(level)
    }
}

/// The *spread* is the largest channel minus the smallest. A colour with too little becomes the
/// nearest basic gray. Otherwise the hue comes from the channels that are nearer to the largest.
fn basic_of_same_hue(rgb @ [r, g, b]: [u8; 3]) -> Color {
    let (low, high) = (r.min(g).min(b), r.max(g).max(b));
    // Themes tint their near-black backgrounds and near-white text, which should stay gray.
    let least_visible_spread = if high < 80 { 64 } else { (high / 6).max(32) };
    let nearer = |a: Color, b: Color| {
        let distance_to = |color: Color| distance(rgb, Palette::XTERM.rgb(color));
        if distance_to(a) <= distance_to(b) { a } else { b }
    };
    if high - low < least_visible_spread {
        return nearer(
            nearer(Color::BLACK, Color::LIGHT_BLACK),
            nearer(Color::WHITE, Color::LIGHT_WHITE),
        );
    }
    // The index of a basic colour has one bit for each channel that is on.
    let lit = |value: u8| u8::from(value > low.midpoint(high));
    let hue = lit(r) | lit(g) << 1 | lit(b) << 2;
    nearer(Color::indexed(hue), Color::indexed(hue + 8))
}

/// The square of the RGB distance.
#[inline]
fn distance(a: [u8; 3], b: [u8; 3]) -> i32 {
    (0..3).map(|i| (i32::from(a[i]) - i32::from(b[i])).pow(2)).sum()
}
