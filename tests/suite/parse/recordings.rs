//! Full-screen programs, as they write under several values of `TERM`.

use sgr_algebra::{Text, lay_out, parse, strip};

use crate::support::inputs::recordings;

/// What a terminal's own parser prints, and the controls that move its cursor.
struct Printed(String);

impl vte::Perform for Printed {
    fn print(&mut self, character: char) {
        self.0.push(character);
    }

    fn execute(&mut self, byte: u8) {
        if b"\x07\x08\t\n\r".contains(&byte) {
            self.0.push(byte.into());
        }
    }
}

#[test]
fn the_text_is_what_vte_prints() {
    for (name, raw) in recordings() {
        let mut printed = Printed(String::new());
        vte::Parser::new().advance(&mut printed, raw.as_bytes());
        assert_eq!(strip(&raw), printed.0, "{name}");
        assert_eq!(parse(&raw).collect::<Text>().as_str(), printed.0, "{name}");
        let rows = lay_out(&raw, 80);
        assert!(!rows.iter().any(|row| row.as_str().contains(char::is_control)), "{name}");
    }
}

#[test]
fn a_progress_bar_is_laid_out_at_its_last_state() {
    for (name, raw) in recordings().into_iter().filter(|(name, _)| name.contains("progress.")) {
        let rows = lay_out(&raw, 80);
        assert_eq!(rows[0].as_str(), "Fetching [qqqq] 4/4", "{name}");
        assert!(rows[1].as_str().trim_end().ends_with("=>] 100%"), "{name}");
    }
}
