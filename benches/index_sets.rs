//! Building an index set and looking things up in it, against what one would write by hand.
//!
//! `index_set_peers.py` sets the building times against numpoly, OpenTURNS and scikit-learn.

#[path = "index_set_cases.rs"]
mod cases;
mod support;

use cases::{anisotropic, grow, log_weights};
use criterion::Criterion;
use fastrand::Rng;
use monomial_order::{IndexSet, order};
use std::cmp::Reverse;
use std::collections::{BinaryHeap, HashMap};
use std::hint::black_box;
use support::contest::{Contest, timed};
use support::data::LEN;

fn hyperbolic(dimension: usize, q: f64, k: usize) -> IndexSet<u8> {
    IndexSet::builder(dimension).hyperbolic(q, k).build(&order!(grsymlex)).unwrap()
}

/// A pruned recursion with a tolerance, a sort, and a map to the ranks.
fn by_hand(dimension: usize, q: f64, k: usize) -> (Vec<Vec<u8>>, HashMap<Vec<u8>, usize>) {
    fn fill(x: &mut [u8], at: usize, room: f64, powers: &[f64], all: &mut Vec<Vec<u8>>) {
        if at == x.len() || room < powers[1] {
            return all.push(x.to_vec());
        }
        for (exponent, power) in (0..).zip(powers).take_while(|(_, power)| **power <= room) {
            x[at] = exponent;
            fill(x, at + 1, room - power, powers, all);
        }
        x[at] = 0;
    }
    let (powers, mut all) = (Vec::from_iter((0..=k).map(|n| (n as f64).powf(q))), Vec::new());
    fill(&mut vec![0; dimension], 0, powers[k] + 1e-9, &powers, &mut all);
    let sum = |x: &[u8]| x.iter().map(|&exponent| u32::from(exponent)).sum::<u32>();
    all.sort_unstable_by(|a, b| sum(a).cmp(&sum(b)).then_with(|| b.cmp(a)));
    let ranks = all.iter().cloned().zip(0..).collect();
    (all, ranks)
}

fn building(criterion: &mut Criterion, dimension: usize, q: f64, k: usize) {
    let (listed, _) = by_hand(dimension, q, k);
    assert!(hyperbolic(dimension, q, k).iter().eq(&listed));
    let case = format!("d = {dimension}, q = {q}, k = {k}, {} indices", listed.len());
    let mut contest = Contest::new(criterion, "set build", &case, listed.len());
    contest.enter("by hand", || (), move |_, _| timed(|| by_hand(black_box(dimension), q, k)).0);
    contest.enter(
        "IndexSet",
        || (),
        move |_, _| timed(|| hyperbolic(black_box(dimension), q, k)).0,
    );
}

fn enter_ranking<'a>(
    contest: &mut Contest<'a>,
    name: &'static str,
    listed: &'a [Vec<u8>],
    rank: impl Fn(&[u8]) -> usize + 'a,
) {
    let dimension = listed[0].len();
    let prepare = || (vec![0; LEN * dimension], vec![0; LEN]);
    contest.enter(name, prepare, move |(queries, ranks), rng| {
        for query in queries.chunks_exact_mut(dimension) {
            query.copy_from_slice(&listed[rng.usize(..listed.len())]);
        }
        let queries = || queries.chunks_exact(dimension);
        let (time, ()) = timed(|| queries().zip(&mut *ranks).for_each(|(x, to)| *to = rank(x)));
        assert!(queries().zip(ranks).all(|(x, rank)| listed[*rank] == x));
        time
    });
}

fn ranking<const N: usize>(criterion: &mut Criterion, q: f64, k: usize) {
    let (set, (listed, by_vec)) = (hyperbolic(black_box(N), q, k), by_hand(N, q, k));
    let array = |x: &[u8]| <[u8; N]>::try_from(x).unwrap();
    let by_array: HashMap<_, usize> = listed.iter().map(|x| array(x)).zip(0..).collect();
    let case = format!("d = {N}, q = {q}, k = {k}");
    let mut contest = Contest::new(criterion, "set rank", &case, LEN);
    enter_ranking(&mut contest, "HashMap of Vecs", &listed, |x| by_vec[x]);
    enter_ranking(&mut contest, "HashMap of arrays", &listed, |x| by_array[&array(x)]);
    enter_ranking(&mut contest, "rank", &listed, |x| set.rank(x).unwrap());
}

