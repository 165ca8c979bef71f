//! Contenders measured against a baseline.
//!
//! Criterion times one contender after another, and on a shared machine the speed drifts between
//! them by more than some of the differences. So a contest ends with rounds in which all take
//! turns, and prints the median of each round's ratio to the baseline, the first one entered.

use criterion::measurement::WallTime;
use criterion::{BenchmarkGroup, Criterion, SamplingMode, Throughput};
use fastrand::Rng;
use std::hint::black_box;
use std::time::{Duration, Instant};

pub const LEAST_ROUNDS: usize = 7;
const LEAST_TIME: Duration = Duration::from_millis(150);

type Iteration<'a> = Box<dyn FnMut() -> Duration + 'a>;

/// The contenders in one case of one kind of work.
pub struct Contest<'a> {
    group: Option<BenchmarkGroup<'a, WallTime>>,
    least_rounds: usize,
    name: String,
    elements: usize,
    selected: Vec<(&'static str, Iteration<'a>)>,
}

/// Whether `name` holds the filter on the command line, if there is one.
pub fn is_wanted(name: &str) -> bool {
    let filter = std::env::args().skip(1).find(|word| !word.starts_with('-'));
    filter.is_none_or(|filter| name.contains(&filter))
}

/// How long `run` takes, and what it returns.
#[inline(never)]
pub fn timed<R>(run: impl FnOnce() -> R) -> (Duration, R) {
    let start = Instant::now();
    let result = black_box(run());
    (start.elapsed(), result)
}

impl<'a> Contest<'a> {
    /// One iteration handles `elements` elements.
    pub fn new(criterion: &'a mut Criterion, work: &str, case: &str, elements: usize) -> Self {
        let mut contest = Self::of_rounds(LEAST_ROUNDS, work, case, elements);
        // The manual's figures come from the rounds alone, so its script has no use for criterion's.
        if std::env::var_os("ROUNDS_ONLY").is_none() {
            let group = contest.group.insert(criterion.benchmark_group(&contest.name));
            group
                .sampling_mode(SamplingMode::Flat)
                .throughput(Throughput::Elements(elements as u64));
        }
        contest
    }

    /// A contest with only the rounds, for jobs too long or too many for criterion's samples. It runs
    /// if its name holds the text on the command line.
    pub fn of_rounds(least_rounds: usize, work: &str, case: &str, elements: usize) -> Self {
        let name = format!("{work}/{}", case.to_lowercase());
        Contest { group: None, least_rounds, name, elements, selected: Vec::new() }
    }

    /// `prepare` runs only if the contender is selected; `iteration` returns the time to count.
    pub fn enter<S: 'a>(
        &mut self,
        contender: &'static str,
        prepare: impl Fn() -> S,
        iteration: impl Fn(&mut S, &mut Rng) -> Duration + 'a,
    ) {
        let (mut state, mut rng) = (None, Rng::with_seed(7));
        if let Some(group) = &mut self.group {
            group.bench_function(contender, |bencher| {
                let state = state.get_or_insert_with(&prepare);
                bencher.iter_custom(|count| (0..count).map(|_| iteration(state, &mut rng)).sum());
            });
        } else if is_wanted(&self.name) {
            state = Some(prepare());
        }
        if let Some(mut state) = state {
            self.selected.push((contender, Box::new(move || iteration(&mut state, &mut rng))));
        }
    }
}

impl Drop for Contest<'_> {
    fn drop(&mut self) {
        if self.selected.len() < 2 || std::thread::panicking() {
            return;
        }
        let (start, mut rounds) = (Instant::now(), Vec::<Vec<f64>>::new());
        while rounds.len() < self.least_rounds || start.elapsed() < LEAST_TIME {
            rounds.push(self.selected.iter_mut().map(|(_, run)| run().as_secs_f64()).collect());
        }
        for (at, (contender, _)) in self.selected.iter().enumerate() {
            let time = median(rounds.iter().map(|round| round[at])) * 1e9 / self.elements as f64;
            let ratio = median(rounds.iter().map(|round| round[0] / round[at]));
            println!("speed-up: {}/{contender}: {ratio:.2}x, {time:.2} ns an element", self.name);
        }
    }
}

fn median(values: impl Iterator<Item = f64>) -> f64 {
    let mut values: Vec<_> = values.collect();
    values.sort_by(f64::total_cmp);
    values[values.len() / 2]
}
