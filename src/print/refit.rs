//! Adapting SGR codes to a depth one by one, without knowing what the terminal shows.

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
    /// Reused for each sequence.
    commands: Vec<Sgr>,
}

impl Refitter {
    pub(super) fn put(&mut self, sequence: &[u8], out: &mut Outbox) {
        self.commands.clear();
        self.commands.extend(Commands::new(&sequence[2..]));
        match out.depth() {
            Depth::Ansi16 => self.fit_keeping_text_readable(&mut out.fitter),
            _ => replace_each(&mut self.commands, |command| fit_command(command, &mut out.fitter)),
        }
        let (mut unsent, mut codes) = (&self.commands[..], EMPTY_WINDOW);
        while !unsent.is_empty() {
            let (len, rest) = Encoder::new(&mut codes).first_sequence(unsent);
            let Ok(()) = out.sent.send_codes(&mut out.bytes, &mut codes, len);
            unsent = rest;
        }
    }

    pub(super) fn forget(&mut self) {
        self.known = Attr::EMPTY;
    }

    /// Forgets what this call has set, because another writer may come next. A foreground that we
    /// changed for contrast is still remembered, so that it can be undone when the background
    /// changes.
    pub(super) fn end_call(&mut self, fitter: &mut Fitter) {
        let (known, mut ink) = (self.known, |attr: Attr| fitter.fit(attr).foreground());
        if !known.is_empty() && ink(known) == ink(known.without_color(Layer::Bg)) {
            self.forget();
        }
    }

    fn fit_keeping_text_readable(&mut self, fitter: &mut Fitter) {
        let shown = fitter.fit(self.known);
        self.known = applied(self.known, &self.commands);
        let ink = fitter.fit(self.known).foreground();
        let set_ink = ink.map(|color| Sgr::Color(Layer::Fg, color));
        replace_each(&mut self.commands, |command| match command {
            Sgr::Color(Layer::Fg, _) => set_ink,
            _ => fit_command(command, fitter),
        });
        if applied(shown, &self.commands).foreground() != ink {
            self.commands.extend(set_ink);
        }
    }
}

fn applied(attr: Attr, commands: &[Sgr]) -> Attr {
    commands.iter().copied().fold(attr, Attr::apply)
}

/// A command with no replacement is left out.
fn replace_each(commands: &mut Vec<Sgr>, mut replacement: impl FnMut(Sgr) -> Option<Sgr>) {
    commands.retain_mut(|command| replacement(*command).map(|new| *command = new).is_some());
}

/// `None` if the command does nothing that the depth has.
fn fit_command(command: Sgr, fitter: &mut Fitter) -> Option<Sgr> {
    let mut fit_color = |layer: Layer, color: Color| {
        fitter.fit(Attr::EMPTY.with_color(layer, Some(color))).color(layer)
    };
    match command {
        Sgr::Reset => Some(command),
        Sgr::Color(layer, color) => Some(Sgr::Color(layer, fit_color(layer, color)?)),
        // A depth either has a replacement for every colour of a layer, or has no colours in that
        // layer.
        Sgr::DefaultColor(layer) => fit_color(layer, Color::RED).and(Some(command)),
        _ => match command.effect() {
            (off, on) if (off | on).is_empty() => None,
            // The only styles that fitting changes are shapes of underline.
            (_, on) if fitter.fit(Attr::from(on)).style() != on => Some(Sgr::Underline),
            _ => Some(command),
        },
    }
}
