//! What `--no-default-features` leaves.

use monomial_order::prelude::*;

#[test]
fn sort_goes_through_the_comparator() {
    let mut monomials: Vec<_> =
        (0..1000u16).map(|at| [at * 7 % 1000 / 30, at * 7 % 1000 % 30]).collect();
    order!(lex).sort(&mut monomials);
    assert!(monomials.into_iter().eq((0..1000).map(|at| [at / 30, at % 30])));
}

#[test]
fn only_named_orders_have_multi_indices() {
    let named = multi_indices::<u8, 2>(order!(matrix(lt, [[1, 1], [0, 1]])), 0..=1).unwrap();
    assert!(named.iter().eq([[0, 0], [1, 0], [0, 1]]));
    let other = multi_indices::<u8, 2>(order!(weighted(lt, [1, 2], lex)), 0..=1);
    assert_eq!(other.unwrap_err(), MultiIndexError::NoMemory);
}