/// The pairs of terms that a product of two series keeps.
fn adding(criterion: &mut Criterion, dimension: usize, degree: usize) {
    let (set, (listed, ranks)) =
        (hyperbolic(dimension, 1.0, degree), by_hand(dimension, 1.0, degree));
    let kept = |a| (0..).map_while(|b| set.rank_of_sum(a, b)).count();
    let kept: Vec<_> = (0..set.len()).map(kept).collect();
    let pairs = || kept.iter().enumerate().flat_map(|(a, &count)| (0..count).map(move |b| (a, b)));
    let by_map = |sum: &mut Vec<u8>| -> usize {
        let ranks = pairs().map(|(a, b)| {
            sum.clear();
            sum.extend(listed[a].iter().zip(&listed[b]).map(|(a, b)| a + b));
            ranks[sum]
        });
        ranks.fold(0, usize::wrapping_add)
    };
    let by_set =
        || pairs().map(|(a, b)| set.rank_of_sum(a, b).unwrap()).fold(0, usize::wrapping_add);
    assert_eq!(by_map(&mut Vec::new()), by_set());
    let case = format!("d = {dimension}, k = {degree}");
    let mut contest = Contest::new(criterion, "set sum", &case, kept.iter().sum());
    contest.enter("add, then HashMap", Vec::new, |sum, _| timed(|| by_map(sum)).0);
    contest.enter("rank_of_sum", || (), |_, _| timed(by_set).0);
}

type Pairs = Vec<(usize, u8)>;

/// A recursion over the variables, whose weights must ascend, a sort, and a map to the ranks.
fn sparse_by_hand(weights: &[usize], bound: usize) -> (Vec<Pairs>, HashMap<Pairs, usize>) {
    fn fill(x: &mut Pairs, from: usize, room: usize, weights: &[usize], all: &mut Vec<Pairs>) {
        all.push(x.clone());
        for at in (from..weights.len()).take_while(|&at| weights[at] <= room) {
            for exponent in 1..=room / weights[at] {
                x.push((at, exponent as u8));
                fill(x, at + 1, room - exponent * weights[at], weights, all);
                x.pop();
            }
        }
    }
    let mut all = Vec::new();
    fill(&mut Vec::new(), 0, bound, weights, &mut all);
    let sum = |x: &Pairs| x.iter().map(|pair| pair.1).sum::<u8>();
    let key = |&(at, exponent): &(usize, u8)| (at, Reverse(exponent));
    all.sort_unstable_by(|a, b| {
        sum(a).cmp(&sum(b)).then_with(|| a.iter().map(key).cmp(b.iter().map(key)))
    });
    let ranks = all.iter().cloned().zip(0..).collect();
    (all, ranks)
}

fn sparse(criterion: &mut Criterion, name: &str, weights: &[usize], bound: usize) {
    let build = || anisotropic(weights, bound).build_sparse(&order!(grsymlex)).unwrap();
    let (set, (listed, ranks)) = (build(), sparse_by_hand(weights, bound));
    assert!(set.iter().map(Vec::from_iter).eq(listed.iter().cloned()));
    let case = format!("d = {}, {name}, {} indices", weights.len(), set.len());
    let walk = || build().iter().flatten().fold(0, |sum, pair| sum ^ pair.0);
    let mut contest = Contest::new(criterion, "sparse set build", &case, set.len());
    contest.enter("by hand", || (), |_, _| timed(|| sparse_by_hand(weights, bound)).0);
    contest.enter("build_sparse, and one walk", || (), |_, _| timed(walk).0);
    drop(contest);

    let ask = |rng: &mut Rng, rank: &dyn Fn(&Pairs) -> usize| {
        let queries = Vec::from_iter((0..LEN).map(|_| listed[rng.usize(..listed.len())].clone()));
        timed(|| queries.iter().map(rank).fold(0, usize::wrapping_add)).0
    };
    let mut contest = Contest::new(criterion, "sparse set rank", &case, LEN);
    contest.enter("HashMap of Vecs", || (), |_, rng| ask(rng, &|x| ranks[x]));
    contest.enter("rank", || (), |_, rng| ask(rng, &|x| set.rank(x.iter().copied()).unwrap()));
}

