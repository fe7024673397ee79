mod allocation;
mod fast_path;
mod writers;
