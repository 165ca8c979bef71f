//! The q-norm, above all on its boundary and next to it.

use crate::expect::{is_exactly, power};
use monomial_order::{IndexSet, order};

/// Asks about one index alone, so that k can be large.
fn is_within<const N: usize>(index: [usize; N], q: f64, k: usize) -> bool {
    let only = IndexSet::<u8>::builder(N).each_at_most(&[1; N]).sum(N..);
    !only.weighted_hyperbolic(&index, q, k).build(&order!(lex)).unwrap().is_empty()
}

#[test]
fn reference_counts_and_sums() {
    let rows: Vec<_> = include_str!("../data/hyperbolic.tsv").lines().skip(1).collect();
    assert_eq!(rows.len(), 7);
    for row in rows {
        let cells: Vec<_> = row.split('\t').collect();
        let whole = |at: usize| cells[at].parse::<usize>().unwrap();
        let set =
            IndexSet::<usize>::builder(whole(0)).hyperbolic(cells[1].parse().unwrap(), whole(2));
        let set = set.build(&order!(lex)).unwrap();
        assert_eq!((set.len(), set.iter().flatten().sum()), (whole(3), whole(4)), "{row}");
    }
}

#[test]
fn an_index_on_the_boundary_is_in() {
    fn on_boundary<const N: usize>(index: [usize; N], q: f64, k: usize) {
        assert!(is_within(index, q, k) && !is_within(index, q, k - 1), "{index:?}");
        // The norm falls as q rises, however little.
        assert!(is_within(index, q.next_up(), k), "{index:?}");
        assert!(!is_within(index, q.next_down(), k), "{index:?}");
    }
    on_boundary([2, 2], 0.5, 8);
    on_boundary([3, 12, 27], 0.5, 108);
    on_boundary([5, 40], 1.0 / 3.0, 135);
    on_boundary([27, 64], 2.0 / 3.0, 125);
    on_boundary([243, 1024], 0.4, 3125);
    on_boundary([1, 1], 0.1, 1024);
    on_boundary([1; 8], 0.3, 1024);
    on_boundary([9, 16, 25], 1.5, 36);
    on_boundary([3, 4], 1.0, 7);
    on_boundary([5, 12], 2.0, 13);
    on_boundary([95_800, 217_519, 414_560], 4.0, 422_481);
    on_boundary([27, 84, 110, 133], 5.0, 144);
    on_boundary([27, 84, 110, 133].map(|n| n * 1_000_003), 5.0, 144 * 1_000_003);
}

#[test]
fn near_misses_are_decided_too() {
    let big = 1 << 30;
    assert!(!is_within([big - 1, 46_341], 2.0, big) && is_within([big - 1, 46_340], 2.0, big));
    // The squares of 2m² and 2m add up to one less than that of 2m² + 1.
    assert!(is_within([big * 2, 1 << 16, 1], 2.0, big * 2 + 1));
    assert!(!is_within([big * 2, 1 << 16, 1, 1], 2.0, big * 2 + 1));
    // √(n − 1) + √(n + 1) is short of √(4n) by one part in 8n².
    let n = 1_000_000_007;
    assert!(is_within([n - 1, n + 1], 0.5, 4 * n) && !is_within([n, n + 1], 0.5, 4 * n + 1));
    // 3987^12 + 4365^12 passes 4472^12 by two parts in 10^11.
    assert!(!is_within([3987, 4365], 12.0, 4472));

    let mut rng = fastrand::Rng::with_seed(5);
    for fraction in [(1, 2), (2, 5), (7, 10), (5, 2), (7, 1)].repeat(8) {
        let q = f64::from(fraction.0) / f64::from(fraction.1);
        let index = [(); 3].map(|()| rng.usize(1..usize::MAX >> 6));
        let sum: num_bigint::BigUint = index.iter().map(|&n| power(n, fraction)).sum();
        let norm = (sum.pow(fraction.1) >> (256 * fraction.1)).nth_root(fraction.0);
        let floor = usize::try_from(norm).unwrap();
        assert!(is_within(index, q, floor + 1) && !is_within(index, q, floor), "{index:?}, {q}");
    }
}

#[test]
fn extreme_q_and_k() {
    let set = |q, k| IndexSet::<u8>::builder(2).hyperbolic(q, k).build(&order!(lex)).unwrap();
    for q in [f64::from_bits(1), 1e-300, 0.01] {
        is_exactly(&set(q, 2), &[[0, 0], [0, 1], [0, 2], [1, 0], [2, 0]], "the axes");
        assert!(!is_within([1, 1], q, usize::MAX));
    }
    for q in [60.0, 1234.5, 1e18, f64::MAX] {
        is_exactly(&set(q, 2), &[[0, 0], [0, 1], [0, 2], [1, 0], [1, 1], [2, 0]], "nearly a box");
    }
    assert!(is_within([usize::MAX - 1; 3], f64::MAX, usize::MAX));
    is_exactly(&set(0.5, 0), &[[0, 0]], "k = 0");
}
