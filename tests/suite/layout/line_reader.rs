//! Reading coloured output one line at a time.

use proptest::prelude::*;
use proptest::{collection, sample};
use sgr_algebra::{LineReader, lay_out, prelude::*};

use crate::support::captures;
use crate::support::emulator::Screen;
use crate::support::helpers::{cells, link, screen_of_rows, seeded_times, shown};
use crate::support::inputs::{
    SCREEN_SEQUENCES, awkward_bytes, pieces, recorded_log, recordings, soup,
};

/// Reads the lines with their ends, and checks that they are read alike without them.
fn read_all(input: impl AsRef<[u8]>) -> Vec<Text> {
    let (mut with_ends, mut without) = (LineReader::new(), LineReader::default());
    let read = |line: &[u8]| {
        let text = with_ends.read(line);
        assert_eq!(without.read(line.strip_suffix(b"\n").unwrap_or(line)), text);
        text
    };
    input.as_ref().split_inclusive(|&byte| byte == b'\n').map(read).collect()
}

fn plain(input: impl AsRef<[u8]>) -> Vec<String> {
    read_all(input).iter().map(|line| line.as_str().to_owned()).collect()
}

#[track_caller]
fn assert_follows_the_law(input: &[u8]) {
    let whole = cells(&Text::from_ansi(&String::from_utf8_lossy(input)));
    let lines = whole.split_inclusive(|cell| cell.0 == '\n');
    let expected = lines.map(|line| line.iter().filter(|cell| !matches!(cell.0, '\r' | '\n')));
    let expected: Vec<Vec<_>> = expected.map(|line| line.cloned().collect()).collect();
    assert_eq!(read_all(input).iter().map(cells).collect::<Vec<_>>(), expected, "{}", shown(input));
}

/// The first row on which the lines of `input` differ from what alacritty shows for `sent`.
fn difference(input: &str, sent: &str) -> Option<String> {
    let lines: Vec<Text> = read_all(input).iter().map(|line| line.expand_tabs(8)).collect();
    let mut terminal = Screen::of(sent);
    // alacritty notes a tab in the first cell that it passes.
    terminal.rows.iter_mut().flatten().filter(|cell| cell.0 == '\t').for_each(|cell| cell.0 = ' ');
    screen_of_rows(&lines).seen().difference(&terminal.seen())
}

#[test]
fn real_output_is_read_as_alacritty_shows_it() {
    for name in ["cargo", "git-progress", "git-diff-crlf", "ls-hyperlink"] {
        let output = recorded_log(name);
        assert_eq!(difference(&output, &output), None, "{name}");
    }
}

#[test]
fn the_lines_that_grep_erases_are_kept() {
    let output = recorded_log("grep-crlf");
    assert_eq!(difference(&output, &output.replace("\x1b[K", "")), None);
    assert!(difference(&output, &output).is_some());
    assert_eq!(plain("1:\x1b[01;31m\x1b[Kfoo\tbar\r\x1b[m\x1b[K"), ["1:foo\tbar"]);
    assert_eq!(plain("a\tb\r\x1b[m\x1b[K\x1b[m\x1b[K\r\n10%\r99%\r\x1b[m\x1b[K"), ["a\tb", "99%"]);
    assert_eq!(plain("waiting\r\x1b[K\nwaiting\rok\x1b[m\x1b[K"), ["", "ok"]);
}

#[test]
fn real_output_that_is_not_redrawn_keeps_its_tabs_and_links() {
    let outputs = ["git-diff-crlf", "grep-crlf", "ls-hyperlink"].map(recorded_log);
    for output in outputs.into_iter().chain(captures::NAMES.map(captures::read)) {
        assert_follows_the_law(output.as_bytes());
    }
    let finished = read_all(recorded_log("cargo")).pop().unwrap();
    assert!(finished.linked_spans().any(|(_, link)| link.is_some()));
}

#[test]
fn apts_status_bar_is_left_out() {
    let log = recorded_log("apt");
    let visible = |lines: Vec<Text>| lines.into_iter().filter(|line| !line.is_empty());
    let lines: Vec<Text> = visible(read_all(&log)).collect();
    assert_eq!(lines, visible(lay_out(&log, usize::MAX)).collect::<Vec<_>>());
    assert!(lines.contains(&"Unpacking sl (5.02-1+b1) ...".into()));
    assert!(!lines.iter().any(|line| line.as_str().contains("Progress")));
}

