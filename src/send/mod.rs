//! What is sent for a span, and where it goes.

mod fitter;
mod output;
mod rules;
mod scan;
mod sink;

pub(crate) use fitter::Fitter;
pub use output::{FmtWriter, Output};
pub(crate) use rules::{CLOSE_LINK, Look, Options, SentState, cheapest_lookalike};
pub(crate) use scan::{Scan, Verdict, copy, first_line_len};
pub(crate) use sink::{ByteSink, Sink};
