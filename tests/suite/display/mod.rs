mod format_depth;
mod nest;
mod paint;