#[test]
fn a_redrawn_line_is_reduced_to_its_last_state() {
    for (line, expected) in [
        ("\x1b7working\x1b8\x1b[Kdone", "done"),
        ("100 of 200\r\x1b[Kdone", "done"),
        ("waiting\x1b[2K\x1b[1Gok", "ok"),
        ("waiting\x1b[2K", ""),
        ("|\x08/", "/"),
        ("at 10%\x1b[3D99%", "at 99%"),
        ("abc\x1b[2G\x1b[P", "ac"),
        ("a\x1b[3Cb\x1b[8Gc", "a   b  c"),
        ("\u{feff}10%\r99%", "99%"),
        ("a\tb\x08", "a       b"),
    ] {
        assert_eq!(plain(line), [expected], "{line:?}");
    }
}

#[test]
fn the_attribute_and_the_link_last_from_line_to_line() {
    let lines =
        read_all("\x1b[31m\x1b]8;;x:y\x07a\n1\r2\x1b[1m\nb\x1b]8;;\x07\x1b7\x1b[m\nc\x1b8d");
    let expected = [
        "a".red().link(&link()).into(),
        "2".red().into(),
        "b".red().bold().link(&link()).into(),
        Text::from("c") + "d".red().bold(),
    ];
    assert_eq!(lines, expected);
}

#[test]
fn invalid_utf8_is_replaced() {
    assert_eq!(plain(b"r\xe9sum\xe9\n\xff\xff\rx\n\xe8\xaa"), ["r�sum�", "x�", "�"]);
}

#[test]
fn text_for_another_row_is_kept_beside_the_lines_own() {
    for (input, expected) in [
        ("\x1b[sstep 1\nstep 2 ok\x1b[u\x1b[Kstep 1 ok", "step 2 okstep 1 ok"),
        ("own\x1b[u10%\x1b[u99%", "own99%"),
        ("own\x1b[A\r\x1b[Jabove", "ownabove"),
        ("own\x1b[2F\x1b[2Kabove\x1b[2Ei", "iwnabove"),
        ("\x1b[Aabove\x1b[B\r10%\rown", "aboveown"),
        ("own\x1b[9;1H\x1b[2K10%\r99%", "own99%"),
        ("own\x1b[2J\rnew", "ownnew"),
        ("own\x1b7\x1bcnew\x1b8N", "ownNew"),
        ("own\x1b7\x1b[F10%\r99%\x1b8!", "own!99%"),
        ("own\x0b\rbelow\x1bE1\r2\x1b[2A\rO", "Ownbelow2"),
    ] {
        assert_eq!(plain(input).last().unwrap(), expected, "{input:?}");
    }
}

#[test]
fn several_lines_in_one_call_give_one_line() {
    let read = |lines: &str| LineReader::new().read(lines);
    assert_eq!(read("a\tb\r\nc\n"), "a\tbc".into());
    assert_eq!(read("one\n10%\r99%\n"), "one99%".into());
}

#[test]
fn a_display_of_several_lines_loses_none_of_its_last_frame() {
    for program in ["cli-progress", "indicatif", "listr2", "rich", "tqdm"] {
        let log = recorded_log(program);
        let lines = plain(&log);
        for row in lay_out(&log, usize::MAX) {
            let row = row.as_str().trim();
            assert!(lines.iter().any(|line| line.contains(row)), "{program}: {row}");
        }
    }
    for (name, screen) in recordings() {
        assert!(!plain(screen).concat().contains(['\r', '\n', '\x1b']), "{name}");
    }
}

#[test]
fn a_long_line_needs_no_more_memory_than_from_ansi() {
    let linked = "\x1b]8;;x:y\x07a\tb\x1b]8;;\x07 and some words\x1b[K";
    for unit in ["x", "\x1b[31mword \x1b[m語\t", linked] {
        for (start, end) in [("", "\n"), ("\r\x1b[2K", "\r\x1b[m\x1b[K\r\n")] {
            let text = unit.repeat(10_000_000 / unit.len());
            let line = [start, &text, end].concat();
            let ours = allocation_counter::measure(|| drop(LineReader::new().read(&line)));
            let theirs = allocation_counter::measure(|| drop(Text::from_ansi(&text)));
            assert!(ours.bytes_max <= theirs.bytes_max * 11 / 10, "{unit:?}: {ours:?}, {theirs:?}");
        }
    }
}

