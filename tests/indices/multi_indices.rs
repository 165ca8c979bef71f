//! Multi-index sets against filtering and sorting, the paper's constructions, and peers.

use crate::support::vectors::{Element, array, grid};
use monomial_order::prelude::*;
use std::ops::Bound;

/// Checks every method of `set` against the list that it should be.
fn is_exactly<T: UnsignedExponent, const N: usize>(set: &MultiIndices<T, N>, expected: &[[T; N]]) {
    assert_eq!((set.len(), set.is_empty()), (expected.len(), expected.is_empty()));
    assert_eq!(set.iter().collect::<Vec<_>>(), expected);
    assert!(set.clone().into_iter().rev().eq(expected.iter().rev().copied()));
    assert_eq!((set.iter().count(), set.iter().last()), (expected.len(), expected.last().copied()));
    for (rank, index) in expected.iter().enumerate() {
        assert_eq!((set.rank(index), set.unrank(rank)), (Some(rank), Some(*index)), "{set:?}");
    }
    assert_eq!(set.unrank(expected.len()), None);

    let (mut rng, mut ours, mut theirs) =
        (fastrand::Rng::with_seed(1), set.iter(), expected.iter().copied());
    for _ in 0..expected.len().min(60) + 2 {
        let skipped = rng.usize(..4);
        match rng.u8(..4) {
            0 => assert_eq!(ours.next(), theirs.next()),
            1 => assert_eq!(ours.next_back(), theirs.next_back()),
            2 => assert_eq!(ours.nth(skipped), theirs.nth(skipped)),
            _ => assert_eq!(ours.nth_back(skipped), theirs.nth_back(skipped)),
        }
        assert_eq!(ours.len(), theirs.len());
    }
}

fn against_filtering<const N: usize>(
    order: impl MonomialOrder<[u8; N]>,
    weights: [usize; N],
    most: usize,
) {
    let mut all = grid::<u8, N>(&(0..=most as u8).collect::<Vec<_>>());
    all.sort_by(|a, b| order.compare(a, b));
    let sum = |x: &[u8; N]| x.iter().zip(weights).map(|(&e, w)| usize::from(e) * w).sum::<usize>();
    for [least, greatest] in grid(&(0..=most).collect::<Vec<_>>()) {
        let set = weighted_multi_indices(order, weights, least..=greatest).unwrap();
        let (inside, outside): (Vec<_>, Vec<_>) =
            all.iter().partition(|x| (least..=greatest).contains(&sum(x)));
        is_exactly(&set, &inside);
        assert!(inside.iter().all(|x| set.contains(x)));
        assert!(outside.iter().all(|x| !set.contains(x) && set.rank(x).is_none()));
    }
}

/// Calls `$check!` on each order that has no table.
macro_rules! each_named_order {
    ($check:ident) => {
        each_named_order!($check: (lex) (colex) (symlex) (revlex) (grlex) (grcolex(le)) (grsymlex) (grevlex)
            (graded(gt, lex)) (graded(gt, colex)) (graded(gt, symlex)) (graded(gt, revlex)))
    };
    ($check:ident: $(($($expression:tt)*))*) => { $($check!(order!($($expression)*));)* };
}

#[test]
fn named_orders_equal_filter_then_sort() {
    macro_rules! check {
        ($order:expr) => {
            let order = $order;
            against_filtering(order, [1; 0], 2);
            against_filtering(order, [1; 1], 4);
            against_filtering(order, [1; 2], 5);
            against_filtering(order, [1; 3], 5);
            against_filtering(order, [1; 4], 4);
            against_filtering(order, [1; 6], 2);
        };
    }
    each_named_order!(check);
}

#[test]
fn other_orders_and_weights_equal_filter_then_sort() {
    against_filtering(order!(block(1 => lex, 2 => grevlex)), [1; 3], 5);
    against_filtering(order!(weighted(gt, [2, -1, 3], lex)), [1; 3], 5);
    against_filtering(order!(grsymlex), [1, 2, 1], 7);
    against_filtering(order!(lex), [3, 3], 10);
    against_filtering(order!(grevlex), [6, 10, 15], 21);
    against_filtering(order!(permute([2, 0, 3, 1], lex)), [4, 3, 7, 4], 9);
}

