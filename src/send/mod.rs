//! What is sent for a span, and where it goes.

mod fitter;
mod output;
#[cfg(feature = "std")]
mod route;
mod rules;
mod scan;
mod sink;

pub(crate) use fitter::Fitter;
pub(crate) use output::write_lossy;
pub use output::{FmtWriter, Output};
#[cfg(feature = "std")]
pub(crate) use route::{Route, as_from_a_pipe, is_refusal};
pub(crate) use rules::{CLOSE_LINK, Look, Options, SentState, cheapest_lookalike};
pub(crate) use scan::{Scan, Verdict, copy, first_line_len, last_line_feed};
pub(crate) use sink::{ByteSink, Sink};

/// Without `std` there is only a `fmt::Write`, which needs no route.
#[cfg(not(feature = "std"))]
#[derive(Debug, Default)]
pub struct Route {}
