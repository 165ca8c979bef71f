//! What has been spent on the way to a level, and the exponents that this leaves there.

use super::norm::Norm;
use super::plan::{FAR, Level, Plan, Term};
use crate::indices::natural::last_where;
use alloc::vec::Vec;
use core::cell::Cell;

pub(super) enum Choices {
    None,
    /// The exponents are zero up to this later level.
    Skip(usize),
    /// The later levels choose next.
    Open(u64, u64),
    /// The later exponents, if there are any, are zero.
    Final(u64, u64),
}

pub(super) struct Budgets {
    pub(super) plan: Plan,
    /// For each budget.
    pub(super) spent: Vec<i128>,
    /// The work since the last member or dead end, in the units of the walk's limit.
    pub(super) effort: Cell<usize>,
}

impl Budgets {
    #[inline]
    pub(super) fn choices(&self, depth: usize) -> Choices {
        let Level { cap, ref terms, ref tradeoffs, .. } = self.plan.levels[depth];
        self.charge(2 + terms.len() + tradeoffs.len());
        let (mut first, mut last) = (0, i128::from(cap));
        for tradeoff in &self.plan.tradeoffs[tradeoffs.clone()] {
            let (missing, room) = (self.left(tradeoff.goal).0.max(0), self.left(tradeoff.limit).1);
            let Some((least, most)) = tradeoff.exponents(missing as u64, room as u64) else {
                return Choices::None;
            };
            (first, last) = (first.max(least.into()), last.min(most.into()));
        }
        for term in &self.plan.terms[terms.clone()] {
            let (missing, room) = self.left(term.budget);
            let budget = &self.plan.budgets[term.budget];
            if (0..budget.cheapest.into()).contains(&room) {
                return self.skip_to(self.plan.levels.len());
            }
            // This level must add from `low` to `high`, or take off that much.
            let (low, high) = (missing - term.reach, room + term.drop);
            let (low, high) = if term.weight > 0 { (low, high) } else { (-high, -low) };
            if high < 0 || !has_multiple(missing, room, term.divisor) {
                return Choices::None;
            }
            if low > 0 {
                first = first.max(quotient(low - 1, term.weight.abs()) + 1);
            }
            let most = if budget.norm.is_some() {
                self.most_within_norm(term, first.max(1), last)
            } else if high < FAR / 2 {
                quotient(high, term.weight.abs())
            } else {
                continue;
            };
            if most == 0 && first == 0 && term.weight > 0 {
                return self.skip_to(budget.prices.first_at_most(depth + 1, high as u64));
            }
            last = last.min(most);
        }
        match (first > last, depth + 1 == self.plan.levels.len()) {
            (true, _) => Choices::None,
            (false, true) => Choices::Final(first as u64, last as u64),
            (false, false) => Choices::Open(first as u64, last as u64),
        }
    }

    /// The greatest exponent from `least` to `last` that the term's norm can pay for, or else one
    /// that is less than `least`.
    #[inline]
    fn most_within_norm(&self, term: &Term, least: i128, last: i128) -> i128 {
        let room = self.left(term.budget).1;
        let fits = |exponent| self.price(term, exponent as u64) <= room;
        match least <= last && fits(least as usize) {
            true => last_where(least as usize, last as usize, fits) as i128,
            false => last.min(least - 1),
        }
    }

    /// The greatest exponent at `depth` that its cap and the norms allow.
    pub(super) fn most_within_norms(&self, depth: usize) -> u64 {
        let Level { cap, ref terms, .. } = self.plan.levels[depth];
        let terms = self.plan.terms[terms.clone()].iter();
        let of_norms = terms.filter(|term| self.plan.budgets[term.budget].norm.is_some());
        of_norms.fold(cap.into(), |last, term| self.most_within_norm(term, 1, last)) as u64
    }

    /// Passes over the levels that cannot be afforded, so that the work follows the exponents
    /// that are not zero.
    #[inline]
    fn skip_to(&self, next: usize) -> Choices {
        match (self.are_met_before(next), next == self.plan.levels.len()) {
            (false, _) => Choices::None,
            (true, true) => Choices::Final(0, 0),
            (true, false) => Choices::Skip(next),
        }
    }

    /// Whether every budget that has no level from `depth` on is within its range.
    #[inline]
    pub(super) fn are_met_before(&self, depth: usize) -> bool {
        self.plan.budgets.iter().zip(&self.spent).all(|(budget, spent)| {
            depth < budget.end || (budget.least..=budget.greatest).contains(spent)
        })
    }

    /// The least and the most that is still to be spent.
    #[inline]
    pub(super) fn left(&self, at: usize) -> (i128, i128) {
        let budget = &self.plan.budgets[at];
        (budget.least - self.spent[at], budget.greatest - self.spent[at])
    }

    /// Spends for `exponent` in the term `at`, on top of `before`.
    #[inline]
    pub(super) fn spend(&mut self, at: usize, before: i128, exponent: u64) {
        let term = &self.plan.terms[at];
        let budget = &self.plan.budgets[term.budget];
        // Where a range has no end, all the sums that are sure to stay in it are alike.
        let enough = if budget.greatest == FAR { budget.least + term.drop } else { FAR };
        self.spent[term.budget] = before.saturating_add(self.price(term, exponent)).min(enough);
    }

    #[inline]
    fn price(&self, term: &Term, exponent: u64) -> i128 {
        let size = term.weight.unsigned_abs() as u64;
        let Some(norm) = &self.plan.budgets[term.budget].norm else {
            return (u128::from(size) * u128::from(exponent)).min(i128::MAX as u128) as i128
                * term.weight.signum();
        };
        self.charge(Norm::effort_to_price(size * exponent));
        norm.price(size * exponent).into()
    }

    /// The exact verdict on the exponents `chosen` and one more. The search prices a norm a little
    /// low, so it has ruled out no member, and may have let in a few that are none.
    #[inline]
    pub(super) fn is_within_norms(&mut self, chosen: &[(usize, u64)], last: (usize, u64)) -> bool {
        self.plan.budgets.iter_mut().zip(&self.spent).all(|(budget, &spent)| {
            let Some(norm) = &mut budget.norm else { return true };
            let weighted = |&(at, exponent): &_| budget.bound.weight(at) as u64 * exponent;
            norm.is_surely_within(spent as u64 + norm.price(weighted(&last)), chosen.len() + 1)
                || norm.is_within(chosen.iter().chain([&last]).map(weighted))
        })
    }

    #[inline]
    pub(super) fn charge(&self, effort: usize) {
        self.effort.set(self.effort.get().saturating_add(effort));
    }
}

/// Of numbers that are not negative. Most weights are 1, and division is slow.
#[inline]
fn quotient(dividend: i128, divisor: i128) -> i128 {
    if divisor == 1 { dividend } else { (dividend as u128 / divisor as u128) as i128 }
}

#[inline]
fn has_multiple(low: i128, high: i128, divisor: u64) -> bool {
    divisor == 1 || (low..=high).contains(&0) || high.rem_euclid(divisor.into()) <= high - low
}
