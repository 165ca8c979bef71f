//! A shape as levels, one for each variable that can be more than zero, which spend from budgets.

use super::norm::Norm;
use super::shape::{Shape, weight};
use super::tradeoff::{Rate, Tradeoff};
use crate::indices::listing::Refusal;
use crate::indices::natural::gcd;
use alloc::vec::Vec;
use core::ops::Range;

/// Each pair of sums that is weighed against each other adds work at every step.
const MOST_PAIRS: usize = 16;

/// A sum or a norm. A member spends from `least` to `greatest` of it.
pub(super) struct Budget {
    pub(super) least: u64,
    pub(super) greatest: Option<u64>,
    /// What prices a weighted exponent, unless it is its own price.
    pub(super) norm: Option<Norm>,
    /// No level from this one on spends from it.
    pub(super) end: usize,
}

impl Budget {
    #[inline]
    pub(super) fn price(&self, weighted_exponent: u64) -> u64 {
        self.norm.as_ref().map_or(weighted_exponent, |norm| norm.price(weighted_exponent))
    }
}

pub(super) struct Level {
    pub(super) variable: usize,
    pub(super) cap: u64,
    pub(super) terms: Range<usize>,
    pub(super) tradeoffs: Range<usize>,
}

/// A level's part in a budget, where its weight is not zero.
#[derive(Clone, Copy)]
pub(super) struct Term {
    pub(super) budget: usize,
    pub(super) weight: u64,
    /// The most that the later levels can add to a sum.
    pub(super) reach: u64,
    /// Divides this weight and all the later ones.
    pub(super) divisor: u64,
    /// With less room than this, no exponent from this level on can be more than zero.
    pub(super) cheapest: u64,
}

pub(super) struct Plan {
    pub(super) budgets: Vec<Budget>,
    pub(super) levels: Vec<Level>,
    pub(super) terms: Vec<Term>,
    pub(super) tradeoffs: Vec<Tradeoff>,
}

impl Plan {
    pub(super) fn new(shape: &Shape) -> Result<Self, Refusal> {
        let sums = shape.sums.iter().map(|sum| Budget {
            least: sum.least as u64,
            greatest: sum.greatest.map(|greatest| greatest as u64),
            norm: None,
            end: 0,
        });
        let norms = shape.norms.iter().map(|bound| Budget {
            least: 0,
            greatest: Some(Norm::BUDGET),
            norm: Some(Norm::new(bound.q, bound.k as u64)),
            end: 0,
        });
        let budgets = sums.chain(norms).collect();
        let mut plan =
            Plan { budgets, levels: Vec::new(), terms: Vec::new(), tradeoffs: Vec::new() };
        for variable in 0..shape.dimension {
            let cap = shape.cap(variable).unwrap_or(usize::MAX) as u64;
            if cap > 0 {
                plan.levels.try_reserve(1)?;
                plan.levels.push(Level { variable, cap, terms: 0..0, tradeoffs: 0..0 });
            }
        }
        plan.arrange_levels(shape);
        plan.add_terms(shape)?;
        plan.add_tradeoffs(shape)?;
        Ok(plan)
    }

    /// The heaviest first, so that the lightest fills what is left of a range. This also brings the
    /// variables of a group together, which keeps few budgets open at any level.
    fn arrange_levels(&mut self, shape: &Shape) {
        let with_least = |variable| {
            let weights = shape.weights(variable).zip(&self.budgets);
            weights.filter(|(_, budget)| budget.least > 0).map(|(weight, _)| weight)
        };
        let key = |level: &Level| with_least(level.variable).chain(shape.weights(level.variable));
        self.levels.sort_unstable_by(|a, b| key(b).cmp(key(a)).then(a.variable.cmp(&b.variable)));
    }

    /// From the last level up, since a term sums up the later ones.
    fn add_terms(&mut self, shape: &Shape) -> Result<(), Refusal> {
        let past_the_end = Term { budget: 0, weight: 0, reach: 0, divisor: 0, cheapest: u64::MAX };
        let mut later = alloc::vec![past_the_end; self.budgets.len()];
        for (depth, level) in self.levels.iter_mut().enumerate().rev() {
            let start = self.terms.len();
            for (at, weight) in shape.weights(level.variable).enumerate() {
                let (budget, later, weight) =
                    (&mut self.budgets[at], &mut later[at], weight as u64);
                later.cheapest = later.cheapest.min(budget.price(weight));
                if weight > 0 {
                    later.divisor = gcd(weight, later.divisor);
                    self.terms.try_reserve(1)?;
                    self.terms.push(Term { budget: at, weight, ..*later });
                    later.reach = later.reach.saturating_add(weight.saturating_mul(level.cap));
                    budget.end = budget.end.max(depth + 1);
                }
            }
            level.terms = start..self.terms.len();
        }
        Ok(())
    }

    fn add_tradeoffs(&mut self, shape: &Shape) -> Result<(), Refusal> {
        let sums = || shape.sums.iter().enumerate();
        let limits = || sums().filter(|(_, sum)| sum.greatest.is_some()).map(|(at, _)| at);
        let goals = sums().filter(|(_, sum)| sum.least > 0).map(|(at, _)| at);
        let pairs = goals.flat_map(|goal| limits().map(move |limit| (goal, limit)));
        let pairs = pairs.filter(|(goal, limit)| goal != limit).take(MOST_PAIRS);
        let mut pairs: Vec<_> = pairs.map(|(goal, limit)| (goal, limit, Rate::NOTHING)).collect();
        for level in self.levels.iter_mut().rev() {
            let start = self.tradeoffs.len();
            self.tradeoffs.try_reserve(pairs.len())?;
            pairs.retain_mut(|&mut (goal, limit, ref mut later)| {
                let weight = |at: usize| weight(&shape.sums[at].weights, level.variable) as u64;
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
