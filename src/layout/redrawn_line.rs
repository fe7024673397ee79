//! Laying out one line by itself, although its cursor may visit other rows.
//!
//! A page would stop a move up at its first row, where the text would then overwrite the line's
//! own. So the page here has a single row, which is exchanged whenever the cursor changes rows.

use core::mem;

use super::command::Command;
use super::main_screen::{ROW_FEEDS, Step, for_each_step};
use super::page::Page;
use super::row::Row;
use crate::algebra::Attr;
use crate::parse::pen::Pen;
use crate::text::Text;

/// Returns what the line leaves on its own row, beside the text that it writes on any other.
pub(super) fn lay_out_line(input: &str, pen: Pen) -> Text {
    let mut line = Line {
        page: Page::new(usize::MAX),
        place: Place::OWN_ROW,
        saved: Place::SAVED_BY_AN_EARLIER_LINE,
        last_anchor: Place::SAVED_BY_AN_EARLIER_LINE.anchor,
        own_row: Row::default(),
        before: Text::new(),
        after: Text::new(),
    };
    for_each_step(input, pen, |step, attr| match step {
        Step::Text(text) => line.write(text, attr),
        Step::Command(command) => line.obey(command, attr),
        Step::ToUnknownRow => line.go_to_unknown_row(),
    });
    line.go_to_unknown_row();
    line.before + line.own_row.take() + line.after
}

/// A row, as a distance below one whose place on the screen is unknown.
#[derive(Clone, Copy, PartialEq)]
struct Place {
    anchor: usize,
    distance: i64,
}

impl Place {
    const OWN_ROW: Self = Self { anchor: 0, distance: 0 };
    const SAVED_BY_AN_EARLIER_LINE: Self = Self { anchor: 1, distance: 0 };
}

struct Line {
    /// Its one row is the cursor's.
    page: Page,
    place: Place,
    saved: Place,
    last_anchor: usize,
    /// The line's own row, while the cursor is on another.
    own_row: Row,
    /// What other rows got before the own row had any text, and what they got after that.
    before: Text,
    after: Text,
}

impl Line {
    fn write(&mut self, text: &str, attr: Attr) {
        for piece in text.split_inclusive(ROW_FEEDS) {
            self.page.gather(attr, piece.trim_end_matches(ROW_FEEDS));
            if piece.ends_with(ROW_FEEDS) {
                let feed = if piece.ends_with('\n') { Command::NewLine } else { Command::Down(1) };
                self.obey(feed, attr);
            }
        }
    }

    fn obey(&mut self, command: Command, attr: Attr) {
        let Place { anchor, distance } = self.place;
        let below = |rows: i64| Place { anchor, distance: distance + rows };
        let (place, within_the_row) = match command {
            Command::Up(rows) => (below(-(rows as i64)), Command::Up(0)),
            Command::Down(rows) => (below(rows as i64), Command::Down(0)),
            Command::PreviousLine(rows) => (below(-(rows as i64)), Command::ToColumn(0)),
            Command::NextLine(rows) => (below(rows as i64), Command::ToColumn(0)),
            Command::NewLine => (below(1), Command::ToColumn(0)),
            Command::Restore => (self.saved, command),
            Command::Save => {
                self.saved = self.place;
                (self.place, command)
            }
            Command::NewPage => return self.go_to_unknown_row(),
            Command::Reset => {
                self.go_to_unknown_row();
                return self.obey(Command::Save, attr);
            }
            _ => (self.place, command),
        };
        self.go_to(place);
        self.page.obey(within_the_row, attr);
    }

    fn go_to_unknown_row(&mut self) {
        self.last_anchor += 1;
        self.go_to(Place { anchor: self.last_anchor, distance: 0 });
        self.page.obey(Command::ToColumn(0), Attr::EMPTY);
    }

    /// Only the own row is kept for a later visit. Any other is final once the cursor leaves it.
    fn go_to(&mut self, place: Place) {
        let from = mem::replace(&mut self.place, place);
        if from == place {
            return;
        }
        self.page.write_gathered();
        let row = self.page.current_row();
        if from != Place::OWN_ROW {
            let others = if self.own_row.len() == 0 { &mut self.before } else { &mut self.after };
            *others += row.take();
        }
        if from == Place::OWN_ROW || place == Place::OWN_ROW {
            mem::swap(row, &mut self.own_row);
        }
    }
}
