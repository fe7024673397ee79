//! The renderer, called in the ways that programs call it.

use std::fs::File;
use std::io::{self, BufWriter, Seek, Write};

use sgr_algebra::{Attr, Color, Depth, Renderer, Span, Text, render};
use termcolor::{Ansi, NoColor, WriteColor};

use crate::inputs::Input;
use crate::renderers::{self, termcolor_specs, termcolor_write};
use crate::table::duels;
use crate::timing::{Job, into_vec, job};

pub fn span_by_span(mut out: Renderer<impl Write>, spans: &[Span<'_>]) -> io::Result<()> {
    for span in spans {
        out.write(span.attr, &span.text)?;
    }
    out.finish().map(drop)
}

pub fn spans(inputs: &[Input]) {
    println!("termcolor's time over ours, into a Vec; at `Plain`, that of its `NoColor`");
    let names = ["write", "write_spans", "Plain", "skipping", "Ansi16", "each line", "no finish"];
    duels(inputs, names, |input, duel| {
        let spans = input.spans();
        let specs = termcolor_specs(&spans);
        let colored = || into_vec(|out| termcolor_write(Ansi::new(out), &specs));
        duel(into_vec(|out| span_by_span(Renderer::new(out), &spans)), colored());
        duel(into_vec(renderers::ours(&spans)), colored());
        duel(
            into_vec(|out| span_by_span(Renderer::new(out).depth(Depth::Plain), &spans)),
            into_vec(|out| termcolor_write(NoColor::new(out), &specs)),
        );
        let skipping = |out: &mut Vec<u8>| -> io::Result<()> {
            span_by_span(Renderer::new(out).skip_invisible(true), &spans)
        };
        duel(into_vec(skipping), colored());
        duel(
            into_vec(|out| span_by_span(Renderer::new(out).depth(Depth::Ansi16), &spans)),
            colored(),
        );

        let lines: Vec<&[Span<'_>]> = spans.split_inclusive(|s| s.text.contains('\n')).collect();
        let spec_lines: Vec<_> = specs.split_inclusive(|(_, text)| text.contains('\n')).collect();
        let by_lines = || {
            into_vec(|out| {
                spec_lines.iter().try_for_each(|line| termcolor_write(Ansi::new(&mut *out), line))
            })
        };
        let finished = into_vec(|out| {
            lines.iter().try_for_each(|line| span_by_span(Renderer::new(&mut *out), line))
        });
        duel(finished, by_lines());
        // `finish` moves the renderer with its buffer, and `reset` does not.
        let reset = into_vec(|out| {
            lines.iter().try_for_each(|line| {
                let mut out = Renderer::new(&mut *out);
                line.iter().try_for_each(|span| out.write(span.attr, &span.text))?;
                out.reset()
            })
        });
        duel(reset, by_lines());
    });
}

pub fn values(inputs: &[Input]) {
    println!("the time of termcolor's `write!` over that of ours, into a Vec");
    duels(inputs, ["write_value", "span"], |input, duel| {
        let spans = input.spans();
        let specs = termcolor_specs(&spans);
        let theirs = || {
            into_vec(|out| {
                let mut out = Ansi::new(out);
                specs.iter().try_for_each(|(spec, text)| match spec {
                    None => write!(out, "{text}"),
                    Some(spec) => out.set_color(spec).and(write!(out, "{text}")).and(out.reset()),
                })
            })
        };
        let by_value = into_vec(|out| {
            let mut out = Renderer::new(out);
            spans.iter().try_for_each(|span| out.write_value(span.attr, &span.text))?;
            out.reset()
        });
        duel(by_value, theirs());
        let by_span = into_vec(|out| {
            let mut out = Renderer::new(out);
            spans.iter().try_for_each(|span| write!(out.span(span.attr), "{}", span.text))?;
            out.reset()
        });
        duel(by_span, theirs());
    });
}

pub fn span_writer(inputs: &[Input]) {
    println!("the time of `write_bytes` over that of `span(attr).write_all`, into a Vec");
    duels(inputs, ["in colour", "Plain", "verbatim"], |input, duel| {
        let spans = input.spans();
        for (depth, verbatim) in
            [(Depth::TrueColor, false), (Depth::Plain, false), (Depth::Plain, true)]
        {
            macro_rules! each {
                (|$out:ident, $span:ident| $write:expr) => {
                    into_vec(|out| {
                        let mut $out = Renderer::new(out).depth(depth).verbatim(verbatim);
                        for $span in &spans {
                            $write?;
                        }
                        $out.reset()
                    })
                };
            }
            duel(
                each!(|out, span| out.span(span.attr).write_all(span.text.as_bytes())),
                each!(|out, span| out.write_bytes(span.attr, span.text.as_bytes())),
            );
        }
    });
}

pub fn shapes(inputs: &[Input]) {
    println!("termcolor's time over ours; for `render`, that of `Text::to_string`");
    let names = ["hex dump", "skipping", "characters", "trusted", "File", "render"];
    duels(&inputs[..inputs.len() - 1], names, |input, duel| {
        let digits: Vec<String> = (0..=u8::MAX).map(|byte| format!("{byte:02x}")).collect();
        let dump = hex_dump(&input.raw.as_bytes()[..input.raw.len().min(16 << 10)], &digits);
        let specs = termcolor_specs(&dump);
        for skip in [false, true] {
            duel(
                into_vec(|out| span_by_span(Renderer::new(out).skip_invisible(skip), &dump)),
                into_vec(|out| termcolor_write(Ansi::new(out), &specs)),
            );
        }

        let all = input.text.as_str();
        let characters: Vec<&str> = all.matches(|c: char| !c.is_control()).collect();
        let attr = std::hint::black_box(Attr::fg(Color::GREEN));
        // The colour is set once, so what is left of termcolor is a copy.
        let copy = || {
            into_vec(|out| {
                let mut out = Ansi::new(out);
                characters.iter().try_for_each(|text| out.write_all(text.as_bytes()))
            })
        };
        let checked = into_vec(|out| {
            let mut out = Renderer::new(out);
            characters.iter().try_for_each(|text| out.write(attr, text))?;
            out.reset()
        });
        duel(checked, copy());
        let trusted = into_vec(|out| {
            let mut out = Renderer::new(out);
            characters.iter().try_for_each(|text| out.write_trusted_text(attr, text))?;
            out.reset()
        });
        duel(trusted, copy());

        let spans = input.spans();
        let specs = termcolor_specs(&spans);
        duel(
            into_file("ours", |file| span_by_span(Renderer::new(file), &spans)),
            into_file("peer", |file| termcolor_write(Ansi::new(BufWriter::new(file)), &specs)),
        );

        let lines: Vec<Text> = input.text.lines().collect();
        duel(
            job(|| lines.iter().map(|line| render(line).len()).sum::<usize>()),
            job(|| lines.iter().map(|line| line.to_string().len()).sum::<usize>()),
        );
    });
}

/// Two digits for each byte, coloured by its class, with plain spaces between.
fn hex_dump<'a>(bytes: &[u8], digits: &'a [String]) -> Vec<Span<'a>> {
    let cell = |(place, &byte): (usize, &u8)| {
        let color = match byte {
            b'!'..=b'~' => Color::CYAN,
            b' ' | b'\t'..=b'\r' => Color::GREEN,
            0x80.. => Color::YELLOW,
            _ => Color::MAGENTA,
        };
        let gap = if place % 16 == 15 { "\n" } else { " " };
        [Span::new(Attr::fg(color), &digits[usize::from(byte)]), Span::from(gap)]
    };
    bytes.iter().enumerate().flat_map(cell).collect()
}

fn into_file<'a>(name: &str, write: impl Fn(&File) -> io::Result<()> + 'a) -> Job<'a> {
    let path = format!("{}/{name}.ansi", env!("CARGO_TARGET_TMPDIR"));
    let mut file = File::create(path).expect("the target folder can be written");
    job(move || file.rewind().and_then(|()| write(&file)).expect("the disk has room"))
}
