//! Every test but the doctests, in one binary so that it links once. The folders are those of
//! `src/`, with one for the examples and one for what tests share.

mod support;

mod adapters;
mod algebra;
mod codes;
mod display;
mod examples;
mod layout;
mod notation;
mod parse;
mod print;
mod render;
mod send;
mod terminal;
mod text;
