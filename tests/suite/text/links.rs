//! Hyperlinks: made, read, and sent.

use std::io::{self, Write};
use std::process::Command;
use std::{env, fs};

use proptest::prelude::*;
use proptest::sample;
use sgr_algebra::testing::rich_text;
use sgr_algebra::{Attr, Depth, Link, LinkError, Renderer, Text, render};

use crate::support::emulator::emulate;
use crate::support::helpers::{DEPTHS, StringRenderer, attr, cells, renderer, seeded, text};
use crate::support::scripted::Scripted;

fn link(url: &str) -> Link {
    Link::new(url).unwrap()
}

/// Spells `<url>` as the sequence that opens a link, so `<>` closes one.
fn coded(template: &str) -> String {
    template.replace('<', "\x1b]8;;").replace('>', "\x1b\\")
}

fn written(mut out: StringRenderer, text: &Text) -> String {
    out.write_text(text).unwrap();
    out.finish().unwrap().0
}

/// Each character that is no space, with the URL that alacritty has for it.
fn links_in_alacritty(output: &str) -> Vec<(char, Option<String>)> {
    let term = emulate(output.as_bytes(), output.lines().count() + 5);
    let cells = term.grid().display_iter().filter(|cell| !cell.c.is_whitespace());
    cells.map(|cell| (cell.c, cell.hyperlink().map(|link| link.uri().to_owned()))).collect()
}

#[test]
fn a_url_is_encoded_and_limited() {
    assert_eq!(link("x:a b\x1b\\\x07\u{9c}%20~!\x7f").url(), "x:a%20b%1B\\%07%C2%9C%20~!%7F");
    assert_eq!(link(&"a".repeat(2083)).url().len(), 2083);
    let errors = [Link::new(""), Link::new("a".repeat(2081) + " ")].map(Result::unwrap_err);
    assert_eq!(errors, [LinkError::Empty, LinkError::TooLong(2084)]);
    assert!(errors[0].to_string().contains("empty") && errors[1].to_string().contains("2084"));
}

#[test]
fn every_constructor_takes_2083_bytes_and_no_more() {
    let (folder, lead) = (env::current_dir().unwrap(), Link::file("a").unwrap().url().len() - 1);
    let constructors: [&dyn Fn(usize) -> Result<Link, LinkError>; 5] = [
        &|len| Link::new("a".repeat(len)),
        &|len| Link::new("a".repeat(len - 3) + " "),
        &|len| link("x:a").with_id("a".repeat(len - 3) + ";"),
        &|len| Link::file("a".repeat(len - lead)),
        &|len| Link::file_on(&"h".repeat(len - lead - 1), folder.join("a")),
    ];
    for make in constructors {
        assert!(make(2083).is_ok());
        assert_eq!(make(2084), Err(LinkError::TooLong(2084)));
    }
}

#[test]
fn every_ascii_character_is_kept_or_encoded_at_every_place() {
    for (byte, place) in (0..128_u8).flat_map(|byte| (0..40).map(move |place| (byte, place))) {
        let spelt = |stays: bool| match stays {
            true => char::from(byte).to_string(),
            false => format!("%{byte:02X}"),
        };
        let printable = (b'!'..=b'~').contains(&byte);
        for len in [place, 39] {
            let with = |stays| "a".repeat(place) + &spelt(stays) + &"a".repeat(len - place);
            assert_eq!(link(&with(true)).url(), with(printable));
            let named = link("x:a").with_id(with(true)).unwrap();
            assert_eq!(named.id(), Some(&*with(printable && !b":;".contains(&byte))));
        }
    }
}

#[test]
#[cfg(unix)]
fn any_file_name_makes_an_absolute_url() {
    use std::ffi::OsStr;
    use std::os::unix::ffi::OsStrExt;

    for (path, url) in [
        (&b"/a b/#1?.rs"[..], "file:///a%20b/%231%3F.rs"),
        (b"/100%/caf\xe9;\x1b\\\n", "file:///100%25/caf%E9%3B%1B%5C%0A"),
        (b"/", "file:///"),
        (b"//a/./b_-~/", "file:///a/b_-~/"),
    ] {
        assert_eq!(Link::file(OsStr::from_bytes(path)).unwrap().url(), url);
    }
    assert_eq!(Link::file("a"), Link::file(env::current_dir().unwrap().join("a")));
    assert_eq!(Link::file_on("my box/\x07", "/a").unwrap().url(), "file://my%20box%2F%07/a");
    assert_eq!(Link::file(""), Err(LinkError::Empty));
}

