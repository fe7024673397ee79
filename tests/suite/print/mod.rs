mod data;
mod into_inner;
mod locks;
#[cfg(target_os = "linux")]
mod non_blocking;
mod shared_terminal;
mod standard_streams;
mod stream;
#[cfg(target_os = "linux")]
mod system_calls;
#[cfg(target_os = "linux")]
mod write_errors;
