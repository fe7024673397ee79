//! Reading a program's coloured output one line at a time.

use alloc::{borrow::Cow, string::String};

use super::command::Command;
use super::redraw::is_redrawn;
use super::redrawn_line::lay_out_line;
use crate::codes::seq::RESET;
use crate::parse::from_ansi::TextReader;
use crate::parse::grammar::find;
use crate::parse::links::link_change;
use crate::text::Text;

/// What grep sends after a match. If that match ends a line of a CRLF file, this follows the `\r`.
const END_OF_GREP_MATCH: &str = "\x1b[m\x1b[K";

/// A reader that turns each line of a program's coloured output into a [`Text`].
///
/// Use it to filter, highlight or label that output. A colour or a hyperlink lasts from one line to
/// the next, and a progress line is reduced to its last state. This type needs the `unicode-width`
/// feature.
///
/// ```
/// use sgr_algebra::{LineReader, prelude::*};
///
/// let mut reader = LineReader::new();
/// assert_eq!(reader.read("fetching 99%\r\x1b[Kfetched\n").as_str(), "fetched");
/// assert_eq!(reader.read("\x1b[31mfailed:\r\n"), "failed:".red().into());
/// assert_eq!(reader.read(b"no port\x1b[m"), "no port".red().into());
/// ```
///
/// Create one reader for each input, and give it every line, including those that you do not print.
///
/// # Redrawn lines
/// The reader follows the cursor only in a line that is *redrawn*, which is one that does any of
/// these things:
///
/// - The line has a backspace, or restores a saved cursor.
/// - The line writes text after a sideways move of the cursor, such as `\r`.
/// - The line erases or edits its own text.
///
/// An erase or a `\r` before any text does not count, and nor does a `\r` after all of the text.
///
/// A redrawn line is what [`lay_out`](crate::lay_out) leaves of it at a width of `usize::MAX`. It
/// therefore loses its hyperlinks, its tabs become spaces, and a status bar such as apt's is left
/// out. It also takes far more memory than another line, so cap the length of untrusted lines.
///
/// # Where it differs from a terminal
/// - One line in gives one line out, so a line cannot change an earlier one. Text that is meant for
///   another row is put beside this line's own text. A progress display of several lines therefore
///   shows every frame. To get only the last one, give the whole output to
///   [`lay_out`](crate::lay_out).
/// - Lines never wrap, so `\r` always returns to the start of the whole line.
/// - If grep's match includes the `\r` of a CRLF file, the line ends with `\r ESC[m ESC[K`. A
///   terminal erases that line, and so does `lay_out`, but this reader keeps it.
///
/// # Law
/// A line that is not redrawn is what [`Text::from_ansi`] makes of it within the whole input,
/// without any `\r` or `\n`. In particular, it keeps its tabs and hyperlinks.
///
/// This assumes that no escape sequence has a `\n` inside it. Such a sequence is read as a broken
/// one, and so it becomes text.
#[derive(Clone, Debug, Default)]
#[doc(alias = "AnsiDecoder")]
pub struct LineReader {
    reader: TextReader,
}

impl LineReader {
    /// Creates a reader for the start of an input, where no attribute or link is on.
    #[must_use]
    pub fn new() -> Self {
        Self::default()
    }

    /// Reads the next line, which can be a string or bytes, with or without its line end.
    ///
    /// The result has no `\r` or `\n`, and invalid UTF-8 becomes `�`. This method never fails.
    pub fn read(&mut self, line: impl AsRef<[u8]>) -> Text {
        self.read_bytes(line.as_ref())
    }

    fn read_bytes(&mut self, line: &[u8]) -> Text {
        // `from_utf8_lossy` alone takes several times as long over valid text.
        let line = str::from_utf8(line).map_or_else(|_| String::from_utf8_lossy(line), Cow::from);
        let line = line.trim_end_matches(['\r', '\n']);
        let moves = |byte: u8| (byte == b'\r') | (byte == b'\n') | (byte == b'\x08');
        let has_moving_byte = find(line.as_bytes(), moves) < line.len();

        // Most lines have nothing that could move the cursor, and are read only this once.
        let (pen, mut may_be_redrawn) = (self.reader.pen.clone(), has_moving_byte);
        let text = self.reader.read(line, has_moving_byte, |sequence| {
            may_be_redrawn |= !leaves_the_text_alone(sequence);
        });
        if may_be_redrawn
            && let line = without_grep_ending(line)
            && is_redrawn(line)
        {
            return lay_out_line(line, pen);
        }
        text
    }
}

/// Whether a sequence changes nothing while the cursor is at the end of the text. gcc and grep send
/// such an erase after each colour.
fn leaves_the_text_alone(sequence: &[u8]) -> bool {
    matches!(Command::read(sequence), Some(Command::EraseToEnd)) || link_change(sequence).is_some()
}

fn without_grep_ending(line: &str) -> &str {
    // Each grep in a pipeline adds an ending, and git's diff has a reset of its own after the `\r`.
    let rest = line.trim_end_matches(END_OF_GREP_MATCH).trim_end_matches(RESET);
    rest.strip_suffix('\r').unwrap_or(line)
}
