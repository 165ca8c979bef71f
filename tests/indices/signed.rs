//! Sums with weights of either sign, and what makes a set finite.

use crate::expect::{grid, is_exactly};
use fastrand::Rng;
use monomial_order::IndexSetError::*;
use monomial_order::{IndexSet, IndexSetBuilder, order};

fn len(set: IndexSetBuilder<u8>) -> usize {
    set.build(&order!(lex)).unwrap().len()
}

fn product(weights: &[i64], x: &[u8]) -> i64 {
    weights.iter().zip(x).map(|(weight, &e)| weight * i64::from(e)).sum()
}

#[test]
fn bounds_that_are_finite_together_need_no_cap() {
    let of = IndexSet::<u8>::builder;
    assert_eq!(len(of(4).signed_sum(&[1, -2, 1, 0], 1..=1).signed_sum(&[0, 1, 0, 1], 2..=2)), 12);
    // The same two equations, mixed so that neither limits any variable alone.
    assert_eq!(
        len(of(4).signed_sum(&[1, -3, 1, -1], -1..=-1).signed_sum(&[-1, 4, -1, 2], 3..=3)),
        12
    );

    // The partitions that fit a box of 3 by 12: each part is at most the one before.
    let row = |at, next| Vec::from_iter((0..12).map(|i| i64::from(i == at) - i64::from(i == next)));
    let parts = (1..12).rfold(of(12), |set, at| set.signed_sum(&row(at, at - 1), ..=0));
    assert_eq!(len(parts.signed_sum(&row(0, 12), ..=3)), 455);
}

/// With weights of at most 2 in three variables, an endless set has a direction whose coordinates
/// are 2 by 2 determinants, so at most 8.
#[test]
fn random_sums_are_refused_only_if_they_leave_an_endless_direction() {
    let (mut rng, directions, mut finite) = (Rng::with_seed(21), grid(3, 8), 0);
    for _ in 0..400 {
        let mut random = || ([(); 3].map(|()| rng.i64(-2..=2)), rng.i64(-1..=2));
        let rows = [(); 4].map(|()| random());
        let set =
            rows.iter().fold(IndexSet::builder(3), |set, (w, end)| set.signed_sum(w, ..=*end));
        let is_endless = |x: &&Vec<u8>| rows.iter().all(|(w, _)| product(w, x) <= 0);
        let is_in = |x: &Vec<u8>| rows.iter().all(|(w, end)| product(w, x) <= *end);
        let endless: Vec<_> = directions[1..].iter().filter(is_endless).collect();
        match set.build(&order!(lex)) {
            Err(Infinite { variable }) => {
                assert!(endless.iter().any(|x| x[variable] > 0), "{rows:?}")
            }
            result => {
                let set = result.unwrap();
                assert!(endless.is_empty() || set.is_empty(), "{rows:?}");
                let most = set.iter().flatten().fold(6, |most, &e| most.max(e + 2));
                let expected: Vec<_> = grid(3, most).into_iter().filter(is_in).collect();
                is_exactly(&set, &expected, &format!("{rows:?}"));
                finite += usize::from(set.len() > 1);
            }
        }
    }
    assert!(finite > 40, "{finite}");
}

#[test]
fn an_empty_set_is_not_infinite() {
    let of = IndexSet::<u8>::builder;
    assert_eq!(len(of(2).weighted_sum(&[1, 0], ..=1).weighted_sum(&[1, 0], 2..)), 0);
    assert_eq!(len(of(3).weighted_sum(&[3, 5, 0], 7..=7).sum(1..)), 0);
    assert_eq!(len(of(2).signed_sum(&[1, 0], ..0)), 0);
    let endless = of(3).weighted_sum(&[3, 5, 0], 8..=8).sum(9..).keep_if(|x| x[2] < 9);
    assert_eq!(endless.build(&order!(lex)), Err(Infinite { variable: 2 }));
}

#[test]
fn no_sum_wraps() {
    let (most, of) = (i64::MAX, IndexSet::<u8>::builder);
    let set = of(2).each_at_most(&[200; 2]).signed_sum(&[most, i64::MIN], -2..=0);
    is_exactly(&set.build(&order!(lex)).unwrap(), &[[0, 0], [1, 1], [2, 2]], "");
    assert_eq!(len(of(2).each_at_most(&[3; 2]).signed_sum(&[most, -most], i64::MIN..)), 13);
    assert_eq!(len(of(2).signed_sum(&[1, -1], 0..=0).downward_closed(|x| x[0] + x[1] < 9)), 5);

    let scaled = of(2).signed_sum(&[1, -100], 0..=0).weighted_sum(&[0, 1], ..=3);
    assert_eq!(scaled.build(&order!(lex)), Err(ExponentTooLarge { exponent: 300, largest: 255 }));
}
