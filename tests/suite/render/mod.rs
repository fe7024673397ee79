mod allocation;
mod fast_path;
mod span_writer;
mod writers;
