//! How the time and the peak memory of building an index set grow with its length.
//!
//! Each contest is between a set and one about ten times as long, index for index. So a speed-up of
//! 0.67 means 15 times the time for a set ten times as large. This is a program of its own because
//! counting allocations would slow the baselines of the others.

#[path = "index_set_cases.rs"]
mod cases;
mod support;

use cases::{anisotropic, grow, log_weights};
use criterion::Criterion;
use monomial_order::{IndexSet, order};
use peak_alloc::PeakAlloc;
use support::contest::{Contest, timed};

#[global_allocator]
static HEAP: PeakAlloc = PeakAlloc;

/// The length, and the most bytes held at once for each index.
fn measure(build: impl Fn() -> usize) -> (usize, f64) {
    HEAP.reset_peak_usage();
    let before = HEAP.current_usage();
    let len = build();
    (len, (HEAP.peak_usage() - before) as f64 / len as f64)
}

/// `build` makes the set of one of the two sizes, and gives its length.
fn growth(
    criterion: &mut Criterion,
    name: &str,
    sizes: [usize; 2],
    build: impl Fn(usize) -> usize,
) {
    let [(short, short_bytes), (long, long_bytes)] = sizes.map(|size| measure(|| build(size)));
    let case = format!("{name}, {short} to {long} indices");
    let times = 10.0 * long_bytes / short_bytes;
    println!(
        "memory: set growth/{case}: {times:.1}x for ten times the length, {long_bytes:.0} bytes an index"
    );
    let time = |at: usize| timed(|| build(sizes[at])).0;
    let mut contest = Contest::new(criterion, "set growth", &case, long);
    contest.enter("shorter", || (), |_, _| time(0).mul_f64(long as f64 / short as f64));
    contest.enter("longer", || (), |_, _| time(1));
}

fn main() {
    let (criterion, order, of) =
        (&mut support::criterion(), order!(grsymlex), IndexSet::<u8>::builder);
    growth(criterion, "d = 8, by sum", [8, 12], |k| of(8).sum(..=k).build(&order).unwrap().len());
    growth(criterion, "d = 20, q = 0.5", [12, 20], |k| {
        of(20).hyperbolic(0.5, k).build(&order).unwrap().len()
    });
    growth(criterion, "d = 6, a box", [0, 9], |last| {
        of(6).each_at_most(&[9, 9, 9, 9, 9, last]).build(&order).unwrap().len()
    });
    let weights = log_weights(10_000);
    growth(criterion, "d = 10000, sparse", [9_500_000, 11_200_000], |bound| {
        anisotropic(&weights, bound).build_sparse(&order).unwrap().len()
    });
    growth(criterion, "d = 10, adaptive", [10_000, 100_000], |len| grow(10, len).len());
}
