//! Links, diffed like an attribute.

use super::{Engine, invisible};
use crate::algebra::Attr;
use crate::codes::hyperlink::CLOSE_LINK;
use crate::render::Output;
use crate::render::controls::is_line_end;
use crate::render::scan::Scan;
use crate::terminal::Depth;
use crate::text::Link;

impl Engine {
    /// Renders a span as a link, which stays open for what follows.
    pub(in crate::render) fn write_linked<O: Output>(
        &mut self,
        out: &mut O,
        attr: Attr,
        link: &Link,
        text: &str,
    ) -> Result<(), O::Error> {
        if self.depth() == Depth::Plain {
            return self.close_link(out).and_then(|()| self.write_pieces(out, Attr::EMPTY, text));
        }
        let attr = self.fitter.fit(attr);
        Scan::STRICT.for_each_piece(attr, text, |mut piece_attr, piece| {
            if is_line_end(piece) {
                self.close_link(out)?;
                return self.write_pieces(out, attr, piece);
            }
            if self.options.skip_invisible {
                piece_attr = invisible::stand_in(self.state, attr, piece);
            }
            if self.link.as_ref() != Some(link) {
                self.has_linked = true;
                for part in link.opening() {
                    self.put(out, piece_attr, part.as_bytes())?;
                }
                (self.in_link, self.link) = (true, Some(link.clone()));
            }
            self.put(out, piece_attr, piece.as_bytes())
        })
    }

    #[inline]
    pub(in crate::render) fn close_link<O: Output>(&mut self, out: &mut O) -> Result<(), O::Error> {
        if self.in_link {
            (self.in_link, self.link) = (false, None);
            self.write_as_is(out, CLOSE_LINK.as_bytes())?;
        }
        Ok(())
    }

    /// Takes note that trusted bytes opened a link, or closed it.
    #[cfg(feature = "std")]
    pub(crate) fn note_link(&mut self, is_open: bool) {
        self.in_link = is_open;
    }
}
