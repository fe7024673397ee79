//! This crate and its peers on the same real spans. Run with `cargo bench`, or with
//! `cargo bench -- NAME` for the sections whose names hold `NAME`.

#[path = "../../tests/support/captures.rs"]
mod captures;
#[path = "../../tests/support/emulator.rs"]
mod emulator;
mod renderers;
mod styles;
mod timing;

use std::fmt::{self, Write as _};
use std::hint::black_box;
use std::io;

use emulator::Screen;
use renderers::{PEERS, Render, convert};
use sgr_algebra::{Color, Depth, FmtWriter, Palette, Renderer, Span, Text, parse};
use timing::{Job, geometric_mean, race};

struct Capture {
    name: &'static str,
    raw: String,
    text: Text,
}

type Section = fn(&[Capture]);

fn main() {
    // The peers must send colour whatever the environment says.
    crossterm::style::force_color_output(true);
    yansi::enable();

    let captures = captures::NAMES.map(|name| {
        let raw = captures::read(name);
        Capture { name, text: captures::cut(&raw), raw }
    });
    let sections: [(&str, Section); 6] = [
        ("escape bytes", escape_bytes),
        ("render", render),
        ("paint", paint),
        ("parse", parse_captures),
        ("downgrade", downgrade),
        ("scale", scale),
    ];
    let filter = std::env::args().skip(1).find(|arg| !arg.starts_with('-')).unwrap_or_default();
    for (name, section) in sections.into_iter().filter(|(name, _)| name.contains(&filter)) {
        print!("\n== {name}: ");
        section(&captures);
    }
}

fn row<T: fmt::Display>(name: &str, cells: impl IntoIterator<Item = T>) {
    print!("{name:<15}");
    cells.into_iter().for_each(|cell| print!("{cell:>13}"));
    println!();
}

fn ratios(name: &str, ratios: impl IntoIterator<Item = f64>) {
    row(name, ratios.into_iter().map(|ratio| format!("{ratio:.2}")));
}

fn least(times: &[f64]) -> f64 {
    times.iter().copied().fold(f64::INFINITY, f64::min)
}

fn output(render: &Render<'_>) -> Vec<u8> {
    let mut out = Vec::new();
    render(&mut out).expect("a Vec takes every write");
    out
}

/// Every job reuses one buffer, so that none pays for growing it.
fn into_vec(render: Render<'_>) -> Job<'_> {
    let mut out = Vec::new();
    Box::new(move || {
        out.clear();
        render(black_box(&mut out)).expect("a Vec takes every write");
    })
}

fn into_string<'a>(write: impl Fn(&mut String) -> fmt::Result + 'a) -> Job<'a> {
    let mut out = String::new();
    Box::new(move || {
        out.clear();
        write(black_box(&mut out)).expect("a String takes every write");
    })
}

fn escape_bytes(captures: &[Capture]) {
    println!("each output is checked in alacritty, and `!` marks a wrong picture");
    row("", ["source", "ours", "skipping"].into_iter().chain(PEERS));
    for Capture { name, raw, text } in captures {
        let spans: Vec<Span<'_>> = text.spans().collect();
        let ours = output(&renderers::ours(&spans));
        let skipping = output(&renderers::ours_skipping(&spans));
        let source = Screen::of(raw);
        assert_eq!(Screen::of(&ours).difference(&source), None, "{name}");
        let seen = source.clone().seen();
        assert_eq!(Screen::of(&skipping).seen().difference(&seen), None, "{name}");
        assert_eq!(output(&renderers::ours_span_by_span(&spans)), ours, "{name}");
        assert_eq!(sgr_algebra::render(&spans).as_bytes(), ours, "{name}");

        let escapes = |bytes: &[u8]| bytes.len() - text.as_str().len();
        let peers = renderers::peers(&spans).into_iter().map(|render| {
            let bytes = output(&render);
            let mark = if Screen::of(&bytes).rows == source.rows { "" } else { "!" };
            format!("{mark}{}", escapes(&bytes))
        });
        row(
            name,
            [raw.as_bytes(), &ours, &skipping]
                .map(|b| escapes(b).to_string())
                .into_iter()
                .chain(peers),
        );
    }
}

