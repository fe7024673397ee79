//! Styled values that are formatted into a span.

use std::fmt::Display;
use std::io::{self, Write};
use std::panic::{AssertUnwindSafe, catch_unwind};

use sgr_algebra::print::{Stream, eprint};
use sgr_algebra::{Depth, Renderer, Span, prelude::*, with_format_depth};

use crate::support::child::output;
use crate::support::device::Device::{Pipe, Terminal};
use crate::support::helpers::{DEPTHS, FromFn, attr, link, renderer};
use crate::support::scripted::Scripted;

fn by_each_route(new: impl Fn() -> Renderer<Vec<u8>>, value: &dyn Display) -> [String; 2] {
    let (mut first, mut second) = (new(), new());
    first.write_value(attr("blue"), value).unwrap();
    write!(second.span(attr("blue")), "{value}").unwrap();
    [first, second].map(|out| String::from_utf8(out.finish().unwrap()).unwrap())
}

#[test]
fn every_kind_of_value_gets_the_attribute_of_the_span_unless_codes_are_passed_on() {
    let (red, full) = (attr("red"), Depth::TrueColor);
    let text = Text::from("x".red().link(&link()));
    let values: [&dyn Display; 10] = [
        &"x".red(),
        &"x".red().depth(full),
        &"x".red().link(&link()).depth(full),
        &red.nest("\x1b[1mx"),
        &red.nest("x").depth(full),
        &Span::new(red, "x"),
        &text,
        &text.depth(full),
        &FromFn(|f| write!(f, "{:x?}", red.paint(format_args!("x")))),
        &FromFn(|f| with_format_depth(full, || "x".red().fmt(f))),
    ];
    for (depth, verbatim) in DEPTHS.into_iter().flat_map(|depth| [(depth, false), (depth, true)]) {
        let new = || Renderer::new(Vec::new()).depth(depth).verbatim(verbatim);
        for value in values {
            let passes_codes_on = verbatim && depth != Depth::Plain;
            let string = if passes_codes_on { value.to_string() } else { "x".to_owned() };
            assert_eq!(
                by_each_route(new, value),
                by_each_route(new, &string),
                "{value} at {depth}"
            );
        }
    }
}

#[test]
fn the_renderer_for_data_gives_a_value_the_attribute_of_its_span_on_any_output() {
    let program = || {
        let (mut out, bold) = (Renderer::stdout_for_data(), attr("bold"));
        write!(out.span(bold), "a {}", "b".red()).unwrap();
        out.write_value(bold, "c".red().link(&link())).unwrap();
        out.write(bold, "d").unwrap();
    };
    assert_eq!(output(Pipe, "", program), "a bcd");
    for (device, environment) in
        [(Terminal, ""), (Pipe, "FORCE_COLOR=3"), (Pipe, "FORCE_COLOR=1 NO_COLOR=1")]
    {
        assert_eq!(output(device, environment, program), "\x1b[1ma bcd\x1b[m", "{environment}");
    }
}

#[test]
fn a_renderer_that_the_user_made_verbatim_passes_the_codes_of_a_value_on() {
    let printed = output(Pipe, "FORCE_COLOR=1", || {
        let mut out = Renderer::stdout_for_data().verbatim(true);
        writeln!(out.span(Attr::EMPTY), "{}", "x".red()).unwrap();
        let mut out = Renderer::new(out.finish().unwrap()).verbatim(true);
        writeln!(out.span(Attr::EMPTY), "{}", "y".red()).unwrap();
    });
    assert_eq!(printed, "\x1b[31mx\x1b[m\n\x1b[31my\x1b[m\n");
}

#[test]
fn colors_come_back_after_a_value_panics() {
    let mut out = renderer();
    let value = FromFn(|_| panic!());
    assert!(catch_unwind(AssertUnwindSafe(|| out.write_value(Attr::EMPTY, value))).is_err());
    assert_eq!("x".red().to_string(), "\x1b[31mx\x1b[m");
}

#[test]
fn a_writer_that_formats_styled_values_keeps_their_colors() {
    let mut prefixes = Vec::new();
    let mut out = Renderer::new(Scripted(|bytes: &[u8]| {
        prefixes.push("x".red().to_string());
        Ok(bytes.len())
    }));
    out.write_value(Attr::EMPTY, format_args!("{}{}", 1, "y".repeat(9000))).unwrap();
    drop(out);
    assert_eq!(prefixes, ["\x1b[31mx\x1b[m"; 2]);
}

/// Notes how a styled value is formatted in each of its calls.
struct Labeller<'a>(&'a mut Vec<String>);

impl Write for Labeller<'_> {
    fn write(&mut self, bytes: &[u8]) -> io::Result<usize> {
        self.flush().map(|()| bytes.len())
    }

    fn flush(&mut self) -> io::Result<()> {
        self.0.push("x".red().to_string());
        Ok(())
    }
}

#[test]
fn so_does_the_writer_of_a_renderer_or_a_stream_that_a_value_uses() {
    let uses: [fn(Labeller) -> io::Result<()>; 5] = [
        |writer| Renderer::new(writer).write(Attr::EMPTY, "dropped"),
        |writer| Renderer::new(writer).write(Attr::EMPTY, &"long".repeat(9000)),
        |writer| Renderer::new(writer).finish().map(drop),
        |writer| write!(Stream::new(writer), "dropped"),
        |writer| Stream::new(writer).finish().map(drop),
    ];
    for (index, write_to) in uses.into_iter().enumerate() {
        let value = FromFn(|f| {
            let mut labels = Vec::new();
            write_to(Labeller(&mut labels)).unwrap();
            labels.dedup();
            assert_eq!(labels, ["\x1b[31mx\x1b[m"], "{index}");
            "after".red().fmt(f)
        });
        let mut out = renderer();
        out.write_value(Attr::EMPTY, value).unwrap();
        assert_eq!(out.finish().unwrap().0, "after");
    }
}

#[test]
fn what_a_value_prints_elsewhere_keeps_its_colors() {
    let printed = output(Terminal, "", || {
        let value = FromFn(|f| {
            eprint!("{}", "a".red());
            write!(Stream::stdout(), "{}", "b".red()).unwrap();
            "c".red().fmt(f)
        });
        Renderer::stdout().write_value(Attr::EMPTY, value).unwrap();
    });
    assert_eq!(printed, "\x1b[31ma\x1b[m\x1b[31mb\x1b[mc");
}
