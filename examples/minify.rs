//! Copies terminal output, and sends the same picture with the fewest SGR codes.

mod pen;
#[path = "../support/mod.rs"]
mod support;

use std::io::{self, BufRead, BufReader, Read, Write};
use std::process::ExitCode;

use pen::Pen;
use sgr_algebra::{Depth, Event, Events, Parser, Renderer};
use support::Outcome;

const USAGE: &str = "usage: minify [--depth plain|mono|16|256|truecolor] < INPUT > OUTPUT
Sends the same picture with the fewest SGR codes. Other sequences pass through, except at `plain`.
Codes that an attribute does not hold, such as fonts, are left out.";

fn main() -> ExitCode {
    support::run(USAGE, |arguments| {
        let depth: Depth = match arguments {
            [] => Depth::TrueColor,
            [flag, depth] if flag == "--depth" => depth.parse()?,
            [flag] if flag.starts_with("--depth=") => flag["--depth=".len()..].parse()?,
            _ => return Err(format!("cannot use the arguments {arguments:?}\n{USAGE}").into()),
        };
        minify(io::stdin().lock(), Renderer::new(io::stdout().lock()).depth(depth))
    })
}

fn minify(mut input: impl BufRead, mut out: Renderer<impl Write>) -> Outcome {
    // Waiting for a second byte would hold up a live pipe, so only a possible mark does.
    let mut start = Vec::new();
    if let [0xfe | 0xff, ..] = input.fill_buf()? {
        input.by_ref().take(2).read_to_end(&mut start)?;
    }
    if let [0xff, 0xfe] | [0xfe, 0xff] = start[..] {
        return Err("the input starts with a UTF-16 byte-order mark; convert it to UTF-8".into());
    }

    let mut input = BufReader::with_capacity(1 << 16, start.chain(input));
    let (mut parser, mut pen) = (Parser::new(), Pen::default());
    while let chunk @ [_, ..] = input.fill_buf()? {
        send(parser.feed(chunk), &mut pen, &mut out)?;
        out.flush()?;
        let len = chunk.len();
        input.consume(len);
    }
    send(parser.finish(), &mut pen, &mut out)?;
    out.finish()?;
    Ok(())
}

fn send(events: Events<'_>, pen: &mut Pen, out: &mut Renderer<impl Write>) -> io::Result<()> {
    for event in events {
        match event {
            Event::Sgr(command) => pen.apply(command),
            // Trusted, so that a bell, a backspace or a Latin-1 byte arrives as it came.
            Event::Text(bytes) => out.write_trusted_text(pen.for_text(), bytes)?,
            Event::Other(sequence) => {
                out.write_trusted_sequence(pen.for_sequence(sequence), sequence)?
            }
            // Some displays fill the gap with the background.
            Event::CursorForward(columns) => {
                out.write_trusted_sequence(pen.for_text(), movement(columns, 'C'))?
            }
            Event::CursorBack(columns) => {
                let sequence = movement(columns, 'D');
                out.write_trusted_sequence(pen.for_sequence(sequence.as_bytes()), sequence)?;
            }
            _ => {}
        }
    }
    Ok(())
}

fn movement(columns: u16, direction: char) -> String {
    if columns == 1 { format!("\x1b[{direction}") } else { format!("\x1b[{columns}{direction}") }
}
