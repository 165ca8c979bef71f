//! Section 3 of the paper, on every relation over at most four elements.

use crate::lemma::{equivalent, implies};
use crate::tables::*;
use monomial_order::relation::{KnownReflexivity, check, complementary, converse, from_fn, or_eq};

/// The checkers themselves, against counts that are known without them: OEIS A006905, A000798,
/// A001035 and A000670, and one factor for each element and each pair of elements.
#[test]
fn known_counts() {
    let pairs = |choices: usize| choices.pow(6);
    for (property, count) in [
        (TRANSITIVE, 3994),
        (NEGATIVELY_TRANSITIVE, 3994),
        (REFLEXIVE, pairs(4)),
        (IRREFLEXIVE, pairs(4)),
        (SYMMETRIC, 16 * pairs(2)),
        (ANTISYMMETRIC, 16 * pairs(3)),
        (ASYMMETRIC, pairs(3)),
        (CONNECTED, 16 * pairs(3)),
        (STRONGLY_CONNECTED, pairs(3)),
        (TRICHOTOMOUS, pairs(2)),
        (PREORDER, 355),
        (PARTIAL_ORDER, 219),
        (TOTAL_ORDER, 24),
        (STRICT_TOTAL_ORDER, 24),
        (STRICT_WEAK_ORDER, 75),
    ] {
        assert_eq!(all_of_size(4).filter(is(property)).count(), count, "{property:?}");
    }
}

fn is_the_same_as(property: Property, parts: &[Property]) {
    equivalent(&up_to(4), is(property), |r| r.is_all(parts));
}

#[test]
fn sto_correct() {
    is_the_same_as(STRICT_TOTAL_ORDER, &[TRANSITIVE, IRREFLEXIVE, ASYMMETRIC, CONNECTED]);
}

#[test]
fn sto_equiv_no_asym() {
    is_the_same_as(STRICT_TOTAL_ORDER, &[TRANSITIVE, IRREFLEXIVE, CONNECTED]);
    implies(
        &up_to(4),
        &[&is(TRANSITIVE), &is(IRREFLEXIVE), &is(CONNECTED)],
        is(STRICT_TOTAL_ORDER),
    );
}

#[test]
fn sto_equiv_no_irrefl() {
    is_the_same_as(STRICT_TOTAL_ORDER, &[TRANSITIVE, ASYMMETRIC, CONNECTED]);
    implies(&up_to(4), &[&is(TRANSITIVE), &is(ASYMMETRIC), &is(CONNECTED)], is(STRICT_TOTAL_ORDER));
}

#[test]
fn sto_equiv_swo() {
    is_the_same_as(STRICT_TOTAL_ORDER, &[STRICT_WEAK_ORDER, CONNECTED]);
}

#[test]
fn conv_asym() {
    implies(&up_to(4), &[&is(ASYMMETRIC)], |r| r.map(converse).is(ASYMMETRIC));
}

#[test]
fn conv_to() {
    implies(&up_to(4), &[&is(TOTAL_ORDER)], |r| r.map(converse).is(TOTAL_ORDER));
}

#[test]
fn converse_is_an_involution() {
    implies(&up_to(4), &[], |r| r.map(|r| converse(converse(r))) == *r);
    equivalent(&up_to(4), is(SYMMETRIC), |r| r.map(converse) == *r);
}

#[test]
fn asym_equiv_irrefl_antisym() {
    is_the_same_as(ASYMMETRIC, &[IRREFLEXIVE, ANTISYMMETRIC]);
}

#[test]
fn irrefl_asym_equiv() {
    implies(&up_to(4), &[&is(TRANSITIVE)], |r| r.is(IRREFLEXIVE) == r.is(ASYMMETRIC));
}

#[test]
fn tricho_equiv_asym_conn() {
    is_the_same_as(TRICHOTOMOUS, &[ASYMMETRIC, CONNECTED]);
}

#[test]
fn conn_str_conn() {
    implies(&up_to(4), &[&is(REFLEXIVE), &is(CONNECTED)], is(STRONGLY_CONNECTED));
}

#[test]
fn trans_neg_trans() {
    implies(&up_to(4), &[&is(CONNECTED), &is(TRANSITIVE)], is(NEGATIVELY_TRANSITIVE));
}

#[test]
fn properties_of_the_complementary() {
    let pairs: Vec<_> = up_to(4).into_iter().map(|r| (r, r.map(complementary))).collect();
    for (property, of_complementary) in [
        (CONNECTED, &[ANTISYMMETRIC][..]),
        (STRONGLY_CONNECTED, &[ASYMMETRIC]),
        (STRICT_WEAK_ORDER, &[PREORDER, STRONGLY_CONNECTED]),
        (STRICT_TOTAL_ORDER, &[TOTAL_ORDER]),
    ] {
        equivalent(&pairs, |(r, _)| r.is(property), |(_, c)| c.is_all(of_complementary));
    }
}

#[test]
fn inclusion_is_only_a_partial_order() {
    let (subset, sets) = (from_fn(|a: &u8, b: &u8| a & b == *a), [0b00, 0b01, 0b10, 0b11]);
    assert!(check::partial_order(subset, &sets).is_ok());
    assert_eq!(check::connected(subset, &sets).unwrap_err().witness(), [0b01, 0b10]);
    assert!(check::transitive(complementary(subset), &sets).is_err());
}

#[test]
fn scalar_operators_know_their_reflexivity() {
    implies(&up_to(3), &[], |r| {
        converse(r).reflexivity() == r.map(converse).reflexivity()
            && or_eq(r).reflexivity() == r.map(or_eq).reflexivity()
            && (r.size == 0 || complementary(r).reflexivity() == r.map(complementary).reflexivity())
    });
}
