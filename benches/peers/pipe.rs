//! Whole output into a real pipe, by the writer's user and system time.

use std::convert::identity;
use std::io::{self, BufWriter, Read, Write};
use std::process::{Command, Stdio};

use cpu_time::ProcessTime;
use sgr_algebra::{Depth, Renderer, Span};
use termcolor::{Ansi, BufferedStandardStream, ColorChoice, NoColor, StandardStream};

use crate::inputs::Input;
use crate::renderers::{termcolor_spans, termcolor_specs};
use crate::table::with_means;
use crate::timing::{Job, race_by};

/// The argument that makes this program the writer of the pipe.
pub const WRITER: &str = "writer-of-data";
/// An input is repeated until its text is this long, so that the output is many blocks.
const TEXT_BYTES: usize = 512 << 10;
/// The size of the blocks of `stdout_for_data`.
const BLOCK: usize = 64 << 10;

pub fn whole_output(inputs: &[Input]) {
    println!("termcolor's CPU time over that of `stdout_for_data`, span by span into a pipe");
    println!("`buffered` is its `BufferedStandardStream`, and `64 KiB` a `BufWriter` of our size");
    println!("`write_bytes` is set against `64 KiB`, and `stdout()` against its `StandardStream`");
    for (title, level) in [("in colour", "3"), ("plain", "0")] {
        let names = ["ns a span", "buffered", "64 KiB", "write_bytes", "stdout()"];
        with_means(inputs, title, names, |input| {
            let times = times_in_a_pipe(WRITER, &[("FORCE_COLOR", level)], &input.raw);
            let [ours, bytes, lines, buffered, blocks, their_lines] = times[..] else {
                panic!("{times:?}")
            };
            vec![ours, buffered / ours, blocks / ours, blocks / bytes, their_lines / lines]
        });
    }
}

/// Runs this program in a role, and reads its output as `cat` would. Returns the times it reports.
pub fn times_in_a_pipe(role: &str, environment: &[(&str, &str)], input: &str) -> Vec<f64> {
    let mut command = Command::new(std::env::current_exe().expect("this program has a path"));
    command.arg(role).env_clear().envs(environment.iter().copied());
    command.stdin(Stdio::piped()).stdout(Stdio::piped()).stderr(Stdio::piped());
    let mut child = command.spawn().expect("this program runs");
    child.stdin.take().expect("it is piped").write_all(input.as_bytes()).expect("it reads all");
    let (pipe, mut room) = (child.stdout.as_mut().expect("it is piped"), vec![0; 128 << 10]);
    while pipe.read(&mut room).expect("a pipe reads") > 0 {}
    let report = child.wait_with_output().expect("this program ends").stderr;
    String::from_utf8_lossy(&report).lines().map(|time| time.parse().expect(time)).collect()
}

/// Reports the nanoseconds a span of each contestant, on the capture that is its standard input.
pub fn race_as_the_writer() {
    let text = crate::captures::cut(&io::read_to_string(io::stdin()).expect("a capture is UTF-8"));
    let spans: Vec<Span<'_>> = text.spans().collect();
    let specs = termcolor_specs(&spans);
    let repeats = TEXT_BYTES.div_ceil(text.as_str().len());
    macro_rules! ours {
        ($out:expr, $method:ident, $text:path) => {{
            let mut out = $out;
            for _ in 0..repeats {
                for span in &spans {
                    out.$method(span.attr, $text(&span.text))?;
                }
            }
            out.finish().map(drop)
        }};
    }
    macro_rules! theirs {
        ($out:expr) => {{
            let mut out = $out;
            (0..repeats).try_for_each(|_| termcolor_spans(&mut out, &specs))?;
            out.flush()
        }};
    }

    let is_plain = Renderer::stdout().get_depth() == Depth::Plain;
    let choice = if is_plain { ColorChoice::Never } else { ColorChoice::AlwaysAnsi };
    let blocks = || BufWriter::with_capacity(BLOCK, io::stdout().lock());
    let contestants: [&dyn Fn() -> io::Result<()>; 6] = [
        &|| ours!(Renderer::stdout_for_data(), write, identity),
        &|| ours!(Renderer::stdout_for_data(), write_bytes, str::as_bytes),
        &|| ours!(Renderer::stdout(), write, identity),
        &|| theirs!(BufferedStandardStream::stdout(choice)),
        &|| if is_plain { theirs!(NoColor::new(blocks())) } else { theirs!(Ansi::new(blocks())) },
        &|| {
            let stream = StandardStream::stdout(choice);
            theirs!(stream.lock())
        },
    ];
    let jobs = contestants.map(|write| Box::new(|| write().expect("the pipe is read")) as Job<'_>);
    for time in race_by(|| ProcessTime::now().as_duration(), jobs.into()) {
        eprintln!("{}", time / (repeats * spans.len()) as f64);
    }
}
