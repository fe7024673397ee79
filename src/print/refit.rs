//! Fitting SGR code by code, which needs no picture of the terminal.

use alloc::vec::Vec;

use super::relay::Outbox;
use crate::algebra::{Attr, Color, Layer};
use crate::codes::{EMPTY_WINDOW, Encoder, Sgr};
use crate::parse::commands::Commands;
use crate::send::Fitter;
use crate::terminal::Depth;

/// Gives each code of a sequence its fitted effect on any terminal.
///
/// Only one thing depends on earlier codes: at `Ansi16`, a foreground moves if it could not be read
/// on the background.
#[derive(Default)]
pub(super) struct Refitter {
    /// What this call's own codes have set.
    known: Attr,
    /// The fitted commands of the last sequence.
    fitted: Vec<Sgr>,
}

impl Refitter {
    pub(super) fn put(&mut self, sequence: &[u8], out: &mut Outbox) {
        let (commands, fitter) = (Commands::new(&sequence[2..]), &mut out.fitter);
        self.fitted.clear();
        match fitter.depth() {
            Depth::Ansi16 => self.fit_keeping_text_readable(commands, fitter),
            _ => commands.for_each(|command| self.fitted.extend(fit_command(command, fitter))),
        }
        let (mut unsent, mut codes) = (&self.fitted[..], EMPTY_WINDOW);
        while !unsent.is_empty() {
            let (len, rest) = Encoder::new(&mut codes).first_sequence(unsent);
            let Ok(()) = out.sent.send_codes(&mut out.bytes, &mut codes, len);
            unsent = rest;
        }
    }

    pub(super) fn forget(&mut self) {
        self.known = Attr::EMPTY;
    }

    /// Another writer may come next. A foreground of our own choosing is remembered all the same,
    /// so that it does not outlast its background.
    pub(super) fn end_call(&mut self, fitter: &mut Fitter) {
        let (known, mut ink) = (self.known, |attr: Attr| fitter.fit(attr).foreground());
        if !known.is_empty() && ink(known) == ink(known.without_color(Layer::Bg)) {
            self.forget();
        }
    }

    fn fit_keeping_text_readable(&mut self, commands: Commands<'_>, fitter: &mut Fitter) {
        let mut shown = fitter.fit(self.known);
        self.known = commands.clone().fold(self.known, Attr::apply);
        let ink = fitter.fit(self.known).foreground();
        let set_ink = ink.map(|color| Sgr::Color(Layer::Fg, color));
        for command in commands {
            let fitted = match command {
                Sgr::Color(Layer::Fg, _) => set_ink,
                _ => fit_command(command, fitter),
            };
            shown = fitted.map_or(shown, |command| shown.apply(command));
            self.fitted.extend(fitted);
        }
        self.fitted.extend(set_ink.filter(|_| shown.foreground() != ink));
    }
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
