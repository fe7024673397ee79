//! What tests share.

pub mod captures;
pub mod child;
pub mod device;
pub mod emulator;
pub mod example;
pub mod helpers;
pub mod inputs;
#[cfg(unix)]
pub mod recipe;
pub mod scripted;
