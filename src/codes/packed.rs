//! The attributes that most text has, packed in a word, and their diffs as copies from tables.
//!
//! The encoder fills the tables at compile time. A property test checks that the result is what
//! [`Attr::diff`] prints.

use super::diff::{OFF_CODES, ON_CODES};
use super::encode::NUMERALS;
use super::{EMPTY_WINDOW, Encoder, Sgr, Window};
use crate::algebra::{Attr, Color, Layer, Style, Unpacked};

/// An attribute with no underline colour, and no style but bold, dim, italic and underline.
///
/// It is one word: its two colours as an [`Attr`] has them, and its styles in bits that they leave
/// free. A diff between two always fits in one sequence.
#[derive(Clone, Copy, PartialEq)]
pub(crate) struct PackedAttr(pub(crate) u64);

/// Returns the bits that mark `color` in the foreground and in the background, leaving out the bit
/// that every colour has.
const fn marker_bits(color: Color) -> u64 {
    Attr::fg(color).on(color).words()[0] & !PackedAttr::HAS_COLOR
}

// `Color` decides which of its bits are free. These two colours set all the others between them.
const _: () = {
    let used = Attr::fg(Color::indexed(255)).words()[0]
        | Attr::fg(Color::rgb888(255, 255, 255)).words()[0];
    assert!(used & PackedAttr::STYLES == 0, "the packed styles overlap the bits of a colour");
};

impl PackedAttr {
    pub(crate) const EMPTY: Self = Self(0);
    const STYLE_SHIFT: u32 = 2;
    pub(crate) const STYLES: u64 = 0xf << Self::STYLE_SHIFT;
    const INTENSITIES: u64 = (Style::INTENSITIES.bits() as u64) << Self::STYLE_SHIFT;
    /// Each colour sets one of these bits.
    const HAS_COLOR: u64 = Attr::fg(Color::BLACK).on(Color::BLACK).words()[0];
    /// Each 24-bit colour sets one of these.
    pub(crate) const HAS_RGB: u64 = marker_bits(Color::rgb888(0, 0, 0));
    /// Each colour other than the 16 basic ones sets one of these bits.
    pub(crate) const HAS_NON_BASIC: u64 = Self::HAS_RGB | marker_bits(Color::indexed(!15));

    /// `None` if the attribute has any other part.
    #[inline(always)]
    pub(crate) const fn of(attr: Attr) -> Option<Self> {
        let [colors, rest] = attr.words();
        let packs = rest & !(0xf << 32) == 0;
        if packs { Some(Self(colors | rest >> (32 - Self::STYLE_SHIFT))) } else { None }
    }

    #[inline(always)]
    pub(crate) const fn attr(self) -> Attr {
        let styles = (self.0 & Self::STYLES) << (32 - Self::STYLE_SHIFT);
        Attr::from_words([self.0 & !Self::STYLES, styles])
    }

    /// Writes what the diff to `to` prints, and returns its length. The two must differ.
    ///
    /// These are the rules of [`Attr::diff`], applied to all parts at once as bit operations. Each
    /// copy has a fixed size, and what it writes beyond its codes is overwritten or ignored.
    #[inline(always)]
    pub(crate) fn encode_diff(self, to: Self, window: &mut Window) -> usize {
        if to == Self::EMPTY {
            window[..4].copy_from_slice(b"\x1b[m ");
            return 3;
        }
        // The `0;` stays only if a reset is chosen below. Otherwise the first code overwrites it.
        window[..4].copy_from_slice(b"\x1b[0;");
        let (mut still_on, mut at) = (self, 2);

        // First, turn off what `to` lacks. Of these bits, only those in `HAS_COLOR` and `STYLES`
        // mean that a whole part goes. The others are bits of a colour that is being replaced.
        let mut off = self.0 & !to.0;
        if off & (Self::HAS_COLOR | Self::STYLES) != 0 {
            // One code turns off both bold and dim, so neither can go alone.
            if off & Self::INTENSITIES != 0 {
                off |= Self::INTENSITIES;
            }
            still_on.0 &= !(off & Self::STYLES);
            let keeps = |layer: Layer| {
                still_on.color(layer).is_some() && still_on.color(layer) == to.color(layer)
            };
            // A reset is shorter than any other off code, so it wins unless a part is to be kept.
            if still_on.styles() != 0 || keeps(Layer::Fg) || keeps(Layer::Bg) {
                at = put(window, at, &OFFS[Self(off).styles()]);
            } else {
                (still_on, at) = (Self::EMPTY, 4);
            }
        }

        // Then send each part that still differs, which is where the exclusive or has any bit set.
        // A colour that goes is sent as the default colour, and every such style is one to turn on.
        let changed = Self(still_on.0 ^ to.0);
        if changed.color(Layer::Fg).is_some() {
            at = put_color(window, at, &FOREGROUNDS, to.color(Layer::Fg));
        }
        if changed.color(Layer::Bg).is_some() {
            at = put_color(window, at, &BACKGROUNDS, to.color(Layer::Bg));
        }
        if changed.styles() != 0 {
            at = put(window, at, &ONS[changed.styles()]);
        }

        // Every code in the tables ends with `;`, and the last of those becomes the final `m`.
        window[at - 1] = b'm';
        at
    }

