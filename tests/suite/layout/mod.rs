mod beside;
mod columns;
mod page;
mod wrap;
