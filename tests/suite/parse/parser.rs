//! Reading bytes in chunks.

use proptest::collection;
use proptest::prelude::*;
use sgr_algebra::{Attr, Color, Event, Layer, Parser, Sgr, Text, parse};

use crate::support::helpers::seeded_times;
use crate::support::inputs::{cut, soup};

/// An event that outlives its chunk.
#[derive(Debug, PartialEq)]
enum Owned {
    Text(Vec<u8>),
    Other(Vec<u8>),
    Rest(Event<'static>),
}

/// All the events of a stream, with neighbouring text joined.
fn events<'a>(chunks: impl IntoIterator<Item = &'a [u8]>) -> Vec<Owned> {
    let mut all = Vec::new();
    let mut keep = |event: Event<'_>| match (event, all.last_mut()) {
        (Event::Text(bytes), Some(Owned::Text(last))) => last.extend(bytes),
        (Event::Text(bytes), _) => all.push(Owned::Text(bytes.into())),
        (Event::Other(bytes), _) => all.push(Owned::Other(bytes.into())),
        (Event::Sgr(command), _) => all.push(Owned::Rest(Event::Sgr(command))),
        (Event::CursorForward(n), _) => all.push(Owned::Rest(Event::CursorForward(n))),
        (Event::CursorBack(n), _) => all.push(Owned::Rest(Event::CursorBack(n))),
        (event, _) => panic!("unknown event {event:?}"),
    };
    let mut parser = Parser::new();
    chunks.into_iter().for_each(|chunk| parser.feed(chunk).for_each(&mut keep));
    parser.finish().for_each(keep);
    all
}

#[test]
fn a_sequence_may_be_cut_in_two() {
    let green = Event::Sgr(Sgr::Color(Layer::Fg, Color::indexed(70)));
    let expected = [Owned::Text(b"p".into()), Owned::Rest(green), Owned::Text(b"q".into())];
    assert_eq!(events([&b"p\x1b[38;"[..], b"5;70mq"]), expected);
}

#[test]
fn cursor_moves_count_from_one_and_saturate() {
    for (input, expected) in [
        ("\x1b[C", Event::CursorForward(1)),
        ("\x1b[0D", Event::CursorBack(1)),
        ("\x1b[012D", Event::CursorBack(12)),
        ("\x1b[65537C", Event::CursorForward(u16::MAX)),
    ] {
        assert_eq!(events([input.as_bytes()]), [Owned::Rest(expected)]);
    }
}

#[test]
fn any_other_sequence_comes_whole() {
    for input in ["\x1b[1;2C", "\x1b[?1D", "\x1b[>4;2m", "\x1b(B", "\x1b]0;t\x07", "\x1bPq\x1b\\"] {
        assert_eq!(events(input.as_bytes().chunks(1)), [Owned::Other(input.into())]);
    }
}

#[test]
fn only_what_is_unfinished_waits() {
    let mut parser = Parser::new();
    assert!(parser.feed(b"caf\xe9 \xf0\x9f\xa6").eq([Event::Text(b"caf\xe9 ")]));
    assert_eq!(parser.feed(b"").count(), 0);
    assert!(parser.feed(b"\x80\xff").eq([Event::Text(b"\xf0\x9f\xa6\x80\xff")]));
    assert!(parser.feed(b"\x1b[1m\x1b[3").eq([Event::Sgr(Sgr::Bold)]));
    assert!(parser.finish().eq([Event::Text(b"[3")]));
    assert!(parser.feed(b"m").eq([Event::Text(b"m")]));
}

#[test]
fn a_doubled_esc_waits_only_while_a_passthrough_may_follow() {
    assert_eq!(Parser::new().feed(b"\x1b\x1bPtm").count(), 0);
    assert!(Parser::new().feed(b"\x1b\x1b[1ma").eq([Event::Sgr(Sgr::Bold), Event::Text(b"a")]));
}

#[test]
fn a_palette_command_does_not_wait_for_a_terminator() {
    let mut parser = Parser::new();
    let expected = [Event::Other(b"\x1bc"), Event::Other(b"\x1b]R"), Event::Text(b"hello\x0f")];
    assert!(parser.feed(b"\x1bc\x1b]Rhello\x0f").eq(expected));
    assert_eq!(parser.feed(b"\x1b]P1ff000").count(), 0);
    assert!(parser.feed(b"0").eq([Event::Other(b"\x1b]P1ff0000")]));
}

