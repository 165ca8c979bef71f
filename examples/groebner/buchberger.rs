//! Buchberger's algorithm. Reduction ends only because the order is global, so that is a bound.

use super::polynomial::{Monomial, PRIME, Polynomial, collected, inverse, times};
use monomial_order::prelude::*;

/// The reduced monic Gröbner basis, ascending by leading monomial.
pub fn reduced_basis<O>(order: O, generators: &[Polynomial]) -> Vec<Polynomial>
where
    O: GlobalOrder + MonomialOrder<Monomial>,
{
    let mut basis: Vec<Polynomial> = Vec::new();
    let mut pending: Vec<_> = generators.iter().map(|f| collected(order, f.clone())).collect();
    while let Some(f) = pending.pop() {
        let f = remainder(order, f, &basis);
        let Some(&(leading, coefficient)) = f.first() else { continue };
        let f: Polynomial = times(&f, [0; 4], inverse(coefficient)).collect();
        // Buchberger's first criterion: coprime leading monomials give nothing new.
        let overlapping = basis.iter().filter(|g| (0..4).any(|at| g[0].0[at].min(leading[at]) > 0));
        pending.extend(overlapping.map(|g| s_polynomial(order, &f, g)).filter(|s| !s.is_empty()));
        pending.sort_by(|f, g| order.compare(&g[0].0, &f[0].0));
        basis.push(f);
    }

    // A divisor comes before its multiples in a global order, so earlier elements reduce the rest.
    order.sort_by_key(&mut basis, |f| f[0].0);
    let mut reduced: Vec<Polynomial> = Vec::new();
    for f in basis {
        if reduced.iter().all(|g| quotient(f[0].0, g[0].0).is_none()) {
            reduced.push(remainder(order, f, &reduced));
        }
    }
    reduced
}

fn quotient(m: Monomial, divisor: Monomial) -> Option<Monomial> {
    let divides = (0..4).all(|at| divisor[at] <= m[at]);
    divides.then(|| std::array::from_fn(|at| m[at] - divisor[at]))
}

/// `f` and `g` are monic.
fn s_polynomial(order: impl MonomialOrder<Monomial>, f: &Polynomial, g: &Polynomial) -> Polynomial {
    let cofactor =
        |of: Monomial, other: Monomial| std::array::from_fn(|at| other[at].saturating_sub(of[at]));
    let (lead_f, lead_g) = (f[0].0, g[0].0);
    let terms =
        times(f, cofactor(lead_f, lead_g), 1).chain(times(g, cofactor(lead_g, lead_f), PRIME - 1));
    collected(order, terms.collect())
}

/// Divides until no term of `f` is a multiple of a leading monomial of the monic `basis`.
fn remainder<O>(order: O, mut f: Polynomial, basis: &[Polynomial]) -> Polynomial
where
    O: GlobalOrder + MonomialOrder<Monomial>,
{
    let mut settled = 0;
    while let Some(&(monomial, coefficient)) = f.get(settled) {
        match basis.iter().find_map(|g| Some((g, quotient(monomial, g[0].0)?))) {
            Some((g, factor)) => {
                f.extend(times(g, factor, PRIME - coefficient));
                f = collected(order, f);
            }
            None => settled += 1,
        }
    }
    f
}
