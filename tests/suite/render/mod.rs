mod allocation;
mod failures;
mod fast_path;
mod into_inner;
mod span_writer;
mod styled_values;
mod writers;
