//! Timing jobs against each other.

use std::hint::black_box;
use std::time::{Duration, Instant};
use std::{fmt, io};

const ROUNDS: usize = 41;
const SAMPLE: Duration = Duration::from_millis(2);

pub type Job<'a> = Box<dyn FnMut() + 'a>;

/// A job whose result cannot be optimised away.
pub fn job<'a, T>(mut work: impl FnMut() -> T + 'a) -> Job<'a> {
    Box::new(move || drop(black_box(work())))
}

/// Every job reuses one buffer, so that none pays for growing it.
pub fn into_vec<'a>(write: impl Fn(&mut Vec<u8>) -> io::Result<()> + 'a) -> Job<'a> {
    let mut out = Vec::new();
    Box::new(move || {
        out.clear();
        write(black_box(&mut out)).expect("a Vec takes every write");
    })
}

pub fn into_string<'a>(write: impl Fn(&mut String) -> fmt::Result + 'a) -> Job<'a> {
    let mut out = String::new();
    Box::new(move || {
        out.clear();
        write(black_box(&mut out)).expect("a String takes every write");
    })
}

/// The median nanoseconds of each job. The jobs take turns, so that a busy moment hits them all.
pub fn race(jobs: Vec<Job<'_>>) -> Vec<f64> {
    let start = Instant::now();
    race_by(|| start.elapsed(), jobs)
}

/// [`race`] by another clock.
pub fn race_by(clock: impl Fn() -> Duration, mut jobs: Vec<Job<'_>>) -> Vec<f64> {
    let repeats: Vec<u32> = jobs.iter_mut().map(repeats_per_sample).collect();
    let mut samples: Vec<Vec<f64>> = vec![Vec::new(); jobs.len()];
    for _ in 0..ROUNDS {
        for ((job, &repeats), samples) in jobs.iter_mut().zip(&repeats).zip(&mut samples) {
            let start = clock();
            (0..repeats).for_each(|_| job());
            samples.push((clock() - start).as_secs_f64() * 1e9 / f64::from(repeats));
        }
    }
    samples
        .iter_mut()
        .map(|all| *all.select_nth_unstable_by(ROUNDS / 2, f64::total_cmp).1)
        .collect()
}

fn repeats_per_sample(job: &mut Job<'_>) -> u32 {
    let (start, mut repeats) = (Instant::now(), 0);
    while start.elapsed() < SAMPLE {
        job();
        repeats += 1;
    }
    repeats
}
