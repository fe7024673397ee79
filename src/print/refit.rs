//! Fitting SGR code by code, which needs no picture of the terminal.

use alloc::vec::Vec;

use crate::algebra::{Attr, Color, Layer};
use crate::codes::Sgr;
use crate::parse::commands::Commands;
use crate::send::Fitter;
use crate::terminal::Depth;

/// Fills `out` with the commands of one sequence, each with its fitted effect on any terminal.
///
/// Only one thing depends on earlier codes: at `Ansi16`, a foreground moves if it could not be read
/// on the background. `known` is what those codes set, and is brought up to date.
pub(super) fn refit(sequence: &[u8], known: &mut Attr, fitter: &mut Fitter, out: &mut Vec<Sgr>) {
    let commands = Commands::new(&sequence[2..]);
    out.clear();
    if fitter.depth() != Depth::Ansi16 {
        return commands.for_each(|command| out.extend(fit_command(command, fitter)));
    }

    let mut shown = fitter.fit(*known);
    *known = commands.clone().fold(*known, Attr::apply);
    let ink = fitter.fit(*known).foreground();
    let set_ink = ink.map(|color| Sgr::Color(Layer::Fg, color));
    for command in commands {
        let fitted = match command {
            Sgr::Color(Layer::Fg, _) => set_ink,
            _ => fit_command(command, fitter),
        };
        shown = fitted.map_or(shown, |command| shown.apply(command));
        out.extend(fitted);
    }
    out.extend(set_ink.filter(|_| shown.foreground() != ink));
}

/// Whether the terminal has a foreground that was chosen for the sake of this background.
pub(super) fn has_moved_ink(known: Attr, fitter: &mut Fitter) -> bool {
    fitter.fit(known).foreground() != fitter.fit(known.without_color(Layer::Bg)).foreground()
}

/// `None` if the command does nothing that the depth has.
fn fit_command(command: Sgr, fitter: &mut Fitter) -> Option<Sgr> {
    let mut fit_color = |layer: Layer, color: Color| {
        fitter.fit(Attr::EMPTY.with_color(layer, Some(color))).color(layer)
    };
    match command {
        Sgr::Reset => Some(command),
        Sgr::Color(layer, color) => Some(Sgr::Color(layer, fit_color(layer, color)?)),
        // A depth has every colour of a layer in some form, or none.
        Sgr::DefaultColor(layer) => fit_color(layer, Color::RED).and(Some(command)),
        _ => match command.effect() {
            (off, on) if (off | on).is_empty() => None,
            // The only styles that fitting changes are shapes of underline.
            (_, on) if fitter.fit(Attr::from(on)).style() != on => Some(Sgr::Underline),
            _ => Some(command),
        },
    }
}
