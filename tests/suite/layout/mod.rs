mod beside;
mod columns;
mod page;
mod tabs;
mod wrap;
