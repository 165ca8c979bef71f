//! Monomials made by dropping units at random into the coordinates.

use super::idiom::Element;
use fastrand::Rng;

/// Far more than a branch predictor can memorise.
pub const LEN: usize = 100_000;

#[derive(Clone, Copy)]
pub enum Degrees {
    /// From 2N to 4N.
    Mixed,
    /// Exactly 3N, so the tie-break always decides.
    Equal,
}

pub const BOTH: [Degrees; 2] = [Degrees::Mixed, Degrees::Equal];

impl Degrees {
    pub fn monomials<T: Element, const N: usize>(self, len: usize, seed: u64) -> Vec<[T; N]> {
        let mut rng = Rng::with_seed(seed);
        let monomial = |_| {
            let degree = match self {
                Degrees::Mixed => rng.usize(2 * N..=4 * N),
                Degrees::Equal => 3 * N,
            };
            let mut exponents = [0u8; N];
            (0..degree).for_each(|_| exponents[rng.usize(..N)] += 1);
            exponents.map(T::from)
        };
        (0..len).map(monomial).collect()
    }

    /// "grevlex u16x8 mixed".
    pub fn case<T, const N: usize>(self, order: &str) -> String {
        let degrees = match self {
            Degrees::Mixed => "mixed",
            Degrees::Equal => "equal",
        };
        format!("{order} {}x{N} {degrees}", std::any::type_name::<T>())
    }
}