/// This would take hours if a chunk made the parser look back over the ESCs before it.
#[test]
fn a_long_passthrough_comes_whole_from_small_chunks() {
    let input = format!("\x1bPtmux;{}\x1b\\", "\x1b".repeat(1 << 20)).into_bytes();
    assert!(events(input.chunks(3)) == [Owned::Other(input.clone())]);
}

#[test]
fn limits_do_not_depend_on_the_chunks() {
    for (open, close, limit, chunk) in [("[", "K", 1024, 1), ("]", "\x1b\\", 16 << 20, 4096)] {
        for len in [limit, limit + 1] {
            let input = format!("\x1b{open}{}{close}", "0".repeat(len - 2 - close.len()));
            let whole = events([input.as_bytes()]);
            assert_eq!(matches!(whole[0], Owned::Other(_)), len == limit);
            assert!(events(input.as_bytes().chunks(chunk)) == whole);
        }
    }
}

#[test]
fn a_sequence_stops_waiting_at_its_limit() {
    for (open, limit) in [("[", 1024), ("]", 16 << 20)] {
        let input = format!("\x1b{open}{}", "0".repeat(limit - 2)).into_bytes();
        let mut parser = Parser::new();
        assert_eq!(parser.feed(&input[..limit - 1]).count(), 0);
        assert!(parser.feed(&input[limit - 1..]).eq([Event::Text(&input[1..])]));
    }
}

proptest! {
    #![proptest_config(seeded_times("stream", 8))]

    #[test]
    fn chunking_changes_nothing(bytes in soup(), sizes in collection::vec(0..6_usize, 0..40)) {
        let whole = events([&bytes[..]]);
        prop_assert_eq!(&events(cut(&bytes, &sizes)), &whole);
        prop_assert_eq!(events(bytes.chunks(1)), whole);
    }

    #[test]
    fn the_two_parsers_agree(bytes in soup(), sizes in collection::vec(0..6_usize, 0..40)) {
        // Events leave it to their reader to follow a reset or a restore.
        let input = String::from_utf8_lossy(&bytes).replace(['c', 'p', 'u'], "x").replace("\x1b8", "");
        let (mut parser, mut text, mut attr) = (Parser::new(), Text::new(), Attr::EMPTY);
        let mut obey = |event: Event<'_>| match event {
            // This also shows that no event ends inside a character.
            Event::Text(bytes) => {
 text.push(attr, &str::from_utf8(bytes).unwrap().replace(['\x0e', '\x0f'], ""));
 }
            Event::Sgr(command) => attr = attr.apply(command),
            _ => {}
        };
        cut(input.as_bytes(), &sizes).for_each(|chunk| parser.feed(chunk).for_each(&mut obey));
        parser.finish().for_each(obey);
        prop_assert_eq!(text, parse(&input).collect::<Text>());
    }

    #[test]
    fn no_byte_but_a_broken_esc_is_lost(mut bytes in soup()) {
        // Without these final bytes, every event holds the bytes that it came from.
        bytes.retain(|byte| !b"mCD".contains(byte));
        let mut kept: Vec<u8> = Vec::new();
        for event in events([&bytes[..]]) {
            let (Owned::Text(part) | Owned::Other(part)) = event else { panic!("{event:?}") };
            kept.extend(part);
        }
        kept.retain(|&byte| byte != 0x1b);
        bytes.retain(|&byte| byte != 0x1b);
        prop_assert_eq!(kept, bytes);
    }

    #[test]
    fn bytes_between_sequences_are_text(parts in collection::vec(any::<Vec<u8>>(), 0..4)) {
        let parts: Vec<Vec<u8>> =
            parts.into_iter().map(|part| part.into_iter().filter(|&b| b != 0x1b).collect()).collect();
        let text = events([&parts.join(&b"\x1b[1m"[..])[..]]).into_iter().flat_map(|event| match event {
            Owned::Text(bytes) => bytes,
            _ => Vec::new(),
        });
        prop_assert_eq!(text.collect::<Vec<u8>>(), parts.concat());
    }
}
