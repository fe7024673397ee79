//! What several test files share.

use std::fmt;

use proptest::prelude::*;
use proptest::test_runner::{FileFailurePersistence, RngSeed};
use sgr_algebra::{Attr, Depth, FmtWriter, Link, Renderer, Span, Style, Text, lay_out, testing};

use crate::support::emulator::Screen;

pub const DEPTHS: [Depth; 5] =
    [Depth::Plain, Depth::Mono, Depth::Ansi16, Depth::Ansi256, Depth::TrueColor];

/// A fixed seed unless `PROPTEST_RNG_SEED` gives another, and failures kept at the top level.
pub fn seeded(name: &str) -> ProptestConfig {
    let path = format!("{}/proptest-regressions/{name}.txt", env!("CARGO_MANIFEST_DIR"));
    let mut config =
        ProptestConfig::with_failure_persistence(FileFailurePersistence::Direct(path.leak()));
    if config.rng_seed == RngSeed::Random {
        config.rng_seed = RngSeed::Fixed(0x1b5b_306d);
    }
    config
}

/// As `seeded`, with `times` as many cases, whatever `PROPTEST_CASES` asks for.
pub fn seeded_times(name: &str, times: u32) -> ProptestConfig {
    let config = seeded(name);
    ProptestConfig { cases: config.cases * times, ..config }
}

pub fn attr(text_form: &str) -> Attr {
    text_form.parse().unwrap()
}

pub fn text(spans: &[(&str, &str)]) -> Text {
    spans.iter().map(|&(form, text)| (attr(form), text)).collect()
}

pub fn link() -> Link {
    Link::new("x:y").unwrap()
}

pub type StringRenderer = Renderer<FmtWriter<String>>;

pub fn renderer() -> StringRenderer {
    Renderer::new(FmtWriter(String::new()))
}

/// How many bytes a renderer holds before it has to write.
pub fn buffer_room() -> usize {
    let mut out = renderer();
    while out.get_ref().0.is_empty() {
        out.write(Attr::EMPTY, "x").unwrap();
    }
    out.get_ref().0.len()
}

pub fn render_with<'a>(
    mut renderer: StringRenderer,
    spans: impl IntoIterator<Item: Into<Span<'a>>>,
) -> String {
    renderer.write_spans(spans).unwrap();
    renderer.finish().unwrap().0
}

/// Pairs that share most parts, and pairs that share few.
pub fn pairs() -> impl Strategy<Value = (Attr, Attr)> {
    prop_oneof![3 => testing::neighbors(), 1 => any::<(Attr, Attr)>()]
}

/// Each character with its attribute and link.
pub fn cells(text: &Text) -> Vec<(char, Attr, Option<Link>)> {
    let spans = text.linked_spans();
    let cells = |(span, link): (Span, Option<&Link>)| {
        span.text.chars().map(|c| (c, span.attr, link.cloned())).collect::<Vec<_>>()
    };
    spans.flat_map(cells).collect()
}

/// Bytes with their escapes shown, so that a failed comparison can be read.
pub fn shown(bytes: impl AsRef<[u8]>) -> String {
    bytes.as_ref().escape_ascii().to_string()
}

/// The styles that alacritty does not keep, or reads as another.
pub const NOT_IN_ALACRITTY: Style =
    Style::BLINK.union(Style::RAPID_BLINK).union(Style::OVERLINE).union(Style::DOUBLE_UNDERLINE);

/// Letters, spaces and line ends, with attributes that alacritty has.
pub fn alacritty_text() -> impl Strategy<Value = Text> {
    let simplify = |c: char| match c {
        'a'..='h' => ' ',
        'i' => '\n',
        'j'..='z' => c,
        _ => '語',
    };
    any::<Text>().prop_map(move |text| {
        let simple = text.spans().map(|span| {
            let text: String = span.text.chars().map(simplify).collect();
            (span.attr.without_style(NOT_IN_ALACRITTY), text)
        });
        simple.collect()
    })
}

/// Every style, and three colours of the longest kind.
pub fn worst_case() -> Attr {
    attr("#c8c9ca on #d2d3d4 underline-color #dcddde") + Style::all()
}

/// The parameters of each sequence in `rendered`, which holds SGR alone.
pub fn parameter_lists(rendered: &str) -> Vec<&str> {
    rendered.split("\x1b[").skip(1).map(|rest| rest.split_once('m').unwrap().0).collect()
}

/// The screen that the spans ask for, where a cell has what `shows` makes of its attribute.
pub fn screen_asked_for<'a>(
    spans: impl IntoIterator<Item = Span<'a>>,
    shows: fn(Attr) -> Attr,
) -> Screen {
    let mut rows = vec![Vec::new()];
    for span in spans {
        for c in span.text.chars() {
            match c {
                '\n' => rows.push(Vec::new()),
                _ => rows.last_mut().unwrap().push((c, shows(span.attr))),
            }
        }
    }
    Screen { rows, pen: Attr::EMPTY }.trimmed()
}

/// The text of each row that `lay_out` returns.
pub fn lines(input: &str, width: usize) -> Vec<String> {
    lay_out(input, width).iter().map(|line| line.as_str().to_owned()).collect()
}

/// The rows that `lay_out` returns, to compare with a terminal's.
pub fn laid_out(input: &str, width: usize) -> Screen {
    screen_of_rows(&lay_out(input, width))
}

pub fn screen_of_rows(rows: &[Text]) -> Screen {
    let row = |row: &Text| cells(row).into_iter().map(|(c, attr, _)| (c, attr)).collect();
    Screen { rows: rows.iter().map(row).collect(), pen: Attr::EMPTY }.trimmed()
}

pub fn fitted(mut screen: Screen, depth: Depth) -> Screen {
    screen.rows.iter_mut().flatten().for_each(|(_, attr)| *attr = attr.fit(depth));
    screen.trimmed()
}

/// A value that leaves its formatting to a closure.
pub struct FromFn<F: Fn(&mut fmt::Formatter<'_>) -> fmt::Result>(pub F);

impl<F: Fn(&mut fmt::Formatter<'_>) -> fmt::Result> fmt::Display for FromFn<F> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.0(f)
    }
}

/// A value that writes `half`, and then fails.
#[derive(Clone, Copy)]
pub struct Fails;

impl fmt::Display for Fails {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str("half").and(Err(fmt::Error))
    }
}
