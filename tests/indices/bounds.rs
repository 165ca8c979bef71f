//! Sets from bounds.

use crate::expect::{grid, is_exactly, is_sparsely, power};
use crate::support::oracle::Oracle;
use crate::support::random::expression;
use fastrand::Rng;
use monomial_order::prelude::*;
use monomial_order::{IndexSet, IndexSetBuilder};
use num_bigint::BigUint;
use std::ops::{Bound, RangeBounds};

type Builder = IndexSetBuilder<'static, u8>;
type Filter = Box<dyn Fn(&[u8]) -> bool>;

fn weighted(x: &[u8], weights: &[usize]) -> Vec<usize> {
    x.iter().zip(weights).map(|(&e, w)| usize::from(e) * w).collect()
}

/// Adds a random bound, and gives its meaning.
fn random_bound(rng: &mut Rng, set: Builder, dimension: usize, most: usize) -> (Builder, Filter) {
    let (plain, heaviest) = (rng.u8(..3) == 0, rng.usize(1..=5));
    let weights: Vec<_> =
        (0..dimension).map(|_| if plain { 1 } else { rng.usize(..=heaviest) }).collect();
    let end = rng.usize(..=most * (2 + weights.iter().sum::<usize>()) / 2);
    match rng.u8(..10) {
        0 => {
            let caps: Vec<_> = (0..dimension).map(|_| rng.u8(..=most as u8)).collect();
            let set = set.each_at_most(&caps.iter().map(|&cap| cap.into()).collect::<Vec<_>>());
            (set, Box::new(move |x| x.iter().zip(&caps).all(|(e, cap)| e <= cap)))
        }
        1 => {
            let cross = move |x: &[u8]| {
                weighted(x, &weights).iter().map(|n| n + 1).product::<usize>() <= 4 * end
            };
            (set.downward_closed(cross.clone()), Box::new(cross))
        }
        2 | 3 => {
            let qs = [(1, 2), (1, 3), (2, 5), (2, 3), (3, 4), (1, 1), (3, 2), (2, 1), (3, 1)];
            let fraction = rng.choice(qs).unwrap();
            let q = f64::from(fraction.0) / f64::from(fraction.1);
            let powers: Vec<_> = (0..=end).map(|n| power(n, fraction)).collect();
            let set = if plain {
                set.hyperbolic(q, end)
            } else {
                set.weighted_hyperbolic(&weights, q, end)
            };
            let sum = move |x: &[u8]| {
                let sum = weighted(x, &weights).into_iter().map(|n| powers.get(n));
                sum.sum::<Option<BigUint>>().is_some_and(|sum| sum <= powers[end])
            };
            (set, Box::new(sum))
        }
        4 => {
            let is_kept =
                move |x: &[u8]| weighted(x, &weights).iter().sum::<usize>() % 3 != end % 3;
            (set.keep_if(is_kept.clone()), Box::new(is_kept))
        }
        5 | 6 => {
            let mut signed = |size: usize| if rng.bool() { size as i64 } else { -(size as i64) };
            let weights: Vec<_> = weights.iter().map(|&weight| signed(weight)).collect();
            let middle = signed(end / 4);
            let sums = match rng.u8(..4) {
                0 => (Bound::Unbounded, Bound::Excluded(middle)),
                1 => (Bound::Excluded(middle), Bound::Unbounded),
                _ => (Bound::Included(middle - rng.i64(0..3)), Bound::Included(middle)),
            };
            let set = set.signed_sum(&weights, sums);
            let sum = move |x: &[u8]| x.iter().zip(&weights).map(|(&e, w)| i64::from(e) * w).sum();
            (set, Box::new(move |x| sums.contains(&sum(x))))
        }
        _ => {
            let sums = match rng.u8(..5) {
                0 => (Bound::Unbounded, Bound::Excluded(end)),
                1 => (Bound::Excluded(end / 2), Bound::Unbounded),
                2 => (Bound::Included(end), Bound::Included(end)),
                _ => (Bound::Included(rng.usize(..=end)), Bound::Included(end)),
            };
            let set = if plain { set.sum(sums) } else { set.weighted_sum(&weights, sums) };
            (set, Box::new(move |x| sums.contains(&weighted(x, &weights).iter().sum())))
        }
    }
}

