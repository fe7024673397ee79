//! Agreement with the ANSI plugin of the embedded-text crate.

use std::cell::RefCell;

use embedded_graphics::mock_display::MockDisplay;
use embedded_graphics::pixelcolor::Rgb888;
use embedded_graphics::prelude::*;
use embedded_graphics::primitives::Rectangle;
use embedded_graphics::text::renderer::{CharacterStyle, TextMetrics, TextRenderer};
use embedded_graphics::text::{Baseline, DecorationColor};
use embedded_text::TextBox;
use embedded_text::plugin::ansi::Ansi;
use proptest::collection;
use proptest::prelude::*;
use sgr_algebra::{Palette, Style, parse};

use crate::support::helpers::seeded;

#[derive(Clone, Copy, Debug, Default, PartialEq)]
struct Look {
    foreground: Option<Rgb888>,
    background: Option<Rgb888>,
    underline: bool,
    strike: bool,
}

/// A font of one pixel that notes how each character was to be drawn.
#[derive(Clone)]
struct Recorder<'a> {
    look: Look,
    drawn: &'a RefCell<Vec<(char, Look)>>,
}

impl CharacterStyle for Recorder<'_> {
    type Color = Rgb888;

    fn set_text_color(&mut self, color: Option<Rgb888>) {
        self.look.foreground = color;
    }

    fn set_background_color(&mut self, color: Option<Rgb888>) {
        self.look.background = color;
    }

    fn set_underline_color(&mut self, color: DecorationColor<Rgb888>) {
        self.look.underline = !color.is_none();
    }

    fn set_strikethrough_color(&mut self, color: DecorationColor<Rgb888>) {
        self.look.strike = !color.is_none();
    }
}

impl TextRenderer for Recorder<'_> {
    type Color = Rgb888;

    fn draw_string<D: DrawTarget>(
        &self,
        text: &str,
        at: Point,
        baseline: Baseline,
        _: &mut D,
    ) -> Result<Point, D::Error> {
        self.drawn.borrow_mut().extend(text.chars().map(|c| (c, self.look)));
        Ok(self.measure_string(text, at, baseline).next_position)
    }

    fn draw_whitespace<D: DrawTarget>(
        &self,
        width: u32,
        at: Point,
        _: Baseline,
        _: &mut D,
    ) -> Result<Point, D::Error> {
        Ok(at + Size::new(width, 0))
    }

    fn measure_string(&self, text: &str, at: Point, _: Baseline) -> TextMetrics {
        let size = Size::new(text.len() as u32, 1);
        TextMetrics { bounding_box: Rectangle::new(at, size), next_position: at + size.x_axis() }
    }

    fn line_height(&self) -> u32 {
        1
    }
}

fn theirs(input: &str) -> Vec<(char, Look)> {
    let drawn = RefCell::default();
    let font = Recorder { look: Look::default(), drawn: &drawn };
    let text_box = TextBox::new(input, Rectangle::new(Point::zero(), Size::new(1000, 9)), font);
    text_box.add_plugin(Ansi::new()).draw(&mut MockDisplay::new()).unwrap();
    drawn.take()
}

fn ours(input: &str) -> Vec<(char, Look)> {
    let pixel = |[r, g, b]: [u8; 3]| Rgb888::new(r, g, b);
    let mut drawn = Vec::new();
    for span in parse(input) {
        let look = Look {
            foreground: span.attr.foreground().map(|color| pixel(Palette::CAMPBELL.rgb(color))),
            background: span.attr.background().map(|color| pixel(Palette::CAMPBELL.rgb(color))),
            underline: span.attr.style().contains(Style::UNDERLINE),
            strike: span.attr.style().contains(Style::STRIKE),
        };
        drawn.extend(span.text.chars().map(|c| (c, look)));
    }
    drawn
}

#[test]
fn the_16_colors_agree() {
    for index in 0..16 {
        let (fg, bg) = [(30 + index, 40 + index), (82 + index, 92 + index)][index / 8];
        let input = format!("\x1b[{fg}ma\x1b[{bg}mb\x1b[0m\x1b[38;5;{index}mc");
        assert_eq!((ours(&input).len(), ours(&input)), (3, theirs(&input)));
    }
}

#[test]
fn a_broken_sequence_is_text_in_both() {
    // embedded-text also hands the ESC to the font, which has no glyph for it.
    let theirs = theirs("a\x1b[3éb").into_iter().filter(|(c, _)| *c != '\x1b');
    assert_eq!(ours("a\x1b[3éb"), theirs.collect::<Vec<_>>());
}

proptest! {
    #![proptest_config(seeded("embedded_text"))]

    /// One code a sequence, since embedded-text reads no more.
    #[test]
    fn colors_lines_and_resets_agree(
        codes in collection::vec("[3-4][0-79]|0|2?[49]|[34]8;2(;(1[0-9]{2}|[0-9])){3}", 0..12),
    ) {
        let input: String = codes.iter().map(|code| format!("\x1b[{code}mp")).collect();
        prop_assert_eq!(ours(&input), theirs(&input));
    }
}
