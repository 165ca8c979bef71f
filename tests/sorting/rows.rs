//! `sort_flat` and `sort_by_slice` against the oracle, on input that takes each path of the sorts.
//! Without the feature `alloc`, all of it goes to the sort that needs no memory.

use crate::each_type;
use crate::support::oracle::Oracle;
use crate::support::shapes::{narrow, panic_of};
use crate::support::vectors::{Element, vector, wide};
use fastrand::Rng;
use monomial_order::prelude::*;

fn check_rows<T: Element>(
    order: &impl SliceOrder,
    oracle: &Oracle,
    rows: &[Vec<T>],
    case: &str,
) -> Vec<Vec<T>> {
    let mut terms: Vec<_> = rows.iter().zip(0..).collect();
    order.sort_by_slice(&mut terms, |term| term.0);
    for pair in terms.windows(2) {
        let ordering = oracle.compare(&wide(pair[0].0), &wide(pair[1].0));
        assert!(ordering.then(pair[0].1.cmp(&pair[1].1)).is_lt(), "{oracle:?}, {case}: {pair:?}");
    }
    let (mut flat, sorted) =
        (rows.concat(), Vec::from_iter(terms.iter().map(|term| term.0.clone())));
    order.sort_flat(&mut flat, rows.first().map_or(0, Vec::len));
    assert!(flat == sorted.concat(), "{oracle:?}, {case}");
    sorted
}

fn check<T: Element>(order: &impl SliceOrder, text: &str, arity: usize, len: usize) {
    let (oracle, mut rng) = (Oracle::new(text), Rng::with_seed((arity * len) as u64));
    let (min, max) = (*T::RANGE.start(), *T::RANGE.end());
    let mut rows = |value: &dyn Fn(&mut Rng) -> i128| -> Vec<Vec<T>> {
        (0..len).map(|_| (0..arity).map(|_| T::narrow(value(&mut rng))).collect()).collect()
    };
    let small = rows(&|rng| rng.i128(min.max(-2)..4));
    let sparse = rows(&|rng| i128::from(rng.usize(..arity) == 0));
    let at_the_top = rows(&|rng| max - rng.i128(0..3));
    // Some fall just outside a sample's range, and some far outside, at either end.
    let with_outliers = rows(&|rng| match rng.usize(..30 * arity) {
        0 => [min, max, 100, 47, 56][rng.usize(..5)],
        _ => rng.i128(48..56),
    });
    let extreme: Vec<_> = (0..len).map(|_| narrow(&vector(&mut rng, &T::RANGE, arity))).collect();
    for (case, rows) in
        [("sparse", sparse), ("top", at_the_top), ("outliers", with_outliers), ("extreme", extreme)]
    {
        check_rows(order, &oracle, &rows, case);
    }
    let mut runs = check_rows(order, &oracle, &small, "small");
    runs.reverse();
    check_rows(order, &oracle, &runs, "descending");
    runs.rotate_left(len / 3);
    check_rows(order, &oracle, &runs, "two descending runs");
    runs[..len / 2].reverse();
    let mut appended = check_rows(order, &oracle, &runs, "runs both ways");
    appended.extend_from_slice(&small[..len.min(5)]);
    check_rows(order, &oracle, &appended, "sorted, and a few more");
}

#[test]
fn named_orders() {
    for (arity, len) in
        [(0, 200), (1, 1), (1, 200), (3, 50), (4, 300), (9, 300), (17, 200), (70, 130)]
    {
        each_type!(check(&order!(grevlex), "grevlex", arity, len): u8 i64);
        check::<i16>(&order!(lex).converse_order(), "converse(lex)", arity, len);
    }
}

/// Sparse rows tie on their leading fields in groups large enough to get new keys.
#[test]
fn rows_that_tie_through_many_keys() {
    let (mut rng, arity) = (Rng::with_seed(1), 150);
    let row = |_| {
        let mut row = vec![0u8; arity];
        (0..2).for_each(|_| row[rng.usize(..arity)] += if rng.u8(..) == 0 { 100 } else { 1 });
        row
    };
    let rows: Vec<_> = (0..2500).map(row).collect();
    check_rows(&order!(grevlex), &Oracle::new("grevlex"), &rows, "sparse");
}

/// Lex compares so quickly that only long input gets keys. Slices' own `Ord` is lex.
#[test]
fn long_input_by_lex() {
    let mut rng = Rng::with_seed(1);
    for (arity, len) in [(5, 1_100), (70, 1_100), (2, 8_200)] {
        let mut row = |_| (0..arity).map(|_| rng.i16(-99..99)).collect();
        let mut rows: Vec<Vec<i16>> = (0..len).map(&mut row).collect();
        let (mut flat, mut expected) = (rows.concat(), rows.clone());
        expected.sort_unstable_by(|a, b| b.cmp(a));
        order!(lex).converse_order().sort_by_slice(&mut rows, |row| row);
        order!(lex).converse_order().sort_flat(&mut flat, arity);
        assert!(rows == expected && flat == expected.concat());
    }
}

#[test]
fn indices_into_a_table() {
    let table = [vec![0u8, 2], vec![1, 0], vec![1, 1], vec![1, 0], vec![7]];
    let mut ids = [3, 2, 1, 0];
    order!(grlex).sort_by_external_slice(&mut ids, |&id| &table[id][..]);
    assert_eq!(ids, [3, 1, 0, 2]);

    let mut ids = [2, 1, 4];
    let error =
        order!(grlex).try_sort_by_external_slice(&mut ids, |&id| &table[id][..]).unwrap_err();
    assert_eq!((error.expected, error.found, ids), (2, 1, [2, 1, 4]));
}

#[cfg(feature = "dynamic")]
#[test]
fn orders_chosen_at_run_time() {
    let mut rng = Rng::with_seed(1);
    for arity in [1, 2, 2, 3, 3, 4, 5, 6, 8, 13, 20, 41] {
        let text = crate::support::shapes::expression(&mut rng, arity);
        let order = DynOrder::parse(&text, arity).unwrap();
        each_type!(check(&order, &text, arity, 140): u8 i64);
        check::<u8>(&order.converse_order(), &format!("converse({text})"), arity, 140);
    }
}

#[test]
fn wrong_lengths_are_named_before_anything_moves() {
    let (mut flat, blocks) = ([9u8, 8, 7, 6, 5], order!(block(1 => lex, 1 => symlex)));
    let said = panic_of(|| order!(lex).sort_flat(&mut flat, 2));
    assert!(
        said.starts_with("5 exponents in rows of arity 2 leave a last row of length 1"),
        "{said}"
    );
    assert!(
        panic_of(|| blocks.sort_flat(&mut flat, 1)).contains("length 1, but the order has arity 2")
    );
    assert!(order!(lex).try_sort_flat(&mut flat, 0).is_err());
    assert_eq!(flat, [9, 8, 7, 6, 5]);

    let before = [vec![9u8, 9], vec![1, 1], vec![5]];
    let mut rows = before.clone();
    let said = panic_of(|| order!(lex).sort_by_slice(&mut rows, |row| row));
    assert!(said.starts_with("one vector has length 2 and another has length 1"), "{said}");
    let error = blocks.try_sort_by_slice(&mut rows, |row| row).unwrap_err();
    assert_eq!((error.expected, error.found, rows), (2, 1, before));
}
