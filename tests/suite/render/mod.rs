mod allocation;
mod fast_path;
pub mod writers;
