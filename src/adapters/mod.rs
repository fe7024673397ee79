//! Conversions to the types of neighbouring crates, each behind its feature.

#[cfg(feature = "anstyle")]
mod anstyle;
#[cfg(feature = "ratatui")]
mod ratatui;
#[cfg(feature = "serde")]
mod serde;
#[cfg(feature = "proptest")]
pub mod testing;
