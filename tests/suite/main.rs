//! Every test but the doctests, in one binary so that it links once.

#[path = "../support/captures.rs"]
mod captures;
mod child;
#[path = "../support/emulator.rs"]
mod emulator;
mod helpers;
mod terminal;

mod adapters;
mod algebra;
mod allocation;
mod beside;
mod code_lists;
mod colors;
mod columns;
mod commands;
mod data;
mod detection;
mod diff;
mod downgrade;
mod embedded_text;
mod examples;
mod fast_path;
mod fit;
#[cfg(unix)]
mod grep;
mod invisible;
mod layout;
mod links;
mod notty;
mod paint;
mod parse;
mod parts;
mod patch;
mod printing;
mod recordings;
mod relay;
mod render;
mod shared_terminal;
#[cfg(unix)]
mod status;
mod storage;
mod strategies;
mod stream;
mod text_form;
mod tmux;
mod verbatim;
mod wrap;
#[cfg(target_os = "linux")]
mod write_errors;
mod writers;
