//! The four printing macros.

/// Prints to standard output like [`std::print!`], but adapts escape codes to the terminal.
///
/// Like std's, it panics if a [non-blocking stream](crate::print#non-blocking-streams) is full. See
/// [the module's docs](crate::print#the-macros).
#[doc(hidden)]
#[macro_export]
macro_rules! __sgr_print {
    ($($argument:tt)*) => {{
        $crate::print::__print(::core::format_args!($($argument)*), "");
    }};
}

/// Prints a line to standard output like [`std::println!`], but adapts escape codes to the
/// terminal.
///
/// Like std's, it panics if a [non-blocking stream](crate::print#non-blocking-streams) is full. See
/// [the module's docs](crate::print#the-macros).
#[doc(hidden)]
#[macro_export]
macro_rules! __sgr_println {
    () => { $crate::__sgr_println!("") };
    ($($argument:tt)*) => {{
        $crate::print::__print(::core::format_args!($($argument)*), "\n");
    }};
}

/// Prints to standard error like [`std::eprint!`], but adapts escape codes to the terminal.
///
/// See [the module's docs](crate::print#the-macros).
#[doc(hidden)]
#[macro_export]
macro_rules! __sgr_eprint {
    ($($argument:tt)*) => {{
        $crate::print::__eprint(::core::format_args!($($argument)*), "");
    }};
}

/// Prints a line to standard error like [`std::eprintln!`], but adapts escape codes to the
/// terminal.
///
/// See [the module's docs](crate::print#the-macros).
#[doc(hidden)]
#[macro_export]
macro_rules! __sgr_eprintln {
    () => { $crate::__sgr_eprintln!("") };
    ($($argument:tt)*) => {{
        $crate::print::__eprint(::core::format_args!($($argument)*), "\n");
    }};
}
