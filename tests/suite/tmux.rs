//! What a real terminal shows. These need `tmux`: run them with `cargo test -- --ignored tmux`.

use std::path::PathBuf;
use std::process::Command;
use std::time::{Duration, Instant};
use std::{env, fs, process, thread};

use sgr_algebra::{Attr, Style, Text, parse, render};

use crate::helpers::{attr, worst_case};

/// A tmux server on a socket in a directory of its own.
struct Server(PathBuf);

impl Server {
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

/// Renders one `x` for each attribute, and returns what tmux holds for those cells.
fn shown_by_tmux(name: &str, attrs: &[Attr]) -> Vec<Attr> {
    let server = Server(env::temp_dir().join(format!("sgr-algebra-{name}-{}", process::id())));
    fs::create_dir_all(&server.0).unwrap();
    let text = attrs.iter().map(|&attr| (attr, "x")).collect::<Text>() + "END";
    fs::write(server.0.join("input"), render(&text)).unwrap();
    server.run(&["new-session", "-d", "-x", "500", "-y", "5", "cat input; sleep 60"]);

    let deadline = Instant::now() + Duration::from_secs(30);
    loop {
        // Some versions print an overline as `5:3`.
        let pane =
            server.run(&["capture-pane", "-e", "-p"]).replace("5:3m", "53m").replace("5:3;", "53;");
        if pane.contains("END") {
            let cells =
                parse(&pane).flat_map(|span| vec![span.attr; span.text.matches('x').count()]);
            return cells.collect();
        }
        assert!(Instant::now() < deadline, "tmux showed only {pane:?}");
        thread::sleep(Duration::from_millis(20));
    }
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