fn line_that_is_not_redrawn() -> impl Strategy<Value = Vec<u8>> {
    const CODES: &str =
        "\x1b\\[(1|4|31|44|0)?m|\x1b\\[0?K|\x1b]8;(id=1)?;(x:[yz])?\x07|\x1b\\[\\?25l|\x1b7|\x0f";
    let text = prop_oneof![
        3 => pieces(CODES, 3).prop_map(String::into_bytes),
        3 => "[a-c \t\x07語\u{301}]{1,20}|\x1b\\[3é".prop_map(String::into_bytes),
        1 => sample::select(vec![&b"\xff"[..], b"\xe8\xaa", b"\xc2"]).prop_map(Vec::from),
    ];
    let start = pieces(&format!("\r|\x1b\\[[12]K|\x1b\\[J|\x1b\\[1?G|{CODES}"), 4);
    let end = "(\r(\x1b\\[(0|41)?m)?|\r\x1b\\[m\x1b\\[K)?\r?\n";
    (start, collection::vec(text, 0..6), end)
        .prop_map(|(start, text, end)| [start.into(), text.concat(), end.into()].concat())
}

const WITHIN_A_ROW: &str =
    "[a-z]{1,6}|\r|\x08|\x1b\\[[0-2]?K|\x1b\\[[1-5]?[CDGPX@]|\x1b\\[(0|1|31)m|\x1b[78]";

proptest! {
    #![proptest_config(seeded_times("line_reader", 4))]

    #[test]
    fn a_line_that_is_not_redrawn_is_what_from_ansi_makes_of_it(
        lines in collection::vec(line_that_is_not_redrawn(), 1..6),
    ) {
        assert_follows_the_law(&lines.concat());
    }

    #[test]
    fn a_redrawn_line_is_what_lay_out_leaves_of_it(line in pieces(&format!("{WITHIN_A_ROW}|[\t語\u{301}]"), 16)) {
        let line = format!("\x1b7\x08{line}");
        prop_assert_eq!(LineReader::new().read(&line), Text::from_lines(lay_out(&line, usize::MAX)));
    }

    #[test]
    fn lines_that_stay_on_their_rows_are_read_as_alacritty_shows_them(
        lines in collection::vec(pieces(WITHIN_A_ROW, 10), 1..4),
    ) {
        let input: String = lines.iter().map(|line| format!("\x1b7{line}\n")).collect();
        prop_assert_eq!(difference(&input, &input), None);
    }

    #[test]
    fn no_text_that_alacritty_shows_on_the_row_is_lost(
        line in pieces(&format!("{WITHIN_A_ROW}|\x1b\\[[12]?[ABEF]|\x1b[MDE]|\x0b|\x1b\\[J"), 20),
    ) {
        // The line starts in the middle of the screen, and the saved cursor is far above it.
        let screen = Screen::sized(format!("\x1b[81H\x1b7\x1b[121H{line}").as_bytes(), 200);
        let text = LineReader::new().read(&line);
        let mut read = text.as_str().chars();
        let mut row = screen.rows.get(120).into_iter().flatten().filter(|cell| cell.0 != ' ');
        prop_assert!(row.all(|cell| read.any(|c| c == cell.0)), "{:?}", text);
    }

    #[test]
    fn any_bytes_give_one_line(
        parts in collection::vec(prop_oneof![
            soup(),
            awkward_bytes(),
            "\x08|\x0c|\x1b\\[(65535|99999999999)[A-GPX@]".prop_map(String::into_bytes),
            sample::select(&SCREEN_SEQUENCES).prop_map(|sequence| format!("\x1b{sequence}").into()),
        ], 0..12),
    ) {
        let mut lines = read_all(parts.concat());
        lines.push(LineReader::new().read(parts.concat()));
        prop_assert!(!lines.iter().any(|line| line.as_str().contains(['\r', '\n'])));
    }
}