#[test]
fn random_shapes_and_orders_equal_filter_then_sort() {
    const MOST: [u8; 7] = [3, 30, 13, 6, 4, 2, 2];
    let grids: Vec<_> = (0..).zip(MOST).map(|(dimension, most)| grid(dimension, most)).collect();
    let (mut rng, mut interesting) = (Rng::with_seed(14), 0);
    for _ in 0..1200 {
        let dimension = rng.usize(..MOST.len());
        let most = MOST[dimension].into();
        let mut builder = IndexSet::builder(dimension).each_at_most(&vec![most; dimension]);
        let mut expected = grids[dimension].clone();
        for _ in 0..rng.usize(1..=4) {
            let filter;
            (builder, filter) = random_bound(&mut rng, builder, dimension, most);
            expected.retain(|x| filter(x));
        }
        let text = expression(&mut rng, dimension, 1, 3);
        let order = DynOrder::parse(&text, dimension).unwrap();
        let set = builder.build(&order).unwrap();
        let case = format!("{builder:?} in {text}");
        let inside = grids[dimension].iter().filter(|x| set.contains(x));
        assert_eq!(inside.collect::<Vec<_>>(), expected.iter().collect::<Vec<_>>(), "{case}");
        assert_eq!(set.len(), expected.len(), "{case}");

        let listed: Vec<Vec<_>> =
            set.iter().map(|x| x.iter().map(|&e| e.into()).collect()).collect();
        let oracle = Oracle::new(&text);
        assert!(listed.is_sorted_by(|a, b| oracle.holds(a, b)), "{case}");
        is_exactly(&set, &set.iter().collect::<Vec<_>>(), &case);
        let sparse = builder.build_sparse(&order).unwrap();
        is_sparsely(&sparse, &set.iter().collect::<Vec<_>>(), &case);
        for (a, b) in (0..8).map(|_| (rng.usize(..=set.len()), rng.usize(..=set.len().min(4)))) {
            assert_eq!(sparse.rank_of_sum(a, b), set.rank_of_sum(a, b), "{case}");
        }
        interesting += usize::from(set.len() > 3 && set.len() < grids[dimension].len());
    }
    assert!(interesting > 400, "{interesting}");
}

#[test]
fn sets_that_users_asked_other_libraries_for() {
    let order = order!(grsymlex);
    let set = IndexSet::<u8>::builder(2).each_at_most(&[2, 2]).sum(..=3).build(&order).unwrap();
    is_exactly(&set, &[[0, 0], [1, 0], [0, 1], [2, 0], [1, 1], [0, 2], [2, 1], [1, 2]], "caps");
    assert_eq!((set.rank(&[0]), set.rank(&[0, 0, 0]), set.rank(&[])), (None, None, None));

    let group = IndexSet::<u8>::builder(3).each_at_most(&[1; 3]).weighted_sum(&[0, 1, 1], 0..=1);
    let expected = [[0, 0, 0], [1, 0, 0], [0, 1, 0], [0, 0, 1], [1, 1, 0], [1, 0, 1]];
    is_exactly(&group.build(&order).unwrap(), &expected, "a group");
    let descending = group.build(&order.converse_order()).unwrap();
    assert!(descending.iter().rev().eq(expected));
    assert_ne!(descending, group.build(&order).unwrap());

    let even = IndexSet::<u8>::builder(2).sum(0..=4).keep_if(|x| (x[0] + x[1]) % 2 == 0);
    assert_eq!(even.build(&order).unwrap().len(), 9);

    // Arnold and Awanou's dimensions of the serendipity spaces on a cube.
    for (degree, len) in (1..).zip([8, 20, 32, 50, 74]) {
        let superlinear = |x: &[u8]| x.iter().filter(|&&e| e > 1).sum::<u8>() <= degree;
        let set = IndexSet::builder(3).downward_closed(superlinear).build(&order).unwrap();
        assert_eq!(set.len(), len);
    }
}

#[test]
fn a_simplex_has_the_ranks_of_the_closed_form() {
    let expected: Vec<_> =
        multi_indices::<u16, 9>(order!(grevlex), 2..=6).unwrap().iter().collect();
    is_exactly(&IndexSet::builder(9).sum(2..=6).build(&order!(grevlex)).unwrap(), &expected, "");
}

#[test]
fn ranks_of_sums() {
    fn check<T: UnsignedExponent + TryFrom<u128> + Into<u128>>(largest: u128) {
        let mut rng = Rng::with_seed(3);
        let values = [0, 0, 0, 0, 1, largest / 2, largest / 2 + 1, largest];
        let narrow = |x: &[u128]| x.iter().map(|&e| e.try_into().ok()).collect::<Option<Vec<T>>>();
        let add = |a: &[T], b: &[T]| -> Vec<u128> {
            a.iter().zip(b).map(|(&a, &b)| a.into() + b.into()).collect()
        };
        for dimension in [0, 1, 2, 3, 4, 5, 7, 8, 9, 16, 17] {
            let mut random =
                || -> Vec<_> { (0..dimension).map(|_| rng.choice(values).unwrap()).collect() };
            let mut all: Vec<_> = (0..7).map(|_| narrow(&random()).unwrap()).collect();
            // The true sums, and what they become if they wrap or carry.
            for (a, b) in (0..7).flat_map(|a| (0..a).map(move |b| (a, b))) {
                let (sum, mut carry) = (add(&all[a], &all[b]), 0);
                let carried = sum.iter().map(|e| {
                    carry = carry / (largest + 1) + e;
                    carry & largest
                });
                all.extend(narrow(&carried.collect::<Vec<_>>()));
                all.extend(narrow(&sum.iter().map(|e| e & largest).collect::<Vec<_>>()));
            }
            let set = IndexSet::from_indices(dimension, &all, &order!(lex)).unwrap();
            for (rank_a, a) in set.iter().enumerate() {
                for (rank_b, b) in set.iter().enumerate() {
                    let sum = narrow(&add(a, b));
                    let expected = sum.and_then(|sum| set.iter().position(|x| x == sum));
                    assert_eq!(set.rank_of_sum(rank_a, rank_b), expected, "{a:?} + {b:?}");
                }
            }
            assert_eq!(
                (set.rank_of_sum(0, set.len()), set.rank_of_sum(set.len(), 0)),
                (None, None)
            );
        }
    }
    check::<u8>(u8::MAX.into());
    check::<u16>(u16::MAX.into());
    check::<u64>(u64::MAX.into());
}