/// The same loop as [`grow`], on a list and a map.
fn grow_by_hand(dimension: usize, len: usize) -> Vec<Vec<u8>> {
    let (mut listed, mut ranks) = (Vec::new(), HashMap::new());
    let (mut offered, mut rng) = (vec![vec![0u8; dimension]], Rng::with_seed(1));
    while listed.len() < len {
        let mut x = offered.swap_remove(rng.usize(..offered.len()));
        ranks.insert(x.clone(), listed.len());
        listed.push(x.clone());
        for raised in 0..dimension {
            x[raised] += 1;
            let is_admissible = (0..dimension).all(|at| {
                x[at] == 0 || at == raised || {
                    x[at] -= 1;
                    let is_member = ranks.contains_key(&x);
                    x[at] += 1;
                    is_member
                }
            });
            offered.extend(is_admissible.then(|| x.clone()));
            x[raised] -= 1;
        }
    }
    listed
}

fn growing(criterion: &mut Criterion, dimension: usize, len: usize) {
    assert!(grow(dimension, 1000).iter().eq(&grow_by_hand(dimension, 1000)));
    let case = format!("d = {dimension}, to {len} indices");
    let mut contest = Contest::new(criterion, "set adapt", &case, len);
    contest.enter("Vec and HashMap", || (), move |_, _| timed(|| grow_by_hand(dimension, len)).0);
    contest.enter("push_index", || (), move |_, _| timed(|| grow(dimension, len)).0);
}

/// A heap of candidates by cost and then by lex, and a map to the ranks. It checks no cost.
fn cheapest_by_hand(
    dimension: usize,
    count: usize,
    cost: impl Fn(&[u8]) -> f64,
) -> HashMap<Vec<u8>, usize> {
    let mut ranks = HashMap::new();
    let mut heap = BinaryHeap::from([Reverse((0, vec![0; dimension]))]);
    while ranks.len() < count {
        let Reverse((_, x)) = heap.pop().unwrap();
        for at in x.iter().rposition(|&exponent| exponent > 0).unwrap_or(0)..dimension {
            let mut above = x.clone();
            above[at] += 1;
            heap.push(Reverse((cost(&above).to_bits(), above)));
        }
        ranks.insert(x, ranks.len());
    }
    ranks
}

fn cheapest(criterion: &mut Criterion, dimension: usize, count: usize) {
    let cost = |x: &[u8]| x.iter().map(|&exponent| f64::from(exponent).sqrt()).sum();
    let ours = move || IndexSet::cheapest(dimension, count, cost, &order!(lex)).unwrap();
    let theirs = move || cheapest_by_hand(dimension, count, cost);
    let set = ours();
    assert!(theirs().into_iter().all(|(x, rank)| set.rank(&x) == Some(rank)));
    let case = format!("d = {dimension}, q = 0.5, {count} indices");
    let mut contest = Contest::new(criterion, "set cheapest", &case, count);
    contest.enter("BinaryHeap and HashMap", || (), move |_, _| timed(theirs).0);
    contest.enter("cheapest", || (), move |_, _| timed(ours).0);
}

fn main() {
    let criterion = &mut support::criterion();
    building(criterion, 20, 0.5, 12);
    building(criterion, 100, 0.5, 5);
    building(criterion, 8, 1.0, 8);
    building(criterion, 20, 1.0, 4);
    building(criterion, 100, 1.0, 2);
    building(criterion, 300, 1.0, 2);
    sparse(criterion, "by weight", &log_weights(10_000), 9_500_000);
    sparse(criterion, "by degree", &[1; 512], 2);
    growing(criterion, 10, 100_000);
    cheapest(criterion, 20, 5000);
    ranking::<3>(criterion, 1.0, 20);
    ranking::<8>(criterion, 1.0, 5);
    ranking::<8>(criterion, 1.0, 12);
    ranking::<20>(criterion, 0.5, 12);
    ranking::<20>(criterion, 1.0, 5);
    adding(criterion, 6, 6);
    adding(criterion, 20, 3);
}
