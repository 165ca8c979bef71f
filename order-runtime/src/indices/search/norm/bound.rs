//! A norm as a budget with integer prices, and the verdict on what is close to its end.

use super::estimate;
use super::exact::Exact;
use super::fraction::Fraction;
use crate::base::hash::mix;
use crate::indices::search::shape::MOST_VARIABLES;
use alloc::collections::BTreeMap;
use alloc::vec::Vec;
use core::cell::Cell;

/// The price of a share of 1.
const ONE: u64 = 1 << 62;
/// More than the error of an estimated share.
const SLACK: u64 = ONE >> 44;

/// With k under 2^64, every share is over a half from here down, so no two fit.
const LEAST_Q: f64 = 1.0 / 64.0;
/// From here up, all the shares of exponents under k together are less than 1.
const GREATEST_Q: f64 = (1u128 << 70) as f64;

/// Room for the prices of all small numbers, and for a few multiples of each variable's weight.
const SMALL: u64 = 1 << 10;
const PRICES_FOR_A_VARIABLE: u64 = 8;
const MOST_VERDICTS_KEPT: usize = 1 << 12;

pub(crate) struct Norm {
    q: f64,
    k: u64,
    /// The last number priced in each place, with its price.
    prices: Vec<Cell<(u64, u64)>>,
    exact: Exact,
    /// By the sorted terms, since ties come in all their permutations.
    verdicts: BTreeMap<Vec<u64>, bool>,
    terms: Vec<u64>,
}

impl Norm {
    /// No member's prices add up to more. The excess is for the shares that are rounded up to 1.
    pub(crate) const BUDGET: u64 = ONE + MOST_VARIABLES as u64;

    pub(crate) fn new(q: f64, k: u64, variables: usize) -> Self {
        let q = q.clamp(LEAST_Q, GREATEST_Q);
        let places = k.min(SMALL + PRICES_FOR_A_VARIABLE * variables as u64) as usize + 1;
        Norm {
            q,
            k,
            prices: alloc::vec![Cell::new((0, 0)); places],
            exact: Exact::new(Fraction::rounding_to(q), k),
            verdicts: BTreeMap::new(),
            terms: Vec::new(),
        }
    }

    /// A little under the share of `n`, which is at most k. Only 0 is free, and k takes everything.
    #[inline]
    pub(crate) fn price(&self, n: u64) -> u64 {
        let places = self.prices.len() as u64;
        let kept = &self.prices[if n < places { n } else { mix(n) % places } as usize];
        if kept.get().0 != n {
            kept.set((n, price(n, self.k, self.q)));
        }
        kept.get().1
    }

    /// In the units of the search's limit. A large number's price may take two series.
    #[inline]
    pub(crate) fn effort_to_price(n: u64) -> usize {
        if n <= SMALL { 0 } else { 24 }
    }

    /// Whether `count` prices that add up to `total` leave no doubt.
    #[inline]
    pub(crate) fn is_surely_within(&self, total: u64, count: usize) -> bool {
        total + 2 * SLACK * count as u64 <= ONE
    }

    /// The verdict on these weighted exponents, which are at most k.
    pub(crate) fn is_within(&mut self, terms: impl Iterator<Item = u64>) -> bool {
        self.terms.clear();
        self.terms.extend(terms.filter(|&n| n > 0));
        if self.terms.len() <= 1 || self.terms.contains(&self.k) {
            return self.terms.len() <= 1;
        }
        self.terms.sort_unstable();
        if let Some(&verdict) = self.verdicts.get(&self.terms) {
            return verdict;
        }
        let verdict = self.exact.is_within(&self.terms);
        if self.verdicts.len() == MOST_VERDICTS_KEPT {
            self.verdicts.clear();
        }
        self.verdicts.insert(self.terms.clone(), verdict);
        verdict
    }
}

fn price(n: u64, k: u64, q: f64) -> u64 {
    match n {
        0 => 0,
        _ if n >= k => Norm::BUDGET,
        _ => ((estimate::share(n, k, q) * ONE as f64) as u64).saturating_sub(SLACK).max(1),
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn estimates_are_well_within_the_slack() {
        for q in [LEAST_Q, 0.1, 0.4, core::f64::consts::FRAC_1_SQRT_2, 2.0, 37.5, 1e9, GREATEST_Q] {
            for k in [2, 3, 255, 1_000_003, (1 << 53) + 1, u64::MAX] {
                let exact = Exact::new(Fraction::rounding_to(q), k);
                for n in [1, k / 3 + 1, k / 2, k - k / 100 - 1, k - 1] {
                    let estimate = (estimate::share(n, k, q) * ONE as f64) as u64;
                    let error = exact.share(n, 62).low_word().abs_diff(estimate);
                    assert!(error < SLACK / 16, "({n}/{k})^{q} is off by {error}");
                }
            }
        }
    }
}
