//! Adapting an attribute to a colour depth, which the source calls *fitting* it.

use super::Depth;
use super::contrast::contrast_tenths;
use crate::algebra::{Attr, Color, Layer, Style};

/// The shapes that only a colon form can ask for.
const COLON_SHAPES: Style =
    Style::CURLY_UNDERLINE.union(Style::DOTTED_UNDERLINE).union(Style::DASHED_UNDERLINE);

/// If two colours have this contrast, in tenths, we assume that the text is meant to be readable.
const MEANT_TO_BE_READ: u64 = 25;
/// Such a pair keeps at least this contrast, in tenths.
const READABLE: u64 = 20;

impl Attr {
    /// Returns the attribute adapted to a terminal with the given colour depth.
    ///
    /// Everything in this crate that prints at a [`Depth`] calls this method, so you rarely need
    /// to. It [downgrades](Self::downgrade) each colour, and then makes two more changes:
    ///
    /// - Below [`TrueColor`](Depth::TrueColor), a curly, dotted or dashed underline becomes a single
    ///   underline, and the underline colour is removed. xterm and GNU screen misread those codes.
    /// - At [`Ansi16`](Depth::Ansi16), the foreground is changed if it would no longer be readable
    ///   on the background. If the background is black, light black or blue, the foreground becomes
    ///   light white. Otherwise it becomes black. This applies when both colours are set, and their
    ///   WCAG contrast in [`Palette::XTERM`](crate::Palette::XTERM) was at least 2.5 and would fall
    ///   below 2.
    ///
    /// ```
    /// use sgr_algebra::{Attr, Depth};
    ///
    /// let added: Attr = "curly-underline #98c379 on #006000".parse()?;
    /// assert_eq!(added.downgrade(Depth::Ansi16).to_string(), "curly-underline green on green");
    /// assert_eq!(added.fit(Depth::Ansi16).to_string(), "underline black on green");
    /// # Ok::<(), sgr_algebra::ParseError>(())
    /// ```
    ///
    /// # Laws
    /// - Calling it twice is the same as calling it once, and at `TrueColor` it changes nothing.
    /// - It does not distribute over `+`, so add attributes first and call `fit` last.
    #[must_use]
    #[inline]
    pub fn fit(self, depth: Depth) -> Self {
        if depth == Depth::TrueColor { self } else { self.fit_below_true_color(depth) }
    }

    fn fit_below_true_color(self, depth: Depth) -> Self {
        let mut fitted = self.without_color(Layer::Underline).downgrade(depth);
        if fitted.style().intersects(COLON_SHAPES) {
            fitted = fitted.without_style(Style::UNDERLINES) + Style::UNDERLINE;
        }
        let pair = |attr: Self| attr.foreground().zip(attr.background());
        if depth == Depth::Ansi16
            && let Some(((old_ink, old_paper), (ink, paper))) = pair(self).zip(pair(fitted))
            && contrast_tenths(ink, paper) < READABLE
            && contrast_tenths(old_ink, old_paper) >= MEANT_TO_BE_READ
        {
            fitted += Self::fg(readable_on(paper));
        }
        fitted
    }
}

/// Returns a foreground that can be read on a basic colour in most real palettes.
///
/// Choosing by contrast in xterm's palette would not do. It gives black on light black, and one hue
/// on another, and many palettes make those pairs unreadable.
fn readable_on(paper: Color) -> Color {
    let is_dark = [Color::BLACK, Color::LIGHT_BLACK, Color::BLUE].contains(&paper);
    if is_dark { Color::LIGHT_WHITE } else { Color::BLACK }
}
