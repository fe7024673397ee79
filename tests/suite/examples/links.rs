//! The links between the pages of the manual.

use std::fs;
use std::path::{Path, PathBuf};
use std::process::Command;

fn packaged_files() -> Vec<PathBuf> {
    let mut cargo = Command::new(env!("CARGO"));
    cargo.args(["package", "-p", "sgr-algebra", "--list", "--allow-dirty", "--offline"]);
    let listed = cargo.output().unwrap();
    assert!(listed.status.success(), "{}", String::from_utf8_lossy(&listed.stderr));
    let names = String::from_utf8(listed.stdout).unwrap();
    // Cargo generates a few of the files.
    names.lines().filter_map(|name| fs::canonicalize(name).ok()).collect()
}

/// The anchor that GitHub gives a heading.
fn anchor(heading: &str) -> String {
    let words = heading.trim_start_matches('#').trim().to_lowercase().replace(' ', "-");
    words.replace(|c: char| !c.is_alphanumeric() && !"-_".contains(c), "")
}

/// The file that each relative link of a page leads to. The file and the heading must exist.
fn targets(page: &Path) -> Vec<PathBuf> {
    let text = fs::read_to_string(page).unwrap();
    let links = text.split("](").skip(1).map(|rest| rest.split_once(')').unwrap().0);
    let follow = |link: &str| {
        let (file, section) = link.split_once('#').unwrap_or((link, ""));
        let target = if file.is_empty() { page.into() } else { page.with_file_name(file) };
        assert!(target.exists(), "{page:?}: {link}");
        if !section.is_empty() {
            let target = fs::read_to_string(&target).unwrap();
            let mut headings = target.lines().filter(|line| line.starts_with('#'));
            assert!(headings.any(|heading| anchor(heading) == section), "{page:?}: {link}");
        }
        fs::canonicalize(target).unwrap()
    };
    links.filter(|link| !link.contains("://")).map(follow).collect()
}

#[test]
fn no_link_breaks_in_the_package() {
    let (files, mut checked) = (packaged_files(), 0);
    for page in files.iter().filter(|file| file.extension().is_some_and(|end| end == "md")) {
        for target in targets(page) {
            assert!(files.contains(&target), "{page:?} links to {target:?}");
            checked += 1;
        }
    }
    assert!(checked > 40, "{checked}");
}

#[test]
fn no_link_breaks_in_the_pages_for_contributors() {
    for page in ["CONTRIBUTING.md", "benches/README.md"] {
        assert!(!targets(&Path::new(env!("CARGO_MANIFEST_DIR")).join(page)).is_empty());
    }
}
