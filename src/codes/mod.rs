//! SGR commands, the diff that chooses them, and their bytes.

mod common;
mod diff;
mod encode;
mod openings;
pub mod seq;
mod sequence;
mod sgr;

pub use diff::{Diff, DiffCommands};
pub(crate) use encode::{EMPTY_WINDOW, Encoder, Window};
pub use sequence::Sequence;
pub use sgr::Sgr;
pub(crate) use {common::Common, diff::encode_diff, openings::common_opening};
