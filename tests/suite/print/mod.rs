#[cfg(target_os = "linux")]
mod channels;
mod data;
mod into_inner;
mod locks;
#[cfg(target_os = "linux")]
mod non_blocking;
#[cfg(target_os = "linux")]
mod reader_leaves;
#[cfg(target_os = "linux")]
mod retries;
mod shared_terminal;
mod standard_streams;
mod stream;
#[cfg(target_os = "linux")]
mod system_calls;
#[cfg(target_os = "linux")]
mod write_errors;
