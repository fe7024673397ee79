//! What must not touch the heap, under a counting allocator.

use std::fmt::Write as _;
use std::hint::black_box;
use std::io::{self, Write};

use sgr_algebra::{Attr, FmtWriter, Link, Parser, Renderer, Span, parse};

use crate::support::captures;
use crate::support::helpers::{DEPTHS, attr, worst_case};
use crate::support::scripted::Scripted;

fn allocations(job: impl FnOnce()) -> u64 {
    allocation_counter::measure(job).count_total
}

#[test]
fn the_counter_sees_an_allocation() {
    assert_eq!(allocations(|| drop(black_box(Box::new(0)))), 1);
}

#[test]
fn sums_and_the_longest_diffs_allocate_nothing() {
    let (all, kept) = (worst_case(), attr("#c8c9ca"));
    let attrs =
        [Attr::EMPTY, all, kept, attr("double-underline red"), kept + attr("dim underline")];
    for (a, b) in attrs.into_iter().flat_map(|a| attrs.map(|b| (a, b))) {
        let job = || write!(io::sink(), "{}", black_box((a + b, a.diff(b))).1).unwrap();
        assert_eq!(allocations(job), 0, "{a} -> {b}");
    }
}

/// `write!` to `io::sink()` formats nothing, so this needs a real buffer.
#[test]
fn printing_the_longest_diff_allocates_nothing() {
    let (diff, mut out) = (worst_case().open(), String::with_capacity(200));
    assert_eq!(allocations(|| write!(out, "{diff}").unwrap()), 0);
    assert_eq!(out, diff.to_string());
}

#[test]
fn parsing_rendering_and_painting_allocate_nothing() {
    let input: String = captures::NAMES.map(captures::read).concat();
    let mut room = vec![0; 4 * input.len()];
    for (depth, skip) in DEPTHS.into_iter().zip([false, true].into_iter().cycle()) {
        let job = || {
            let mut out = Renderer::new(&mut room[..]).depth(depth).skip_invisible(skip);
            out.write_spans(parse(&input)).unwrap();
            out.finish().unwrap();
        };
        assert_eq!(allocations(job), 0);
    }
    let mut out = &mut room[..];
    assert_eq!(allocations(|| parse(&input).for_each(|span| write!(out, "{span:3}").unwrap())), 0);
}

#[test]
fn nesting_a_value_with_no_code_allocates_nothing() {
    let (input, link) = (captures::NAMES.map(captures::read).concat(), Link::new("x:y").unwrap());
    let mut out = String::with_capacity(8 * input.len());
    for depth in DEPTHS {
        out.clear();
        let job = || {
            for (number, span) in parse(&input).enumerate() {
                let Span { attr, text } = span;
                write!(out, "{}", attr.nest(&text).depth(depth)).unwrap();
                write!(out, "{}", attr.nest(format_args!("{number}:\x07{text}")).link(&link))
                    .unwrap();
            }
        };
        assert_eq!(allocations(job), 0);
    }
}

#[test]
fn a_nested_value_of_512_bytes_allocates_nothing_under_any_attribute() {
    let (outer, mut out) = (worst_case(), String::with_capacity(1 << 16));
    for value in ["x".repeat(512), "語\n".repeat(128)] {
        assert_eq!(allocations(|| write!(out, "{}", outer.nest(&value)).unwrap()), 0);
    }
}

#[test]
fn an_endless_sequence_takes_bounded_memory() {
    let chunk = [b'1'; 1 << 16];
    for (opening, limit) in [("\x1b[", 1 << 18), ("\x1b]", 64 << 20)] {
        let used = allocation_counter::measure(|| {
            let mut parser = Parser::new();
            assert_eq!(parser.feed(opening.as_bytes()).count(), 0);
            assert!((0..1200).map(|_| parser.feed(&chunk).count()).sum::<usize>() > 900);
        });
        assert!(used.bytes_max <= limit, "{}", used.bytes_max);
    }
}

#[test]
fn values_and_bytes_that_are_not_utf8_allocate_nothing() {
    let mut room = String::with_capacity(100);
    let job = || {
        let mut out = Renderer::new(FmtWriter(&mut room));
        out.write_trusted_text(Attr::EMPTY, b"p\xffq\xe8\xaa").unwrap();
        out.write_value(Attr::EMPTY, format_args!("{:>5.1}", black_box(0.25))).unwrap();
        out.finish().unwrap();
    };
    assert_eq!(allocations(job), 0);
    assert_eq!(room, "p�q�  0.2");
}

#[test]
fn writing_bytes_allocates_nothing() {
    let styled = worst_case();
    let line = b"r\xe9sum\xe9 \xff\x1b[2J\0\r\n";
    for (depth, verbatim) in DEPTHS.into_iter().flat_map(|depth| [(depth, false), (depth, true)]) {
        let job = || {
            let mut out = Renderer::new(io::sink()).depth(depth).verbatim(verbatim);
            (0..1000).try_for_each(|_| out.write_bytes(styled, line)).unwrap();
        };
        assert_eq!(allocations(job), 0);
    }
}

#[test]
fn a_span_writer_allocates_nothing() {
    let (styled, link) = (worst_case(), Link::new("x:y").unwrap());
    for (depth, verbatim) in DEPTHS.into_iter().flat_map(|depth| [(depth, false), (depth, true)]) {
        let job = || {
            let mut out = Renderer::new(io::sink()).depth(depth).verbatim(verbatim);
            for number in 0..500 {
                let mut span = out.span(styled).link(&link);
                b"\xe8\xaa\x9e\xff\n\xe8"
                    .chunks(2)
                    .try_for_each(|two| span.write_all(two))
                    .unwrap();
                write!(out.span(styled), "{number:>5}").unwrap();
            }
        };
        assert_eq!(allocations(job), 0);
    }
}

#[test]
fn a_renderer_takes_at_most_5_kib() {
    assert!(size_of::<Renderer<io::BufWriter<io::Stdout>>>() <= 5 << 10);
    assert!(size_of::<Renderer<io::Stdout>>() <= 5 << 10);
}

#[test]
fn keeping_what_a_writer_did_not_take_allocates_nothing() {
    let (styled, mut calls, mut failures) = (worst_case(), 0, 0);
    let job = || {
        let mut out = Renderer::new(Scripted(|bytes: &[u8]| {
            calls += 1;
            if calls % 3 == 0 {
                Err(io::ErrorKind::WouldBlock.into())
            } else {
                Ok(bytes.len().min(999))
            }
        }));
        failures = (0..1000).filter(|_| out.write(styled, "a line\n").is_err()).count();
    };
    assert_eq!(allocations(job), 0);
    assert!(failures > 10);
}
