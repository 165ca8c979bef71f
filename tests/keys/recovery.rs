//! Keys give their exponents back, even where working out the formula for one overflows.
//!
//! The macro solves an order's rows for its coordinates in machine integers. With weights this
//! large it has to give up on some equations, and a key must then store those coordinates.

use crate::support::vectors::grid;
use monomial_order::prelude::*;

fn round_trip<O: MonomialOrder<[u8; N]>, const N: usize>(order: O) {
    let capacity = PackedKey::<O, [u8; N], u128>::CAPACITY;
    assert!(capacity >= 2, "the keys hold too little to tell: degree {capacity}");
    let mut monomials = grid::<u8, N>(&[0, 1, 2]);
    monomials.retain(|x| u128::from(x.iter().sum::<u8>()) <= capacity);
    for x in &monomials {
        let key = order.pack::<u128>(x).unwrap();
        assert_eq!(key.unpack(), *x);
        for y in &monomials {
            assert_eq!(key.cmp(&order.pack(y).unwrap()), order.compare(x, y), "{x:?}, {y:?}");
        }
    }
}

/// The last row's equation has small numbers, but keeps a coordinate whose own equation was lost.
#[test]
fn an_equation_that_still_has_two_unknowns() {
    round_trip::<_, 4>(order!(matrix(
        lt,
        [
            [1067461950, 794501738, 801749689, 744793595],
            [64235577, 66180709, 21120401, 21284786],
            [0, 874391696, 299960488, 707102955],
            [1, 1, 0, 0]
        ]
    )));
}

/// The determinant is the divisor, and takes more than 64 bits.
#[test]
fn a_formula_too_large_for_machine_integers() {
    round_trip::<_, 4>(order!(matrix(
        lt,
        [[8388617, 3, 5, 2], [7, 4194319, 11, 3], [13, 17, 2097169, 5], [0, 0, 0, 1]]
    )));
}
