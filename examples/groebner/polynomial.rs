//! Polynomials over a small prime field, as lists of terms that descend.

use monomial_order::{MonoidError, MonomialMonoid};

pub type Polynomial<S> = Vec<(<S as MonomialMonoid>::Monomial, u32)>;

/// A polynomial in no monoid: the exponents and the coefficient of each term, in any order.
pub type Plain<T> = Vec<(Vec<T>, u32)>;

/// The integers modulo a prime under 2^16, so that a `u64` holds the sum of 2^32 products.
#[derive(Clone, Copy)]
pub struct Field {
    pub prime: u32,
}

impl Field {
    /// `None` if the total is zero in the field.
    pub fn reduce(self, total: u64) -> Option<u32> {
        Some((total % u64::from(self.prime)) as u32).filter(|&c| c != 0)
    }

    /// By Fermat's little theorem.
    fn inverse(self, x: u32) -> u32 {
        (0..16).rev().fold(1, |power, bit| {
            let factor = if (self.prime - 2) >> bit & 1 == 1 { x } else { 1 };
            power * power % self.prime * factor % self.prime
        })
    }

    pub fn make_monic<M>(self, f: &mut [(M, u32)]) {
        let scale = f.first().map_or(1, |lead| self.inverse(lead.1));
        f.iter_mut().for_each(|term| term.1 = term.1 * scale % self.prime);
    }
}

/// Adds `c` times a coefficient to a total, and leaves it unreduced.
pub fn times(c: u32) -> impl Fn(&mut u64, &u32) {
    move |total, &d| *total += u64::from(c) * u64::from(d)
}

/// Keeps the terms as they come.
pub fn encode<S: MonomialMonoid>(
    s: &S,
    f: &Plain<S::Exponent>,
) -> Result<Polynomial<S>, MonoidError> {
    f.iter().map(|(exponents, c)| Ok((s.encode(exponents)?, *c))).collect()
}

pub fn decode<S: MonomialMonoid>(s: &S, f: &Polynomial<S>) -> Plain<S::Exponent> {
    let term = |&(m, c)| {
        let mut exponents = vec![Default::default(); s.arity()];
        s.decode(m, &mut exponents);
        (exponents, c)
    };
    f.iter().map(term).collect()
}

/// The sum of the polynomials' values where the variables are 2, 3, 4 and so on.
#[allow(dead_code, reason = "the tests and the benchmarks compare it with Singular's")]
pub fn checksum(basis: &[Plain<u16>], field: Field) -> u32 {
    let value = |(exponents, c): &(Vec<u16>, u32)| {
        let factors =
            exponents.iter().zip(2..).flat_map(|(&e, x)| std::iter::repeat_n(x, e.into()));
        factors.fold(*c, |value, x| value * x % field.prime)
    };
    basis.iter().flatten().fold(0, |sum, term| (sum + value(term)) % field.prime)
}
