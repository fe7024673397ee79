//! SGR commands, the diff that chooses them, and their bytes.

mod diff;
mod encode;
mod openings;
mod packed;
pub mod seq;
mod sequence;
mod sgr;

pub use diff::{Diff, DiffCommands};
pub(crate) use encode::{EMPTY_WINDOW, Encoder, Window};
pub use sequence::Sequence;
pub use sgr::Sgr;
pub(crate) use {diff::encode_diff, openings::tabled_opening, packed::PackedAttr};
