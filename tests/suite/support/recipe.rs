//! Building a code block of the manual as a program, and running it from a shell.

use std::path::{Path, PathBuf};
use std::process::{self, Command};
use std::sync::LazyLock;
use std::sync::atomic::{AtomicUsize, Ordering};
use std::{env, fs};

use super::device::{Device, Running, read_bytes};
use super::example::artifacts;

pub const RECIPES: &str = include_str!("../../../docs/recipes.md");

// Lines for `sh`. Each has the recipe's exit code.
pub const ALONE: &str = "./recipe <input";
pub const UNDER_HEAD: &str = "{ ./recipe <input; echo $? >code; } | head -1; exit $(cat code)";
/// `yes` ends only when the pipe has been closed.
pub const INTO_A_CLOSED_PIPE: &str =
    "{ yes 2>/dev/null; ./recipe <input 2>&1; echo $? >code; } | true; exit $(cat code)";

/// The flags that give rustc this crate, and the others that the recipes print through.
static LIBRARIES: LazyLock<Vec<String>> = LazyLock::new(|| {
    let names = [
        "sgr_algebra",
        "env_logger",
        "indicatif",
        "log",
        "termcolor",
        "tracing",
        "tracing_subscriber",
    ];
    let built = artifacts(&["test", "--no-run", "--test", "suite"]);
    let flags = |name: &str| {
        let artifact = built.iter().find(|artifact| artifact["target"]["name"] == name).unwrap();
        let path = artifact["filenames"][0].as_str().unwrap();
        let folder = Path::new(path).parent().unwrap().display();
        [format!("--extern={name}={path}"), format!("-Ldependency={folder}")]
    };
    names.into_iter().flat_map(flags).collect()
});

/// Each block of Rust in a page, after the title of its section.
pub fn blocks(page: &str) -> Vec<(&str, &str)> {
    let mut found = Vec::new();
    for section in page.split("\n#").map(|section| section.trim_start_matches(['#', ' '])) {
        let title = section.lines().next().unwrap();
        let starts = section.split("```rust\n").skip(1);
        found.extend(starts.filter_map(|rest| Some((title, rest.split_once("```")?.0))));
    }
    found
}

/// A folder with the program and its input in it.
pub struct Recipe(PathBuf);

impl Recipe {
    pub fn titled(title: &str) -> Self {
        Self::build(blocks(RECIPES).into_iter().find(|block| block.0 == title).unwrap().1)
    }

    pub fn build(code: &str) -> Self {
        static COUNT: AtomicUsize = AtomicUsize::new(0);
        let name = format!("recipe-{}-{}", process::id(), COUNT.fetch_add(1, Ordering::Relaxed));
        let recipe = Self(Path::new(env!("CARGO_TARGET_TMPDIR")).join(name));
        let source = recipe.0.join("recipe.rs");
        let program =
            if code.contains("fn main") { code.into() } else { format!("fn main() {{\n{code}}}") };
        fs::create_dir_all(&recipe.0).and_then(|()| fs::write(&source, program)).unwrap();
        recipe.set_input("");

        let mut rustc = Command::new(env::var_os("RUSTC").unwrap_or("rustc".into()));
        rustc.args(["--edition=2024", "-Dwarnings", "-Cstrip=debuginfo"]).args(&*LIBRARIES);
        let built = rustc.arg(source).arg("--out-dir").arg(&recipe.0).output().unwrap();
        assert!(built.status.success(), "{}", String::from_utf8_lossy(&built.stderr));
        recipe
    }

    /// Sets what the lines above give the program as its standard input.
    pub fn set_input(&self, input: impl AsRef<[u8]>) {
        fs::write(self.0.join("input"), input).unwrap();
    }

    pub fn start(&self, device: Device, line: &str) -> Running {
        let mut shell = Command::new("sh");
        shell.args(["-c", line]).current_dir(&self.0);
        shell.env_clear().env("PATH", env::var("PATH").unwrap());
        Running::on(device, shell)
    }

    /// Both output streams, and the exit code.
    pub fn run(&self, device: Device, line: &str) -> (String, Option<i32>) {
        // A filter passes on bytes that are not UTF-8.
        let read = |output| String::from_utf8_lossy(&read_bytes(output)).replace("\r\n", "\n");
        self.start(device, line).finish_with(read)
    }
}

impl Drop for Recipe {
    fn drop(&mut self) {
        let _ = fs::remove_dir_all(&self.0);
    }
}
