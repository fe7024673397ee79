//! Printing a nested value without storing it, for as long as it has no escape code.

use alloc::string::String;
use core::fmt::{self, Formatter, Write};

use super::text_display::TextAtDepth;
use super::unbuffered::Unbuffered;
use crate::parse::grammar::text_len;
use crate::send::SentState;
use crate::terminal::Depth;
use crate::text::Text;

/// Passes each piece of a value straight on, until one holds the start of a code. It gathers
/// everything from that piece on, because a later piece decides how a sequence is read.
pub(super) struct UntilCode<'w, 'a, 'f> {
    writer: &'w mut Unbuffered<'a, Formatter<'f>>,
    gathered: String,
    /// Whether a call of the writer has returned an error or panicked.
    has_writer_failed: bool,
}

impl<'w, 'a, 'f> UntilCode<'w, 'a, 'f> {
    #[inline]
    pub(super) fn new(writer: &'w mut Unbuffered<'a, Formatter<'f>>) -> Self {
        Self { writer, gathered: String::new(), has_writer_failed: false }
    }

    /// Writes the text that `read` makes of what was gathered, and resets the terminal.
    ///
    /// It returns an error if any write failed, even one whose error the value ignored.
    #[inline]
    pub(super) fn finish(mut self, depth: Depth, read: impl FnOnce(&str) -> Text) -> fmt::Result {
        if !self.gathered.is_empty() {
            self.write_last(TextAtDepth { text: &read(&self.gathered), depth })?;
        }
        self.call_writer(Unbuffered::reset)
    }

    fn write_last(&mut self, last: TextAtDepth<'_>) -> fmt::Result {
        self.call_writer(|writer| {
            // If this fails, the writer still knows what it has to turn off.
            last.write_after(writer.sent.clone(), last.text.as_str().len(), writer.out)?;
            writer.sent = SentState::default();
            Ok(())
        })
    }

    #[inline]
    fn call_writer(
        &mut self,
        call: impl FnOnce(&mut Unbuffered<'a, Formatter<'f>>) -> fmt::Result,
    ) -> fmt::Result {
        if core::mem::replace(&mut self.has_writer_failed, true) {
            return Err(fmt::Error);
        }
        call(self.writer).map(|()| self.has_writer_failed = false)
    }
}

impl Write for UntilCode<'_, '_, '_> {
    fn write_str(&mut self, piece: &str) -> fmt::Result {
        if self.gathered.is_empty() {
            // Every code starts with a control character, so most pieces need only this one scan.
            if !self.writer.needs_the_rules(piece) {
                return self.call_writer(|writer| writer.put_as_it_is(piece));
            }
            if text_len(piece.as_bytes()) == piece.len() {
                return self.call_writer(|writer| writer.put_by_the_rules(piece));
            }
        }
        self.gathered.write_str(piece)
    }
}

/// Resets the terminal if the value panics. A writer that has panicked itself is left alone, since
/// a second panic would abort the process.
impl Drop for UntilCode<'_, '_, '_> {
    #[inline]
    fn drop(&mut self) {
        let _ = self.call_writer(Unbuffered::reset);
    }
}
