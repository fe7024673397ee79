//! The set of text styles.

use core::iter::Sum;
use core::ops::{Add, AddAssign};

bitflags::bitflags! {
    /// A set of text styles, such as bold and italic.
    ///
    /// Combine sets with `+` or `|`, or with [`union`](Self::union) in a `const`.
    ///
    /// A set can hold several underline shapes or blink speeds, but a terminal shows only one of
    /// each. The one that comes last in the list of constants below is shown.
    ///
    /// ```
    /// use sgr_algebra::{Attr, Style};
    ///
    /// let both = Attr::st(Style::UNDERLINE + Style::CURLY_UNDERLINE);
    /// assert_eq!(both.shown().style(), Style::CURLY_UNDERLINE);
    /// ```
    ///
    /// # Laws
    /// - Styles form a monoid: `(s + t) + u == s + (t + u)` and `empty() + s == s == s + empty()`.
    /// - Styles add in the same way inside an attribute:
    ///   `Attr::st(s + t) == Attr::st(s) + Attr::st(t)` and `s + a == Attr::st(s) + a`.
    /// - `Ord` agrees with `==`. It exists so that styles can be map keys, and the order may change
    ///   between releases.
    // The bits rise in the order that a diff sends the codes in.
    #[derive(Clone, Copy, Debug, Default, PartialEq, Eq, PartialOrd, Ord, Hash)]
    pub struct Style: u16 {
        /// Bold text.
        const BOLD = 1 << 0;
        /// Faint text. If bold is also on, wezterm and the Linux console show only the later one.
        const DIM = 1 << 1;
        /// Italic text.
        const ITALIC = 1 << 2;
        /// A single straight underline.
        const UNDERLINE = 1 << 3;
        /// Slow blinking.
        const BLINK = 1 << 4;
        /// Reverse video, which swaps the foreground and the background.
        const REVERSE = 1 << 6;
        /// Invisible text, which can still be copied.
        const HIDDEN = 1 << 7;
        /// A line through the text.
        const STRIKE = 1 << 8;
        /// A line above the text.
        const OVERLINE = 1 << 10;
        /// Fast blinking.
        const RAPID_BLINK = 1 << 5;
        /// A double underline.
        ///
        /// alacritty and the log viewers of GitLab, Buildkite and `ansi_up` read its code, 21, as
        /// "bold off".
        const DOUBLE_UNDERLINE = 1 << 9;
        /// A curly underline.
        ///
        /// Below [`Depth::TrueColor`](crate::Depth::TrueColor), the curly, dotted and dashed
        /// underlines are sent as a single underline.
        const CURLY_UNDERLINE = 1 << 11;
        /// A dotted underline.
        const DOTTED_UNDERLINE = 1 << 12;
        /// A dashed underline.
        const DASHED_UNDERLINE = 1 << 13;
    }
}

impl Style {
    pub(crate) const INTENSITIES: Self = Self::BOLD.union(Self::DIM);
    pub(crate) const BLINKS: Self = Self::BLINK.union(Self::RAPID_BLINK);
    pub(crate) const UNDERLINES: Self = Self::UNDERLINE
        .union(Self::DOUBLE_UNDERLINE)
        .union(Self::CURLY_UNDERLINE)
        .union(Self::DOTTED_UNDERLINE)
        .union(Self::DASHED_UNDERLINE);

    /// The set with only the underline shape and the blink speed that a terminal shows.
    #[inline]
    pub(crate) const fn shown(self) -> Self {
        self.keep_last_of(Self::UNDERLINES).keep_last_of(Self::BLINKS)
    }

    #[inline]
    const fn keep_last_of(self, rivals: Self) -> Self {
        match self.intersection(rivals).bits().checked_ilog2() {
            Some(last) => self.difference(rivals).union(Self::from_bits_retain(1 << last)),
            None => self,
        }
    }
}

impl Add for Style {
    type Output = Self;

    #[inline]
    fn add(self, other: Self) -> Self {
        self.union(other)
    }
}

impl AddAssign for Style {
    #[inline]
    fn add_assign(&mut self, other: Self) {
        *self = *self + other;
    }
}

impl Sum for Style {
    fn sum<I: Iterator<Item = Self>>(styles: I) -> Self {
        styles.collect()
    }
}

impl<'a> Sum<&'a Self> for Style {
    fn sum<I: Iterator<Item = &'a Self>>(styles: I) -> Self {
        styles.copied().sum()
    }
}
