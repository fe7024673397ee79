//! Building a code block of the manual as a program, and running it from a shell.

use std::os::unix::process::CommandExt;
use std::path::{Path, PathBuf};
use std::process::{self, Command};
use std::sync::LazyLock;
use std::sync::atomic::{AtomicUsize, Ordering};
use std::{env, fs};

use rustix::process::{Pid, Signal, kill_process_group};

use super::device::{Device, Running, read_bytes};
use super::example::artifacts;

pub const RECIPES: &str = include_str!("../../../docs/recipes.md");

// Lines for `sh`. Each has the recipe's exit code.
pub const ALONE: &str = "./recipe";
pub const UNDER_HEAD: &str = "{ ./recipe; echo $? >code; } | head -1; exit $(cat code)";
/// `yes` ends only when the pipe has been closed.
pub const INTO_A_CLOSED_PIPE: &str =
    "{ yes 2>/dev/null; ./recipe 2>&1; echo $? >code; } | true; exit $(cat code)";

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

/// A folder with the program in it, and with stand-ins for the programs that it starts.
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

        let mut rustc = Command::new(env::var_os("RUSTC").unwrap_or("rustc".into()));
        rustc.args(["--edition=2024", "-Dwarnings", "-Cstrip=debuginfo"]).args(&*LIBRARIES);
        let built = rustc.arg(source).arg("--out-dir").arg(&recipe.0).output().unwrap();
        assert!(built.status.success(), "{}", String::from_utf8_lossy(&built.stderr));
        recipe
    }

    /// Makes the program called `name` a shell script.
    pub fn stand_in(&self, name: &str, script: &str) -> &Self {
        // If this process wrote it, another test's child could inherit the open file, and Linux
        // refuses to run a file that is open for writing.
        let write = r#"printf '#!/bin/sh\n%s\n' "$1" >"$0" && chmod +x "$0""#;
        let mut shell = Command::new("sh");
        assert!(
            shell
                .args(["-c", write, name, script])
                .current_dir(&self.0)
                .status()
                .unwrap()
                .success()
        );
        self
    }

    /// Gives the running line to `watch`, and then kills whatever is left of it.
    pub fn watch<T>(&self, device: Device, line: &str, watch: impl FnOnce(Running) -> T) -> T {
        struct KilledOnDrop(Pid);

        impl Drop for KilledOnDrop {
            fn drop(&mut self) {
                let _ = kill_process_group(self.0, Signal::KILL);
            }
        }

        let mut shell = Command::new("sh");
        shell.args(["-c", line]).current_dir(&self.0).process_group(0);
        shell.env_clear().env("PATH", format!(".:{}", env::var("PATH").unwrap()));
        let running = Running::on(device, shell);
        let _group = KilledOnDrop(Pid::from_child(&running.child));
        watch(running)
    }

    /// Both output streams, and the exit code. The recipe's children share its standard error, so
    /// one that is left running makes this fail as a hang.
    pub fn run(&self, device: Device, line: &str) -> (String, Option<i32>) {
        // A filter passes on bytes that are not UTF-8.
        let read = |output| String::from_utf8_lossy(&read_bytes(output)).replace("\r\n", "\n");
        self.watch(device, line, |running| running.finish_with(read))
    }
}

impl Drop for Recipe {
    fn drop(&mut self) {
        let _ = fs::remove_dir_all(&self.0);
    }
}