    #[inline(always)]
    const fn color(self, layer: Layer) -> Option<Color> {
        self.attr().color(layer)
    }

    #[inline(always)]
    const fn styles(self) -> usize {
        ((self.0 & Self::STYLES) >> Self::STYLE_SHIFT) as usize
    }
}

/// Codes with a `;` after each, then padding, and their length in the last byte.
type Entry = [u8; 16];

/// The codes of one layer.
struct Colors {
    basic: [Entry; 16],
    default: Entry,
    /// These two are the same for every colour up to its first number.
    indexed: Entry,
    rgb: Entry,
}

macro_rules! sixteen {
    (|$index:ident| $entry:expr) => {{
        let (mut table, mut $index) = ([[0; 16]; 16], 0);
        while $index < 16 {
            table[$index as usize] = $entry;
            $index += 1;
        }
        table
    }};
}

static OFFS: [Entry; 16] = sixteen!(|set| styles_entry(set, false));
static ONS: [Entry; 16] = sixteen!(|set| styles_entry(set, true));
static FOREGROUNDS: Colors = colors(Layer::Fg);
static BACKGROUNDS: Colors = colors(Layer::Bg);

const fn colors(layer: Layer) -> Colors {
    Colors {
        basic: sixteen!(|index| entry(&[Sgr::Color(layer, Color::indexed(index))])),
        default: entry(&[Sgr::DefaultColor(layer)]),
        indexed: entry(&[Sgr::Color(layer, Color::indexed(16))]),
        rgb: entry(&[Sgr::Color(layer, Color::rgb888(0, 0, 0))]),
    }
}

/// The codes that turn a set of styles on, or off.
const fn styles_entry(set: u16, on: bool) -> Entry {
    let codes: &[Sgr] = if on { &ON_CODES } else { &OFF_CODES };
    let (mut chosen, mut count, mut index) = ([Sgr::Reset; 4], 0, 0);
    while index < codes.len() {
        let effect = codes[index].effect();
        if (if on { effect.1 } else { effect.0 }).bits() & set != 0 {
            chosen[count] = codes[index];
            count += 1;
        }
        index += 1;
    }
    entry(chosen.split_at(count).0)
}

const fn entry(commands: &[Sgr]) -> Entry {
    let mut window = EMPTY_WINDOW;
    let (len, _) = Encoder::new(&mut window).first_sequence(commands);
    if len > 0 {
        (window[len - 1], window[2 + 15]) = (b';', len as u8 - 2);
    }
    *window.split_at(2).1.first_chunk().expect("a window is longer than an entry")
}

/// The `%` operations below change no value, but they let the compiler leave out bounds checks.
#[inline(always)]
fn put(window: &mut Window, at: usize, entry: &Entry) -> usize {
    window[at..at + 16].copy_from_slice(entry);
    at + usize::from(entry[15] % 16)
}

#[inline(always)]
fn put_color(window: &mut Window, at: usize, codes: &Colors, color: Option<Color>) -> usize {
    const LEAD: usize = "38;5;".len();
    let mut put_numbers = |lead: &Entry, numbers: &[u8]| {
        put(window, at, lead);
        numbers.iter().fold(at + LEAD, |at, &number| {
            let (numeral, len) = &NUMERALS[usize::from(number)];
            window[at..at + 4].copy_from_slice(numeral);
            at + usize::from(len % 8)
        })
    };
    match color.map(Color::unpack) {
        Some(Unpacked::Rgb(r, g, b)) => put_numbers(&codes.rgb, &[r, g, b]),
        Some(Unpacked::Index(index @ 16..)) => put_numbers(&codes.indexed, &[index]),
        Some(Unpacked::Index(index)) => put(window, at, &codes.basic[usize::from(index)]),
        None => put(window, at, &codes.default),
    }
}
