//! Each crate's fastest way to write a list of spans into a `Vec<u8>`.

use std::io::{self, Write};

use crossterm::queue;
use crossterm::style::{self as ct, ContentStyle};
use sgr_algebra::{Attr, Renderer, Span};
use termcolor::{ColorSpec, WriteColor};

use crate::styles;

pub type Render<'a> = Box<dyn Fn(&mut Vec<u8>) -> io::Result<()> + 'a>;

pub const PEERS: [&str; 6] =
    ["termcolor", "anstyle", "nu-ansi-term", "owo-colors", "yansi", "crossterm"];

pub fn ours<'a>(spans: &'a [Span<'_>]) -> Render<'a> {
    Box::new(move |out| {
        let mut renderer = Renderer::new(out);
        renderer.write_spans(spans)?;
        renderer.finish().map(drop)
    })
}

pub fn ours_skipping<'a>(spans: &'a [Span<'_>]) -> Render<'a> {
    Box::new(move |out| {
        let mut renderer = Renderer::new(out).skip_invisible(true);
        renderer.write_spans(spans)?;
        renderer.finish().map(drop)
    })
}

pub fn convert<'a, S>(spans: &'a [Span<'_>], style: fn(Attr) -> S) -> Vec<(S, &'a str)> {
    spans.iter().map(|span| (style(span.attr), &*span.text)).collect()
}

/// In the order of [`PEERS`].
pub fn peers<'a>(spans: &'a [Span<'_>]) -> Vec<Render<'a>> {
    let anstyle = convert(spans, anstyle::Style::from);
    let nu: Vec<_> =
        spans.iter().map(|span| styles::nu(span.attr).paint(span.text.as_bytes())).collect();
    let owo: Vec<_> = spans.iter().map(|span| styles::owo(span.attr).style(&*span.text)).collect();
    let yansi = convert(spans, styles::yansi);
    let crossterm = convert(spans, styles::crossterm);
    vec![
        termcolor(spans),
        Box::new(move |out| {
            anstyle.iter().try_for_each(|(style, text)| {
                style.write_to(out)?;
                out.write_all(text.as_bytes())?;
                style.write_reset_to(out)
            })
        }),
        Box::new(move |out| nu_ansi_term::AnsiByteStrings(&nu).write_to(out)),
        Box::new(move |out| write!(out, "{}", owo_colors::StyledList::from(&owo))),
        Box::new(move |out| {
            yansi
                .iter()
                .try_for_each(|(style, text)| write!(out, "{}", yansi::Paint::paint(text, *style)))
        }),
        Box::new(move |out| crossterm_on_change(out, &crossterm)),
    ]
}

pub fn termcolor<'a>(spans: &'a [Span<'_>]) -> Render<'a> {
    let specs = termcolor_specs(spans);
    Box::new(move |out| termcolor_write(termcolor::Ansi::new(out), &specs))
}

pub fn termcolor_specs<'a>(spans: &'a [Span<'_>]) -> Vec<(Option<ColorSpec>, &'a str)> {
    convert(spans, |attr| (!attr.is_empty()).then(|| styles::termcolor(attr)))
}

pub fn termcolor_write(
    mut out: impl WriteColor,
    specs: &[(Option<ColorSpec>, &str)],
) -> io::Result<()> {
    termcolor_spans(&mut out, specs)?;
    out.flush()
}

#[inline]
pub fn termcolor_spans(
    out: &mut impl WriteColor,
    specs: &[(Option<ColorSpec>, &str)],
) -> io::Result<()> {
    specs.iter().try_for_each(|(spec, text)| {
        let Some(spec) = spec else { return out.write_all(text.as_bytes()) };
        out.set_color(spec)?;
        out.write_all(text.as_bytes())?;
        out.reset()
    })
}

fn crossterm_on_change(out: &mut Vec<u8>, spans: &[(ContentStyle, &str)]) -> io::Result<()> {
    let mut last = ContentStyle::new();
    for (style, text) in spans {
        if style.attributes != last.attributes {
            if !last.attributes.is_empty() {
                queue!(out, ct::SetAttribute(ct::Attribute::Reset))?;
                last = ContentStyle::new();
            }
            queue!(out, ct::SetAttributes(style.attributes))?;
        }
        let changed = |new: Option<ct::Color>, old: Option<ct::Color>| {
            (new != old).then(|| new.unwrap_or(ct::Color::Reset))
        };
        let foreground = changed(style.foreground_color, last.foreground_color);
        let background = changed(style.background_color, last.background_color);
        queue!(out, ct::SetColors(ct::Colors { foreground, background }))?;
        out.write_all(text.as_bytes())?;
        last = *style;
    }
    queue!(out, ct::ResetColor)
}
