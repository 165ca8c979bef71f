//! Polynomials in a, b, c and d over GF(32003), as lists of terms in descending order.

use monomial_order::prelude::*;

pub const PRIME: u32 = 32003;

pub type Monomial = [u16; 4];
pub type Polynomial = Vec<(Monomial, u32)>;

pub fn inverse(x: u32) -> u32 {
    // Fermat: x^(p - 2), by the bits of the exponent from the highest.
    let step = |power: u32, bit| {
        power * power % PRIME * if (PRIME - 2) >> bit & 1 == 1 { x } else { 1 } % PRIME
    };
    (0..u32::BITS).rev().fold(1, step)
}

/// Sorts the terms, adds like ones, and drops zeros.
pub fn collected(order: impl MonomialOrder<Monomial>, mut terms: Polynomial) -> Polynomial {
    order.sort_by_key(&mut terms, |term| term.0);
    let like_terms = terms.chunk_by(|a, b| a.0 == b.0).rev();
    let sums =
        like_terms.map(|like| (like[0].0, like.iter().fold(0, |sum, term| (sum + term.1) % PRIME)));
    sums.filter(|term| term.1 != 0).collect()
}

/// The terms of `coefficient * monomial * f`.
pub fn times(
    f: &Polynomial,
    monomial: Monomial,
    coefficient: u32,
) -> impl Iterator<Item = (Monomial, u32)> {
    f.iter().map(move |(m, c)| {
        (std::array::from_fn(|at| m[at] + monomial[at]), c * coefficient % PRIME)
    })
}

/// Reads Singular's spelling, such as `a^2-3*b*c+1`, and keeps the terms as they come.
pub fn parse(text: &str) -> Polynomial {
    let term = |text: &str| {
        let (mut monomial, mut coefficient) =
            ([0; 4], if text.starts_with('-') { PRIME - 1 } else { 1 });
        for factor in text.trim_start_matches('-').split('*') {
            let (base, exponent) = factor.split_once('^').unwrap_or((factor, "1"));
            match "abcd".find(base) {
                Some(at) => monomial[at] += exponent.parse::<u16>().unwrap(),
                None => coefficient = coefficient * base.parse::<u32>().unwrap() % PRIME,
            }
        }
        (monomial, coefficient)
    };
    text.replace('-', "+-").split('+').filter(|text| !text.is_empty()).map(term).collect()
}
