//! The verdict where floating point has none.
//!
//! Let q be p/r in lowest terms. Real roots of rationals are linearly independent over the
//! rationals unless the ratio of two is rational (Besicovitch, Mordell). So positive shares can add
//! up to exactly 1 only if each is rational, that is, if each n/k is an r-th power. Then the
//! question is one of integers. Otherwise the sum is not 1, and enough bits show on which side.

use super::big::{Big, Float};
use super::fraction::Fraction;
use crate::indices::natural::{gcd, last_where};
use alloc::collections::BTreeMap;
use alloc::vec::Vec;

const FIRST_BITS: usize = 128;
/// A power to p loses at most 2p truncations' worth, and p and r are at most 2^70.
const GUARD_BITS: usize = 80;
const MOST_SHARES_KEPT: usize = 1 << 12;

pub(super) struct Exact {
    q: Fraction,
    k: u64,
    /// By the weighted exponent and the number of bits.
    shares: BTreeMap<(u64, usize), Big>,
}

impl Exact {
    pub(super) fn new(q: Fraction, k: u64) -> Self {
        Exact { q, k, shares: BTreeMap::new() }
    }

    /// Each term must be over 0 and under k.
    pub(super) fn is_within(&mut self, terms: &[u64]) -> bool {
        let (roots, p) = (self.rational_roots(terms), self.q.numerator);
        let mut bits = FIRST_BITS;
        loop {
            if let Some((numerators, denominator)) = &roots
                && p * u128::from(denominator.ilog2() + 1) <= bits as u128
            {
                let power = |&base: &u64| Float::new(base.into(), 0).power(p, bits).into_whole();
                let sum = numerators.iter().fold(Big::from(0), |sum, base| sum.plus(&power(base)));
                return sum <= power(denominator);
            }
            if let Some(verdict) = self.verdict_by(bits, terms) {
                return verdict;
            }
            bits *= 2;
        }
    }

    /// The r-th root of each n/k, as numerators over one denominator, if all are rational.
    fn rational_roots(&self, terms: &[u64]) -> Option<(Vec<u64>, u64)> {
        let r = u32::try_from(self.q.denominator).ok()?;
        let common = terms.iter().fold(self.k, |common, &n| gcd(common, n));
        let root = |n: u64| {
            let n = n / common;
            let fits = |root| (root as u64).checked_pow(r).is_some_and(|power| power <= n);
            let root = last_where(1, n as usize, fits) as u64;
            (root.pow(r) == n).then_some(root)
        };
        let denominator = root(self.k)?;
        Some((terms.iter().map(|&n| root(n)).collect::<Option<_>>()?, denominator))
    }

    fn verdict_by(&mut self, bits: usize, terms: &[u64]) -> Option<bool> {
        if self.shares.len() > MOST_SHARES_KEPT {
            self.shares.clear();
        }
        let mut sum = Big::from(0);
        for &n in terms {
            if !self.shares.contains_key(&(n, bits)) {
                self.shares.insert((n, bits), self.share(n, bits));
            }
            sum = sum.plus(&self.shares[&(n, bits)]);
        }
        let (one, error) = (Big::from(1).shifted_up(bits), Big::from(2 * terms.len() as u64));
        if sum.plus(&error) <= one { Some(true) } else { (sum > one.plus(&error)).then_some(false) }
    }

    /// (n/k)^q times 2^`bits`, to within 2: bit by bit, the greatest y with y^r·k^p ≤ n^p.
    pub(super) fn share(&self, n: u64, bits: usize) -> Big {
        let (Fraction { numerator: p, denominator: r }, kept) = (self.q, bits + GUARD_BITS);
        let [n_power, k_power] = [n, self.k].map(|x| Float::new(x.into(), 0).power(p, kept));
        (0..bits).rfold(Big::from(0), |share, bit| {
            let more = share.plus(&Big::from(1).shifted_up(bit));
            let y = Float::new(more.clone(), -(bits as i128));
            if y.power(r, kept).times(&k_power, kept).is_at_most(&n_power) { more } else { share }
        })
    }
}
