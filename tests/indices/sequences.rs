//! Sets whose ranks follow no monomial order: as given, as pushed, and by a cost.

use crate::expect::{grid, is_exactly, sorted};
use crate::support::random::expression;
use fastrand::Rng;
use monomial_order::IndexSetError::*;
use monomial_order::{DynOrder, IndexSet, multi_indices, order};
use std::collections::{BTreeSet, HashSet};

#[test]
fn a_sequence_keeps_its_ranks() {
    let shell = [[2, 0, 0], [0, 2, 0], [0, 0, 2], [1, 1, 0], [1, 0, 1], [0, 1, 1]];
    is_exactly(&IndexSet::<u8>::from_sequence(3, shell).unwrap(), &shell, "xx, yy, zz, ...");
    let repeat = IndexSet::<u8>::from_sequence(1, [[4], [5], [6], [5]]);
    assert_eq!(repeat, Err(Repeated { first: 1, second: 3 }));

    let first = [[0, 0], [1, 0], [0, 1], [0, 2]];
    let mut set = IndexSet::<u8>::from_indices(2, first, &order!(grsymlex)).unwrap();
    assert_eq!((set.push_index(&[2, 0]), set.push_index(&[0, 2])), (Ok(4), Ok(3)));
    assert_eq!(set.push_index(&[1]), Err(WrongLength { what: "an index", found: 1, dimension: 2 }));
    is_exactly(&set, &[[0, 0], [1, 0], [0, 1], [0, 2], [2, 0]], "pushed");
}

#[test]
fn an_adaptive_loop_is_offered_each_admissible_index_once() {
    let (mut rng, lex) = (Rng::with_seed(8), order!(lex));
    for dimension in [0, 1, 2, 3, 5] {
        let mut listed = Vec::<Vec<u8>>::new();
        let mut set = IndexSet::from_sequence(dimension, &listed).unwrap();
        let mut offered = vec![vec![0; dimension]];
        while listed.len() < 60 && !offered.is_empty() {
            let next = offered.swap_remove(rng.usize(..offered.len()));
            assert!(set.admissible_above(&next).unwrap().is_empty());
            // A clone has lost the room that was kept for more.
            set = if rng.bool() { set.clone() } else { set };
            assert_eq!(set.push_index(&next), Ok(listed.len()));
            offered.extend(set.admissible_above(&next).unwrap());
            listed.push(next);

            offered.sort();
            is_exactly(&set.admissible(&lex).unwrap(), &offered, "offered");
            assert!(set.is_downward_closed());
        }
        is_exactly(&set, &listed, "grown");
        is_exactly(
            &set.union(&set, &lex).unwrap(),
            &Vec::from_iter(BTreeSet::from_iter(&listed)),
            "",
        );
        for (a, b) in (0..listed.len()).flat_map(|a| (0..a).map(move |b| (a, b))) {
            let sum: Vec<_> = listed[a].iter().zip(&listed[b]).map(|(a, b)| a + b).collect();
            assert_eq!(set.rank_of_sum(a, b), listed.iter().position(|x| *x == sum));
        }
    }
}

#[test]
fn equal_sets_have_the_same_ranks_and_hashes() {
    let built = IndexSet::<u8>::builder(1).sum(..=2).build(&order!(lex)).unwrap();
    let mut pushed = IndexSet::from_sequence(1, [[0], [1]]).unwrap();
    pushed.push_index(&[2]).unwrap();
    let shuffled = IndexSet::from_sequence(1, [[1], [0], [2]]).unwrap();
    assert_eq!(HashSet::from([built, pushed, shuffled]).len(), 2);

    let by_degree = multi_indices::<u8, 2>(order!(grlex), 0..=2);
    assert_eq!(by_degree, by_degree.clone());
    assert_ne!(by_degree, multi_indices(order!(lex), 0..=2));
    let tabled = multi_indices::<u8, 2>(order!(weighted(lt, [9, 1], lex)), 0..=2);
    assert_eq!(tabled, multi_indices(order!(lex), 0..=2));
}