/// Past the dimensions and sums that have quick binomials and unrolled scans.
#[test]
fn wide_and_tall_sets() {
    fn check<const N: usize>(order: impl MonomialOrder<[u32; N]>, least: usize, greatest: usize) {
        let set = multi_indices(order, least..=greatest).unwrap();
        let listed: Vec<_> = set.iter().take(400).collect();
        let from_the_end: Vec<_> = set.iter().rev().take(400).collect();
        assert!(listed.is_sorted_by(|a, b| order.compare(a, b).is_lt()));
        assert!(from_the_end.is_sorted_by(|a, b| order.compare(a, b).is_gt()));
        for (step, (first, last)) in listed.iter().zip(&from_the_end).enumerate() {
            assert_eq!((set.rank(first), set.unrank(step)), (Some(step), Some(*first)));
            let rank = set.len() - 1 - step;
            assert_eq!((set.rank(last), set.unrank(rank)), (Some(rank), Some(*last)));
        }
    }
    macro_rules! check {
        ($order:expr) => {
            let order = $order;
            check::<2>(order, 3, 9);
            check::<3>(order, 3, 9);
            check::<17>(order, 0, 2);
            check::<33>(order, 1, 2);
            check::<33>(order, 0, 3);
            [254, 255].into_iter().for_each(|sum| check::<4>(order, 5, sum));
            [32766, 32767, 32768].into_iter().for_each(|sum| check::<3>(order, sum - 1, sum));
            if usize::BITS == 64 {
                [62, 63].into_iter().for_each(|sum| check::<16>(order, sum - 1, sum));
                [32766, 32767, 32768].into_iter().for_each(|sum| check::<4>(order, 5, sum));
            }
        };
    }
    each_named_order!(check);
}

/// The paper builds the slice of sum `l` by one coordinate and the slices one dimension down.
fn slice(d: usize, l: u8, join: fn(u8, u8) -> (bool, u8)) -> Vec<Vec<u8>> {
    if d == 1 {
        return vec![vec![l]];
    }
    let mut all = Vec::new();
    for (in_front, coordinate) in (0..=l).map(|i| join(l, i)) {
        for mut rest in slice(d - 1, l - coordinate, join) {
            rest.insert(if in_front { 0 } else { d - 1 }, coordinate);
            all.push(rest);
        }
    }
    all
}

#[test]
fn the_papers_three_slice_constructions() {
    macro_rules! check {
        ($join:expr, $order:ident, $graded:ident) => {
            let whole: Vec<_> = (0..=5).flat_map(|l| slice(4, l, $join)).collect();
            assert!(whole.into_iter().eq(multi_indices::<u8, 4>(order!($graded), 0..=5).unwrap()));
            assert!(
                slice(4, 5, $join)
                    .into_iter()
                    .eq(multi_indices::<u8, 4>(order!($order), 5..=5).unwrap())
            );
        };
    }
    check!(|_, i| (true, i), lex, grlex);
    check!(|_, i| (false, i), colex, grcolex);
    check!(|l, i| (true, l - i), symlex, grsymlex);
}

#[test]
fn basix_and_numpoly() {
    fn check<const N: usize>(row: &crate::support::peers::Row) {
        let set = match row.expression {
            "grsymlex(lt)" => multi_indices::<u16, N>(order!(grsymlex), 0..=4),
            "colex(lt)" => multi_indices(order!(colex), ..=4),
            _ => multi_indices(order!(lex), 0..5),
        };
        is_exactly(&set.unwrap(), &row.ascending.iter().map(|x| array(x)).collect::<Vec<_>>());
    }
    let mut rows = crate::support::peers::rows();
    rows.retain(|row| ["Basix", "numpoly"].contains(&row.peer));
    assert_eq!(rows.len(), 6);
    rows.iter().for_each(|row| if row.arity == 2 { check::<2>(row) } else { check::<3>(row) });
}

