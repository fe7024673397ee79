//! Short methods such as `red` and `bold`, each of which adds one attribute to a value.

use core::fmt;
use core::num::NonZero;

use super::short_methods::short_methods;
use super::{Linked, Painted, Text};
use crate::algebra::{Attr, Color, Style};

/// Defines a method of the trait. The aliases are its names in other crates.
macro_rules! method {
    ($name:ident $($alias:literal)*, $attr:expr, $doc:expr) => {
        #[doc = $doc]
        $(#[doc(alias = $alias)])*
        #[must_use = "this returns a styled value, and does not change the original"]
        #[inline]
        fn $name(self) -> Self::Output {
            self.styled($attr)
        }
    };
}

/// Adds short methods such as `red` and `bold` to strings, numbers and this crate's own types.
///
/// ```
/// use sgr_algebra::{prelude::*, print::println};
///
/// let path = std::path::Path::new("notes.txt");
/// println!("{} cannot open {}", "error:".red().bold(), path.display().cyan());
///
/// assert_eq!(format!("{:>4}", 42.green()), "\x1b[32m  42\x1b[m");
/// ```
///
/// Every method calls [`styled`](Self::styled) with one [`Attr`], and `styled` adds that attribute
/// with `+`. A later colour therefore replaces an earlier one, and styles accumulate.
///
/// | Called on | The result is |
/// |---|---|
/// | a string, a `char`, a `bool`, a number, `format_args!(…)`, or the `display()` of a `Path` or an `OsStr` | a [`Painted`] value, the same as [`attr.paint(value)`](Attr::paint) |
/// | a [`Painted`] or [`Linked`] value | the same value with `attr` added to its attribute; its other settings do not change |
/// | a [`Text`] | a new `Text` with `attr` added to every part of it |
/// | an [`Attr`] | the sum of the two attributes; an `Attr` also has the methods [as `const fn`s](Attr#short-methods) |
///
/// Strings and `Text` values are borrowed, so `name.red()` does not move `name`.
///
/// `format_args!(…)` ignores a width such as `{:8}`, as it does in std. To pad, style the result of
/// `format!` instead.
///
/// # Laws
/// Styling a value twice is the same as styling it once with the sum of the attributes. In other
/// words, the monoid [`Attr`] acts on the value:
///
/// - `x.styled(a).styled(b) == x.styled(a + b)`
/// - `Text::from(x.styled(a)).styled(b) == Text::from(x.styled(a + b))`, unless `x` has been
///   given a [`depth`](Painted::depth), which a `Text` does not remember.
///
/// # Cases that the methods do not cover
/// **A type of your own.** The trait is not implemented for every type that has `Display`, because
/// a value that is already styled would then be styled twice. If your type prints colours of its
/// own, use [`Attr::nest`]. Otherwise, call [`Attr::paint`] or implement the trait:
///
/// ```
/// use std::{fmt, net::Ipv4Addr};
/// use sgr_algebra::{Painted, prelude::*};
///
/// let address = Attr::EMPTY.paint(Ipv4Addr::LOCALHOST).cyan();
/// assert_eq!(address.to_string(), "\x1b[36m127.0.0.1\x1b[m");
///
/// struct Version(u32);
/// # impl fmt::Display for Version {
/// #     fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result { write!(f, "v{}", self.0) }
/// # }
///
/// impl Stylize for &Version {
///     type Output = Painted<Self>;
///
///     fn styled(self, attr: impl Into<Attr>) -> Painted<Self> {
///         attr.into().paint(self)
///     }
/// }
///
/// assert_eq!(Version(2).green().bold().to_string(), "\x1b[32;1mv2\x1b[m");
/// ```
///
/// **A value that must outlive a temporary `String`.** `format!(…).red()` borrows the `String`, so
/// the result cannot be returned, stored, or used as the value of an `if` arm. Move the `String`
/// into `paint`, or make a [`Text`]:
///
/// ```
/// use sgr_algebra::{Painted, prelude::*};
///
/// fn failures(count: usize) -> Painted<String> {
///     Attr::EMPTY.paint(format!("{count} failed")).red()
/// }
///
/// fn passes(count: usize) -> Text {
///     format!("{count} passed").green().into()
/// }
///
/// assert_eq!((failures(1) + ", " + passes(9)).as_str(), "1 failed, 9 passed");
/// ```
///
/// **A string that is coloured already.** These methods do not interpret escape codes, so they show
/// an escape character as `␛`. Use [`Attr::nest`], which keeps the inner colours:
///
/// ```
/// use sgr_algebra::prelude::*;
///
/// let inner = format!("a {} c", "b".red());
/// assert_eq!(inner.bold().to_string(), "\x1b[1ma ␛[31mb␛[m c\x1b[m");
/// assert_eq!(Attr::EMPTY.bold().nest(&inner).to_string(), "\x1b[1ma \x1b[31mb\x1b[39m c\x1b[m");
/// ```
pub trait Stylize: Sized {
    /// The type of the styled value.
    type Output;

    /// Adds an [`Attr`] or a [`Style`] to this value.
    #[doc(alias = "style")]
    #[must_use = "this returns a styled value, and does not change the original"]
    fn styled(self, attr: impl Into<Attr>) -> Self::Output;

    /// Sets the foreground to any colour.
    #[doc(alias = "color", alias = "truecolor")]
    #[must_use = "this returns a styled value, and does not change the original"]
    #[inline]
    fn fg(self, color: Color) -> Self::Output {
        self.styled(Attr::fg(color))
    }

    /// Sets the background to any colour.
    #[doc(alias = "bg", alias = "on_color", alias = "on_truecolor")]
    #[must_use = "this returns a styled value, and does not change the original"]
    #[inline]
    fn on(self, color: Color) -> Self::Output {
        self.styled(Attr::bg(color))
    }

    short_methods!(method);
}

/// A standard type that has no style of its own.
///
/// These types share one impl of `Stylize`. With an impl for each, the compiler could not tell what
/// `n.red()` returns before it knows the type of `n`, and `let n = 0; n.red().bold()` would fail.
#[diagnostic::on_unimplemented(
    note = "to style any value, write `Attr::EMPTY.paint(value)` first",
    note = "if the value prints colours of its own, write `attr.nest(value)` instead"
)]
pub trait Unstyled {}

