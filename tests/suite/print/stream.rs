//! Escape-coded bytes through a `Stream`.

use std::cell::RefCell;
use std::io::{self, ErrorKind, Write};
use std::panic::{AssertUnwindSafe, catch_unwind};

use proptest::prelude::*;
use proptest::{collection, sample};
use sgr_algebra::print::Stream;
use sgr_algebra::{Depth, strip};

use crate::support::captures;
use crate::support::emulator::Screen;
use crate::support::helpers::{DEPTHS, fitted, seeded_times, shown};
use crate::support::inputs::{SCREEN_SEQUENCES, code, cut, recordings, soup};
use crate::support::scripted::Scripted;

fn relayed<'a>(depth: Depth, chunks: impl IntoIterator<Item = &'a [u8]>) -> Vec<u8> {
    let mut stream = Stream::new(Vec::new()).depth(depth);
    chunks.into_iter().for_each(|chunk| assert_eq!(stream.write(chunk).unwrap(), chunk.len()));
    stream.finish().unwrap()
}

#[track_caller]
fn assert_relays(input: &str, expected: &str) {
    assert_eq!(shown(relayed(Depth::TrueColor, [input.as_bytes()])), shown(expected));
}

#[test]
fn flush_brings_the_terminal_to_what_was_last_asked_for() {
    let received = RefCell::new(Vec::new());
    let writer = io::BufWriter::new(Scripted(|bytes: &[u8]| received.borrow_mut().write(bytes)));
    let mut stream = Stream::new(writer);
    for (input, expected) in
        [("\x1b[31mName: \x1b[0m", "\x1b[31mName: \x1b[m"), ("\x1b[1m\x1b[3", "\x1b[1m")]
    {
        stream.write_all(input.as_bytes()).and_then(|()| stream.flush()).unwrap();
        assert_eq!(shown(received.take()), shown(expected));
    }
    drop(stream);
    assert_eq!(received.take(), b"[3\x1b[m");
}

#[test]
fn a_reset_inside_a_link_is_spelt_out() {
    let (open, close) = ("\x1b]8;;x:a\x1b\\", "\x1b]8;;\x1b\\");
    assert_relays(
        &format!("\x1b[31mr\x1b[0m{open}l{close}\x1b[1mb"),
        &format!("\x1b[31mr{open}\x1b[0ml{close}\x1b[1mb\x1b[m"),
    );
    assert_relays(
        "\x1b]8;id=1;x:a\x07\x1b[1ma\x1b[0;4:3mb",
        &format!("\x1b]8;id=1;x:a\x07\x1b[1ma\x1b[0m\x1b[4:3mb{close}\x1b[m"),
    );
    assert_relays(&format!("{open}\x1bc\x1b[1ma"), &format!("{open}\x1bc\x1b[1ma\x1b[m"));
}

#[test]
fn a_code_waits_for_text_across_writes() {
    let writes = ["\x1b[31m", "\x1b[32m", "a\x1b[m", "\x1b[32mb"].map(str::as_bytes);
    assert_eq!(relayed(Depth::TrueColor, writes), b"\x1b[32mab\x1b[m");
}

#[test]
fn a_sequence_that_ignores_the_attribute_costs_no_code() {
    for control in ["\x0f", "\x1b(B", "\x1b]0;t\x07", "\x1bkt\x1b\\", "\x1b[?25l", "\x1b[2;3H"] {
        let input = format!("\x1b[31ma\x1b[m{control}\x1b[31mb");
        assert_relays(&input, &format!("\x1b[31ma{control}b\x1b[m"));
    }
    for control in ["\x1b[K", "\x1b[C", "\x1b[2 A", "\x1b7", "\x1bPtmux;\x1b\x1b[K\x1b\\"] {
        assert_relays(&format!("\x1b[44m{control}"), &format!("\x1b[44m{control}\x1b[m"));
    }
    assert_relays("\x1b[1C\x1b[1D", "\x1b[C\x1b[D");
}

#[test]
fn bytes_that_are_not_utf_8_go_through_at_every_depth() {
    for depth in DEPTHS {
        let input = b"caf\xe9 \x9b\xff\x07\xf0\x9f";
        assert_eq!(relayed(depth, input.chunks(1)), input);
    }
}

#[test]
fn a_writer_that_takes_only_utf_8_gets_the_rest_of_the_output() {
    let input = b"gr\xfcn\n\x1b[1m\xe8\xaa\x9e\xe8\xaa \x1b]0;\xff\x07one\x1b[m\n\xf0\x9f";
    for (size, takes_a_part) in (1..input.len()).flat_map(|size| [(size, false), (size, true)]) {
        let (mut received, mut calls) = (String::new(), 0);
        // A Windows console takes the part before a bad byte.
        let mut stream = Stream::new(Scripted(|bytes: &[u8]| {
            let valid = bytes.utf8_chunks().next().unwrap().valid();
            calls += 1;
            if received.len() < 9 && calls % 3 == 1 {
                return Err(ErrorKind::WouldBlock.into());
            } else if valid.is_empty() || (valid.len() < bytes.len() && !takes_a_part) {
                return Err(ErrorKind::InvalidData.into());
            }
            received += valid;
            Ok(valid.len())
        }));
        for chunk in input.chunks(size) {
            while let Err(error) = stream.write(chunk) {
                assert_eq!(error.kind(), ErrorKind::WouldBlock);
            }
        }
        while let Err(error) = stream.flush() {
            assert_eq!(error.kind(), ErrorKind::WouldBlock);
        }
        stream.finish().unwrap();
        assert_eq!(received, "gr�n\n\x1b[1m語� \x1b]0;�\x07one\x1b[m\n�", "{size}");
    }
}

