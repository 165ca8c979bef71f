//! The combinators and checkers as a user meets them. Their laws are in `lemmas/`.

use monomial_order::prelude::*;
use monomial_order::relation::check::{self, Property, Violation};
use monomial_order::relation::*;
use num_bigint::BigInt;
use num_rational::Ratio;

#[test]
fn integer_sums_are_exact() {
    assert!(
        graded(from_fn(|x: &i128, y: &i128| (*x, *y) == (3, 510)), lex(Lt))
            .holds(&[1u8, 2], &[255, 255])
    );
    assert!(grlex(Lt).holds(&[1u8, 0], &[128, 128]));
    assert!(graded(Lt, symlex(Lt)).holds(&[u64::MAX, 0], &[u64::MAX, u64::MAX]));
    assert!(weighted(Lt, [i32::MIN, i32::MAX], lex(Lt)).holds(&[u64::MAX, 0], &[0, u64::MAX]));
    assert!(matrix(Gt, [[i32::MIN, 1]]).holds(&[i64::MIN, 0], &[i64::MAX, 0]));
}

#[test]
fn big_integers_and_rationals() {
    let huge: BigInt = BigInt::from(1) << 200;
    let (x, y) = ([huge.clone(), 0.into()], [1.into(), huge]);
    assert!(grlex(Lt).over(Operators).holds(&x, &y));
    assert!(weighted(Lt, [2, 1], lex(Lt)).over(Operators).holds(&y, &x));

    let [half, third, sixth] = [2, 3, 6].map(|denominator| Ratio::new(1i64, denominator));
    let (x, y) = ([third, sixth], [half, 0.into()]);
    assert!(grevlex(Lt).over(Operators).holds(&x, &y));
    assert!(grsymlex(Lt).over(Operators).holds(&y, &x));
    assert!(matrix(Lt, [[third, half]]).over(Operators).holds(&y, &x));
}

#[test]
fn generated_orders_compose() {
    let (x, y) = ([1u8, 0, 1], [0, 2, 0]);
    assert!(graded(Lt, order!(revlex)).holds(&x, &y));
    assert!(union(order!(lex), order!(grevlex)).holds(&y, &x));
    assert!(!intersection(order!(lex), order!(grevlex)).holds(&y, &x));
    // Lex on pairs of monomials, as for the terms of a module.
    assert!(lex(order!(grevlex)).holds(&[y, x], &[y, y]));
    assert!(!lex(order!(grevlex)).holds(&[x, y], &[x, y]));
    assert!(lex(order!(grevlex(le))).holds(&[x, y], &[x, y]));
}

#[test]
fn reflexivity_is_of_the_whole_relation() {
    // It relates 2 to itself, but not 1, so it is not reflexive, and nor is its complementary.
    let both_even = from_fn(|x: &u8, y: &u8| (x | y) & 1 == 0);
    let both_even = with_reflexivity(both_even, Reflexivity::Neither);
    assert!(both_even.holds(&2, &2) && !lex(both_even).holds(&[2], &[2]));
    assert!(!both_even.holds(&1, &1));
    assert!(!lex(complementary(both_even)).holds(&[1], &[1]));

    let diagonal =
        |relation: &dyn KnownReflexivity| relation.reflexivity() == Reflexivity::Reflexive;
    assert_eq!([diagonal(&union(Lt, Gt)), diagonal(&union(Lt, Ge))], [false, true]);
    assert_eq!([diagonal(&intersection(Le, Gt)), diagonal(&intersection(Le, Ge))], [false, true]);
    assert_eq!([diagonal(&matrix(Lt, [[1]])), diagonal(&matrix(Le, [[1]]))], [false, true]);
    assert_eq!([diagonal(&weighted(Le, [1], lex(Lt))), diagonal(&grevlex(Ge))], [false, true]);
}

#[test]
fn combinators_of_zero_sized_parts_are_zero_sized() {
    assert_eq!(size_of_val(&or_eq(graded(Gt, reverse(union(grevlex(Lt), order!(lex)))))), 0);
}

#[test]
fn zero_is_the_one_given_wherever_the_sample_has_it() {
    assert_eq!(check::zero_least(Lt, &[2, 0, 1], &0), Ok(()));
    assert_eq!(check::zero_least(Lt, &[2, 1], &0), Ok(()));
    assert_eq!(check::zero_least(Lt, &[], &0), Ok(()));
    assert_eq!(check::zero_least(Lt, &[-1, 0, 1], &0).unwrap_err().witness(), [-1]);
    assert_eq!(check::zero_least(Gt, &[1, 0], &0).unwrap_err().witness(), [1]);
}

#[test]
fn failures_read_as_sentences() {
    let sample = &[0, 1, 2];
    let (successor, max) = (from_fn(|x: &i32, y: &i32| x + 1 == *y), |x: &i32, y: &i32| *x.max(y));
    let said = |result: Result<(), Violation<i32>>| result.unwrap_err().to_string();
    #[rustfmt::skip]
    let sentences = [
        (check::transitive(successor, sample), "not transitive: 0 is related to 1 and 1 to 2, but 0 is not related to 2"),
        (check::negatively_transitive(successor, sample), "not negatively transitive: 0 is not related to 2 nor 2 to 1, but 0 is related to 1"),
        (check::reflexive(Lt, sample), "not reflexive: 0 is not related to itself"),
        (check::irreflexive(Le, sample), "not irreflexive: 0 is related to itself"),
        (check::symmetric(Gt, sample), "not symmetric: 1 is related to 0, but not the other way round"),
        (check::antisymmetric(union(Lt, Gt), sample), "not antisymmetric: 0 and 1 differ, but each is related to the other"),
        (check::asymmetric(union(Lt, Gt), sample), "not asymmetric: each of 0 and 1 is related to the other"),
        (check::connected(successor, sample), "not connected: 0 and 2 differ, but neither is related to the other"),
        (check::strongly_connected(or_eq(successor), sample), "not strongly connected: neither of 0 and 2 is related to the other"),
        (check::trichotomous(successor, sample), "not trichotomous: 0 and 2 are not exactly one of equal, related, and related the other way round"),
        (check::monomial_order(Lt, sample, max), "not compatible with addition: 0 is related to 1, but not once 1 is added to both"),
        (check::regular_addition(sample, max), "addition is not regular: 0 and 1 differ, but not once 1 is added to both"),
        (check::zero_least(successor, sample, &0), "zero is not least: it is not related to 2"),
    ];
    sentences.into_iter().for_each(|(result, sentence)| assert_eq!(said(result), sentence));

    let violation = check::preorder(Lt, sample).unwrap_err();
    assert_eq!((violation.property(), violation.witness()), (Property::Reflexive, &[0][..]));
    assert_eq!(format!("{violation:?}"), "Violation { property: Reflexive, witness: [0] }");
}
