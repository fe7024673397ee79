//! Copies terminal output, and sends only the colour and style codes that change something.

mod support;

use std::io::{self, BufRead, BufReader, Read, Write};
use std::process::ExitCode;

use sgr_algebra::Depth;
use sgr_algebra::print::Stream;
use support::Outcome;

const USAGE: &str = "usage: minify [--depth plain|mono|16|256|truecolor] < INPUT > OUTPUT
Copies its input, and sends only the colour and style codes that change something.
Other sequences pass through, except at `plain`.
Codes that an attribute does not hold, such as fonts, are left out.";

fn main() -> ExitCode {
    support::run(USAGE, |arguments| {
        let depth: Depth = match arguments {
            [] => Depth::TrueColor,
            [flag, depth] if flag == "--depth" => depth.parse()?,
            [flag] if flag.starts_with("--depth=") => flag["--depth=".len()..].parse()?,
            _ => return Err(format!("cannot use the arguments {arguments:?}\n{USAGE}").into()),
        };
        minify(io::stdin().lock(), Stream::new(io::stdout().lock()).depth(depth))
    })
}

fn minify(mut input: impl BufRead, mut out: Stream<impl Write>) -> Outcome {
    // Waiting for a second byte would hold up a live pipe, so only a possible mark does.
    let mut start = Vec::new();
    if let [0xfe | 0xff, ..] = input.fill_buf()? {
        input.by_ref().take(2).read_to_end(&mut start)?;
    }
    if let [0xff, 0xfe] | [0xfe, 0xff] = start[..] {
        return Err("the input starts with a UTF-16 byte-order mark; convert it to UTF-8".into());
    }

    let mut input = BufReader::with_capacity(1 << 16, start.chain(input));
    while let chunk @ [_, ..] = input.fill_buf()? {
        out.write_all(chunk)?;
        out.flush()?;
        let len = chunk.len();
        input.consume(len);
    }
    out.finish()?;
    Ok(())
}