#[test]
fn the_cheapest_equal_sorting_a_grid() {
    let mut rng = Rng::with_seed(6);
    for _ in 0..250 {
        let dimension = rng.usize(..5);
        let most = [0, 30, 12, 6, 3][dimension];
        let weights: Vec<_> = (0..dimension).map(|_| f64::from(rng.u8(2..5)) / 2.0).collect();
        let kind = rng.u8(..4);
        let cost = |x: &[u8]| {
            let terms = x.iter().zip(&weights).map(|(&e, weight)| weight * f64::from(e));
            match kind {
                0 => terms.sum(),
                1 => terms.map(f64::sqrt).sum(),
                // These two stand still on some steps up.
                2 => terms.fold(0.0, f64::max),
                _ => (terms.sum::<f64>() / 2.0).floor() - 1.0,
            }
        };
        let text = expression(&mut rng, dimension, 1, 3);
        let mut all = sorted(grid(dimension, most), &text);
        all.sort_by(|a, b| cost(a).partial_cmp(&cost(b)).unwrap());
        // Nothing off the grid is as cheap as what comes before the first cost on its far faces.
        let edge = all.iter().find(|x| x.contains(&most)).map_or(f64::MAX, |x| cost(x));
        let count = rng.usize(..=all.iter().filter(|x| cost(x) < edge).count());
        let set =
            IndexSet::cheapest(dimension, count, cost, &DynOrder::parse(&text, dimension).unwrap());
        is_exactly(&set.unwrap(), &all[..count], &format!("{text}, {kind}, {weights:?}"));
    }
}

#[test]
fn the_first_five_thousand_by_the_half_norm() {
    let order = order!(grsymlex);
    let roots = Vec::from_iter((0..20).map(|e| f64::from(e).sqrt()));
    let cost = |x: &[u8]| x.iter().map(|&e| roots[usize::from(e)]).sum();
    let set = IndexSet::cheapest(20, 5000, cost, &order).unwrap();
    let [inner, outer] =
        [11, 12].map(|k| IndexSet::builder(20).hyperbolic(0.5, k).build(&order).unwrap());
    assert_eq!((inner.len(), set.len(), outer.len()), (3641, 5000, 8031));
    assert!(set.iter().take(3641).all(|x| inner.contains(x)));
    assert!(set.iter().all(|x| outer.contains(x)));
}

#[test]
fn costs_that_cannot_be_ranked_are_refused() {
    let of = |dimension, count, cost: fn(&[u8]) -> f64| {
        IndexSet::cheapest(dimension, count, cost, &order!(lex)).map(|set| set.len())
    };
    assert_eq!(of(2, 1, |_| f64::NAN), Err(CostIsNan));
    assert_eq!(of(2, 9, |x| if x[1] == 2 { f64::NAN } else { 0.0 }), Err(CostIsNan));
    // It falls only on a step that the listing itself does not take.
    let dip = |x: &[u8]| if x == [1, 1] { 1.5 } else { f64::from(x[0] + 2 * x[1]) };
    assert_eq!(of(2, 9, dip), Err(CostFalls { variable: 0, exponent: 1 }));
    assert_eq!(of(2, 9, |x| if x[1] == 1 { -0.0 } else { 0.0 }), Ok(9));
    assert_eq!((of(0, 5, |_| 0.0), of(1, 256, |x| x[0].into())), (Ok(1), Ok(256)));
    assert_eq!(of(1, 257, |x| x[0].into()), Err(ExponentTooLarge { exponent: 256, largest: 255 }));
    assert_eq!(of(4, usize::MAX, |_| 0.0), Err(TooLarge { limit: 1 << 24 }));

    // Under a local order, an endless tie has no first index.
    let endless = IndexSet::cheapest(1 << 16, 1, |_: &[u8]| 0.0, &order!(symlex));
    assert_eq!(endless, Err(TooManyTies { limit: 1025 }));
}
