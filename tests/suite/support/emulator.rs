//! What alacritty shows for a stream of bytes.

use alacritty_terminal::event::VoidListener;
use alacritty_terminal::grid::Dimensions;
use alacritty_terminal::index::{Column, Line};
use alacritty_terminal::term::cell::{Cell, Flags};
use alacritty_terminal::term::test::TermSize;
use alacritty_terminal::term::{Config, Term};
use alacritty_terminal::vte::ansi::{Color as CellColor, Processor};
use sgr_algebra::{Attr, Color, Style};

const COLUMNS: usize = 200;

/// alacritty keeps no blink and no overline, and has a double underline only as `4:2`.
const FLAGS: [(Flags, Style); 11] = [
    (Flags::BOLD, Style::BOLD),
    (Flags::DIM, Style::DIM),
    (Flags::ITALIC, Style::ITALIC),
    (Flags::UNDERLINE, Style::UNDERLINE),
    (Flags::INVERSE, Style::REVERSE),
    (Flags::HIDDEN, Style::HIDDEN),
    (Flags::STRIKEOUT, Style::STRIKE),
    (Flags::DOUBLE_UNDERLINE, Style::DOUBLE_UNDERLINE),
    (Flags::UNDERCURL, Style::CURLY_UNDERLINE),
    (Flags::DOTTED_UNDERLINE, Style::DOTTED_UNDERLINE),
    (Flags::DASHED_UNDERLINE, Style::DASHED_UNDERLINE),
];

pub const BLANK: (char, Attr) = (' ', Attr::EMPTY);

#[derive(Clone, Debug, PartialEq)]
pub struct Screen {
    /// Without blank cells at the end of a row, or blank rows at the end.
    pub rows: Vec<Vec<(char, Attr)>>,
    /// What the next character would get.
    pub pen: Attr,
}

impl Screen {
    pub fn of(bytes: impl AsRef<[u8]>) -> Self {
        let lines = bytes.as_ref().split(|&byte| byte == b'\n');
        let height = lines.map(|line| 1 + line.len() / COLUMNS).sum::<usize>() + 1;
        Self::sized(bytes.as_ref(), height)
    }

    pub fn sized(bytes: &[u8], height: usize) -> Self {
        Self::with_size(bytes, COLUMNS, height)
    }

    pub fn with_size(bytes: &[u8], width: usize, height: usize) -> Self {
        Self::read(&emulate_with_size(bytes, [width, height], 0))
    }

    /// The rows that have scrolled off the top come first.
    pub fn with_history(bytes: &[u8], width: usize, height: usize) -> Self {
        Self::read(&emulate_with_size(bytes, [width, height], bytes.len()))
    }

    fn read(term: &Term<VoidListener>) -> Self {
        let row = |line: i32| {
            let cells = (0..term.columns()).map(|column| &term.grid()[Line(line)][Column(column)]);
            let drawn = cells.filter(|cell| !cell.flags.contains(Flags::WIDE_CHAR_SPACER));
            drawn.map(|cell| (cell.c, attr_of(cell))).collect()
        };
        let pen = attr_of(&term.grid().cursor.template);
        let lines = term.topmost_line().0..=term.bottommost_line().0;
        Self { rows: lines.map(row).collect(), pen }.trimmed()
    }

    /// Forgets what cannot be seen: all but the background of a space with no line on it.
    pub fn seen(mut self) -> Self {
        let unseen = Style::BOLD | Style::DIM | Style::ITALIC | Style::HIDDEN;
        for (character, attr) in self.rows.iter_mut().flatten() {
            if *character == ' ' && unseen.contains(attr.style()) {
                *attr = attr.background().map_or(Attr::EMPTY, Attr::bg);
            }
        }
        self.trimmed()
    }

    /// The first row that differs, as each screen has it. A whole screen is too much to print.
    pub fn difference(&self, other: &Self) -> Option<String> {
        let height = self.rows.len().max(other.rows.len());
        let y = (0..height).find(|&y| self.rows.get(y) != other.rows.get(y))?;
        Some(format!("row {y}: {:?} against {:?}", self.rows.get(y), other.rows.get(y)))
    }

    pub fn trimmed(mut self) -> Self {
        for row in &mut self.rows {
            while row.pop_if(|cell| *cell == BLANK).is_some() {}
        }
        while self.rows.pop_if(|row| row.is_empty()).is_some() {}
        self
    }
}

pub fn emulate(bytes: &[u8], height: usize) -> Term<VoidListener> {
    emulate_with_size(bytes, [COLUMNS, height], 0)
}

fn emulate_with_size(
    bytes: &[u8],
    [width, height]: [usize; 2],
    history: usize,
) -> Term<VoidListener> {
    // A terminal driver turns `\n` into `\r\n`.
    let lines: Vec<&[u8]> = bytes.split(|&byte| byte == b'\n').collect();
    let config = Config { scrolling_history: history, ..Config::default() };
    let mut term = Term::new(config, &TermSize::new(width, height), VoidListener);
    <Processor>::new().advance(&mut term, &lines.join(&b"\r\n"[..]));
    term
}

fn attr_of(cell: &Cell) -> Attr {
    let layer = |color: CellColor, set: fn(Color) -> Attr| match color {
        CellColor::Named(name) => u8::try_from(name as usize).ok().map(Color::indexed).map(set),
        CellColor::Indexed(index) => Some(set(Color::indexed(index))),
        CellColor::Spec(rgb) => Some(set(Color::rgb888(rgb.r, rgb.g, rgb.b))),
    };
    let underline = cell.underline_color().and_then(|color| layer(color, Attr::underline_color));
    let colors = [layer(cell.fg, Attr::fg), layer(cell.bg, Attr::bg), underline];
    let styles = FLAGS.iter().filter(|(flag, _)| cell.flags.contains(*flag));
    colors.into_iter().flatten().chain(styles.map(|(_, style)| Attr::st(*style))).sum()
}
