//! `KeyLayout` against the oracle and plain arithmetic on the exponents.

use crate::each_type;
use crate::support::oracle::Oracle;
use crate::support::shapes::{narrow, panic_of};
use crate::support::vectors::{Element, vector, wide};
use fastrand::Rng;
use monomial_order::prelude::*;
use monomial_order::{KeyError, KeyLayout};

fn degree(x: &[i128]) -> u128 {
    x.iter().map(|exponent| exponent.unsigned_abs()).sum()
}

/// A vector of about `degree`, all in one coordinate or spread over a few.
fn monomial<T: Element>(rng: &mut Rng, arity: usize, degree: u64) -> Vec<i128> {
    if arity == 0 || rng.u8(..8) == 0 {
        return vector(rng, &T::RANGE, arity);
    }
    let (mut x, mut left) = (vec![0; arity], i128::from(degree) >> rng.u8(..2));
    for parts in (1..=rng.u8(1..5)).rev() {
        let part = if parts == 1 { left } else { rng.i128(0..=left) };
        let sign = if *T::RANGE.start() < 0 && rng.bool() { -1 } else { 1 };
        (x[rng.usize(..arity)], left) =
            ((sign * part).clamp(*T::RANGE.start(), *T::RANGE.end()), left - part);
    }
    x
}

fn check<T: Element>(order: &impl SliceOrder, text: &str, arity: usize, max_degree: u64) {
    let (oracle, mut rng) = (Oracle::new(text), Rng::with_seed(max_degree ^ arity as u64));
    let layout = KeyLayout::<T>::new(order, arity, max_degree).unwrap();
    let untouched = vec![u64::MAX; layout.words()];
    let key_of = |x: &[i128]| {
        let mut key = untouched.clone();
        if !x.iter().all(|exponent| T::RANGE.contains(exponent)) {
            return None;
        }
        let Err(error) = layout.pack(&narrow(x), &mut key) else { return Some(key) };
        assert!(
            degree(x) > max_degree.into() && max_degree < u64::MAX && key == untouched,
            "{text}: {x:?}"
        );
        assert!(matches!(error, KeyError::Degree { degree: said, .. } if said == degree(x)));
        None
    };
    let monomials =
        (0..10).map(|_| monomial::<T>(&mut rng, arity, max_degree)).chain([vec![0; arity]]);
    let keyed: Vec<_> = monomials.filter_map(|x| Some((key_of(&x)?, x))).collect();
    for (key, x) in &keyed {
        let mut unpacked = vec![T::narrow(7); arity];
        layout.unpack(key, &mut unpacked);
        assert_eq!(wide(&unpacked), *x, "{text}");
        for (other, y) in &keyed {
            assert_eq!(key.cmp(other), oracle.compare(x, y), "{text}: {x:?}, {y:?}");
            assert_eq!(
                layout.divides(key, other),
                x.iter().zip(y).all(|(x, y)| x <= y),
                "{text}: {x:?}, {y:?}"
            );
            for (sign, combine) in
                [(1, KeyLayout::checked_add as Combine<T>), (-1, KeyLayout::checked_sub)]
            {
                let expected = key_of(&Vec::from_iter(x.iter().zip(y).map(|(x, y)| x + sign * y)));
                let mut result = untouched.clone();
                assert_eq!(
                    combine(&layout, key, other, &mut result).is_ok(),
                    expected.is_some(),
                    "{text}: {x:?}, {y:?}"
                );
                assert_eq!(
                    &result,
                    expected.as_ref().unwrap_or(&untouched),
                    "{text}: {x:?}, {y:?}"
                );
            }
        }
    }
}

type Combine<T> = fn(&KeyLayout<T>, &[u64], &[u64], &mut [u64]) -> Result<(), KeyError>;

const DEGREES: [u64; 9] = [0, 1, 7, 8, 127, 255, 300, 1 << 40, u64::MAX];

