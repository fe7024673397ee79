//! Draws the 256-colour chart, or prints the escape sequence for a style such as `bold 208`.

mod support;

use std::io;
use std::process::ExitCode;

use sgr_algebra::prelude::*;
use sgr_algebra::{Depth, Palette, Renderer};

const USAGE: &str = "usage: pick [ATTRIBUTE]
With no argument, draws the 256-colour chart. With one, such as `bold 208 on blue` or '#f90',
shows it at each depth, and its sequence for Rust, printf, bash and zsh.";

fn main() -> ExitCode {
    support::run(USAGE, |words| {
        let mut page = if words.is_empty() { chart() } else { recipes(words.join(" ").parse()?) };
        if words.is_empty() && Depth::detect(&io::stdout()) < Depth::Ansi256 {
            page += "\nThis output has fewer than 256 colours. To force them, set FORCE_COLOR=2.\n";
        }
        let mut out = Renderer::stdout();
        out.write_spans(&page)?;
        out.finish()?;
        Ok(())
    })
}

fn chart() -> Text {
    let rows = |first: u8, count: u8, width: u8| -> Text {
        let row = |y: u8| (0..width).map(|x| swatch(first + y * width + x)).sum::<Text>() + "\n";
        (0..count).map(row).sum()
    };
    // The six faces of the cube, three abreast.
    let cube_row = |first: u8| -> Text {
        let face = |n: u8| (0..6).map(|blue| swatch(first + 36 * n + blue)).sum::<Text>();
        face(0) + " " + face(1) + " " + face(2) + "\n"
    };
    let faces = |first: u8| (0..6).map(|green| cube_row(first + 6 * green)).sum::<Text>();
    rows(0, 2, 8) + "\n" + faces(16) + "\n" + faces(16 + 3 * 36) + "\n" + rows(232, 2, 12)
}

/// An index on its own colour, in black or white, whichever has more contrast.
fn swatch(index: u8) -> Text {
    let color = Color::indexed(index);
    let [r, g, b] = Palette::XTERM.rgb(color).map(|value| (f32::from(value) / 255.0).powf(2.2));
    let is_light = 0.2126 * r + 0.7152 * g + 0.0722 * b > 0.18;
    let ink =
        if is_light { Color::const_cube::<0, 0, 0>() } else { Color::const_cube::<5, 5, 5>() };
    format!("{index:>3} ").fg(ink).on(color).into()
}

fn recipes(attr: Attr) -> Text {
    let mut page = Text::from("preview    ") + (attr, "The quick brown fox") + "\n\n";
    for depth in [Depth::TrueColor, Depth::Ansi256, Depth::Ansi16, Depth::Mono] {
        let nearest = attr.fit(depth);
        let sequence = nearest.open().to_string().replace('\x1b', r"\e");
        page += Text::from(format!("{depth:<11}")) + (nearest, "sample");
        page += format!("  {nearest}  {sequence}").trim_end().to_owned() + "\n";
    }

    // A shell must be told which bytes take no room, or it loses its place in a long line.
    let wrap = |text: &str, esc: &str, [start, end]: [&str; 2]| {
        let [open, close] = [attr.open(), attr.close()].map(|diff| match diff.to_string() {
            nothing if nothing.is_empty() => nothing,
            sequence => format!("{start}{}{end}", sequence.replace('\x1b', esc)),
        });
        format!("{open}{text}{close}")
    };
    page + format!("\nRust       \"{}\"\n", wrap("text", r"\x1b", ["", ""]))
        + format!("printf     printf '{}\\n' text\n", wrap("%s", r"\033", ["", ""]))
        + format!("bash       PS1='{} '\n", wrap(r"\w \$", r"\e", [r"\[", r"\]"]))
        + format!("zsh        PROMPT=$'{} '\n", wrap("%~ %#", r"\e", ["%{", "%}"]))
}