macro_rules! unstyled {
    ($($type:ty),*) => { $(impl Unstyled for $type {})* };
}

macro_rules! unstyled_integers {
    ($($type:ty),*) => { $(unstyled!($type, NonZero<$type>);)* };
}

unstyled!(&str, char, bool, f32, f64, fmt::Arguments<'_>);
unstyled_integers!(i8, i16, i32, i64, i128, isize, u8, u16, u32, u64, u128, usize);
#[cfg(feature = "std")]
unstyled!(std::path::Display<'_>, std::ffi::os_str::Display<'_>);

/// `Unstyled` is a private trait. It covers `&str`, `char`, `bool`, the integers and their
/// `NonZero` forms, `f32`, `f64`, `fmt::Arguments`, `path::Display` and `os_str::Display`.
impl<T: Unstyled> Stylize for T {
    type Output = Painted<T>;

    #[inline]
    fn styled(self, attr: impl Into<Attr>) -> Painted<T> {
        attr.into().paint(self)
    }
}

impl<T> Stylize for Painted<T> {
    type Output = Self;

    #[inline]
    fn styled(self, attr: impl Into<Attr>) -> Self {
        Self { attr: self.attr + attr.into(), ..self }
    }
}

impl<T> Stylize for Linked<T> {
    type Output = Self;

    #[inline]
    fn styled(self, attr: impl Into<Attr>) -> Self {
        Self { painted: self.painted.styled(attr), ..self }
    }
}

impl Stylize for &Text {
    type Output = Text;

    fn styled(self, attr: impl Into<Attr>) -> Text {
        self.highlight(.., attr.into())
    }
}

impl Stylize for Attr {
    type Output = Self;

    #[inline]
    fn styled(self, attr: impl Into<Attr>) -> Self {
        self + attr.into()
    }
}
