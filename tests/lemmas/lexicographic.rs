//! Section 4 of the paper: the lex family, on every relation over at most three elements.

use crate::lemma::{agree, equivalent, implies};
use crate::support::vectors::grid;
use crate::tables::{REFLEXIVE, Table, is, up_to};
use monomial_order::relation::*;

const NATURALS: &[u8] = &[0, 1, 2, 3];

#[test]
fn lex_nil() {
    equivalent(&up_to(3), |r| lex(r).holds(&[], &[]), is(REFLEXIVE));
}

#[test]
fn lex_S() {
    fn at<const N: usize, const TAIL: usize>(r: &Table) -> bool {
        let tail = |x: &[i128; N]| <[i128; TAIL]>::try_from(&x[1..]).unwrap();
        let unfolded = from_fn(|x: &[i128; N], y: &[i128; N]| {
            (x[0] != y[0] && r.holds(&x[0], &y[0]))
                || (x[0] == y[0] && lex(r).holds(&tail(x), &tail(y)))
        });
        agree(&grid(r.carrier()), lex(r), unfolded)
    }
    implies(&up_to(3), &[], |r| at::<1, 0>(r) && at::<2, 1>(r) && at::<3, 2>(r));
}

#[test]
fn lex_le_lt() {
    fn at<const N: usize>() {
        assert!(agree(&grid::<_, N>(NATURALS), lex(Le), or_eq(lex(Lt))));
        assert!(!agree(&grid::<_, N>(NATURALS), lex(Le), lex(Lt)));
    }
    at::<0>();
    at::<1>();
    at::<2>();
    at::<3>();
}

#[test]
fn lex_lt_is_the_dictionary_order() {
    assert!(agree(&grid::<_, 3>(NATURALS), lex(Lt), from_fn(|x: &[u8; 3], y| x < y)));
}

#[test]
fn the_variants_reverse_and_swap() {
    implies(&up_to(3), &[], |r| {
        let vectors = &grid::<_, 2>(r.carrier());
        agree(vectors, colex(r), reverse(lex(r)))
            && agree(vectors, symlex(r), from_fn(|x: &[i128; 2], y| lex(r).holds(y, x)))
            && agree(vectors, revlex(r), from_fn(|x: &[i128; 2], y| colex(r).holds(y, x)))
            && agree(vectors, reverse(symlex(r)), revlex(r))
            && agree(vectors, reverse(revlex(r)), symlex(r))
    });
}

#[test]
fn the_variants_coincide_in_one_dimension() {
    implies(&up_to(3), &[], |r| {
        let vectors = &grid::<_, 1>(r.carrier());
        agree(vectors, lex(r), colex(r)) && agree(vectors, symlex(r), revlex(r))
    });
    assert!(!agree(&grid::<_, 2>(NATURALS), lex(Lt), colex(Lt)));
    assert!(!agree(&grid::<_, 2>(NATURALS), symlex(Lt), revlex(Lt)));
}

#[test]
fn lex_ignores_the_degree() {
    assert!(lex(Lt).holds(&[0, 8], &[1, 2]));
    assert!(grlex(Lt).holds(&[1, 2], &[0, 8]));
}

#[test]
fn vector_operators_know_their_reflexivity() {
    fn knows(relation: impl Relation<[i128; 2]> + KnownReflexivity, r: &Table) -> bool {
        r.size == 0
            || relation.reflexivity() == Table::of(&relation, &grid(r.carrier())).reflexivity()
    }
    implies(&up_to(3), &[], |r| {
        knows(lex(r), r) && knows(colex(r), r) && knows(reverse(revlex(r)), r)
    });
}
