//! Printing results.

use std::fmt::Display;

use crate::inputs::{Input, LONG};
use crate::timing::{Job, race};

pub fn row<T: Display>(name: &str, cells: impl IntoIterator<Item = T>) {
    print!("{name:<16}");
    cells.into_iter().for_each(|cell| print!("{cell:>13}"));
    println!();
}

pub fn numbers(name: &str, numbers: impl IntoIterator<Item = f64>) {
    row(name, numbers.into_iter().map(|number| format!("{number:.2}")));
}

/// A row for each input: our time for each of its units, then every other time over ours.
///
/// `race` gives the number of units and the times: ours, then those of `own`, then of `peers`.
pub fn compare(
    inputs: &[Input],
    [unit, own, peers]: [&[&str]; 3],
    race: impl Fn(&Input) -> (usize, Vec<f64>),
) {
    row("", [unit, own, peers].concat());
    let mut leads = Vec::new();
    for input in inputs {
        let (units, times) = race(input);
        let ratios: Vec<f64> = times[1..].iter().map(|time| time / times[0]).collect();
        numbers(&input.name, [times[0] / units as f64].iter().chain(&ratios).copied());
        leads.push(ratios[own.len()..].iter().copied().fold(f64::INFINITY, f64::min));
    }
    let (long, small) = leads.split_last().expect("the long input comes last");
    let mean = geometric_mean(small);
    println!("against the fastest peer: {mean:.2} by geometric mean, {long:.2} on the long input");
}

/// A row for each input, and a column for each call of `duel`: the second job's time over the first's.
pub fn duels<const N: usize>(
    inputs: &[Input],
    names: [&str; N],
    each: impl Fn(&Input, &mut dyn for<'a> FnMut(Job<'a>, Job<'a>)),
) {
    with_means(inputs, "", names, |input| {
        let mut ratios = Vec::new();
        each(input, &mut |ours, theirs| {
            let times = race(vec![ours, theirs]);
            ratios.push(times[1] / times[0]);
        });
        ratios
    });
}

/// A row of figures for each input, and then the mean of each column.
pub fn with_means<const N: usize>(
    inputs: &[Input],
    title: &str,
    names: [&str; N],
    measure: impl Fn(&Input) -> Vec<f64>,
) {
    row(title, names);
    let mut columns: [Vec<f64>; N] = [const { Vec::new() }; N];
    for input in inputs {
        let figures = measure(input);
        if input.name != LONG {
            columns.iter_mut().zip(&figures).for_each(|(column, &figure)| column.push(figure));
        }
        numbers(&input.name, figures);
    }
    numbers("mean, less long", columns.map(|column| geometric_mean(&column)));
}

fn geometric_mean(numbers: &[f64]) -> f64 {
    (numbers.iter().map(|number| number.ln()).sum::<f64>() / numbers.len() as f64).exp()
}