/// Each of these would take years on its grid, or on the set that its upper bounds alone make.
#[test]
fn the_work_follows_the_output() {
    let len = |set: IndexSetBuilder<u32>| set.build(&order!(lex)).unwrap().len();
    let of = IndexSet::<u32>::builder;
    const BILLION: usize = 1_000_000_000;
    assert_eq!(len(of(200).each_at_most(&[1; 200]).sum(199..)), 201);
    assert_eq!(len(of(3).each_at_most(&[BILLION; 3]).sum(3 * BILLION - 2..=3 * BILLION)), 10);
    assert_eq!(len(of(100).hyperbolic(0.5, 36).sum(36..=36)), 100);
    assert_eq!(len(of(2).hyperbolic(1e30, BILLION).weighted_sum(&[1, 0], BILLION..)), 1);
    assert_eq!(len(of(2).hyperbolic(0.5, 100_000).sum(100_000..)), 2);
    assert_eq!(len(of(60).weighted_sum(&[2; 60], 41..=41)), 0);
    // The terms of a Bell polynomial: partitions of a billion and 10 into a billion parts.
    let (sizes, whole) = (Vec::from_iter(1..=20), BILLION + 10);
    assert_eq!(len(of(20).sum(BILLION..=BILLION).weighted_sum(&sizes, whole..=whole)), 42);

    // Forty interleaved pairs, each of which must give 1. Only the first can in two ways.
    let mut pairs = of(80).each_at_most(&[1; 80]).sum(40..);
    for pair in 0..40 {
        let weights: Vec<_> =
            (0..80).map(|at| if at % 40 == pair { 1 + at / 40 } else { 0 }).collect();
        pairs = pairs.weighted_sum(&weights, ..=1 + usize::from(pair == 0));
    }
    assert_eq!(len(pairs), 2);
}

#[test]
fn many_variables_need_no_stack() {
    let build = || {
        let weights: Vec<_> = (1..=10_000).collect();
        let set = IndexSet::<u8>::builder(10_000).weighted_sum(&weights, ..=10);
        assert_eq!(set.build(&order!(grlex)).unwrap().len(), 139);
        let deep = IndexSet::<u8>::builder(50_000).each_at_most(&vec![1; 50_000]).sum(50_000..);
        is_exactly(&deep.build(&order!(grlex)).unwrap(), &[vec![1; 50_000]], "all ones");
    };
    std::thread::Builder::new().stack_size(256 << 10).spawn(build).unwrap().join().unwrap();
}

#[test]
fn the_ends_of_the_element_type() {
    let lex = order!(lex);
    assert_eq!(IndexSet::<u8>::builder(1).sum(..=255).build(&lex).unwrap().len(), 256);
    let past_the_type = IndexSet::<u8>::builder(2).sum(509..=600);
    let expected = [[254, 255], [255, 254], [255, 255]];
    is_exactly(&past_the_type.clone().each_at_most(&[255; 2]).build(&lex).unwrap(), &expected, "");
    let under = past_the_type.sum(508..).downward_closed(|x| x.iter().all(|&e| e < 255));
    assert!(under.build(&lex).unwrap().is_empty());

    let (most, wide) = (usize::MAX, IndexSet::<usize>::builder(2));
    let corner = wide.clone().each_at_most(&[most; 2]).weighted_sum(&[1, 0], most..);
    let corner = corner.weighted_sum(&[0, 1], most - 1..).weighted_sum(&[most; 2], most..);
    is_exactly(&corner.build(&lex).unwrap(), &[[most, most - 1], [most, most]], "the corner");
    let heavy = wide.weighted_sum(&[most, most / 2], ..=most).build(&lex).unwrap();
    is_exactly(&heavy, &[[0, 0], [0, 1], [0, 2], [1, 0]], "heavy weights");
}
