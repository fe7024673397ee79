mod beside;
mod columns;
mod logs;
mod page;
mod tabs;
mod wrap;
