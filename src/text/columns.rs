//! Text by its columns.

use alloc::borrow::Cow;

use super::{Cursor, Text, clusters, tab_width};

impl Text {
    /// The text with each tab as the spaces up to the next stop.
    #[cfg(feature = "ratatui")]
    pub(crate) fn without_tabs(&self) -> Cow<'_, Self> {
        if !self.as_str().contains('\t') {
            return Cow::Borrowed(self);
        }
        let (mut out, mut cursor, mut column) = (Self::new(), Cursor::new(self), 0);
        for cluster in clusters(self.as_str()) {
            let is_tab = cluster.text == "\t";
            let width = if is_tab { tab_width(column) } else { cluster.width };
            for (offset, character) in cluster.text.char_indices() {
                let attr = cursor.run_at(cluster.start + offset).attr;
                let utf8 = &mut [0; 4];
                out.push(
                    attr,
                    if is_tab { &"        "[..width] } else { character.encode_utf8(utf8) },
                );
            }
            column = if cluster.text == "\n" { 0 } else { column + width };
        }
        Cow::Owned(out)
    }
}
