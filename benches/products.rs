//! The example `multiply`, against multiplying by merges and, with the feature `peers`, FLINT's
//! `nmod_mpoly_mul`.

#[path = "../examples/multiply.rs"]
#[allow(dead_code, reason = "only its multiplication is timed")]
mod example;
mod support;

use monomial_order::terms::{self, TermMonomial};
use monomial_order::{KeyMonoid, MonomialMonoid, orders::Grevlex, prelude::*};
use std::cell::LazyCell;
use std::hint::black_box;
use support::contest::{Contest, LEAST_ROUNDS, timed};
use support::real::{self, Basis, PRIME, Terms, convert, key};

const PRODUCTS: usize = 40;

/// Halves `f`, and merges the products. It has the edge of a constant modulus.
fn by_merging<M: TermMonomial + Copy>(
    f: &[(M, u32)],
    g: &[(M, u32)],
    times: impl Fn(M, M) -> M + Copy,
) -> Vec<(M, u32)> {
    let mut product = Vec::new();
    if let [(m, c)] = *f {
        product.extend(g.iter().map(|&(n, d)| (times(m, n), c * d % PRIME)));
    } else if f.len() > 1 {
        let (high, low) = f.split_at(f.len() / 2);
        let add = |a: &u32, b: &u32| Some((a + b) % PRIME).filter(|&sum| sum != 0);
        terms::merge(&by_merging(high, g, times), &by_merging(low, g, times), &mut product, add);
    }
    product
}

fn product_by_merging<const N: usize>(f: &Terms<N>, g: &Terms<N>) -> Terms<N> {
    let [f, g] = [f, g].map(|f| convert(f, key::<u64, N>));
    let product = by_merging(&f, &g, |m, n| m.checked_add(n).unwrap());
    product.into_iter().map(|(m, c)| (m.unpack(), c)).collect()
}

/// The merges are on `PackedKey`s of `K`, and the example on run-time keys.
fn race<K: KeyInteger, const N: usize>(
    work: &str,
    name: &str,
    rounds: usize,
    pairs: &[[&Terms<N>; 2]],
) {
    let expected =
        LazyCell::new(|| Vec::from_iter(pairs.iter().map(|[f, g]| product_by_merging(f, g))));
    let s = KeyMonoid::<u16, 1>::new(&Grevlex, N).unwrap();
    let elements = pairs.iter().map(|[f, g]| f.len() * g.len()).sum();
    let contest = &mut Contest::of_rounds(rounds, work, name, elements);

    let prepare = || Vec::from_iter(pairs.iter().map(|pair| pair.map(|f| convert(f, key::<K, N>))));
    contest.enter("merging", prepare, |pairs, _| {
        pairs
            .iter()
            .map(|[f, g]| timed(|| by_merging(f, g, |m, n| m.checked_add(n).unwrap())).0)
            .sum()
    });

    let encode = |f: &Terms<N>| convert(f, |x| s.encode(&x).unwrap());
    let prepare = || {
        Vec::from_iter(
            pairs.iter().zip(&*expected).map(|(&[f, g], product)| [f, g, product].map(encode)),
        )
    };
    contest.enter("multiply", prepare, |lists, _| {
        let time = |[f, g, expected]: &[Vec<_>; 3]| {
            let (time, product) = timed(|| example::multiply(&s, black_box(PRIME), f, g).unwrap());
            assert!(product == *expected, "the example multiplied wrongly");
            time
        };
        lists.iter().map(time).sum()
    });

    #[cfg(feature = "peers")]
    {
        let prepare = || {
            let ring = support::flint::Ring::new(PRIME);
            let mut product = ring.polynomial(&[]);
            let checked = |(pair, expected): (&[&Terms<N>; 2], &Terms<N>)| {
                let [f, g] = pair.map(|f| ring.polynomial(f));
                product.set_product(&f, &g);
                assert!(product.terms() == *expected);
                [f, g]
            };
            (Vec::from_iter(pairs.iter().zip(&*expected).map(checked)), product)
        };
        contest.enter("flint", prepare, |(pairs, product), _| {
            timed(|| pairs.iter().for_each(|[f, g]| product.set_product(f, g))).0
        });
    }
}

fn real_products<const N: usize>(name: &str) {
    let basis = Basis::<N>::load(name);
    race::<u64, N>("multiply", name, LEAST_ROUNDS, &Vec::from_iter(basis.pairs().take(PRODUCTS)));
}

/// One plus each coefficient times its variable to its exponent, all to the power `power`.
fn power_of_sum<const N: usize>(terms: [(u32, u16); N], power: usize) -> Terms<N> {
    let term =
        |at: usize| (std::array::from_fn(|v| if v == at { terms[at].1 } else { 0 }), terms[at].0);
    let mut sum = Vec::from_iter((0..N).map(term).chain([([0; N], 1)]));
    sum.sort_by(|a, b| Grevlex.compare(&b.0, &a.0));
    (1..power).fold(sum.clone(), |f, _| product_by_merging(&sum, &f))
}

fn main() {
    real::each_basis!(real_products);

    let f = power_of_sum([(1, 1); 4], 15);
    let mut f_plus_one = f.clone();
    f_plus_one.last_mut().unwrap().1 += 1;
    race::<u32, 4>("multiply large", "Fateman", LEAST_ROUNDS, &[[&f, &f_plus_one]]);

    // Monagan and Pearce's sparse product, which has 5.8 million terms.
    let mut terms = [(1, 1), (1, 1), (2, 2), (3, 3), (5, 5)];
    let f = power_of_sum(terms, 12);
    terms.reverse();
    race::<u64, 5>("multiply large", "sparse", 3, &[[&f, &power_of_sum(terms, 12)]]);
}
