//! Everything else that a user might sort with, each holding the monomials its own way.

mod support;

use ark_poly::multivariate::{SparseTerm, Term};
use criterion::Criterion;
use monomial_order::prelude::*;
use monomial_order::relation::{Lt, grevlex};
use std::cmp::Ordering;
use support::contest::Contest;
use support::data::{BOTH, LEN};
use support::families::{Family, Grevlex, Grlex, sorted};
use support::idiom::{self, Element};
use support::{headline_shapes, shapes};

#[derive(Clone, PartialEq)]
struct CachedDegree<T: Element, const N: usize> {
    degree: u32,
    exponents: [T; N],
}

fn on_grevlex<F: Family<T, N>, T: Element, const N: usize>(criterion: &mut Criterion) {
    for degrees in BOTH {
        let sorted = move || sorted::<F, T, N>(degrees, LEN);
        let mut contest =
            Contest::new(criterion, "contenders", &degrees.case::<T, N>(F::NAME), LEN);
        contest.sort("idiom", sorted, |v| v.sort_unstable_by(F::idiom));
        contest.sort("generated", sorted, |v| {
            v.sort_unstable_by(|a, b| F::Derived::ORDER.compare(a, b))
        });
        contest.sort("loop", sorted, |v| v.sort_unstable_by(idiom::grevlex_loop));

        let cache = |exponents: [T; N]| {
            let degree: i128 = exponents.iter().map(|&e| Into::<i128>::into(e)).sum();
            CachedDegree { degree: degree as u32, exponents }
        };
        contest.sort(
            "cached degree",
            move || sorted().into_iter().map(cache).collect(),
            |v| {
                v.sort_unstable_by(|a, b| {
                    a.degree.cmp(&b.degree).then_with(|| idiom::revlex(&a.exponents, &b.exponents))
                });
            },
        );

        contest.sort("combinators", sorted, |v| {
            v.sort_unstable_by(|a, b| match grevlex(Lt).holds(a, b) {
                true => Ordering::Less,
                false => grevlex(Lt).holds(b, a).cmp(&false),
            });
        });

        let ranks = move || {
            let monomials = sorted();
            let like_terms = monomials.chunk_by(|a, b| a == b).zip(0u64..);
            like_terms.flat_map(|(run, rank)| vec![rank; run.len()]).collect()
        };
        contest.sort("plain u64", ranks, <[u64]>::sort_unstable);
    }
}

/// `SparseTerm` knows only grlex.
fn on_grlex<F: Family<T, N>, T: Element, const N: usize>(criterion: &mut Criterion) {
    for degrees in BOTH {
        let sorted = move || sorted::<F, T, N>(degrees, LEN);
        let sparse = |x: [T; N]| {
            SparseTerm::new(x.iter().map(|&e| Into::<i128>::into(e) as usize).enumerate().collect())
        };
        let mut contest = Contest::new(criterion, "ark-poly", &degrees.case::<T, N>(F::NAME), LEN);
        contest.sort("idiom", sorted, |v| v.sort_unstable_by(F::idiom));
        contest.sort("generated", sorted, |v| {
            v.sort_unstable_by(|a, b| F::Derived::ORDER.compare(a, b))
        });
        contest.sort(
            "SparseTerm",
            move || sorted().into_iter().map(sparse).collect(),
            |v| v.sort_unstable(),
        );
    }
}

fn main() {
    let criterion = &mut support::criterion();
    headline_shapes!(on_grevlex, Grevlex, criterion);
    shapes!(on_grlex, Grlex, criterion; u16 4, u16 8);
}
