//! What is sent for a span, and where it goes.

mod fitter;
mod output;
mod rules;
mod scan;

pub(crate) use fitter::Fitter;
pub use output::{FmtWriter, Output};
pub(crate) use rules::{ByteSink, CLOSE_LINK, Options, Sink, Terminal, stand_in};
pub(crate) use scan::{Scan, Verdict, copy};