#[test]
fn orders_of_the_macros() {
    for arity in 0..=70 {
        let max_degree = DEGREES[arity % DEGREES.len()];
        each_type!(check(&order!(grevlex), "grevlex", arity, max_degree): u8 i8);
        check::<u64>(&order!(grlex).converse_order(), "converse(grlex)", arity, max_degree);
    }
    let (matrix, text) = (
        order!(matrix(lt, [[1, 2, 3], [3, -1, 2], [0, 5, 1]])),
        "matrix(lt, [[1, 2, 3], [3, -1, 2], [0, 5, 1]])",
    );
    for max_degree in DEGREES {
        each_type!(check(&matrix, text, 3, max_degree): u8 i8 u64);
        each_type!(check(&matrix.converse_order(), &format!("converse({text})"), 3, max_degree): u8 i8 u64);
        // At these arities some degree saves a word by leaving the implied coordinate out.
        for arity in [6, 7, 8, 12, 15, 16] {
            each_type!(check(&order!(grevlex), "grevlex", arity, max_degree): u8 i8);
        }
    }
}

#[cfg(feature = "dynamic")]
#[test]
fn orders_chosen_at_run_time() {
    let mut rng = Rng::with_seed(1);
    for arity in (1..=8).cycle().take(96).chain((9..=70).step_by(4)).chain([64, 66]) {
        let text = crate::support::shapes::expression(&mut rng, arity);
        let (order, max_degree) =
            (DynOrder::parse(&text, arity).unwrap(), DEGREES[rng.usize(..DEGREES.len())]);
        each_type!(check(&order, &text, arity, max_degree): u8 i8 u64);
    }
}

/// A field of degree d takes the bits of d and a guard bit, and grevlex has one for each variable.
#[test]
fn keys_take_as_few_words_as_their_fields_do() {
    let words =
        |arity, degree| KeyLayout::<u16>::new(&order!(grevlex), arity, degree).unwrap().words();
    assert_eq!(
        [words(0, 9), words(8, 127), words(8, 128), words(16, 7), words(44, 2)],
        [1, 1, 2, 1, 3]
    );
    assert_eq!(words(5000, 1), 157);
    assert_eq!(KeyLayout::<u16>::new(&order!(lex), 0, 9).unwrap().words(), 1);
}

#[test]
fn errors_say_what_would_fit() {
    let layout = KeyLayout::<u8>::new(&order!(grevlex), 8, 127).unwrap();
    let (mut key, mut product) = ([0], [0]);
    let said = layout.pack(&[0, 200, 0, 0, 0, 0, 0, 0], &mut key).unwrap_err().to_string();
    assert!(
        said.ends_with("for degree 127; a layout with `max_degree` 200 holds it, in 2 words"),
        "{said}"
    );
    layout.pack(&[100, 0, 0, 0, 0, 0, 0, 0], &mut key).unwrap();
    assert_eq!(layout.checked_add(&key, &key, &mut product).unwrap_err().to_string(), said);

    let roomy = KeyLayout::<u8>::new(&order!(grevlex), 2, 1000).unwrap();
    roomy.pack(&[1, 200], &mut key).unwrap();
    let error = roomy.checked_add(&key, &key, &mut product).unwrap_err();
    assert!(matches!(error, KeyError::Exponent { variable: 1, exponent: 400, .. }));
    roomy.pack(&[2, 0], &mut product).unwrap();
    assert_eq!(roomy.checked_sub(&key, &product, &mut [0]), Err(KeyError::NotDivisible));

    assert!(matches!(roomy.pack(&[1], &mut key), Err(KeyError::Length(_))));
    assert!(matches!(
        roomy.pack(&[1, 1], &mut [0; 2]),
        Err(KeyError::Words { expected: 1, found: 2, .. })
    ));
    assert!(
        panic_of(|| roomy.unpack(&key, &mut [0; 3]))
            .contains("length 3, but the order has arity 2")
    );
    assert!(
        panic_of(|| roomy.divides(&key, &[]))
            .contains("length 0, but the layout's keys have length 1")
    );
    assert!(matches!(
        KeyLayout::<u8>::new(&order!(block(2 => lex)), 3, 1),
        Err(KeyError::Length(_))
    ));
    assert!(matches!(
        KeyLayout::<u8>::new(&order!(lex), usize::MAX, 1),
        Err(KeyError::TooManyVariables { .. })
    ));
}
