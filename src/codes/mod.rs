//! SGR commands, the diff that chooses them, and their bytes.

mod diff;
mod encode;
pub(crate) mod hyperlink;
mod openings;
pub mod seq;
mod sequence;
mod sgr;

pub(crate) use diff::encode_diff;
pub use diff::{Diff, DiffCommands};
pub(crate) use encode::{EMPTY_WINDOW, Encoder, Window};
pub(crate) use openings::common_opening;
pub use sequence::Sequence;
pub use sgr::Sgr;
