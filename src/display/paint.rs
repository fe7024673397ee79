//! The formatting traits of painted values and spans.

use core::fmt::{self, Debug, Display, Formatter};

use super::format_depth::{format_depth, formats_in_full_color};
use super::format_spec::{DebugHex, FormatSpec};
use super::unbuffered::Unbuffered;
use crate::algebra::Attr;
use crate::terminal::Depth;
use crate::text::{Link, Linked, Painted, Span};

/// Prints a value by one of its formatting traits, so that all of them share one way through.
struct Via<'a, T, F>(&'a T, F);

impl<T, F: Fn(&T, &mut Formatter<'_>) -> fmt::Result> Display for Via<'_, T, F> {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        self.1(self.0, f)
    }
}

/// This is not generic, so that a program holds it once.
#[cold]
fn fit_to_format_depth(attr: Attr, link: Option<&Link>) -> (Attr, Option<&Link>) {
    let depth = format_depth();
    (attr.fit(depth), link.filter(|_| depth != Depth::Plain))
}

/// Keeping this apart leaves a small function for the usual `{}` in full colour.
#[inline(never)]
fn print_with_any_settings(
    f: &mut Formatter<'_>,
    (attr, link): (Attr, Option<&Link>),
    one_line: bool,
    value: &dyn Display,
) -> fmt::Result {
    let spec = FormatSpec::unless_bare(f);
    Unbuffered::scope(f, |writer| {
        (writer.attr, writer.link, writer.one_line) = (attr, link, one_line);
        match spec {
            None => fmt::write(writer, format_args!("{value}")),
            Some(spec) => spec.write(writer, value),
        }
    })
}

impl<T> Painted<T> {
    /// The attribute and the link that the value is formatted with.
    #[inline]
    fn look<'a>(&self, link: Option<&'a Link>) -> (Attr, Option<&'a Link>) {
        match formats_in_full_color() || self.depth.is_some() {
            true => (self.attr, link),
            false => fit_to_format_depth(self.attr, link),
        }
    }

    #[inline]
    fn print(
        &self,
        f: &mut Formatter<'_>,
        link: Option<&Link>,
        format: impl Fn(&T, &mut Formatter<'_>) -> fmt::Result,
    ) -> fmt::Result {
        let value = Via(&self.value, format);
        if !formats_in_full_color() || FormatSpec::unless_bare(f).is_some() {
            return print_with_any_settings(f, self.look(link), self.one_line, &value);
        }
        Unbuffered::scope(f, |writer| {
            (writer.attr, writer.link, writer.one_line) = (self.attr, link, self.one_line);
            fmt::write(writer, format_args!("{value}"))
        })
    }

    fn print_debug(&self, f: &mut Formatter<'_>, link: Option<&Link>) -> fmt::Result
    where
        T: Debug,
    {
        let Some(hex) = DebugHex::of(f) else { return self.print(f, link, T::fmt) };
        let (attr, link) = self.look(link);
        let (spec, value) = (FormatSpec::of(f), Via(&self.value, T::fmt));
        Unbuffered::scope(f, |writer| {
            (writer.attr, writer.link, writer.one_line) = (attr, link, self.one_line);
            spec.write_in_hex(hex, writer, &value)
        })
    }
}

impl<T: Debug> Debug for Painted<T> {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        self.print_debug(f, None)
    }
}

impl<T: Debug> Debug for Linked<T> {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        self.painted.print_debug(f, self.shown_link())
    }
}

macro_rules! forward {
    ($($trait:ident)*) => {$(
        impl<T: fmt::$trait> fmt::$trait for Painted<T> {
            fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
                self.print(f, None, fmt::$trait::fmt)
            }
        }

        impl<T: fmt::$trait> fmt::$trait for Linked<T> {
            fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
                self.painted.print(f, self.shown_link(), fmt::$trait::fmt)
            }
        }
    )*};
}

forward!(Display Binary Octal LowerHex UpperHex LowerExp UpperExp Pointer);

impl Display for Span<'_> {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        Display::fmt(&self.attr.paint(&*self.text), f)
    }
}