#[test]
fn mistakes_that_others_have_shipped() {
    let set = multi_indices::<u8, 2>(order!(grcolex), 0..=2).unwrap();
    is_exactly(&set, &[[0, 0], [1, 0], [0, 1], [2, 0], [1, 1], [0, 2]]);
    assert_eq!(multi_indices::<u8, 3>(order!(grsymlex), 3..=3).unwrap().len(), 10);
    let units: Vec<[u8; 66]> =
        (0..=66).map(|rank| std::array::from_fn(|at| u8::from(at + 1 == rank))).collect();
    is_exactly(&multi_indices(order!(grsymlex), 0..=1).unwrap(), &units);
    assert_eq!(weighted_multi_indices::<u8, 3>(order!(lex), [1, 2, 1], 2..=2).unwrap().len(), 4);
}

#[test]
fn huge_sets_need_no_table_and_nothing_overflows() {
    fn check<T: UnsignedExponent + Element, const N: usize>(
        order: impl MonomialOrder<[T; N]>,
        least: usize,
        greatest: usize,
        len: u64,
    ) {
        let set = multi_indices(order, least..=greatest);
        let Ok(len) = usize::try_from(len) else {
            assert_eq!(multi_index_count(N, least..=greatest), None);
            return assert_eq!(set.err(), Some(MultiIndexError::CountOverflow));
        };
        let set = set.unwrap();
        assert_eq!((set.len(), multi_index_count(N, least..=greatest)), (len, Some(len)));
        for rank in [0, len / 3, len - 2] {
            let mut rest = set.iter().skip(rank);
            let (index, next) = (rest.next().unwrap(), rest.next().unwrap());
            assert!(order.compare(&index, &next).is_lt());
            assert_eq!((set.rank(&index), set.rank(&next)), (Some(rank), Some(rank + 1)));
        }
        assert_eq!(set.iter().nth(len - 1), set.iter().next_back());
    }
    macro_rules! check {
        ($order:expr) => {
            let order = $order;
            check::<u32, 2>(order, 0, 1_000_000, 500_001_500_001);
            check::<u32, 2>(order, 0, 90_000, 4_050_135_001);
            check::<u8, 30>(order, 0, 10, 847_660_528);
            check::<u8, 30>(order, 0, 30, 118_264_581_564_861_424);
            check::<u8, 2>(order, 254, 255, 511);
            check::<u64, 1>(order, 1, usize::MAX, usize::MAX as u64);
            check::<usize, 2>(order, usize::MAX - 1, usize::MAX - 1, usize::MAX as u64);
            let root = 1u64 << (usize::BITS / 2);
            check::<u64, 3>(order, root as usize, root as usize, (root + 1) * (root / 2 + 1));
        };
    }
    each_named_order!(check);

    // A table could never be this long, so these are known for the named orders that they spell.
    macro_rules! spelled {
        ($order:expr) => {
            check::<u32, 3>($order, 0, 2000, 1_337_337_001)
        };
    }
    each_named_order!(spelled:
        (matrix(lt, [[1, 1, 1], [1, 1, 0], [1, 0, 0]]))
        (matrix(gt, [[-2, -2, -2], [7, 4, 4], [0, 5, 3], [1, 2, 3]]))
        (weighted(lt, [0, 0, 0], weighted(lt, [3, 3, 3], permute([2, 1, 0], lex))))
        (graded(lt, block(1 => symlex, 1 => revlex, 1 => lex)))
        (block(1 => grevlex, 2 => weighted(lt, [5, 0], colex)))
    );
    let set = multi_indices::<u64, 2>(order!(lex), 0..=9).unwrap();
    assert_eq!(set.rank(&[u64::MAX, 2]), None);
}

#[test]
fn sparse_weighted_sets_are_found_without_a_grid() {
    let parity =
        weighted_multi_indices::<u32, 6>(order!(lex), [2, 4, 6, 8, 10, 12], 1_000_001..=1_000_001);
    assert!(parity.unwrap().is_empty());
    // Forty of these sum to at most 40,360, and forty-one to at least 41,000.
    let weights = std::array::from_fn(|at| 1000 + at);
    assert!(
        weighted_multi_indices::<u8, 10>(order!(lex), weights, 40_500..=40_500).unwrap().is_empty()
    );
    let unit = 1 << (usize::BITS - 2);
    let set = weighted_multi_indices(order!(lex), [unit, 3 * unit], ..=3 * unit).unwrap();
    is_exactly(&set, &[[0u8, 0], [0, 1], [1, 0], [2, 0], [3, 0]]);
}

