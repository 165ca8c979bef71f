//! Lower bounds that few indices reach, where the search meets enough dead ends to take shortcuts.

use crate::expect::{grid, power};
use fastrand::Rng;
use monomial_order::prelude::*;
use monomial_order::{IndexSet, IndexSetBuilder};
use num_bigint::BigUint;

fn members(set: IndexSetBuilder<u32>) -> Vec<Vec<u32>> {
    set.build(&order!(lex)).unwrap().iter().map(Vec::from).collect()
}

fn product(weights: &[usize], x: &[u32]) -> usize {
    weights.iter().zip(x).map(|(w, &e)| w * e as usize).sum()
}

#[test]
fn random_narrow_ranges_equal_filtering() {
    let mut rng = Rng::with_seed(5);
    for (dimension, most) in [(3, 30), (4, 12), (6, 4), (14, 1)] {
        let widen = |x: Vec<u8>| Vec::from_iter(x.into_iter().map(u32::from));
        let grid = Vec::from_iter(grid(dimension, most).into_iter().map(widen));
        for _ in 0..25 {
            let heaviest = 1 << rng.u32(5..20);
            let mut weights = Vec::from_iter((0..dimension).map(|_| rng.usize(1..heaviest)));
            if rng.u8(..4) == 0 {
                weights[rng.usize(..dimension)] = 0;
            }
            let met = product(&weights, &grid[rng.usize(..grid.len())]);
            let sums = met.saturating_sub(rng.usize(..3))..=met + rng.usize(..3);
            let degree = rng.usize(dimension * usize::from(most) / 2..100);
            let set = IndexSet::builder(dimension).each_at_most(&vec![most.into(); dimension]);
            let set = set.sum(..=degree).weighted_sum(&weights, sums.clone());
            let expected = grid.iter().filter(|x| {
                sums.contains(&product(&weights, x)) && x.iter().sum::<u32>() as usize <= degree
            });
            assert_eq!(members(set), Vec::from_iter(expected.cloned()), "{weights:?} {sums:?}");
        }
    }
}

#[test]
fn shells_of_norms_equal_filtering() {
    let grid = grid(3, 36);
    for fraction in [(1, 2), (3, 4), (2, 1)] {
        let q = f64::from(fraction.0) / f64::from(fraction.1);
        let powers = Vec::from_iter((0..=36).map(|n| power(n, fraction)));
        let norm = |x: &[u8]| x.iter().map(|&e| &powers[usize::from(e)]).sum::<BigUint>();
        let ball = grid.iter().filter(|x| norm(x) <= powers[36]);
        let ball = Vec::from_iter(ball.map(|x| Vec::from_iter(x.iter().map(|&e| u32::from(e)))));
        for weights in [[1, 1, 1], [3, 2, 2], [2, 7, 5]] {
            let greatest = ball.iter().map(|x| product(&weights, x)).max().unwrap();
            for least in (greatest / 2..=greatest).rev().step_by(3) {
                let set = IndexSet::builder(3).hyperbolic(q, 36).weighted_sum(&weights, least..);
                let expected = ball.iter().filter(|x| product(&weights, x) >= least);
                assert_eq!(
                    members(set),
                    Vec::from_iter(expected.cloned()),
                    "{q} {weights:?} {least}"
                );
            }
        }
    }
}

/// Each has more dead ends than a search may meet one by one.
#[test]
fn shortcuts_pass_the_limit_on_dead_ends() {
    const BILLION: u32 = 1_000_000_000;
    let shell = IndexSet::builder(2).hyperbolic(0.5, BILLION as usize).sum(BILLION as usize..);
    assert_eq!(members(shell), [[0, BILLION], [BILLION, 0]]);

    // Each weight's low bits name it, so no two subsets have the same sum.
    #[cfg(target_pointer_width = "64")]
    {
        let mut rng = Rng::with_seed(6);
        let weights = Vec::from_iter((0..30).map(|at| rng.usize(1 << 20..1 << 21) << 30 | 1 << at));
        let half = Vec::from_iter((0..30).map(|at| at % 2));
        let sum = product(&weights, &half);
        let subsets =
            IndexSet::builder(30).each_at_most(&[1; 30]).weighted_sum(&weights, sum..=sum);
        assert_eq!(members(subsets), [half]);
    }
}