#[test]
#[cfg(windows)]
fn a_drive_and_a_share_make_absolute_urls() {
    for (path, url) in [
        (r"C:\a b\#1.rs", "file:///C:/a%20b/%231.rs"),
        (r"\\?\C:\café\", "file:///C:/caf%C3%A9/"),
        (r"C:/a/./b", "file:///C:/a/b"),
        (r"\\box\my share\a", "file://box/my%20share/a"),
    ] {
        assert_eq!(Link::file(path).unwrap().url(), url);
    }
    assert_eq!(Link::file("a"), Link::file(env::current_dir().unwrap().join("a")));
    assert_eq!(Link::file(""), Err(LinkError::Empty));
}

#[test]
fn a_host_may_be_an_address_or_come_from_a_file() {
    let root = Link::file("/a").unwrap().url().replace("file://", "");
    for (host, expected) in [
        ("[::1]", "[::1]"),
        ("2001:db8::1", "[2001:db8::1]"),
        ("fe80::1%eth0", "[fe80::1%25eth0]"),
        ("[fe80::1%25eth0]\n", "[fe80::1%25eth0]"),
        ("10.0.0.1", "10.0.0.1"),
        ("box\n", "box"),
        ("\u{feff} box.lan\r\n\0", "box.lan"),
        ("\n", ""),
        ("[a]/b", "%5Ba%5D%2Fb"),
        ("[::1%]/b]", "[::1%25%5D%2Fb]"),
    ] {
        assert_eq!(Link::file_on(host, "/a").unwrap().url(), format!("file://{expected}{root}"));
    }
}

#[test]
fn no_id_ends_its_parameter_or_its_sequence() {
    let named =
        link("x:a").with_id("old").and_then(|link| link.with_id("a:b;c\x07\x1b\\ é")).unwrap();
    assert_eq!((named.url(), named.id()), ("x:a", Some("a%3Ab%3Bc%07%1B\\%20%C3%A9")));

    let text = Text::from("p").link(&named);
    let term = emulate(text.to_string().as_bytes(), 2);
    let shown = term.grid().display_iter().next().unwrap().hyperlink().unwrap();
    assert_eq!((shown.uri(), Some(shown.id())), (named.url(), named.id()));
    assert_eq!(Text::from_ansi(&text.to_string()), text);

    assert_eq!(named.with_id(""), Err(LinkError::Empty));
    assert_eq!(named.with_id(":".repeat(700)), Err(LinkError::TooLong(2100)));
}

#[test]
fn a_renderer_without_links_keeps_their_text() {
    let plain = text(&[("red", "a\nb"), ("bold", "c")]);
    assert_eq!(written(renderer().links(false), &plain.link(&link("x:a"))), render(&plain));

    let (mut out, linked) = (renderer(), Text::from("a").link(&link("x:a")));
    out.write_text(&linked).unwrap();
    assert_eq!(written(out.links(false), &linked), coded("<x:a>a<>a"));
}

#[test]
fn a_link_that_was_read_is_on_each_row_with_its_id() {
    let rows = Text::from_ansi("\x1b]8;id=7;file:///n\x1b\\to do\x1b]8;;\x1b\\").wrap(3);
    let expected =
        ["to", "do"].map(|word| format!("\x1b]8;id=7;file:///n\x1b\\{word}\x1b]8;;\x1b\\"));
    assert_eq!(rows.iter().map(Text::to_string).collect::<Vec<_>>(), expected);
    assert!(format!("{:?}", rows[0]).contains(r#"url: "file:///n", id: Some("7")"#));
}

#[test]
fn a_link_is_read_as_new_would_take_it() {
    let long = "a".repeat(2084);
    for (sequence, expected) in [
        ("\x1b]8;k=v:id=é \n;x:a;b c\u{9c}", Some(("x:a;b%20c", Some("%C3%A9%20%0A")))),
        ("\x1b]8;id=;x:a\x07\x1b[m", Some(("x:a", None))),
        ("\x1b]8;malformed\x07\x1b]0;title;x\x07", Some(("x:old", None))),
        ("\x1b]8;id=1;\x07", None),
        ("\x1bc", None),
        (&format!("\x1b]8;;{long}\x07"), None),
        (&format!("\x1b]8;id={long};x:a\x07"), None),
    ] {
        let text = Text::from_ansi(&format!("\x1b]8;;x:old\x07{sequence}p"));
        let (span, link) = text.linked_spans().next().unwrap();
        assert_eq!((&*span.text, link.map(|link| (link.url(), link.id()))), ("p", expected));
    }
}

#[test]
fn a_link_is_sent_only_on_a_change_and_ends_with_the_line() {
    let spans = text(&[("red", "a"), ("", "b\r\nc")]).link(&link("x:1"));
    let spans = spans + text(&[("bold", "d")]).link(&link("x:2")) + "e";
    let expected = coded("\x1b[31m<x:1>a\x1b[0mb<>\r\n<x:1>c\x1b[1m<x:2>d<>\x1b[me");
    assert_eq!(written(renderer(), &spans), expected);
    assert_eq!(spans.depth(Depth::Plain).to_string(), "ab\r\ncde");

    let carried =
        written(renderer().carry_across_lines(true), &text(&[("red", "a\nb")]).link(&link("x:1")));
    assert_eq!(carried, coded("\x1b[31m<x:1>a<>\n<x:1>b<>\x1b[m"));
    let spaced = text(&[("red", "a"), ("blue", " ")]).link(&link("x:1"));
    assert_eq!(written(renderer().skip_invisible(true), &spaced), coded("\x1b[31m<x:1>a <>\x1b[m"));
}

#[test]
fn a_link_lasts_from_call_to_call_until_other_text_comes() {
    let (mut out, linked) = (renderer(), Text::from("l").link(&link("x:1")));
    let calls: [fn(&mut StringRenderer) -> std::fmt::Result; 5] = [
        |out| out.write(Attr::EMPTY, ""),
        |out| out.write(Attr::EMPTY, "a"),
        |out| out.write_spans(["b"]),
        |out| out.write_trusted_text(Attr::EMPTY, "c"),
        |out| out.reset(),
    ];
    calls.iter().for_each(|call| out.write_text(&linked).and_then(|()| call(&mut out)).unwrap());
    assert_eq!(out.finish().unwrap().0, coded("<x:1>ll<>a<x:1>l<>b<x:1>l<>c<x:1>l<>"));
}

#[test]
fn nothing_that_is_empty_ends_a_link() {
    let (mut out, linked) = (renderer(), Text::from("l").link(&link("x:1")));
    let calls: [fn(&mut StringRenderer) -> std::fmt::Result; 6] = [
        |out| out.write_text(&Text::new()),
        |out| out.write_spans(&Text::new()),
        |out| out.write_spans([(attr("red"), "")]),
        |out| out.write_bytes(attr("red"), b""),
        |out| out.write_value(attr("red"), ""),
        |out| out.flush(),
    ];
    calls.iter().for_each(|call| out.write_text(&linked).and_then(|()| call(&mut out)).unwrap());
    assert_eq!(out.finish().unwrap().0, coded("<x:1>llllll<>"));
}

#[test]
fn the_write_after_a_refusal_closes_any_link_first() {
    let (mut received, mut fails) = (Vec::new(), true);
    let mut out = Renderer::new(Scripted(|bytes: &[u8]| match std::mem::take(&mut fails) {
        true => Err(io::ErrorKind::InvalidData.into()),
        false => received.write(bytes),
    }));
    let linked = Text::from("l").link(&link("x:1"));
    assert!(out.write_text(&linked).and_then(|()| out.flush()).is_err());
    out.write_text(&linked).unwrap();
    drop(out);
    assert_eq!(received, coded("<>\x1b[m<x:1>l<>").as_bytes());
}

#[test]
fn a_painted_value_can_be_a_link() {
    let (red, url) = (attr("red"), link("x:1"));
    assert_eq!(format!("{:#x}", red.paint(255).link(&url)), coded("\x1b[31m<x:1>0xff<>\x1b[m"));
    assert_eq!(Attr::EMPTY.paint("a\n\x1b").link(&url).to_string(), coded("<x:1>a<>\n<x:1>␛<>"));
    assert_eq!(red.paint("").link(&url).to_string(), "");
    assert_eq!(red.paint("a").link(&url).depth(Depth::Plain).to_string(), "a");
    assert_eq!(red.paint("a").depth(Depth::Plain).link(&url).to_string(), "a");
    assert_eq!(format!("{:^3}", Text::from("a").link(&url)), coded(" <x:1>a<> "));

    let nested = Attr::EMPTY.nest(coded("a<x:2>b<>")).link(&url).link(&link("x:3"));
    assert_eq!(nested.to_string(), coded("<x:1>a<x:2>b<>"));
}

#[test]
#[ignore = "needs GNU ls and gcc"]
fn real_links_survive_restyling_and_wrapping() {
    let folder = format!("{}/links", env!("CARGO_TARGET_TMPDIR"));
    fs::create_dir_all(format!("{folder}/sub folder")).unwrap();
    for name in ["a.c", "日本語 のメモ #1?.txt", "a rather long name; with spaces"] {
        fs::write(format!("{folder}/{name}"), "int main(void) { int unused; }\n").unwrap();
    }
    for command in [
        "ls -l --hyperlink=always --color=always",
        "gcc -Wall -fsyntax-only -fdiagnostics-color=always -fdiagnostics-urls=always a.c 2>&1",
    ] {
        let output =
            Command::new("sh").args(["-c", command]).current_dir(&folder).output().unwrap();
        let raw = String::from_utf8(output.stdout).unwrap();
        let expected = links_in_alacritty(&raw);
        assert!(expected.iter().any(|(_, url)| url.is_some()), "{raw:?}");

        let restyled =
            Text::from_ansi(&raw).under(attr("italic")).highlight(9..99, attr("on blue"));
        let page: Text = restyled.wrap(11).into_iter().map(|row| row + "\n").sum();
        assert_eq!(links_in_alacritty(&written(renderer(), &page)), expected, "{command}");
    }
}

proptest! {
    #![proptest_config(seeded("links"))]

    #[test]
    fn no_url_ends_its_sequence(url in "(.|[\x00-\x20\u{9c};\\\\]){1,9}") {
        let link = link(&url);
        prop_assert!(link.url().bytes().all(|byte| byte.is_ascii_graphic()));
        let output = format!("{}b", Text::from("a").link(&link));
        prop_assert_eq!(links_in_alacritty(&output), [('a', Some(link.url().into())), ('b', None)]);
    }

    #[test]
    fn an_inner_link_wins_and_nesting_keeps_it(text in rich_text(), base: Attr) {
        let outer = link("x:outer");
        let expected = cells(&text).into_iter().map(|(c, own, link)| (c, base + own, link.or(Some(outer.clone()))));
        prop_assert_eq!(cells(&text.under(base).link(&outer)), expected.collect::<Vec<_>>());
        prop_assert_eq!(text.link(&outer).link(&link("x:last")), text.link(&outer));
    }

    #[test]
    fn reading_a_rendered_text_gives_what_it_shows(text in rich_text()) {
        let shown = cells(&text).into_iter().map(|(c, attr, link)| match c {
            '\r' | '\n' => (c, Attr::EMPTY, None),
            _ => (if c == '\x1b' { '␛' } else { c }, attr.shown(), link),
        });
        prop_assert_eq!(cells(&Text::from_ansi(&text.to_string())), shown.collect::<Vec<_>>());
    }

    #[test]
    fn display_sends_what_the_renderer_does(text in rich_text(), depth in sample::select(&DEPTHS)) {
        prop_assert_eq!(written(renderer().depth(depth), &text), text.depth(depth).to_string());
    }

    #[test]
    fn text_without_links_renders_as_its_spans(text: Text) {
        prop_assert_eq!(written(renderer(), &text), render(&text));
    }

    #[test]
    fn a_nested_value_prints_as_its_text_does(text in rich_text(), base: Attr, width in 0..30_usize) {
        let (nested, read) = (base.nest(&text), Text::from_ansi(&text.to_string()).under(base));
        prop_assert_eq!(nested.to_string(), read.to_string());
        prop_assert_eq!(format!("{nested:*^width$.9}"), format!("{read:*^width$.9}"));
    }
}

#[test]
fn a_byte_that_needs_encoding_is_found_at_every_place_of_a_url() {
    for (before, after) in (0..50).flat_map(|before| (0..50).map(move |after| (before, after))) {
        let url = |middle| format!("{}{middle}{}", "!".repeat(before), "~".repeat(after));
        for (raw, encoded) in [(" ", "%20"), ("\x1b", "%1B"), ("\x7f", "%7F"), ("é", "%C3%A9")] {
            assert_eq!(Link::new(url(raw)).unwrap().url(), url(encoded));
        }
    }
}
