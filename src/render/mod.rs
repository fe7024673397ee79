//! `Renderer`: many spans, through a buffer, to a writer.
//!
//! Each way of writing tries the fast path, and leaves what that does not take to the slow one.
//! `Mode` says whether the fast path is open.

// These come first, so that the docs list the methods in this order.
mod renderer;
mod writing;

#[cfg(feature = "std")]
mod span_writer;

mod buffer;
mod fast_path;
mod mode;
mod slow_path;

#[cfg(feature = "std")]
pub(crate) use buffer::Pace;
pub use renderer::Renderer;
#[cfg(feature = "std")]
pub use span_writer::SpanWriter;