#[test]
fn an_error_inside_a_character_is_not_taken_for_a_refusal_of_bad_bytes() {
    let input = "éa🦀語".as_bytes();
    for (fails_at, kind) in (0..input.len())
        .flat_map(|at| [ErrorKind::InvalidInput, ErrorKind::InvalidData].map(|kind| (at, kind)))
    {
        let (mut received, mut failures) = (Vec::new(), 0);
        let mut stream = Stream::new(Scripted(|bytes: &[u8]| {
            if received.len() == fails_at && failures < 2 {
                failures += 1;
                return Err(kind.into());
            }
            received.write(&bytes[..1])
        }));
        assert_eq!(stream.write_all(input).unwrap_err().kind(), kind);
        assert_eq!(stream.flush().unwrap_err().kind(), kind);
        stream.finish().unwrap();
        assert_eq!(shown(&received), shown(input), "{fails_at}");
    }
}

#[test]
fn a_refusal_of_later_bytes_leaves_a_partly_sent_character_whole() {
    let mut received = Vec::new();
    let mut stream = Stream::new(Scripted(|bytes: &[u8]| match bytes.contains(&0xff) {
        true if !received.is_empty() => Err(ErrorKind::InvalidData.into()),
        _ => received.write(&bytes[..1]),
    }));
    stream.write_all(b"\xe8\xaa\x9e\xff").unwrap();
    stream.finish().unwrap();
    assert_eq!(received, "語�".as_bytes());
}

#[test]
#[cfg(windows)]
fn a_line_that_is_not_utf_8_does_not_stick_in_stds_line_buffer() {
    let mut received = String::new();
    let console = Scripted(|bytes: &[u8]| match bytes.utf8_chunks().next().unwrap().valid() {
        "" => Err(ErrorKind::InvalidData.into()),
        valid => std::fmt::Write::write_str(&mut received, valid)
            .map(|()| valid.len())
            .map_err(io::Error::other),
    });
    let mut stream = Stream::new(io::LineWriter::new(console));
    stream.write_all(b"gr\xfcn\n").and_then(|()| stream.write_all(b"one\n")).unwrap();
    drop(stream);
    assert_eq!(received, "gr�n\none\n");
}

#[test]
fn real_programs_give_the_same_picture() {
    let captures = captures::NAMES.map(|name| (name.to_owned(), captures::read(name)));
    for (name, raw) in recordings().into_iter().chain(captures) {
        let raw = raw.replace("\x1bc", "").replace("\x1b[?1049l", "");
        let output = relayed(Depth::Ansi16, raw.as_bytes().chunks(37));
        let height = raw.lines().count() + 50;
        let [ours, theirs] =
            [&output[..], raw.as_bytes()].map(|bytes| Screen::sized(bytes, height));
        assert_eq!(ours.difference(&fitted(theirs, Depth::Ansi16)), None, "{name}");
        assert_eq!(relayed(Depth::Plain, [raw.as_bytes()]), strip(&raw).as_bytes(), "{name}");
    }
}

#[test]
fn a_failure_at_any_byte_is_reported_once_and_loses_and_repeats_nothing() {
    let lines = ["\x1b[1;31mone\x1b[m\n", "t\u{e9}\x1b[K\n", "\x1b[4mthree"];
    let expected = relayed(Depth::TrueColor, lines.map(str::as_bytes));
    for (fails_at, kind) in (0..expected.len() - 3).flat_map(|at| {
        [ErrorKind::WouldBlock, ErrorKind::WriteZero, ErrorKind::Interrupted].map(|kind| (at, kind))
    }) {
        let (mut received, mut has_failed, mut errors) = (Vec::new(), false, Vec::new());
        let mut stream = Stream::new(Scripted(|bytes: &[u8]| {
            if received.len() == fails_at && !std::mem::replace(&mut has_failed, true) {
                return if kind == ErrorKind::WriteZero { Ok(0) } else { Err(kind.into()) };
            }
            received.write(&bytes[..1])
        }));
        for line in lines {
            while let Err(error) = stream.write(line.as_bytes()) {
                errors.push(error.kind());
            }
        }
        errors.extend(stream.finish().err().map(|error| error.kind()));
        assert_eq!(errors, if kind == ErrorKind::Interrupted { vec![] } else { vec![kind] });
        assert_eq!(shown(&received), shown(&expected), "{fails_at}");
    }
}

