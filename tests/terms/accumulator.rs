//! `Accumulator` against an ordered map of exponent vectors.

use fastrand::Rng;
use monomial_order::orders::{Grevlex, Lex};
use monomial_order::terms::Accumulator;
use monomial_order::{KeyMonoid, MonoidError, Monomial, MonomialMonoid, PackedKey, StaticMonoid};
use std::collections::BTreeMap;
use std::panic::{AssertUnwindSafe, catch_unwind};
use std::rc::Rc;

/// A total lists the coefficients that it was given, so their order is checked too. Exponents are
/// mostly under `usual`, and now and then so large that a product does not fit.
fn check<S: MonomialMonoid<Exponent = u8>>(s: &S, usual: u8) {
    let (mut rng, mut sum) = (Rng::with_seed(usual.into()), Accumulator::<S, Vec<u32>>::new(s));
    let (mut expected, mut refusals) = (BTreeMap::<S::Monomial, Vec<u32>>::new(), 0);
    let random = |rng: &mut Rng| loop {
        let mut x = Vec::from_iter((0..s.arity()).map(|_| rng.u8(..usual)));
        if rng.u8(..12) == 0 {
            x[rng.usize(..s.arity())] = rng.u8(..);
        }
        if let Ok(m) = s.encode(&x) {
            break (m, x);
        }
    };
    for _ in 0..600 {
        match rng.u8(..40) {
            0..24 => {
                let ((m, x), len) = (random(&mut rng), rng.usize(..40));
                let others = Vec::from_iter((0..len).map(|_| (random(&mut rng), rng.u32(..))));
                let product = |y: &[u8]| {
                    let sums = x.iter().zip(y).map(|(x, y)| x.checked_add(*y));
                    s.encode(&sums.collect::<Option<Vec<_>>>()?).ok()
                };
                let products: Option<Vec<_>> =
                    others.iter().map(|((_, y), c)| Some((product(y)?, *c))).collect();
                let terms = Vec::from_iter(others.iter().map(|((other, _), c)| (*other, *c)));
                let result = sum.add_multiple(m, &terms, |total, &c| total.push(c));
                assert_eq!(result.is_ok(), products.is_some());
                refusals += usize::from(result.is_err());
                products
                    .into_iter()
                    .flatten()
                    .for_each(|(m, c)| expected.entry(m).or_default().push(c));
            }
            24..28 => {
                let (m, _) = random(&mut rng);
                sum.total_mut(m).push(0);
                expected.entry(m).or_default().push(0);
            }
            28..36 => (0..rng.u8(..30)).for_each(|_| assert_eq!(sum.pop(), expected.pop_last())),
            36 => assert_eq!(sum.peek(), expected.last_key_value().map(|(m, total)| (*m, total))),
            37 => sum.shrink_to_fit(),
            38 if rng.u8(..4) == 0 => {
                sum.clear();
                expected.clear();
            }
            _ => {
                let (mut list, keep) = (vec![(s.one(), 0)], |total: Vec<u32>| {
                    total.first().copied().filter(|c| c % 3 > 0)
                });
                sum.drain_into(&mut list, keep);
                let kept = std::mem::take(&mut expected)
                    .into_iter()
                    .rev()
                    .filter_map(|(m, total)| Some((m, keep(total)?)));
                assert_eq!(list, Vec::from_iter([(s.one(), 0)].into_iter().chain(kept)));
            }
        }
        assert_eq!((sum.len(), sum.is_empty()), (expected.len(), expected.is_empty()));
    }
    assert!((1..330).contains(&refusals), "{refusals} refusals in {s:?}");
}

#[test]
fn seeded_steps_on_every_monoid() {
    check(&StaticMonoid::<Monomial<Grevlex, u8, 3>>::new(), 4);
    check(&StaticMonoid::<PackedKey<Grevlex, [u8; 7], u64>>::new(), 2);
    check(&KeyMonoid::<u8, 1>::new(&Grevlex, 7).unwrap(), 20);
    check(&KeyMonoid::<u8, 1>::new(&Grevlex, 9).unwrap(), 2);
    let mixed = monomial_order::order!(weighted(lt, [3, -1, 2, 1, 1, -5, 1], lex));
    check(&KeyMonoid::<u8, 1>::new(&mixed, 7).unwrap(), 3);
    check(&KeyMonoid::<u8, 3>::new(&Lex, 20).unwrap(), 2);
}

#[test]
fn errors_say_what_did_not_fit() {
    let refusal = |arity| {
        let s = KeyMonoid::<u8, 1>::new(&Grevlex, arity).unwrap();
        let power = |e| s.encode(&Vec::from_iter((0..arity).map(|at| if at == 0 { e } else { 0 })));
        let m = power(200).or(power(100)).unwrap();
        Accumulator::<_, u8>::new(&s)
            .add_multiple(m, &[(s.one(), ()), (m, ())], |_, ()| panic!())
            .unwrap_err()
    };
    assert!(matches!(refusal(7), MonoidError::Exponent { variable: 0, exponent: 400, .. }));
    assert!(matches!(refusal(8), MonoidError::Degree { degree: 200, words_needed: 2, .. }));
}

#[test]
fn a_panic_in_a_closure_leaks_nothing() {
    let (s, counted) = (StaticMonoid::<Monomial<Lex, u8, 1>>::new(), Rc::new(()));
    let terms = Vec::from_iter((0..100).map(|e| (Monomial::new([e]), e)));
    let mut sum = Accumulator::<_, Vec<Rc<()>>>::new(&s);
    let add = |total: &mut Vec<_>, &e: &u8| {
        total.push(counted.clone());
        assert!(e != 50);
    };
    assert!(catch_unwind(AssertUnwindSafe(|| sum.add_multiple(s.one(), &terms, add))).is_err());
    assert_eq!(sum.pop().unwrap().0, terms[50].0);
    assert_eq!(Rc::strong_count(&counted), 1 + 50);

    let drain = || sum.drain_into(&mut Vec::new(), |_| -> Option<()> { panic!() });
    assert!(catch_unwind(AssertUnwindSafe(drain)).is_err());
    assert_eq!((sum.pop(), Rc::strong_count(&counted)), (None, 1));
    sum.add_multiple(s.one(), &terms[..3], add).unwrap();
    assert_eq!(sum.len(), 3);
}
