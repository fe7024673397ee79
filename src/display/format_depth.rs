//! The depth at which styled values are formatted, unless they have one of their own.

use core::sync::atomic::{AtomicU8, Ordering};

use crate::terminal::Depth;

static FORMAT_DEPTH: AtomicU8 = AtomicU8::new(Depth::TrueColor as u8);

/// Sets the colour depth at which styled values are formatted, for the whole process.
///
/// Call it at the start of `main`, with the depth that you detect from standard output. The
/// standard `println!`, `write!`, `format!` and `to_string` then use only the colours that the
/// terminal supports, and write no escape codes if standard output is a pipe. Until it is called,
/// the depth is [`TrueColor`](Depth::TrueColor).
///
/// ```
/// use sgr_algebra::{Depth, prelude::*, set_format_depth};
///
/// set_format_depth(Depth::detect(&std::io::stdout()));
/// println!("{}", "error".red()); // the standard macro
///
/// set_format_depth(Depth::Plain);
/// assert_eq!(format!("{:>3}", 7.red()), "  7");
/// assert_eq!(7.red().depth(Depth::Ansi16).to_string(), "\x1b[31m7\x1b[m");
/// ```
///
/// Only an application should call this function. A library should let its caller pass a [`Depth`].
///
/// - It applies to every formatting trait of [`Painted`](crate::Painted) and
///   [`Linked`](crate::Linked), including `Debug`, and to the `Display` of [`Span`](crate::Span),
///   [`Text`](crate::Text) and [`Nested`](crate::Nested).
/// - A value that has been given its own [`depth`](crate::Painted::depth) keeps it, even if that
///   has more colours.
/// - It changes only formatting. A [`Renderer`](crate::Renderer), [`render`](crate::render()),
///   conversions to `Text`, comparisons, and codes such as [`Attr::open`](crate::Attr::open) all
///   ignore it.
/// - There is one setting for every destination. If you take it from standard output, then piping
///   standard output makes standard error plain too, even with this crate's `eprintln!`. And if
///   only standard error is redirected, the standard `eprintln!` or an error from `main` writes
///   codes into that file. To treat the two streams separately, leave this setting alone and use
///   the macros in `print`.
///
/// # Law
/// After `set_format_depth(d)`, formatting `x` gives what formatting `x.depth(d)` gave before.
///
/// This assumes that `x` has no depth of its own, and no other styled value inside it. An inner
/// value follows the setting whatever the depth of the outer one, so after
/// `set_format_depth(Plain)`, `attr.nest("a".red()).depth(TrueColor)` shows `attr` but no red.
#[doc(alias = "set_override")]
#[inline]
pub fn set_format_depth(depth: Depth) {
    FORMAT_DEPTH.store(depth as u8, Ordering::Relaxed);
}

#[inline]
pub(super) fn format_depth() -> Depth {
    let stored = usize::from(FORMAT_DEPTH.load(Ordering::Relaxed));
    Depth::ALL.get(stored).copied().unwrap_or_default()
}

/// A quicker test than comparing [`format_depth`], for the path that every painted value takes.
#[inline]
pub(super) fn formats_in_full_color() -> bool {
    FORMAT_DEPTH.load(Ordering::Relaxed) == Depth::TrueColor as u8
}
