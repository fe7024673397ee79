mod data;
mod shared_terminal;
pub mod standard_streams;
pub mod stream;
#[cfg(target_os = "linux")]
mod write_errors;
