//! The comparators alone, and in `sort_unstable_by`.

mod support;

use criterion::Criterion;
use monomial_order::prelude::*;
use std::cmp::Ordering;
use support::contest::{Contest, timed};
use support::data::{BOTH, LEN};
use support::families::{Block, Family, Grevlex, Grlex, Lex, Matrix, Weighted, sorted};
use support::idiom::{self, Element};
use support::{all_shapes, headline_shapes};

fn sort_unstable_by<F: Family<T, N>, T: Element, const N: usize>(criterion: &mut Criterion) {
    for degrees in BOTH {
        let sorted = move || sorted::<F, T, N>(degrees, LEN);
        let mut contest =
            Contest::new(criterion, "sort_unstable_by", &degrees.case::<T, N>(F::NAME), LEN);
        contest.sort("idiom", sorted, |v| v.sort_unstable_by(F::idiom));
        contest.sort("generated", sorted, |v| {
            v.sort_unstable_by(|a, b| F::Derived::ORDER.compare(a, b))
        });
    }
}

/// Compares each element with the next.
fn compare<F: Family<T, N>, T: Element, const N: usize>(criterion: &mut Criterion) {
    fn enter<'a, M: 'a>(
        contest: &mut Contest<'a>,
        contender: &'static str,
        monomials: impl Fn() -> Vec<M> + 'a,
        reference: fn(&M, &M) -> Ordering,
        compare: impl Fn(&M, &M) -> Ordering + 'a,
    ) {
        contest.enter(
            contender,
            move || (monomials(), vec![Ordering::Equal; LEN]),
            move |(items, answers), rng| {
                rng.shuffle(items);
                let (time, ()) = timed(|| {
                    items
                        .windows(2)
                        .zip(&mut *answers)
                        .for_each(|(w, slot)| *slot = compare(&w[0], &w[1]));
                });
                assert!(
                    items
                        .windows(2)
                        .zip(answers)
                        .all(|(w, answer)| reference(&w[0], &w[1]) == *answer)
                );
                time
            },
        );
    }
    for degrees in BOTH {
        let monomials = move || degrees.monomials::<T, N>(LEN + 1, 1);
        let contest = &mut Contest::new(criterion, "compare", &degrees.case::<T, N>(F::NAME), LEN);
        enter(contest, "idiom", monomials, F::idiom, F::idiom);
        enter(contest, "generated", monomials, F::idiom, |a, b| F::Derived::ORDER.compare(a, b));
        enter(contest, "loop", monomials, F::idiom, idiom::grevlex_loop);
    }
}

fn main() {
    let criterion = &mut support::criterion();
    all_shapes!(sort_unstable_by, Grevlex, criterion);
    all_shapes!(sort_unstable_by, Lex, criterion);
    all_shapes!(sort_unstable_by, Grlex, criterion);
    all_shapes!(sort_unstable_by, Weighted, criterion);
    all_shapes!(sort_unstable_by, Block, criterion);
    all_shapes!(sort_unstable_by, Matrix, criterion);
    headline_shapes!(compare, Grevlex, criterion);
}
