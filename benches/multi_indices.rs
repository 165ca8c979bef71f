//! Walking and ranking multi-indices in grsymlex order, against what one would write by hand.
//!
//! Sets and bounds pass through `black_box`, as if they were fields of a long-lived struct.

mod support;

use criterion::Criterion;
use monomial_order::prelude::*;
use std::collections::HashMap;
use std::hint::black_box;
use support::contest::{Contest, timed};
use support::data::LEN;
use support::idiom::{Element, sum};

fn set<T: UnsignedExponent, const N: usize>(degree: u8) -> MultiIndices<T, N> {
    black_box(multi_indices(order!(grsymlex), 0..=degree.into()).unwrap())
}

fn generate_then_sort<const N: usize>(degree: u8, all: &mut Vec<[u8; N]>) {
    fn fill<const N: usize>(x: &mut [u8; N], at: usize, left: u8, all: &mut Vec<[u8; N]>) {
        for exponent in 0..=left {
            x[at] = exponent;
            if at + 1 == N { all.push(*x) } else { fill(x, at + 1, left - exponent, all) }
        }
    }
    all.clear();
    fill(&mut [0; N], 0, degree, all);
    all.sort_unstable_by(|a, b| sum(a).cmp(&sum(b)).then_with(|| b.cmp(a)));
}

fn listed<const N: usize>(degree: u8) -> Vec<[u8; N]> {
    let mut all = Vec::new();
    generate_then_sort(degree, &mut all);
    all
}

/// A small set is listed many times over, or the clock would take longer than the work.
fn repeats(len: usize) -> usize {
    LEN.div_ceil(len)
}

fn elements(dimension: usize, degree: usize) -> usize {
    let len = multi_index_count(dimension, 0..=degree).unwrap();
    len * repeats(len)
}

/// `list` must write the whole set, in order, over what it is given.
fn enter_listing<'a, T: Element, const N: usize>(
    contest: &mut Contest<'a>,
    name: &'static str,
    degree: u8,
    list: impl Fn(&mut Vec<[T; N]>) + 'a,
) {
    let listed = || listed::<N>(degree).iter().map(|x| x.map(T::from)).collect::<Vec<_>>();
    contest.enter(
        name,
        || (listed(), listed()),
        move |(expected, all), _| {
            all.fill([T::default(); N]);
            let (time, ()) = timed(|| (0..repeats(all.len())).for_each(|_| list(black_box(all))));
            assert!(all == expected);
            time
        },
    );
}

fn enter_iterator<T: Element + UnsignedExponent, const N: usize>(
    contest: &mut Contest,
    degree: u8,
) {
    let set = set::<T, N>(degree);
    enter_listing(contest, "iter", degree, move |all| {
        for (at, index) in set.iter().enumerate() {
            all[at] = index;
        }
    });
}

macro_rules! against_nested_loops {
    ($criterion:expr, $ty:ident, $degree:expr) => {{
        let case = format!("d = 3, k = {}, {}", $degree, stringify!($ty));
        let mut contest = Contest::new($criterion, "iterate", &case, elements(3, $degree));
        enter_listing(&mut contest, "nested loops", $degree, move |all| {
            let mut at = 0;
            for sum in 0..black_box::<$ty>($degree) + 1 {
                for tail in 0..sum + 1 {
                    for last in 0..tail + 1 {
                        all[at] = [sum - tail, tail - last, last];
                        at += 1;
                    }
                }
            }
        });
        enter_iterator::<$ty, 3>(&mut contest, $degree);
    }};
}

fn iteration(criterion: &mut Criterion) {
    against_nested_loops!(criterion, u8, 4);
    against_nested_loops!(criterion, u8, 20);
    against_nested_loops!(criterion, u16, 20);
    against_nested_loops!(criterion, u32, 20);
    let mut contest = Contest::new(criterion, "iterate", "d = 8, k = 12", elements(8, 12));
    enter_listing::<u8, 8>(&mut contest, "generate, then sort", 12, |all| {
        generate_then_sort(black_box(12), all)
    });
    enter_iterator::<u8, 8>(&mut contest, 12);
}

fn enter_ranking<'a, const N: usize>(
    contest: &mut Contest<'a>,
    name: &'static str,
    degree: u8,
    rank: impl Fn(&[u8; N]) -> usize + 'a,
) {
    let prepare = || (listed::<N>(degree), vec![[0; N]; LEN], vec![0; LEN]);
    contest.enter(name, prepare, move |(all, queries, ranks), rng| {
        queries.fill_with(|| all[rng.usize(..all.len())]);
        let (time, ()) =
            timed(|| queries.iter().zip(&mut *ranks).for_each(|(x, slot)| *slot = rank(x)));
        assert!(queries.iter().zip(ranks).all(|(x, rank)| all[*rank] == *x));
        time
    });
}

fn ranking(criterion: &mut Criterion) {
    let (small, large) = (set::<u8, 3>(20), set::<u8, 8>(12));
    let map: HashMap<_, _> = listed::<8>(12).into_iter().zip(0..).collect();

    let mut contest = Contest::new(criterion, "rank", "d = 3, k = 20", LEN);
    enter_ranking(&mut contest, "closed formula", 20, |&[x, y, z]| {
        let (last, tail) = (usize::from(z), usize::from(y) + usize::from(z));
        let sum = usize::from(x) + tail;
        sum * (sum + 1) * (sum + 2) / 6 + tail * (tail + 1) / 2 + last
    });
    enter_ranking(&mut contest, "rank", 20, |x| small.rank(x).unwrap());
    drop(contest);

    let mut contest = Contest::new(criterion, "rank", "d = 8, k = 12", LEN);
    enter_ranking(&mut contest, "HashMap", 12, |x| map[x]);
    enter_ranking(&mut contest, "rank", 12, |x| large.rank(x).unwrap());
}

fn main() {
    let criterion = &mut support::criterion();
    iteration(criterion);
    ranking(criterion);
}
