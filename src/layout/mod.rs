//! Everything that counts columns: measuring, cutting, wrapping and laying out text.

// In this order, the docs of each method of `Text` build on those before it.
mod columns;

mod tabs;
mod wrap;

mod beside;

pub(crate) mod clusters;
mod command;
mod line_reader;
mod main_screen;
mod page;
mod redraw;
mod redrawn_line;
mod row;
mod rows;
mod words;

pub use line_reader::LineReader;
pub use page::lay_out;
