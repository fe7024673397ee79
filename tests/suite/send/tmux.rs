//! What a real terminal shows. These need `tmux` and GNU `screen`: run them with
//! `cargo test -- --ignored tmux`.

use std::io::Write;
use std::path::PathBuf;
use std::process::Command;
use std::time::{Duration, Instant};
use std::{env, fs, process, thread};

use sgr_algebra::{Attr, Depth, Link, Renderer, Style, Text, parse, render};

use crate::support::child::{child, shell_line};
use crate::support::helpers::{attr, worst_case};

/// A tmux server on a socket in a directory of its own.
struct Server(PathBuf);

impl Server {
    fn new(name: &str) -> Self {
        let folder = env::temp_dir().join(format!("sgr-algebra-{name}-{}", process::id()));
        fs::create_dir_all(&folder).unwrap();
        Self(folder)
    }

    /// Runs a shell command, and returns the pane once it shows `END`.
    fn show(&self, command: &str) -> String {
        self.run(&["new-session", "-d", "-x", "500", "-y", "12", command]);
        let deadline = Instant::now() + Duration::from_secs(30);
        loop {
            let pane = self.run(&["capture-pane", "-e", "-p"]);
            if pane.contains("END") {
                // Some versions print an overline as `5:3`.
                return pane.replace("5:3m", "53m").replace("5:3;", "53;");
            }
            assert!(Instant::now() < deadline, "tmux showed only {pane:?}");
            thread::sleep(Duration::from_millis(20));
        }
    }

    fn run(&self, arguments: &[&str]) -> String {
        let mut tmux = Command::new("tmux");
        tmux.current_dir(&self.0).env_remove("TMUX").args(["-u", "-f", "/dev/null", "-S"]);
        let output = tmux.arg(self.0.join("socket")).args(arguments).output().expect("tmux runs");
        String::from_utf8(output.stdout).unwrap()
    }
}

impl Drop for Server {
    fn drop(&mut self) {
        self.run(&["kill-server"]);
        let _ = fs::remove_dir_all(&self.0);
    }
}

/// One `@` for each attribute.
fn marks(attrs: &[Attr]) -> Text {
    attrs.iter().map(|&attr| (attr, "@")).collect::<Text>() + "END"
}

fn attrs_of_marks(pane: &str) -> Vec<Attr> {
    parse(pane).flat_map(|span| vec![span.attr; span.text.matches('@').count()]).collect()
}

fn shown_by_tmux(name: &str, attrs: &[Attr]) -> Vec<Attr> {
    let server = Server::new(name);
    fs::write(server.0.join("input"), render(&marks(attrs))).unwrap();
    attrs_of_marks(&server.show("cat input; sleep 60"))
}

#[test]
#[ignore = "needs tmux"]
fn tmux_shows_the_worst_case() {
    let attrs =
        [worst_case(), attr("#c8c9ca"), worst_case(), attr("double-underline"), worst_case()];
    // tmux has one blink speed.
    let expected = attrs.map(|attr| match attr.style().contains(Style::RAPID_BLINK) {
        true => attr.without_style(Style::RAPID_BLINK).shown(),
        false => attr,
    });
    assert_eq!(shown_by_tmux("worst", &attrs), expected);
}

#[test]
#[ignore = "needs tmux"]
fn tmux_shows_every_change_of_underline() {
    let forms = [
        "bold",
        "bold underline",
        "bold double-underline",
        "bold curly-underline underline-color 70",
        "bold dotted-underline underline-color #0b1621",
        "dashed-underline underline-color red",
        "blink overline underline",
    ];
    let attrs: Vec<Attr> =
        forms.iter().flat_map(|a| forms.iter().flat_map(move |b| [attr(a), attr(b)])).collect();
    assert_eq!(shown_by_tmux("underlines", &attrs), attrs);
}

#[test]
#[ignore = "needs tmux 3.4 or later"]
fn tmux_shows_two_spans_as_one_hyperlink() {
    let (mut out, link) = (Renderer::new(Vec::new()), Link::new("x:y").unwrap());
    out.span(attr("blue")).link(&link).write_all(b"src/").unwrap();
    out.span(Attr::EMPTY).link(&link).write_all(b"caf\xe9").unwrap();
    out.write(Attr::EMPTY, " END").unwrap();

    let server = Server::new("spans");
    fs::write(server.0.join("input"), out.finish().unwrap()).unwrap();
    let pane = server.show("cat input; sleep 60");
    // tmux prints a link's opening again wherever it takes the next cell for another link.
    assert_eq!(pane.matches("x:y").count(), 1, "{pane:?}");
    let expected = (attr("blue").paint("src/") + "caf�").link(&link) + " END";
    assert_eq!(Text::from_ansi(pane.trim_end()), expected);
}

/// tmux is only the terminal that screen draws on.
#[test]
#[ignore = "needs tmux and screen"]
fn gnu_screen_displays_what_the_standard_renderer_sends() {
    let forms = [
        "#666666",
        "bold #98c379 on #006000",
        "red curly-underline",
        "red",
        "underline underline-color 208 on 17",
        "dotted-underline underline-color #ff8800 green",
        "reverse 214",
    ];
    let attrs = forms.map(attr);
    let program = child(|| {
        let mut out = Renderer::stdout();
        out.write_spans(&marks(&attrs)).unwrap();
        out.finish().unwrap();
    });
    let pane = shown_by_screen("screen", &program);
    assert_eq!(attrs_of_marks(&pane), attrs.map(|attr| attr.fit(Depth::Ansi256)));
}

#[test]
#[ignore = "needs tmux and screen"]
fn gnu_screen_shows_the_text_of_a_long_link_alone() {
    let program = child(|| {
        let link = Link::new(format!("https://example.org/{}", "z".repeat(880))).unwrap();
        sgr_algebra::print::println!("<{}>END", Attr::EMPTY.paint("docs").link(&link));
    });
    let pane = shown_by_screen("link", &program);
    assert!(pane.contains("<docs>END") && !pane.contains("zz"), "{pane}");
}

fn shown_by_screen(name: &str, program: &Command) -> String {
    let server = Server::new(name);
    let config = "term screen-256color\nautodetach off\nstartup_message off\n";
    fs::write(server.0.join("screenrc"), config).unwrap();
    fs::write(server.0.join("program"), shell_line(program) + "; sleep 60").unwrap();
    server.show(
        "mkdir -m 700 sockets; env -i PATH=\"$PATH\" SCREENDIR=\"$PWD/sockets\" \
         TERM=xterm-256color COLORTERM=truecolor screen -c screenrc sh program",
    )
}