fn render(captures: &[Capture]) {
    println!("ns a span for `write_spans`, then every other time as a multiple of it");
    row("", ["ns", "write", "to String"].into_iter().chain(PEERS));
    let mut leads = Vec::new();
    for capture in captures {
        let spans: Vec<Span<'_>> = capture.text.spans().collect();
        let mut jobs = vec![
            into_vec(renderers::ours(&spans)),
            into_vec(renderers::ours_span_by_span(&spans)),
            into_string(|out| {
                let mut renderer = Renderer::new(FmtWriter(out));
                renderer.write_spans(&spans)?;
                renderer.finish().map(drop)
            }),
        ];
        jobs.extend(renderers::peers(&spans).into_iter().map(into_vec));
        let times = race(jobs);
        let others = times[1..].iter().map(|time| time / times[0]);
        ratios(capture.name, [times[0] / spans.len() as f64].into_iter().chain(others));
        leads.push(least(&times[3..]) / times[0]);
    }
    println!("{:.2} times the fastest peer of each capture", geometric_mean(&leads));
}

fn paint(captures: &[Capture]) {
    println!("ns for one `write!` of a painted span, then each peer's time as a multiple of it");
    row("", ["ns"].into_iter().chain(PEERS));
    let mut leads = Vec::new();
    for capture in captures {
        let spans: Vec<Span<'_>> = capture.text.spans().filter(|s| !s.attr.is_empty()).collect();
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
        let others = times[1..].iter().map(|time| time / times[0]);
        ratios(capture.name, [times[0] / spans.len() as f64].into_iter().chain(others));
        leads.push(least(&times[1..]) / times[0]);
    }
    println!("{:.2} times the fastest peer of each capture", geometric_mean(&leads));
}

#[derive(Default)]
struct Count(usize);

impl vte::Perform for Count {
    fn print(&mut self, _: char) {
        self.0 += 1;
    }

    fn csi_dispatch(&mut self, _: &vte::Params, _: &[u8], _: bool, _: char) {
        self.0 += 1;
    }
}

fn parse_job(input: &str) -> Job<'_> {
    Box::new(move || {
        for span in parse(black_box(input)) {
            black_box((span.attr, span.text.len()));
        }
    })
}

fn parse_captures(captures: &[Capture]) {
    println!("MB/s for `parse`, then the time of vte, which only counts, as a multiple of it");
    row("", ["MB/s", "vte"]);
    let mut leads = Vec::new();
    for Capture { name, raw, .. } in captures {
        let vte = || {
            let mut count = Count::default();
            vte::Parser::new().advance(&mut count, black_box(raw.as_bytes()));
            black_box(count.0);
        };
        let times = race(vec![parse_job(raw), Box::new(vte)]);
        ratios(name, [raw.len() as f64 * 1e3 / times[0], times[1] / times[0]]);
        leads.push(times[1] / times[0]);
    }
    println!("{:.2} times vte", geometric_mean(&leads));
}

fn downgrade(captures: &[Capture]) {
    println!("ns for rgb888 to Ansi256, then the time of anstyle-lossy as a multiple of it");
    let attrs = captures.iter().flat_map(|capture| capture.text.spans()).map(|span| span.attr);
    let colors = attrs.flat_map(|attr| [attr.foreground(), attr.background()]).flatten();
    let rgb: Vec<[u8; 3]> =
        colors.filter(|c| c.index().is_none()).map(|c| Palette::XTERM.rgb(c)).collect();
    let ours = |[r, g, b]: [u8; 3]| Color::rgb888(r, g, b).downgrade(Depth::Ansi256);
    let lossy = |[r, g, b]: [u8; 3]| anstyle_lossy::rgb_to_xterm(anstyle::RgbColor(r, g, b));
    let times = race(vec![
        Box::new(|| rgb.iter().for_each(|&color| _ = black_box(ours(color)))),
        Box::new(|| rgb.iter().for_each(|&color| _ = black_box(lossy(color)))),
    ]);
    ratios("all captures", [times[0] / rgb.len() as f64, times[1] / times[0]]);
}

fn scale(captures: &[Capture]) {
    println!("all captures through `parse` and a renderer, ten times over against once");
    let once: String = captures.iter().map(|capture| &*capture.raw).collect();
    let tenfold = once.repeat(10);
    let run = |input: &str| {
        let mut sink = io::sink();
        let mut renderer = Renderer::new(black_box::<&mut dyn io::Write>(&mut sink));
        renderer.write_spans(parse(input)).expect("a sink takes every write");
    };
    let times = race(vec![Box::new(|| run(&once)), Box::new(|| run(&tenfold))]);
    let heap = |input: &str| allocation_counter::measure(|| run(input)).bytes_max;
    println!("{:.2} times the time", times[1] / times[0]);
    println!("{} bytes of heap against {}", heap(&tenfold), heap(&once));
}
