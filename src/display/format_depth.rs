//! The depth at which styled values are formatted, unless they have one of their own.

#[cfg(feature = "std")]
use std::{cell::Cell, thread::LocalKey};

use super::process_depth::ProcessDepth;
use crate::terminal::Depth;

#[cfg(feature = "std")]
std::thread_local! {
    /// The depth of this thread's innermost call of `with_format_depth`. It has no destructor, so
    /// the destructor of another thread-local can still format a value.
    static THREAD_DEPTH: Cell<Option<Depth>> = const { Cell::new(None) };
    /// Whether what this thread formats becomes the text of a span, where codes have no place.
    static IS_SPAN_TEXT: Cell<bool> = const { Cell::new(false) };
}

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
/// Only an application should call this function. A test, a logger or a library should use
/// `with_format_depth`, which affects nothing outside one closure.
///
/// - It applies to every formatting trait of [`Painted`](crate::Painted) and
///   [`Linked`](crate::Linked), including `Debug`, and to the `Display` of [`Span`](crate::Span),
///   [`Text`](crate::Text) and [`Nested`](crate::Nested).
/// - A value that has been given its own [`depth`](crate::Painted::depth) keeps it, even if that
///   has more colours.
/// - Inside [`write_value`](crate::Renderer::write_value), or a `write!` to a span, values are
///   normally formatted at `Plain` instead, whatever their own depth.
/// - It changes only formatting. A [`Renderer`](crate::Renderer), [`render`](crate::render()),
///   comparisons, and codes such as [`Attr::open`](crate::Attr::open) all ignore it.
/// - Converting a styled value to a `Text` keeps its attribute. However, the conversion formats the
///   value inside a `Painted` or a `Nested`, so any styled values in there follow the setting.
/// - There is one setting for every destination. If you take it from standard output, then piping
///   standard output makes standard error plain too, even with this crate's `eprintln!`. And if
///   only standard error is redirected, the standard `eprintln!` or an error from `main` writes
///   codes into that file. To treat the two streams separately, format the messages for standard
///   error inside `with_format_depth`, or leave this setting alone and use the macros in `print`.
/// - On a processor that has no atomic loads and stores, such as that of `thumbv4t-none-eabi`, this
///   function does nothing and the depth stays `TrueColor`. Give each value its own `depth` there.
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
    ProcessDepth::set(depth);
}

/// Returns the colour depth at which this thread formats styled values.
///
/// Inside `with_format_depth`, that is the depth of the innermost call. Elsewhere it is the depth
/// that was last given to [`set_format_depth`], or [`TrueColor`](Depth::TrueColor) if none was. A
/// value that a renderer is [formatting](crate::Renderer::write_value) normally sees `Plain`.
///
/// ```
/// use sgr_algebra::{Depth, format_depth, set_format_depth};
///
/// set_format_depth(Depth::Mono);
/// let marker = if format_depth().has_color() { "●" } else { "[failed]" };
/// assert_eq!(marker, "[failed]");
/// ```
#[doc(alias = "should_colorize")]
#[must_use]
#[inline]
pub fn format_depth() -> Depth {
    depth_for(None)
}

/// The depth at which to format a value that may have one of its own.
#[inline]
pub(super) fn depth_for(own: Option<Depth>) -> Depth {
    match is_span_text() {
        true => Depth::Plain,
        false => own.or_else(thread_depth).unwrap_or_else(ProcessDepth::get),
    }
}

/// Calls a closure, in which this thread formats styled values at the given colour depth.
///
/// Use it in a test, in a logger that writes to standard error, or in a library whose caller passes
/// a [`Depth`].
///
/// ```
/// use sgr_algebra::{Depth, prelude::*, with_format_depth};
///
/// let warning = || format!("{} disk full", "warning:".yellow());
/// eprintln!("{}", with_format_depth(Depth::detect(&std::io::stderr()), warning));
///
/// assert_eq!(with_format_depth(Depth::Plain, warning), "warning: disk full");
/// assert_eq!(warning(), "\x1b[33mwarning:\x1b[m disk full");
/// ```
///
/// - Only formatting that happens inside the closure is affected. If the closure returns a styled
///   value or a future, that is formatted later, at whichever depth applies then. Return a `String`
///   instead.
/// - The earlier depth comes back when the closure returns or panics, so calls can be nested.
/// - Other threads do not see the depth, even if the closure spawns them.
/// - It wins over [`set_format_depth`], even if that is called while the closure runs. A value's
///   own [`depth`](crate::Painted::depth) wins over both, and whatever ignores `set_format_depth`
///   ignores this function too.
/// - Inside [`write_value`](crate::Renderer::write_value), or a `write!` to a span, values are
///   normally formatted at `Plain` whatever depth you give here.
///
/// # Law
/// Inside `with_format_depth(d, …)`, this thread formats as it would after `set_format_depth(d)`.
/// Nothing else is affected.
#[cfg(feature = "std")]
#[doc(alias = "with_override")]
pub fn with_format_depth<R>(depth: Depth, work: impl FnOnce() -> R) -> R {
    with_value(&THREAD_DEPTH, Some(depth), work)
}

/// Calls `work`, in which this thread does or does not format the text of a span.
///
/// Code that writes somewhere else passes `false`, because a value may call it while it is being
/// formatted for a span.
#[inline]
pub(crate) fn as_span_text<R>(is_span_text: bool, work: impl FnOnce() -> R) -> R {
    #[cfg(feature = "std")]
    return with_value(&IS_SPAN_TEXT, is_span_text, work);
    #[cfg(not(feature = "std"))]
    (is_span_text, work()).1
}

/// Sets a thread-local until `work` returns or panics.
#[cfg(feature = "std")]
#[inline(always)]
fn with_value<T: Copy, R>(
    key: &'static LocalKey<Cell<T>>,
    value: T,
    work: impl FnOnce() -> R,
) -> R {
    struct RestoreOnDrop<T: Copy + 'static>(&'static LocalKey<Cell<T>>, T);

    impl<T: Copy> Drop for RestoreOnDrop<T> {
        #[inline(always)]
        fn drop(&mut self) {
            self.0.replace(self.1);
        }
    }

    let _earlier = RestoreOnDrop(key, key.replace(value));
    work()
}

/// Returns `true` if nothing has changed the format depth from `TrueColor`. Every painted value
/// asks this, and it is quicker than [`format_depth`].
#[inline]
pub(super) fn formats_at_default_depth() -> bool {
    thread_depth().is_none() && !is_span_text() && ProcessDepth::is_true_color()
}

#[inline]
fn thread_depth() -> Option<Depth> {
    #[cfg(feature = "std")]
    return THREAD_DEPTH.get();
    #[cfg(not(feature = "std"))]
    None
}

#[inline]
fn is_span_text() -> bool {
    #[cfg(feature = "std")]
    return IS_SPAN_TEXT.get();
    #[cfg(not(feature = "std"))]
    false
}
