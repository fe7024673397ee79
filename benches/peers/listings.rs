//! A listing of files such as fd's, in which each line has a coloured folder and a name.

use std::hint::black_box;
use std::io::{self, BufWriter, Write};

use sgr_algebra::{Attr, Color, Link, Renderer, Style};
use termcolor::{Ansi, HyperlinkSpec, WriteColor};

use crate::emulator::Screen;
use crate::inputs::Input;
use crate::styles;
use crate::table::{numbers, row};
use crate::timing::{into_vec, race};

const LINES: usize = 4000;
const FOLDER: Attr = Attr::fg(Color::BLUE).with(Style::BOLD);

struct Entry {
    folder: String,
    name: String,
    url: String,
}

type Out<'a> = Renderer<BufWriter<&'a mut Vec<u8>>>;
type List<'a> = &'a dyn Fn(&mut Vec<u8>) -> io::Result<()>;

pub fn files(inputs: &[Input]) {
    println!("{LINES} lines through a `BufWriter`: termcolor's time over a verbatim renderer's");
    row("", ["ns a line", "termcolor"]);
    let all = &entries(inputs.last().expect("the long input comes last"));
    let duels: [(&str, List, List); 4] = [
        ("line feed", &|out| ours(out, all, "\n", path), &|out| theirs::<false>(out, all, "\n")),
        ("NUL", &|out| ours(out, all, "\0", path), &|out| theirs::<false>(out, all, "\0")),
        ("link by hand", &|out| ours(out, all, "\n", by_hand), &|out| {
            theirs::<true>(out, all, "\n")
        }),
        ("Link", &|out| ours(out, all, "\n", linked), &|out| theirs::<true>(out, all, "\n")),
    ];
    for (name, ours, theirs) in duels {
        assert!(screen(ours) == screen(theirs), "the listings with a {name} differ");
        let times = race(vec![into_vec(ours), into_vec(theirs)]);
        numbers(name, [times[0] / LINES as f64, times[1] / times[0]]);
    }
}

/// The names are words of the input, so that their lengths vary as real ones do.
fn entries(input: &Input) -> Vec<Entry> {
    let words = input.text.as_str().split(|c: char| !c.is_ascii_alphanumeric());
    let words: Vec<&str> = words.filter(|word| (2..20).contains(&word.len())).collect();
    let entry = |[a, b, c]: &[&str; 3]| {
        let (folder, name) = (format!("src/{a}/{b}/"), format!("{c}.rs"));
        Entry { url: format!("file://host/home/user/project/{folder}{name}"), folder, name }
    };
    words.as_chunks().0.iter().cycle().take(LINES).map(entry).collect()
}

fn screen(list: List) -> Screen {
    let mut bytes = Vec::new();
    list(&mut bytes).expect("a Vec takes every write");
    Screen::sized(&bytes, LINES + 1)
}

fn ours(
    out: &mut Vec<u8>,
    entries: &[Entry],
    end: &str,
    write: impl Fn(&mut Out, &Entry) -> io::Result<()>,
) -> io::Result<()> {
    let (mut out, end) = (Renderer::new(BufWriter::new(out)).verbatim(true), black_box(end));
    for entry in entries {
        write(&mut out, entry)?;
        out.write(Attr::EMPTY, end)?;
    }
    out.reset()
}

#[inline]
fn path(out: &mut Out, entry: &Entry) -> io::Result<()> {
    out.write_bytes(FOLDER, entry.folder.as_bytes())?;
    out.write_bytes(Attr::EMPTY, entry.name.as_bytes())
}

fn by_hand(out: &mut Out, entry: &Entry) -> io::Result<()> {
    for part in ["\x1b]8;;", &entry.url, "\x1b\\"] {
        out.write_bytes(Attr::EMPTY, part.as_bytes())?;
    }
    path(out, entry)?;
    out.write_bytes(Attr::EMPTY, b"\x1b]8;;\x1b\\")
}

fn linked(out: &mut Out, entry: &Entry) -> io::Result<()> {
    let link = Link::new(&entry.url).map_err(io::Error::other)?;
    out.span(FOLDER).link(&link).write_all(entry.folder.as_bytes())?;
    out.span(Attr::EMPTY).link(&link).write_all(entry.name.as_bytes())
}

fn theirs<const LINKS: bool>(out: &mut Vec<u8>, entries: &[Entry], end: &str) -> io::Result<()> {
    let (mut out, end) = (Ansi::new(BufWriter::new(out)), black_box(end));
    let folder = styles::termcolor(FOLDER);
    for entry in entries {
        if LINKS {
            out.set_hyperlink(&HyperlinkSpec::open(entry.url.as_bytes()))?;
        }
        out.set_color(&folder)?;
        out.write_all(entry.folder.as_bytes())?;
        out.reset()?;
        out.write_all(entry.name.as_bytes())?;
        if LINKS {
            out.set_hyperlink(&HyperlinkSpec::close())?;
        }
        out.write_all(end.as_bytes())?;
    }
    out.flush()
}
