//! Rendering spans, painting values and fitting colours.

use std::fmt::Write as _;
use std::hint::black_box;

use alacritty_terminal::event::VoidListener;
use alacritty_terminal::term::{Config, Term, test::TermSize};
use alacritty_terminal::vte::ansi::Processor;
use sgr_algebra::{Color, Depth, FmtWriter, Palette, Renderer, Span};

use crate::calls::span_by_span;
use crate::emulator::Screen;
use crate::inputs::Input;
use crate::renderers::{self, PEERS, Render, convert};
use crate::styles;
use crate::table::{compare, numbers, row};
use crate::timing::{into_string, into_vec, job, race};

fn output(render: &Render<'_>) -> Vec<u8> {
    let mut out = Vec::new();
    render(&mut out).expect("a Vec takes every write");
    out
}

pub fn escape_bytes(inputs: &[Input]) {
    println!("escape bytes; each output is checked in alacritty, and `!` marks a wrong picture");
    row("", ["source", "ours", "skipping"].into_iter().chain(PEERS));
    for input @ Input { name, raw, text } in &inputs[..inputs.len() - 1] {
        let spans = input.spans();
        let ours = output(&renderers::ours(&spans));
        let skipping = output(&renderers::ours_skipping(&spans));
        let source = Screen::of(raw);
        assert_eq!(Screen::of(&ours).difference(&source), None, "{name}");
        let seen = source.clone().seen();
        assert_eq!(Screen::of(&skipping).seen().difference(&seen), None, "{name}");
        let one_by_one: Render<'_> = Box::new(|out| span_by_span(Renderer::new(out), &spans));
        assert_eq!(output(&one_by_one), ours, "{name}");
        assert_eq!(sgr_algebra::render(&spans).as_bytes(), ours, "{name}");

        let escapes = |bytes: &[u8]| bytes.len() - text.as_str().len();
        let peers = renderers::peers(&spans).into_iter().map(|render| {
            let bytes = output(&render);
            let mark = if Screen::of(&bytes).rows == source.rows { "" } else { "!" };
            format!("{mark}{}", escapes(&bytes))
        });
        let own = [raw.as_bytes(), &ours, &skipping].map(|bytes| escapes(bytes).to_string());
        row(name, own.into_iter().chain(peers));
    }
}

pub fn render(inputs: &[Input]) {
    println!("`write_spans` into a Vec");
    compare(inputs, [&["ns a span"], &["write_text", "to String"], &PEERS], |input| {
        let spans = input.spans();
        let mut jobs = vec![
            into_vec(renderers::ours(&spans)),
            into_vec(|out| {
                let mut renderer = Renderer::new(out);
                renderer.write_text(&input.text)?;
                renderer.reset()
            }),
            into_string(|out| {
                let mut renderer = Renderer::new(FmtWriter(out));
                renderer.write_spans(&spans)?;
                renderer.finish().map(drop)
            }),
        ];
        jobs.extend(renderers::peers(&spans).into_iter().map(into_vec));
        (spans.len(), race(jobs))
    });
}

pub fn render_and_emulate(inputs: &[Input]) {
    println!("rendering, and alacritty reading it");
    compare(inputs, [&["ns a span"], &[], &["termcolor"]], |input| {
        let spans = input.spans();
        let contestants = [renderers::ours(&spans), renderers::termcolor(&spans)];
        let jobs = contestants.map(|render| {
            let config = Config { scrolling_history: 0, ..Config::default() };
            let mut term = Term::new(config, &TermSize::new(200, 50), VoidListener);
            let (mut processor, mut out) = (<Processor>::new(), Vec::new());
            job(move || {
                out.clear();
                render(&mut out).expect("a Vec takes every write");
                processor.advance(&mut term, &out);
            })
        });
        (spans.len(), race(jobs.into()))
    });
}

pub fn paint(inputs: &[Input]) {
    println!("one `write!` of a painted value into a String, over the styled spans");
    paint_at(inputs, Depth::TrueColor);
    println!("the same, with each attribute first fitted to 256 colours");
    paint_at(inputs, Depth::Ansi256);
}

fn paint_at(inputs: &[Input], depth: Depth) {
    compare(inputs, [&["ns a value"], &[], &PEERS[1..]], |input| {
        let styled = input.text.spans().filter(|span| !span.attr.is_empty());
        let spans: Vec<Span<'_>> = styled.map(|s| Span::new(s.attr.fit(depth), s.text)).collect();
        macro_rules! each {
            ($to_style:expr, |$style:ident, $text:ident| $($format:tt)*) => {{
                let styled = convert(&spans, $to_style);
                into_string(move |out| {
                    styled.iter().try_for_each(|&($style, $text)| write!(out, $($format)*))
                })
            }};
        }
        let times = race(vec![
            each!(|attr| attr, |attr, text| "{}", attr.paint(text)),
            each!(anstyle::Style::from, |style, text| "{style}{text}{style:#}"),
            each!(styles::nu, |style, text| "{}", style.paint(text)),
            each!(styles::owo, |style, text| "{}", style.style(text)),
            each!(styles::yansi, |style, text| "{}", yansi::Paint::paint(text, style)),
            each!(styles::crossterm, |style, text| "{}", style.apply(text)),
        ]);
        (spans.len(), times)
    });
}

pub fn downgrade(inputs: &[Input]) {
    println!("the inputs' rgb888 colours to the 256");
    let spans = inputs[..inputs.len() - 1].iter().flat_map(|input| input.text.spans());
    let colors = spans.flat_map(|span| [span.attr.foreground(), span.attr.background()]).flatten();
    let rgb: Vec<[u8; 3]> =
        colors.filter(|c| c.index().is_none()).map(|c| Palette::XTERM.rgb(c)).collect();
    let ours = |[r, g, b]: [u8; 3]| Color::rgb888(r, g, b).downgrade(Depth::Ansi256);
    let times = race(vec![
        job(|| rgb.iter().for_each(|&color| _ = black_box(ours(color)))),
        job(|| rgb.iter().for_each(|&color| _ = black_box(ansi_colours::ansi256_from_rgb(color)))),
    ]);
    row("", ["ns a colour", "ansi_colours"]);
    numbers("all inputs", [times[0] / rgb.len() as f64, times[1] / times[0]]);
}
