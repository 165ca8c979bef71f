//! Sets from lists, and sets that grow.

use crate::expect::{grid, is_exactly};
use fastrand::Rng;
use monomial_order::{IndexSet, IndexSetError, order};
use std::collections::BTreeSet;

/// In lex order, as a `BTreeSet` is.
fn set_of<'a>(dimension: usize, all: impl IntoIterator<Item = &'a Vec<u8>>) -> IndexSet<u8> {
    IndexSet::from_indices(dimension, all, &order!(lex)).unwrap()
}

fn is_closed(set: &BTreeSet<Vec<u8>>, grid: &[Vec<u8>]) -> bool {
    let is_under = |x: &[u8]| set.iter().any(|top| x.iter().zip(top).all(|(a, b)| a <= b));
    grid.iter().all(|x| set.contains(x) || !is_under(x))
}

#[test]
fn lists_merge_and_unite() {
    let mut rng = Rng::with_seed(2);
    for dimension in (0..4).cycle().take(200) {
        let grid = grid(dimension, 2);
        let mut list = || -> Vec<_> {
            (0..rng.usize(..40)).map(|_| grid[rng.usize(..grid.len())].clone()).collect()
        };
        let (a, b) = (list(), list());
        let (set, merged) = (set_of(dimension, &a), BTreeSet::from_iter(a.clone()));
        is_exactly(&set, &Vec::from_iter(&merged), "a list");
        assert_eq!(set.is_downward_closed(), is_closed(&merged, &grid), "{set:?}");
        let both = set.union(&set_of(dimension, &b), &order!(symlex)).unwrap();
        let expected = BTreeSet::from_iter(a.iter().chain(&b));
        is_exactly(&both, &Vec::from_iter(expected.into_iter().rev()), "a union");
    }
}

#[test]
fn the_admissible_indices_are_those_that_keep_a_set_closed() {
    let mut rng = Rng::with_seed(4);
    for (dimension, steps) in [(0, 2), (1, 6), (2, 12), (3, 7), (3, 7), (4, 4), (4, 4)] {
        let (grid, mut members) = (grid(dimension, steps), BTreeSet::new());
        for _ in 0..steps {
            let set = set_of(dimension, &members);
            assert!(set.is_downward_closed());
            let can_join = |x: &&Vec<u8>| {
                let mut grown = members.clone();
                grown.insert(x.to_vec()) && is_closed(&grown, &grid)
            };
            let expected: Vec<_> = grid.iter().filter(can_join).collect();
            is_exactly(&set.admissible(&order!(lex)).unwrap(), &expected, "admissible");
            members.extend(rng.choice(expected).cloned());
        }
    }
}

#[test]
fn admissible_indices_of_a_set_with_gaps() {
    let admissible = |all: &[[u8; 2]]| {
        IndexSet::from_indices(2, all, &order!(lex)).unwrap().admissible(&order!(lex))
    };
    let expected = [[0, 0], [0, 3], [1, 1], [2, 0]];
    is_exactly(&admissible(&[[1, 0], [0, 1], [0, 2]]).unwrap(), &expected, "");
    is_exactly(&admissible(&[[1, 255], [255, 1]]).unwrap(), &[[0, 0]], "nothing wraps");
    let too_large = IndexSetError::ExponentTooLarge { exponent: 256, largest: 255 };
    assert_eq!(admissible(&[[0, 255]]), Err(too_large));
}