#[test]
fn ten_thousand_variables_and_none() {
    let partitions = || {
        let weights = std::array::from_fn(|at| at + 1);
        weighted_multi_indices::<u8, 10_000>(order!(grlex), weights, 0..=10).unwrap().len()
    };
    assert_eq!(std::thread::spawn(partitions).join().unwrap(), 139);
    is_exactly(&multi_indices::<u8, 0>(order!(lex), 0..=300).unwrap(), &[[]]);
    is_exactly(&multi_indices::<u8, 0>(order!(grevlex), ..=usize::MAX).unwrap(), &[[]]);
    is_exactly(&multi_indices::<u8, 0>(order!(lex), 300..=300).unwrap(), &[]);
}

#[test]
fn refusals() {
    use MultiIndexError::*;
    let (lex, blocks) = (order!(lex), order!(block(1 => lex, 7 => grevlex)));
    let limit = 1 << 23;
    for (error, expected, fix) in [
        (multi_indices::<u8, 2>(lex, 0..).err(), Unbounded, "give one"),
        (
            multi_indices::<u8, 2>(lex, 0..=256).err(),
            ExponentTooLarge { exponent: 256, largest: 255 },
            "wider type",
        ),
        (
            weighted_multi_indices::<u8, 2>(lex, [2, 3], 512..=512).err(),
            ExponentTooLarge { exponent: 256, largest: 255 },
            "256",
        ),
        (
            weighted_multi_indices::<u8, 2>(lex, [1000, 999], 256_000..=256_000).err(),
            ExponentTooLarge { exponent: 256, largest: 255 },
            "255",
        ),
        (multi_indices::<u8, 40>(lex, 0..=40).err(), CountOverflow, "smaller sums"),
        (multi_indices::<u64, 1>(lex, 0..=usize::MAX).err(), CountOverflow, "smaller sums"),
        (multi_indices::<u8, 8>(blocks, 0..=24).err(), TableTooLarge { limit }, "8388608"),
        (
            weighted_multi_indices::<u32, 8>(lex, [1, 2, 2, 2, 2, 2, 2, 2], ..99_999).err(),
            TableTooLarge { limit },
            "named order",
        ),
        (
            weighted_multi_indices::<u8, 2>(lex, [1, 0], 0..=1).err(),
            ZeroWeight { coordinate: 1 },
            "positive",
        ),
    ] {
        assert_eq!(error, Some(expected));
        assert!(expected.to_string().contains(fix), "{expected}");
    }
    assert_eq!(multi_index_count(usize::MAX, 0..=usize::MAX), None);
}

#[test]
fn any_kind_of_range() {
    let len = |sums: (Bound<usize>, Bound<usize>)| {
        multi_indices::<u8, 2>(order!(lex), sums).unwrap().len()
    };
    assert_eq!(len((Bound::Excluded(1), Bound::Excluded(3))), 3);
    assert_eq!(len((Bound::Unbounded, Bound::Excluded(0))), 0);
    assert_eq!(len((Bound::Included(400), Bound::Included(300))), 0);
    assert_eq!(len((Bound::Excluded(usize::MAX), Bound::Included(usize::MAX))), 0);
}

/// Here the order is known only by seeing that a row amounts to the next coordinate of the run.
#[test]
fn any_triangular_spelling_is_recognised() {
    fn is_grlex(order: impl MonomialOrder<[u32; 4]>) {
        let set = multi_indices(order, 0..=500).unwrap();
        assert_eq!(set.iter().nth(2), Some([0, 0, 1, 0]));
    }
    is_grlex(order!(matrix(lt, [[1, 1, 1, 1], [0, -1, -1, -1], [0, 0, -1, -1], [0, 0, 0, -1]])));
    is_grlex(order!(matrix(lt, [[2, 2, 2, 2], [4, 1, 1, 1], [0, 7, 2, 2], [9, 9, 5, 3]])));
}
