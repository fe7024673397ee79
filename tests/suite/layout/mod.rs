mod beside;
mod columns;
mod logs;
mod main_screen;
mod page;
mod tabs;
mod wrap;
