//! The readable form of colours and attributes. `docs/text-form.md` has the grammar.

mod print;
mod words;
