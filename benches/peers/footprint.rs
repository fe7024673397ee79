//! What a crate adds to a hello world.

use std::fs;
use std::process::Command;
use std::time::Instant;

use crate::inputs::Input;
use crate::table::{numbers, row};

const OURS: &str = concat!("sgr-algebra = { path = '", env!("CARGO_MANIFEST_DIR"), "/..' }");
const PAINT: &str = r#""{}", sgr_algebra::Attr::fg(sgr_algebra::Color::RED).paint("hello")"#;
const RED: &str = r#""{}", sgr_algebra::prelude::Stylize::red("hello")"#;
const SET_FORMAT_DEPTH: &str =
    "sgr_algebra::set_format_depth(sgr_algebra::Depth::detect(&std::io::stdout()))";
const OWO: &str = r#""{}", owo_colors::OwoColorize::red(&"hello")"#;
const ANSTYLE: &str = r#""{0}hello{0:#}", anstyle::AnsiColor::Red.on_default()"#;

pub fn hello_world(_: &[Input]) {
    println!("KiB added to a stripped release binary, and seconds for a clean release build");
    row("", ["KiB", "seconds"]);
    let (bare, _) = build("", "println", r#""hello""#);
    let adapting = format!("{SET_FORMAT_DEPTH}; println");
    for (name, dependencies, printer, arguments) in [
        ("paint", OURS, "println", PAINT),
        ("red()", OURS, "println", RED),
        ("format depth", OURS, &adapting, RED),
        ("our println", OURS, "sgr_algebra::print::println", PAINT),
        ("owo-colors", "owo-colors = '4'", "println", OWO),
        ("anstyle", "anstyle = '1'", "println", ANSTYLE),
        ("anstream", "anstyle = '1'\nanstream = '1'", "anstream::println", ANSTYLE),
    ] {
        let (bytes, seconds) = build(dependencies, printer, arguments);
        numbers(name, [(bytes - bare) as f64 / 1024.0, seconds]);
    }
}

fn build(dependencies: &str, printer: &str, arguments: &str) -> (u64, f64) {
    let folder = concat!(env!("CARGO_TARGET_TMPDIR"), "/hello");
    let _ = fs::remove_dir_all(folder);
    let manifest = format!(
        "[workspace]\n[package]\nname = 'hello'\nedition = '2024'\n\
         [profile.release]\nstrip = true\n[dependencies]\n{dependencies}\n"
    );
    let program = format!("fn main() {{ {printer}!({arguments}); }}\n");
    fs::create_dir_all(format!("{folder}/src"))
        .and_then(|()| fs::write(format!("{folder}/Cargo.toml"), manifest))
        .and_then(|()| fs::write(format!("{folder}/src/main.rs"), program))
        .expect("the target folder can be written");

    let cargo = |arguments: &[&str]| {
        let status = Command::new(env!("CARGO")).args(arguments).current_dir(folder).status();
        assert!(status.is_ok_and(|status| status.success()), "cargo {arguments:?}");
    };
    cargo(&["fetch", "-q"]);
    let start = Instant::now();
    cargo(&["build", "-q", "--release", "--target-dir", "target"]);
    let seconds = start.elapsed().as_secs_f64();
    let binary = format!("{folder}/target/release/hello{}", std::env::consts::EXE_SUFFIX);
    (fs::metadata(binary).expect("it was built").len(), seconds)
}
