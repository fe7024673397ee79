mod format_depth;
mod nest;
mod nest_flags;
mod paint;
