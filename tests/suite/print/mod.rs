mod data;
mod into_inner;
mod locks;
mod shared_terminal;
mod standard_streams;
mod stream;
#[cfg(target_os = "linux")]
mod write_errors;
