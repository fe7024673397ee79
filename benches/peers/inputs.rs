//! What the contestants work on.

use std::fs;
use std::path::Path;

use sgr_algebra::{Span, Text};

use crate::captures;

/// The name of the long input.
pub const LONG: &str = "long";
const LONG_BYTES: usize = 4 << 20;

pub struct Input {
    pub name: String,
    pub raw: String,
    pub text: Text,
}

impl Input {
    fn new(name: &str, raw: String) -> Self {
        Self { name: name.into(), text: captures::cut(&raw), raw }
    }

    pub fn spans(&self) -> Vec<Span<'_>> {
        self.text.spans().collect()
    }
}

/// The files, or else the captures, and last a long input made of them.
pub fn read(paths: Vec<String>) -> Vec<Input> {
    let file = |path: &String| {
        let raw = fs::read_to_string(path).unwrap_or_else(|error| panic!("{path}: {error}"));
        Input::new(&Path::new(path).file_stem().unwrap_or_default().to_string_lossy(), raw)
    };
    let capture = |name: &str| {
        Input::new(name, captures::read_from(concat!(env!("CARGO_MANIFEST_DIR"), "/.."), name))
    };
    let mut inputs: Vec<Input> = match paths.is_empty() {
        true => captures::NAMES.map(capture).into(),
        false => paths.iter().map(file).collect(),
    };
    inputs.push(long(&inputs));
    inputs
}

/// Lines drawn at random: too many for the processor's caches and its branch predictor.
fn long(inputs: &[Input]) -> Input {
    let lines: Vec<&str> = inputs.iter().flat_map(|input| input.raw.lines()).collect();
    let (mut raw, mut state) = (String::new(), 1_u64);
    while raw.len() < LONG_BYTES {
        state = state.wrapping_mul(6_364_136_223_846_793_005).wrapping_add(1);
        raw.extend([lines[(state >> 33) as usize % lines.len()], "\x1b[m\n"]);
    }
    Input::new(LONG, raw)
}
