//! Printing lists of commands.

use core::{fmt, str};

use super::{EMPTY_WINDOW, Encoder, Sgr};

/// A list of [`Sgr`] commands that prints as one escape sequence.
///
/// ```
/// use sgr_algebra::{Color, Layer, Sequence, Sgr};
///
/// let commands = [Sgr::Reset, Sgr::Italic, Sgr::Color(Layer::Fg, Color::indexed(214))];
/// assert_eq!(Sequence(&commands).to_string(), "\x1b[0;3;38;5;214m");
/// ```
///
/// The commands keep their order, and an empty list prints nothing. The list is split into several
/// sequences only where a terminal would otherwise ignore it: after 16 numbers, and around codes
/// that contain a colon.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
pub struct Sequence<'a>(pub &'a [Sgr]);

impl fmt::Display for Sequence<'_> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let mut window = EMPTY_WINDOW;
        let mut commands = self.0;
        while !commands.is_empty() {
            let (len, rest) = Encoder::new(&mut window).first_sequence(commands);
            f.write_str(str::from_utf8(&window[..len]).map_err(|_| fmt::Error)?)?;
            commands = rest;
        }
        Ok(())
    }
}

impl fmt::Display for Sgr {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        Sequence(&[*self]).fmt(f)
    }
}
