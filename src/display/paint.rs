//! The formatting traits of painted values and spans.

use core::fmt::{self, Debug, Display, Formatter};

use super::format_depth::{depth_for, formats_at_default_depth};
use super::format_spec::{DebugHex, FormatSpec};
use super::unbuffered::Unbuffered;
use crate::terminal::Depth;
use crate::text::{Link, Linked, Painted, Span};

/// Presents one of a value's formatting traits, such as `LowerHex`, as `Display`. The code that
/// writes the escape codes then needs to support only `Display`.
struct Via<'a, T, F>(&'a T, F);

impl<T, F: Fn(&T, &mut Formatter<'_>) -> fmt::Result> Display for Via<'_, T, F> {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        self.1(self.0, f)
    }
}

type Writer<'a, 'f> = Unbuffered<'a, Formatter<'f>>;

/// This is not generic, so a program holds it once, and the usual `{}` in full colour stays small.
#[inline(never)]
fn write_with_any_settings(
    writer: &mut Writer<'_, '_>,
    own_depth: Option<Depth>,
    value: &dyn Display,
) -> fmt::Result {
    writer.set_look(writer.attr, writer.link, depth_for(own_depth));
    match FormatSpec::unless_bare(writer.out) {
        None => fmt::write(writer, format_args!("{value}")),
        Some(spec) => spec.write(writer, value),
    }
}

impl<T> Painted<T> {
    #[inline]
    fn print(
        &self,
        f: &mut Formatter<'_>,
        link: Option<&Link>,
        format: impl Fn(&T, &mut Formatter<'_>) -> fmt::Result,
    ) -> fmt::Result {
        let is_usual = formats_at_default_depth() && FormatSpec::unless_bare(f).is_none();
        let value = Via(&self.value, format);
        Unbuffered::scope(f, |writer| {
            (writer.attr, writer.link, writer.one_line) = (self.attr, link, self.one_line);
            if !is_usual {
                return write_with_any_settings(writer, self.depth, &value);
            }
            if let Some(depth) = self.depth {
                writer.set_look(self.attr, link, depth);
            }
            fmt::write(writer, format_args!("{value}"))
        })
    }

    fn print_debug(&self, f: &mut Formatter<'_>, link: Option<&Link>) -> fmt::Result
    where
        T: Debug,
    {
        let Some(hex) = DebugHex::of(f) else { return self.print(f, link, T::fmt) };
        let (spec, value) = (FormatSpec::of(f), Via(&self.value, T::fmt));
        Unbuffered::scope(f, |writer| {
            writer.one_line = self.one_line;
            writer.set_look(self.attr, link, depth_for(self.depth));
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
        self.painted.print_debug(f, Some(&self.link))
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
                self.painted.print(f, Some(&self.link), fmt::$trait::fmt)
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
