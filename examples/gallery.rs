//! Shows styles, colours, sums, nesting and layout, and counts the bytes that the diff saved.

mod support;

use std::fmt::Alignment;
use std::io::{self, Write};
use std::process::ExitCode;

use sgr_algebra::prelude::*;
use sgr_algebra::{Depth, Link, LinkError, Renderer};

const USAGE: &str = "usage: gallery\nShows what the crate can draw, at the depth of this terminal.";
const WIDTH: u8 = 72;

fn main() -> ExitCode {
    support::run(USAGE, |arguments| {
        if let [argument, ..] = arguments {
            return Err(format!("unknown argument {argument:?}\n{USAGE}").into());
        }
        let page = section("Styles", styles())
            + section("Basic colours", basic_colors())
            + section("Cube and gray ramp", palette())
            + section("24-bit", spectrum())
            + section("Sums", sums())
            + section("Nesting", nesting())
            + section("Columns and wrapping", table().beside(&"    ".into()).beside(&paragraph()))
            + section("A help page", help_page()?);

        let depth = Depth::detect(&io::stdout());
        let mut renderer = Renderer::new(Vec::new()).depth(depth);
        renderer.write_text(&page)?;
        let drawn = renderer.finish()?;

        let mut out = io::stdout().lock();
        out.write_all(&drawn)?;
        Ok(writeln!(out, "{}", savings(&page, drawn.len(), depth))?)
    })
}

fn section(title: &str, body: Text) -> Text {
    title.bold() + "\n" + body + "\n\n"
}

/// An attribute's text form, drawn in that attribute.
fn label(attr: Attr) -> Text {
    Text::from((attr, attr.to_string()))
}

/// The names are plain, since a terminal may not draw a style, and `hidden` draws nothing.
fn styles() -> Text {
    let mut text = Text::new();
    for (place, style) in Style::all().iter().enumerate() {
        if place > 0 && place % 3 == 0 {
            text += "\n";
        }
        text += "Sample".styled(style) + format!(" {:<17}", Attr::st(style));
    }
    text
}

/// The numbers are plain, since one of the 16 is the terminal's own background.
fn basic_colors() -> Text {
    let swatches: Text = (0..16).map(|n| "    ".on(Color::indexed(n))).collect();
    let numbers: Text = (0..16).map(|n| format!("{n:^4}")).collect();
    swatches + "\n" + numbers
}

fn palette() -> Text {
    let swatch = |index: u8, cells: &'static str| cells.on(Color::indexed(index));
    let mut text = Text::new();
    for green in 0..6 {
        let indices = (0..36).map(|place| 16 + 36 * (place / 6) + 6 * green + place % 6);
        text.extend(indices.map(|index| swatch(index, "  ")));
        text += "\n";
    }
    text.extend((232..=255).map(|index| swatch(index, "   ")));
    text
}

/// Half blocks, so that each cell shows two colours.
fn spectrum() -> Text {
    let color = |column: u8, brightness: f32| {
        let [r, g, b] = [0.0, 1.0, 2.0].map(|channel: f32| {
            let turn = f32::from(column) / f32::from(WIDTH) - channel / 3.0;
            (brightness * (0.5 + 0.5 * (turn * std::f32::consts::TAU).cos())) as u8
        });
        Color::rgb888(r, g, b)
    };
    (0..WIDTH).map(|x| '▀'.fg(color(x, 255.0)).on(color(x, 190.0))).collect()
}

fn sums() -> Text {
    let base = Attr::fg(Color::const_cube::<5, 3, 0>()) + Attr::bg(Color::const_gray::<4>());
    let sum = |other: Attr| label(base) + " + " + label(other) + " = " + label(base + other);
    sum(Attr::st(Style::BOLD)) + "\n" + sum(Attr::fg(Color::CYAN))
}

fn nesting() -> Text {
    let innermost = Text::from("underlined, ") + "yellow".yellow() + ", back";
    let built = Text::from("cyan, ") + innermost.under(Style::UNDERLINE.into()) + ", cyan again";
    let parsed = Text::from_ansi("already coloured: \x1b[1;31merror\x1b[0m resets to the base");
    built.under(Attr::fg(Color::CYAN))
        + "\n"
        + parsed.under(Attr::fg(Color::WHITE).on(Color::const_gray::<4>()))
}

fn table() -> Text {
    let row = |(name, color, count): (&str, Color, &str)| {
        let name = Text::from(name.fg(color)).truncate(14, "…").pad(14, Alignment::Left);
        Text::from("| ") + name + " | " + Text::from(count).pad(5, Alignment::Right) + " |"
    };
    let rows = [
        ("crème brûlée", Color::YELLOW, "12"),
        ("抹茶アイスクリーム", Color::GREEN, "七"),
        ("🍓 tart", Color::RED, "3 🎉"),
        ("빙수", Color::CYAN, "40"),
    ];
    Text::from_lines(rows.map(row))
}

fn paragraph() -> Text {
    let text = Text::from(
        "A highlight keeps its look when a row breaks inside it. Options such as --dry-run stay \
         whole, and so does docs/text-form.md.",
    );
    let found = text.as_str().match_indices("when a row breaks inside it");
    let ranges = found.map(|(start, words)| start..start + words.len());
    Text::from_lines(text.highlight_all(ranges, Attr::EMPTY.black().on_yellow()).wrap(40))
}

fn help_page() -> Result<Text, LinkError> {
    let link = Link::new("https://no-color.org/")?.with_id("no-color")?;
    let convention = "the NO_COLOR convention".underline().link(&link);
    let options = [
        (
            "--color <WHEN>",
            Text::from("One of auto, always or never. The first obeys ") + convention + ".",
        ),
        ("-o, --out <DIR>", Text::from("Where the pages go. The default is target/site/pages.")),
    ];
    let entries = options.map(|(flags, about)| {
        let flags = Text::from(flags.cyan()).pad(18, Alignment::Left);
        flags.beside(&Text::from_lines(about.wrap(50)))
    });
    Ok(boxed(&Text::from_lines(entries).pad(68, Alignment::Left)))
}

fn boxed(body: &Text) -> Text {
    let side = |edge: &str| Text::from_lines(body.lines().map(|_| edge.dim()));
    let rule = "─".repeat(body.width() + 2);
    let [top, bottom] = [format!("┌{rule}┐"), format!("└{rule}┘")].map(|row| row.dim().into());
    Text::from_lines([top, side("│ ").beside(body).beside(&side(" │")), bottom])
}

fn savings(page: &Text, drawn_len: usize, depth: Depth) -> String {
    if depth == Depth::Plain {
        return "No colour was sent, since this is not a terminal or colour is turned off.\n\
                To force it, set FORCE_COLOR=3 (24-bit), 2 (256 colours) or 1."
            .to_owned();
    }
    let painted = page.linked_spans().map(|(span, link)| {
        let painted = span.attr.paint(span.text).depth(depth);
        match link {
            Some(link) => painted.link(link).to_string(),
            None => painted.to_string(),
        }
    });
    let one_by_one = painted.map(|span| span.len()).sum::<usize>() - page.as_str().len();
    let sent = drawn_len - page.as_str().len();
    format!(
        "Drawn at {depth} in {sent} escape bytes. Opening and resetting each span\n\
         would take {one_by_one}, so the diff saved {}.",
        one_by_one.saturating_sub(sent)
    )
}
