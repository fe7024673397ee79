//! Timing jobs against each other.

use std::time::{Duration, Instant};

const ROUNDS: usize = 41;
const SAMPLE: Duration = Duration::from_millis(2);

pub type Job<'a> = Box<dyn FnMut() + 'a>;

/// The median nanoseconds of each job. The jobs take turns, so that a busy moment hits them all.
pub fn race(mut jobs: Vec<Job<'_>>) -> Vec<f64> {
    let repeats: Vec<u32> = jobs.iter_mut().map(repeats_per_sample).collect();
    let mut samples: Vec<Vec<f64>> = vec![Vec::new(); jobs.len()];
    for _ in 0..ROUNDS {
        for ((job, &repeats), samples) in jobs.iter_mut().zip(&repeats).zip(&mut samples) {
            let start = Instant::now();
            (0..repeats).for_each(|_| job());
            samples.push(start.elapsed().as_secs_f64() * 1e9 / f64::from(repeats));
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

pub fn geometric_mean(ratios: &[f64]) -> f64 {
    (ratios.iter().map(|ratio| ratio.ln()).sum::<f64>() / ratios.len() as f64).exp()
}
