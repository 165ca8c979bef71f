//! A shape as levels, one for each variable that can be more than zero, which spend from budgets.

use super::min_tree::MinTree;
use super::norm::Norm;
use super::shape::{Bound, Shape};
use super::tradeoff::{Rate, Tradeoff};
use crate::indices::error::IndexSetError::{self, Infinite, NoMemory};
use crate::indices::natural::gcd;
use alloc::vec::Vec;
use core::ops::Range;

/// Each pair of sums that is weighed against each other adds work at every step.
const MOST_PAIRS: usize = 16;
/// The most that one variable may take off a sum, so that all together take under 2^121.
const MOST_DROP: i128 = 1 << 100;
/// Stands for an end that a range lacks. No sum comes within half of it.
pub(super) const FAR: i128 = 1 << 124;

/// A sum or a norm. A member spends from `least` to `greatest` of it.
pub(super) struct Budget {
    pub(super) bound: Bound,
    pub(super) least: i128,
    pub(super) greatest: i128,
    /// What prices a weighted exponent, unless it is its own price.
    pub(super) norm: Option<Norm>,
    /// No level from this one on spends from it.
    pub(super) end: usize,
    /// What the exponent 1 costs at each level, or zero if it gives something back.
    pub(super) prices: MinTree,
    /// The least of those.
    pub(super) cheapest: u64,
}

pub(super) struct Level {
    pub(super) variable: usize,
    pub(super) cap: u64,
    pub(super) terms: Range<usize>,
    pub(super) tradeoffs: Range<usize>,
}

/// A level's part in a budget, where its weight is not zero.
#[derive(Clone, Copy, Default)]
pub(super) struct Term {
    pub(super) budget: usize,
    pub(super) weight: i128,
    /// The most that the later levels can add to a sum.
    pub(super) reach: i128,
    /// The most that they can take off it.
    pub(super) drop: i128,
    /// Divides this weight and all the later ones.
    pub(super) divisor: u64,
}

#[derive(Default)]
pub(super) struct Plan {
    pub(super) budgets: Vec<Budget>,
    pub(super) levels: Vec<Level>,
    pub(super) terms: Vec<Term>,
    pub(super) tradeoffs: Vec<Tradeoff>,
}

impl Plan {
    /// The shape's caps must have been found. Where one is still open, a predicate must stand in.
    pub(super) fn new(Shape { caps, mut bounds, .. }: Shape) -> Result<Self, IndexSetError> {
        bounds.retain(|bound| bound.least.or(bound.greatest).is_some());
        // Sums are quicker to check, and narrow the bisection that a norm needs.
        bounds.sort_by_key(|bound| bound.q.is_some());
        let mut plan = Plan::default();
        for (variable, cap) in caps.into_iter().enumerate().filter(|&(_, cap)| cap != Some(0)) {
            let cap = cap.unwrap_or(u64::MAX);
            plan.levels.try_reserve(1).or(Err(NoMemory))?;
            plan.levels.push(Level { variable, cap, terms: 0..0, tradeoffs: 0..0 });
        }
        plan.arrange_levels(&bounds);
        plan.add_tradeoffs(&bounds)?;
        bounds.into_iter().try_for_each(|bound| plan.add_budget(bound))?;
        plan.add_terms()?;
        Ok(plan)
    }

    /// What the level at `depth` weighs in a budget.
    pub(super) fn weight(&self, budget: usize, depth: usize) -> i128 {
        self.budgets[budget].bound.weight(self.levels[depth].variable)
    }

    /// The heaviest first, so that the lightest fills what is left of a range. This also brings the
    /// variables of a group together, which keeps few budgets open at any level.
    fn arrange_levels(&mut self, bounds: &[Bound]) {
        let with_goals = bounds.iter().filter(|bound| bound.has_goal());
        let deciding: Vec<_> = with_goals.chain(bounds).collect();
        let key = |&Level { variable, .. }: &Level| {
            deciding.iter().map(move |bound| (bound.weight(variable).abs(), bound.weight(variable)))
        };
        self.levels.sort_unstable_by(|a, b| key(b).cmp(key(a)).then(a.variable.cmp(&b.variable)));
    }

    fn add_budget(&mut self, bound: Bound) -> Result<(), IndexSetError> {
        let norm =
            bound.q.zip(bound.greatest).map(|(q, k)| Norm::new(q, k as u64, self.levels.len()));
        let prices = self.levels.iter().map(|level| {
            let weight = bound.weight(level.variable).max(0) as u64;
            norm.as_ref().map_or(weight, |norm| norm.price(weight))
        });
        let cheapest = prices.clone().min().unwrap_or(0);
        let prices = MinTree::new(prices).ok_or(NoMemory)?;
        let greatest = if norm.is_some() { Some(Norm::BUDGET.into()) } else { bound.greatest };
        let (least, greatest) = (bound.least.unwrap_or(-FAR), greatest.unwrap_or(FAR));
        self.budgets.push(Budget { bound, least, greatest, norm, end: 0, prices, cheapest });
        Ok(())
    }

    /// From the last level up, since a term sums up the later ones.
    fn add_terms(&mut self) -> Result<(), IndexSetError> {
        let mut later = alloc::vec![Term::default(); self.budgets.len()];
        for (depth, level) in self.levels.iter_mut().enumerate().rev() {
            let start = self.terms.len();
            for (at, (budget, later)) in self.budgets.iter_mut().zip(&mut later).enumerate() {
                let weight = budget.bound.weight(level.variable);
                let most = weight.saturating_mul(level.cap.into());
                if most < -MOST_DROP {
                    return Err(Infinite { variable: level.variable });
                }
                if weight != 0 {
                    later.divisor = gcd(weight.unsigned_abs() as u64, later.divisor);
                    self.terms.try_reserve(1).or(Err(NoMemory))?;
                    self.terms.push(Term { budget: at, weight, ..*later });
                    later.reach = later.reach.saturating_add(most.max(0)).min(FAR);
                    later.drop -= most.min(0);
                    budget.end = budget.end.max(depth + 1);
                }
            }
            level.terms = start..self.terms.len();
        }
        Ok(())
    }

    fn add_tradeoffs(&mut self, bounds: &[Bound]) -> Result<(), IndexSetError> {
        let is_sum = |&at: &usize| bounds[at].q.is_none() && !bounds[at].is_signed();
        let sums: Vec<_> = (0..bounds.len()).filter(is_sum).collect();
        let limits = || sums.iter().filter(|&&at| bounds[at].greatest.is_some());
        let goals = sums.iter().filter(|&&at| bounds[at].has_goal());
        let pairs = goals.flat_map(|&goal| limits().map(move |&limit| (goal, limit)));
        let pairs = pairs.filter(|(goal, limit)| goal != limit).take(MOST_PAIRS);
        let mut pairs: Vec<_> = pairs.map(|(goal, limit)| (goal, limit, Rate::NOTHING)).collect();
        for level in self.levels.iter_mut().rev() {
            let start = self.tradeoffs.len();
            self.tradeoffs.try_reserve(pairs.len()).or(Err(NoMemory))?;
            pairs.retain_mut(|&mut (goal, limit, ref mut later)| {
                let weight = |at: usize| bounds[at].weight(level.variable) as u64;
                let here = Rate { gain: weight(goal), cost: weight(limit) };
                self.tradeoffs.push(Tradeoff { goal, limit, here, later: *later });
                *later = later.or_better(here);
                // Once a later level gains at no cost, the limit says nothing.
                later.cost > 0
            });
            level.tradeoffs = start..self.tradeoffs.len();
        }
        Ok(())
    }
}
