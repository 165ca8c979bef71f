//! The polynomials of real Gröbner bases. `data/README.md` says where they come from.

use fastrand::Rng;
use monomial_order::{orders::Grevlex, prelude::*};
use std::array::from_fn;

pub const PRIME: u32 = 32003;

/// In descending grevlex order, unless something else is said.
pub type Terms<const N: usize> = Vec<([u16; N], u32)>;

pub struct Basis<const N: usize>(pub Vec<Terms<N>>);

/// Calls `$bench::<N>($criterion, name)` for each basis, or `$bench::<N>(name)`.
macro_rules! each_basis {
    ($bench:ident $(, $criterion:expr)?) => {
        $bench::<7>($($criterion,)? "cyclic7");
        $bench::<9>($($criterion,)? "katsura8");
        $bench::<6>($($criterion,)? "noon6");
        $bench::<5>($($criterion,)? "reimer5");
    };
}
pub(crate) use each_basis;

impl<const N: usize> Basis<N> {
    /// Reads `data/{name}.txt`, which has only monomials. The coefficients are random, and not zero.
    pub fn load(name: &str) -> Self {
        let path = format!("{}/data/{name}.txt", env!("CARGO_MANIFEST_DIR"));
        let text = std::fs::read_to_string(&path).unwrap_or_else(|error| panic!("{path}: {error}"));
        let mut rng = Rng::with_seed(1);
        let mut term = |text: &str| {
            let exponents: Vec<u16> = text.split(',').map(|word| word.parse().unwrap()).collect();
            (exponents.try_into().expect("one exponent for each variable"), rng.u32(1..PRIME))
        };
        Basis(text.lines().map(|line| line.split(' ').map(&mut term).collect()).collect())
    }

    /// Two different polynomials at a time, at random, and always the same ones.
    pub fn pairs(&self) -> impl Iterator<Item = [&Terms<N>; 2]> {
        let (mut rng, len) = (Rng::with_seed(2), self.0.len());
        std::iter::repeat_with(move || {
            let first = rng.usize(..len);
            [&self.0[first], &self.0[(first + rng.usize(1..len)) % len]]
        })
    }

    /// The halves of S-polynomials: pairs, each shifted to the lcm of their leading monomials.
    pub fn summands(&self) -> impl Iterator<Item = [Terms<N>; 2]> {
        self.pairs().map(|[f, g]| {
            let lcm: [u16; N] = from_fn(|at| f[0].0[at].max(g[0].0[at]));
            [f, g].map(|f| product(&[(from_fn(|at| lcm[at] - f[0].0[at]), 1)], f))
        })
    }
}

/// Each term of `f` times all of `g`: `f.len()` descending runs, with like terms not yet added.
pub fn product<const N: usize>(f: &[([u16; N], u32)], g: &[([u16; N], u32)]) -> Terms<N> {
    let row = |&(a, c): &([u16; N], u32)| {
        g.iter().map(move |(b, d)| (from_fn(|at| a[at] + b[at]), c * d % PRIME))
    };
    f.iter().flat_map(row).collect()
}

/// Addition as FLINT does it.
#[inline(always)]
pub fn adder(prime: u32) -> impl Fn(&u32, &u32) -> Option<u32> + Copy {
    move |a, b| Some((a + b).min((a + b).wrapping_sub(prime))).filter(|&sum| sum != 0)
}

pub fn key<K: KeyInteger, const N: usize>(x: [u16; N]) -> PackedKey<Grevlex, [u16; N], K> {
    Grevlex.pack(&x).unwrap()
}

pub fn convert<M, const N: usize>(f: &Terms<N>, new: impl Fn([u16; N]) -> M) -> Vec<(M, u32)> {
    f.iter().map(|&(x, c)| (new(x), c)).collect()
}