#[test]
fn write_all_and_write_fmt_return_the_error_that_they_meet() {
    for room in 0..8 {
        let results = [
            Stream::new(&mut vec![0; room][..]).write_all(b"\x1b[1mtwo\n"),
            writeln!(Stream::new(&mut vec![0; room][..]), "\x1b[1mtwo"),
        ];
        assert_eq!(results.map(|result| result.unwrap_err().kind()), [ErrorKind::WriteZero; 2]);
    }
    assert!(Stream::new(&mut vec![0; 100_000][..]).write_all(&[b'x'; 1 << 18]).is_err());
}

#[test]
fn without_links_their_text_and_other_sequences_stay() {
    let mut stream = Stream::new(Vec::new());
    stream.write_all(b"\x1b]8;;x:a\x07a").unwrap();
    stream = stream.links(false);
    for byte in b"\x1b[1m\x1b]8;id=1;x:b\x1b\\b\x1b]0;t\x07\x1b[0mc" {
        stream.write_all(&[*byte]).unwrap();
    }
    let expected = "\x1b]8;;x:a\x07a\x1b]8;;\x1b\\\x1b[1mb\x1b]0;t\x07\x1b[mc";
    assert_eq!(shown(stream.finish().unwrap()), shown(expected));
}

#[test]
fn a_long_write_stops_at_a_failure() {
    let mut room = [0; 10];
    let mut stream = Stream::new(&mut room[..]);
    assert!(stream.write(&[b'x'; 1 << 18]).unwrap() < 1 << 18);
    assert_eq!(stream.flush().unwrap_err().kind(), ErrorKind::WriteZero);
    assert_eq!(stream.write(b"x").unwrap_err().kind(), ErrorKind::WriteZero);
}

#[test]
fn a_writer_that_panics_is_not_written_to_again() {
    let mut calls = 0;
    let mut stream = Stream::new(Scripted(|_: &[u8]| {
        calls += 1;
        panic!("the writer's own panic")
    }));
    assert!(catch_unwind(AssertUnwindSafe(|| stream.write(b"\x1b[1mx"))).is_err());
    assert!(stream.finish().is_err());
    assert_eq!(calls, 1);
}

#[test]
fn an_endless_sequence_takes_bounded_memory() {
    let chunk = [b'1'; 1 << 16];
    let used = allocation_counter::measure(|| {
        let mut stream = Stream::new(io::sink());
        stream.write_all(b"\x1bPtmux;").unwrap();
        (0..600).for_each(|_| stream.write_all(&chunk).unwrap());
    });
    assert!(used.bytes_max <= 80 << 20, "{}", used.bytes_max);
}

/// SGR of any form among moves, erasures, saves and text.
fn program_output() -> impl Strategy<Value = String> {
    let piece = prop_oneof![
        3 => collection::vec(code(), 0..4).prop_map(|codes| format!("\x1b[{}m", codes.join(";"))),
        3 => "[ab 語\r\n\x0f]{1,3}",
        2 => sample::select(&SCREEN_SEQUENCES).prop_map(|sequence| format!("\x1b{sequence}")),
        1 => "\x1b]8;;(x:[ab])?\x07",
    ];
    collection::vec(piece, 0..30).prop_map(|pieces| {
        // Terminals disagree about a switch to the screen that is already showing.
        let mut is_alternate = false;
        let is_agreed = |piece: &String| {
            let next = if piece.contains("1049") {
                piece.ends_with('h')
            } else {
                is_alternate && piece != "\x1bc"
            };
            std::mem::replace(&mut is_alternate, next) != next || !piece.contains("1049")
        };
        "\n\n\n".to_owned() + &pieces.into_iter().filter(is_agreed).collect::<String>()
    })
}

proptest! {
    #![proptest_config(seeded_times("relay", 2))]

    #[test]
    fn any_input_cut_anywhere_gives_its_fitted_picture(
        input in program_output(),
        sizes in collection::vec(0..9_usize, 0..40),
        depth in sample::select(&DEPTHS[1..]),
    ) {
        let output = relayed(depth, cut(input.as_bytes(), &sizes));
        // One height for both, so that they scroll alike.
        let [ours, theirs] = [&output[..], input.as_bytes()].map(|bytes| Screen::sized(bytes, 12));
        prop_assert_eq!(ours.difference(&fitted(theirs, depth)), None);
        prop_assert!(ours.pen.is_empty());
    }

    #[test]
    fn where_the_input_is_cut_changes_no_byte(
        bytes in soup(),
        sizes in collection::vec(0..6_usize, 0..40),
        depth in sample::select(&DEPTHS),
    ) {
        prop_assert_eq!(relayed(depth, cut(&bytes, &sizes)), relayed(depth, [&bytes[..]]));
    }

    #[test]
    fn at_plain_it_is_strip(bytes in soup()) {
        let input = String::from_utf8_lossy(&bytes);
        prop_assert_eq!(relayed(Depth::Plain, input.as_bytes().chunks(1)), strip(&input).into_owned().into_bytes());
    }
}
