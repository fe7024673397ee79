mod format_depth;
mod paint;
