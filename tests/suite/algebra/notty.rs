//! Agreement with what Notty prints.

use sgr_algebra::{Attr, Color};

use crate::support::helpers::attr;

fn color(name: &str) -> Color {
    name.replace("rgb(", "cube(").parse().unwrap()
}

fn term(term: &str) -> Attr {
    match term.split_once(':') {
        Some(("fg", name)) => Attr::fg(color(name)),
        Some(("bg", name)) => Attr::bg(color(name)),
        Some(("st", name)) => attr(name),
        None if term == "empty" => Attr::EMPTY,
        _ => panic!("unknown term {term}"),
    }
}

#[test]
fn every_vector_matches() {
    let rows: Vec<&str> = include_str!("../../data/notty-vectors.tsv").lines().collect();
    assert_eq!(rows.len(), 756);
    for row in rows {
        let (terms, parameters) = row.split_once('\t').unwrap();
        let expected = match parameters {
            "0" => String::new(),
            _ => format!("\x1b[{}m", parameters.strip_prefix("0;").unwrap()),
        };
        assert_eq!(terms.split(' ').map(term).sum::<Attr>().open().to_string(), expected, "{row}");
    }
}
