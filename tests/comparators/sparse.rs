//! `compare_sparse` against the oracle, and what it refuses.

use crate::each_type;
use crate::support::oracle::Oracle;
use crate::support::shapes::{narrow, pairs, panic_of};
use crate::support::vectors::{Element, pair};
use fastrand::Rng;
use monomial_order::SparseError::{OutOfOrder, PastArity};
use monomial_order::prelude::*;
use std::cmp::Ordering::{Equal, Greater, Less};

fn check<T: Element>(order: &impl SliceOrder, text: &str, arity: usize) {
    let (oracle, mut rng) = (Oracle::new(text), Rng::with_seed(arity as u64));
    for round in 0..24 {
        let (mut x, mut y) = pair(&mut rng, &T::RANGE, arity, &oracle.rows(arity));
        if round % 2 == 0 {
            x.iter_mut()
                .chain(&mut y)
                .for_each(|exponent| *exponent = i128::from(rng.usize(..arity) < 2));
        }
        let (a, b) = (pairs(&mut rng, &narrow::<T>(&x)), pairs(&mut rng, &narrow::<T>(&y)));
        let expected = oracle.compare(&x, &y);
        assert_eq!(order.compare_sparse(a.clone(), b.clone()), expected, "{text}: {a:?}, {b:?}");
        assert_eq!(order.converse_order().try_compare_sparse(b, a), Ok(expected), "{text}");
    }
}

#[test]
fn orders_of_the_macros() {
    for arity in 0..=70 {
        each_type!(check(&order!(grlex), "grlex", arity): u8 i64);
        each_type!(check(&order!(grevlex), "grevlex", arity): i8 u64);
        each_type!(check(&order!(lex), "lex", arity): i16);
        each_type!(check(&order!(revlex), "revlex", arity): u32);
    }
    check::<i32>(&order!(block(3 => grlex, 67 => revlex)), "block(3 => grlex, 67 => revlex)", 70);
}

#[cfg(feature = "dynamic")]
#[test]
fn orders_chosen_at_run_time() {
    use crate::support::shapes::{NAMED, expression};

    let mut rng = Rng::with_seed(1);
    for arity in (1..=70).chain(1..=8).chain(1..=8) {
        for text in [NAMED[arity % 12].into(), expression(&mut rng, arity)] {
            each_type!(check(&DynOrder::parse(&text, arity).unwrap(), &text, arity): u8 i64 u64);
        }
    }
}

#[test]
fn an_open_order_takes_any_variable() {
    let (last, middle) = ([(usize::MAX, 1u8)], [(usize::MAX / 2, 1)]);
    assert_eq!(order!(grevlex).compare_sparse(last, middle), Less);
    assert_eq!(order!(colex).compare_sparse(last, middle), Greater);
    assert_eq!(order!(grlex).compare_sparse([], [(5, 0u8)]), Equal);
}

#[test]
fn a_variable_past_the_arity_is_always_caught() {
    // The first pairs would decide, in a named order and in another.
    let (a, b, fault) = ([(0, 9u8), (1, 1), (2, 0)], [(0, 1)], PastArity { variable: 2, arity: 2 });
    let (named, other) = (order!(block(1 => lex, 1 => lex)), order!(weighted(lt, [1, 2], lex)));
    assert_eq!(panic_of(|| named.compare_sparse(a, b)), fault.to_string());
    assert_eq!(panic_of(|| other.compare_sparse(b, a)), fault.to_string());
    assert_eq!(named.try_compare_sparse(b, a), Err(fault));

    let full = (0..=1024).map(|at| (at, 1u8));
    let widest = order!(block(1 => lex, 1023 => grlex));
    assert_eq!(widest.try_compare_sparse(full.clone().take(1024), []), Ok(Greater));
    assert_eq!(widest.try_compare_sparse(full, []), Err(PastArity { variable: 1024, arity: 1024 }));
}

#[test]
fn pairs_out_of_order_are_caught() {
    for (previous, variable) in [(3, 2), (3, 3)] {
        let (a, b) = ([(0, 9u8), (previous, 1), (variable, 1)], [(0, 1)]);
        let fault = OutOfOrder { previous, variable };
        assert_eq!(order!(lex).try_compare_sparse(a, b), Err(fault));
        assert_eq!(order!(grevlex).try_compare_sparse(b, a), Err(fault));
        if cfg!(debug_assertions) {
            assert_eq!(panic_of(|| order!(lex).compare_sparse(b, a)), fault.to_string());
        }
    }
}
