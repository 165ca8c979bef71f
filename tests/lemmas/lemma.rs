//! Checking a statement so that it cannot pass vacuously.

use std::fmt::Debug;

pub type Claim<'a, C> = &'a dyn Fn(&C) -> bool;

/// The conclusion holds in every case that meets the hypotheses; more than one case does; and for
/// each hypothesis, some case that meets only the others is a counterexample.
#[track_caller]
pub fn implies<C: Debug>(cases: &[C], hypotheses: &[Claim<C>], conclusion: impl Fn(&C) -> bool) {
    let (mut met, mut needed) = (0, vec![false; hypotheses.len()]);
    for case in cases {
        let mut unmet = (0..hypotheses.len()).filter(|&at| !hypotheses[at](case));
        match (unmet.next(), unmet.next()) {
            (None, _) => {
                assert!(conclusion(case), "counterexample: {case:?}");
                met += 1;
            }
            (Some(at), None) => needed[at] = needed[at] || !conclusion(case),
            _ => {}
        }
    }
    assert!(met > 1, "only {met} cases meet the hypotheses");
    assert!(!needed.contains(&false), "not every hypothesis is needed: {needed:?}");
}

/// The two sides agree in every case, and are true in some and false in others.
#[track_caller]
pub fn equivalent<C: Debug>(cases: &[C], left: impl Fn(&C) -> bool, right: impl Fn(&C) -> bool) {
    implies(cases, &[&left], &right);
    implies(cases, &[&right], &left);
}

/// Whether two relations agree on every pair of `sample`.
pub fn agree<T>(
    sample: &[T],
    first: impl monomial_order::Relation<T>,
    second: impl monomial_order::Relation<T>,
) -> bool {
    sample.iter().all(|x| sample.iter().all(|y| first.holds(x, y) == second.holds(x, y)))
}
