//! `DivisorIndex` against a list of exponent vectors that is searched from end to end.

use crate::support::shapes::narrow;
use crate::support::vectors::Element;
use fastrand::Rng;
use monomial_order::orders::{Grevlex, Lex};
use monomial_order::{
    DivisorIndex, DynOrder, KeyMonoid, Monomial, MonomialMonoid, PackedKey, StaticMonoid,
};
use std::ops::RangeInclusive;

/// Grows to about `len` entries. The exponents spread over `range` as it does, and queries go beyond.
fn check<S: MonomialMonoid<Exponent: Element>>(s: &S, range: RangeInclusive<i128>, len: usize) {
    let (mut rng, mut index) = (Rng::with_seed(len as u64), DivisorIndex::new(s));
    let mut expected: Vec<(u8, S::Monomial, Vec<i128>)> = Vec::new();
    let divides = |x: &[i128], y: &[i128]| x.iter().zip(y).all(|(x, y)| x <= y);
    let random = |rng: &mut Rng, grown: usize| {
        let shrunk = |x: i128| x * grown.min(len) as i128 / len as i128;
        let x = Vec::from_iter((0..s.arity()).map(|_| shrunk(rng.i128(range.clone()))));
        (s.encode(&narrow(&x)).unwrap(), x)
    };
    let mut hits = 0;
    for step in 0..len {
        let ((m, x), value) = (random(&mut rng, step + len / 4), rng.u8(..50));
        index.insert(m, value);
        expected.insert(expected.partition_point(|e| (e.0, e.1) <= (value, m)), (value, m, x));
        if step < 40 || step % 16 == 0 {
            let (m, x) = random(&mut rng, len);
            let divisors = expected.iter().filter(|e| divides(&e.2, &x)).map(|e| (e.1, &e.0));
            assert_eq!(index.find(m), divisors.clone().next(), "{x:?} in {s:?}");
            assert!(index.divisors(m).eq(divisors), "{x:?} in {s:?}");
            hits += usize::from(index.find(m).is_some());
        }
        if step % 400 == 20 {
            let ((m, x), before) = (random(&mut rng, step + len / 4), expected.len());
            expected.retain(|e| !divides(&x, &e.2));
            assert_eq!(index.remove_multiples(m), before - expected.len());
            assert!(index.iter().eq(expected.iter().map(|e| (e.1, &e.0))));
        }
        assert_eq!(index.len(), expected.len());
    }
    assert!(hits > 10, "{s:?}");
    // Raising every variable's floor in turn thins the blocks out until they merge.
    for variable in 0..s.arity() {
        let mut floor = vec![*range.start(); s.arity()];
        floor[variable] = (range.start() + range.end()) / 2;
        expected.retain(|e| !divides(&floor, &e.2));
        index.remove_multiples(s.encode(&narrow(&floor)).unwrap());
        let (m, x) = random(&mut rng, len);
        assert!(
            index
                .divisors(m)
                .eq(expected.iter().filter(|e| divides(&e.2, &x)).map(|e| (e.1, &e.0)))
        );
    }
    let least = s.encode(&narrow(&vec![*range.start(); s.arity()])).unwrap();
    assert_eq!(index.remove_multiples(least), expected.len());
    assert!(index.is_empty() && index.find(least).is_none());
}

#[test]
fn seeded_entries_on_every_monoid() {
    check(&StaticMonoid::<PackedKey<Grevlex, [u8; 7], u64>>::new(), 0..=9, 1800);
    check(&StaticMonoid::<Monomial<Lex, u64, 2>>::new(), 0..=u64::MAX.into(), 700);
    check(&StaticMonoid::<Monomial<Lex, i64, 3>>::new(), i64::MIN.into()..=i64::MAX.into(), 300);
    check(&KeyMonoid::<u8, 1>::new(&Grevlex, 0).unwrap(), 0..=0, 600);
    check(&KeyMonoid::<u8, 1>::new(&Grevlex, 4).unwrap(), 0..=255, 700);
    check(&KeyMonoid::<i8, 3>::new(&Grevlex, 5).unwrap(), -128..=127, 700);
}

/// A small index is searched in other ways. Most exponents here are zero, as in real bases.
fn check_small<S: MonomialMonoid<Exponent = u8>>(s: &S) {
    let (mut rng, mut index) = (Rng::with_seed(3), DivisorIndex::new(s));
    let mut random = |degree| {
        let mut x = vec![0; s.arity()];
        (0..degree).for_each(|_| x[rng.usize(..s.arity())] += 1);
        (s.encode(&x).unwrap(), x)
    };
    let divides = |x: &[u8], y: &[u8]| x.iter().zip(y).all(|(x, y)| x <= y);
    let (mut expected, mut hits) = (Vec::new(), 0);
    for value in 0..150 {
        let (m, x) = random(2 + value % 3);
        index.insert(m, value);
        expected.push((m, value, x));
        if value % 50 == 25 {
            let (m, x) = random(1);
            index.remove_multiples(m);
            expected.retain(|e| !divides(&x, &e.2));
        }
        for (m, x) in (0..8).map(&mut random) {
            let first = expected.iter().find(|e| divides(&e.2, &x)).map(|e| (e.0, &e.1));
            assert_eq!(index.find(m), first, "{x:?} in {s:?}");
            hits += usize::from(first.is_some());
        }
        if value == 9 {
            index.clear();
            assert_eq!(index.find(expected[0].0), None);
            expected.clear();
        }
    }
    assert!(hits > 100, "{hits} in {s:?}");
}

#[test]
fn few_entries_on_every_kind_of_key() {
    check_small(&StaticMonoid::<Monomial<Grevlex, u8, 6>>::new());
    check_small(&StaticMonoid::<PackedKey<Grevlex, [u8; 4], u32>>::new());
    check_small(&StaticMonoid::<PackedKey<Grevlex, [u8; 9], u128>>::new());
    for order in ["grevlex", "lex", "graded(gt, revlex)", "block(3 => grevlex, 3 => grlex)"] {
        check_small(&KeyMonoid::<u8, 1>::new(&DynOrder::parse(order, 6).unwrap(), 6).unwrap());
    }
    for order in ["grevlex", "revlex", "block(9 => grevlex, 11 => grlex)"] {
        let order = DynOrder::parse(order, 20).unwrap();
        check_small(&KeyMonoid::<u8, 2>::new(&order, 20).unwrap());
        check_small(&KeyMonoid::<u8, 3>::new(&order, 20).unwrap());
    }
}
