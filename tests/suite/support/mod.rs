pub mod captures;
pub mod child;
pub mod device;
pub mod emulator;
pub mod helpers;
