//! Draws escape-coded text on an `embedded-graphics` display, and saves that as a PNG.

mod support;

use std::convert::Infallible;
use std::fs;
use std::process::ExitCode;

use embedded_graphics::framebuffer::{Framebuffer, buffer_size};
use embedded_graphics::mono_font::{MonoTextStyle, MonoTextStyleBuilder, iso_8859_1 as fonts};
use embedded_graphics::pixelcolor::Rgb888;
use embedded_graphics::pixelcolor::raw::{BigEndian, RawU24};
use embedded_graphics::prelude::*;
use embedded_graphics::text::{Baseline, Text as Glyphs};
use sgr_algebra::{Attr, Color, Palette, Style, lay_out};
use unicode_width::UnicodeWidthChar;

const USAGE: &str = "usage: display OUTPUT.png [INPUT]
Draws a sample, or the first 60 by 12 cells of an escape-coded UTF-8 file.";

const SAMPLE: &str = "
 \x1b[1;97mPump station 4\x1b[m   \x1b[30;102m running \x1b[m

 flow      \x1b[96m12.4\x1b[m l/s    \x1b[46m\x1b[18C\x1b[100m\x1b[12C\x1b[m
 pressure  \x1b[38;5;214m 3.9\x1b[m bar    \x1b[48;5;214m\x1b[26C\x1b[100m\x1b[4C\x1b[m
 water     \x1b[38;2;120;170;255m  11\x1b[m °C     \x1b[48;2;120;170;255m\x1b[7C\x1b[100m\x1b[23C\x1b[m

 \x1b[9mfilter due\x1b[29m  \x1b[4mfilter changed\x1b[24m  \x1b[3mby the night shift\x1b[m
 overwritten: 123\x1b[2D\x1b[93m456\x1b[m   \x1b[7m reversed \x1b[m

\x1b[97;41m valve 2 is slow to close\x1b[99C";

const CELL: Size = fonts::FONT_8X13.character_size;
const COLUMNS: usize = 60;
const ROWS: usize = 12;
const WIDTH: usize = COLUMNS * CELL.width as usize;
const HEIGHT: usize = ROWS * CELL.height as usize;

type Display =
    Framebuffer<Rgb888, RawU24, BigEndian, WIDTH, HEIGHT, { buffer_size::<Rgb888>(WIDTH, HEIGHT) }>;

fn main() -> ExitCode {
    support::run(USAGE, |arguments| {
        let (output, input) = match arguments {
            [output] => (output, SAMPLE.to_owned()),
            [output, path] => {
                (output, fs::read_to_string(path).map_err(|e| format!("{path}: {e}"))?)
            }
            _ => return Err(USAGE.into()),
        };
        let mut display = Display::new();
        let Ok(()) = draw_backdrop(&mut display);
        let Ok(()) = draw_text(&mut display, &input);

        let mut png = Vec::new();
        let mut encoder = png::Encoder::new(&mut png, WIDTH as u32, HEIGHT as u32);
        encoder.set_color(png::ColorType::Rgb);
        encoder.write_header()?.write_image_data(display.data())?;
        Ok(fs::write(output, png).map_err(|error| format!("{output}: {error}"))?)
    })
}

/// A gradient, to show that an unset background is transparent.
fn draw_backdrop(display: &mut Display) -> Result<(), Infallible> {
    let shade =
        |at: Point| Pixel(at, Rgb888::new(10, 14 + (at.y / 8) as u8, 24 + (at.x / 10) as u8));
    display.draw_iter(display.bounding_box().points().map(shade))
}

fn draw_text(display: &mut Display, input: &str) -> Result<(), Infallible> {
    for (row, line) in (0..ROWS as u32).zip(lay_out(input, COLUMNS)) {
        let mut at = Point::zero() + CELL.y_axis() * row;
        // An unset foreground is transparent too, so the text goes under a base that sets one.
        for span in &line.under(Attr::fg(Color::WHITE)) {
            let style = text_style(span.attr);
            for character in span.text.chars() {
                let columns = character.width().unwrap_or(1) as u32;
                let glyph = character.to_string().repeat(columns as usize);
                at = Glyphs::with_baseline(&glyph, at, style, Baseline::Top).draw(display)?;
            }
        }
    }
    Ok(())
}

fn text_style(attr: Attr) -> MonoTextStyle<'static, Rgb888> {
    let has = |style: Style| attr.style().contains(style);
    let mut builder =
        MonoTextStyleBuilder::new().font(match (has(Style::BOLD), has(Style::ITALIC)) {
            (true, _) => &fonts::FONT_8X13_BOLD,
            (_, true) => &fonts::FONT_8X13_ITALIC,
            _ => &fonts::FONT_8X13,
        });
    if has(Style::UNDERLINE) {
        builder = builder.underline();
    }
    if has(Style::STRIKE) {
        builder = builder.strikethrough();
    }
    let (ink, paper) = match has(Style::REVERSE) {
        true => (attr.background().or(Some(Color::BLACK)), attr.foreground()),
        false => (attr.foreground(), attr.background()),
    };
    let pixel = |color: Color| {
        let [r, g, b] = Palette::CAMPBELL.rgb(color);
        Rgb888::new(r, g, b)
    };
    let mut style = builder.build();
    style.text_color = ink.filter(|_| !has(Style::HIDDEN)).map(pixel);
    style.background_color = paper.map(pixel);
    style
}
