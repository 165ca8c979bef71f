//! Finding the members of a shape, without visiting a grid and without recursion.
//!
//! Each level tries the exponents that the budgets leave it, and the last yields them as one run.
//! With upper bounds alone, every choice leads to a member. So it does with one range of sums as
//! wide as the least weight. Other lower bounds make a knapsack problem: choices are pruned by
//! common divisors and by what the later levels can reach, dead ends are remembered, and the effort
//! is bounded.

use super::plan::{Level, Plan};
use super::shape::Shape;
use crate::base::exponent::UnsignedExponent;
use crate::indices::listing::Table;
use crate::indices::listing::{Refusal, filled};
use crate::indices::natural::{last_where, table_limit};
use crate::order::SliceOrder;
use alloc::vec::Vec;
use core::ops::RangeInclusive;

/// Each counts once for every budget, since that is what it costs.
const MOST_DEAD_ENDS: usize = 1 << 27;
const MOST_REMEMBERED_WORDS: usize = 1 << 21;

/// If it fails of an index, it is taken to fail of all above.
pub(crate) type Predicate<'a, T> = &'a dyn Fn(&[T]) -> bool;

/// Takes an index, a variable, and the exponents of that variable that make it a member.
type Found<'a, T> = &'a mut dyn FnMut(&[T], usize, RangeInclusive<u64>) -> Result<(), Refusal>;

/// The members of `shape` that pass `predicate`, ascending in `order`, which must fit.
pub(crate) fn list<T: UnsignedExponent>(
    shape: &Shape,
    predicate: Option<Predicate<T>>,
    order: &impl SliceOrder,
) -> Result<Table<T>, Refusal> {
    let (len, exponents) = members(shape, predicate)?;
    Table::sorted(shape.dimension, len, exponents, order)
}

/// How many there are, and their exponents in no particular order.
fn members<T: UnsignedExponent>(
    shape: &Shape,
    predicate: Option<Predicate<T>>,
) -> Result<(usize, Vec<T>), Refusal> {
    let (plan, zero) = (Plan::new(shape)?, filled(T::default(), shape.dimension)?);
    if shape.has_empty_range()
        || plan.budgets.iter().any(|budget| budget.least > 0 && budget.end == 0)
        || predicate.is_some_and(|predicate| !predicate(&zero))
    {
        return Ok((0, Vec::new()));
    }
    if plan.levels.is_empty() {
        return Ok((1, zero));
    }
    let mut search = Search::new(plan, zero, predicate)?;
    // Counting first is cheap, and makes a refusal quick and free of memory.
    let len = search.run(&mut |_, _, _| Ok(()))?;
    let mut exponents = Vec::new();
    exponents.try_reserve_exact(len * shape.dimension)?;
    let len = search.run(&mut |index, variable, run| {
        for exponent in run {
            let at = exponents.len() + variable;
            exponents.extend_from_slice(index);
            exponents[at] = T::from_wide(exponent.into());
        }
        Ok(())
    })?;
    Ok((len, exponents))
}

/// Where the search stands at one level.
#[derive(Clone, Copy, Default)]
struct Frame {
    exponent: u64,
    last: u64,
    /// The largest exponent down to this level.
    largest: u64,
    /// The search's `verdicts` when the level was entered.
    verdicts: u64,
}

enum Choices {
    None,
    /// The later levels choose next.
    Open(u64, u64),
    /// The later exponents, if there are any, are zero.
    Final(u64, u64),
}

struct Search<'a, T> {
    plan: Plan,
    predicate: Option<Predicate<'a, T>>,
    /// An exponent that `T` cannot hold stands here as the largest that it can.
    index: Vec<T>,
    frames: Vec<Frame>,
    /// For each budget.
    spent: Vec<u64>,
    /// For each term, what was spent before its level.
    spent_before: Vec<u64>,
    len: usize,
    /// Counts the runs reached and the predicate's refusals. Where it stands still, the budgets
    /// alone are to blame, and would be again.
    verdicts: u64,
    /// States from which no member can be reached.
    dead: Table<u64>,
    state: Vec<u64>,
    dead_ends: usize,
}

impl<'a, T: UnsignedExponent> Search<'a, T> {
    fn new(plan: Plan, zero: Vec<T>, predicate: Option<Predicate<'a, T>>) -> Result<Self, Refusal> {
        Ok(Search {
            predicate,
            index: zero,
            frames: filled(Frame::default(), plan.levels.len())?,
            spent: filled(0, plan.budgets.len())?,
            spent_before: filled(0, plan.terms.len())?,
            len: 0,
            verdicts: 0,
            dead: Table::empty(plan.budgets.len() + 1),
            state: filled(0, plan.budgets.len() + 1)?,
            dead_ends: 0,
            plan,
        })
    }

    /// Returns how many members there are.
    fn run(&mut self, found: Found<T>) -> Result<usize, Refusal> {
        (self.len, self.dead_ends) = (0, 0);
        let mut depth = 0;
        loop {
            match self.choices(depth) {
                Choices::None => self.count_dead_end()?,
                Choices::Final(first, last) => self.finish(depth, first, last, found)?,
                Choices::Open(first, last) => {
                    self.enter(depth, last);
                    if first == 0 || self.choose(depth, first) {
                        depth += 1;
                        continue;
                    }
                    self.leave(depth);
                    self.count_dead_end()?;
                }
            }
            loop {
                let Some(above) = depth.checked_sub(1) else { return Ok(self.len) };
                let Frame { exponent, last, .. } = self.frames[above];
                if exponent < last && self.choose(above, exponent + 1) {
                    break;
                }
                self.leave(above);
                depth = above;
            }
        }
    }

    #[inline]
    fn choices(&mut self, depth: usize) -> Choices {
        let Level { cap, ref terms, ref tradeoffs, .. } = self.plan.levels[depth];
        let (mut first, mut last) = (0, cap);
        for tradeoff in &self.plan.tradeoffs[tradeoffs.clone()] {
            let missing = self.missing(tradeoff.goal);
            let room = self.room(tradeoff.limit).unwrap_or(u64::MAX);
            let Some((least, most)) = tradeoff.exponents(missing, room) else {
                return Choices::None;
            };
            (first, last) = (first.max(least), last.min(most));
        }
        for term in &self.plan.terms[terms.clone()] {
            let missing = self.missing(term.budget);
            if missing > term.reach {
                first = first.max((missing - term.reach).div_ceil(term.weight));
            }
            let Some(room) = self.room(term.budget) else { continue };
            if room < term.cheapest {
                let is_member = (0..self.spent.len()).all(|budget| self.missing(budget) == 0);
                return if is_member { Choices::Final(0, 0) } else { Choices::None };
            }
            if missing > 0 && missing.div_ceil(term.divisor) > room / term.divisor {
                return Choices::None;
            }
            last = match &self.plan.budgets[term.budget].norm {
                Some(norm) => {
                    let fits = |exponent| norm.price(term.weight * exponent as u64) <= room;
                    match first > last || !fits(first as usize) {
                        true => return Choices::None,
                        false => last_where(first as usize, last as usize, fits) as u64,
                    }
                }
                None => last.min(room / term.weight),
            };
        }
        if first > last {
            Choices::None
        } else if depth + 1 == self.frames.len() {
            Choices::Final(first, last)
        } else if self.dead.len() > 0 && self.is_dead(depth) {
            Choices::None
        } else {
            Choices::Open(first, last)
        }
    }

    #[inline]
    fn missing(&self, budget: usize) -> u64 {
        self.plan.budgets[budget].least.saturating_sub(self.spent[budget])
    }

    #[inline]
    fn room(&self, budget: usize) -> Option<u64> {
        Some(self.plan.budgets[budget].greatest? - self.spent[budget])
    }

    /// Starts a level at the exponent zero.
    #[inline]
    fn enter(&mut self, depth: usize, last: u64) {
        let largest = self.largest_above(depth);
        self.frames[depth] = Frame { exponent: 0, last, largest, verdicts: self.verdicts };
        for at in self.plan.levels[depth].terms.clone() {
            self.spent_before[at] = self.spent[self.plan.terms[at].budget];
        }
    }

    /// Returns whether the predicate allows it.
    #[inline]
    fn choose(&mut self, depth: usize, exponent: u64) -> bool {
        let frame = &mut self.frames[depth];
        (frame.exponent, frame.largest) = (exponent, frame.largest.max(exponent));
        for at in self.plan.levels[depth].terms.clone() {
            let term = &self.plan.terms[at];
            let budget = &self.plan.budgets[term.budget];
            let price = budget.price(term.weight.saturating_mul(exponent));
            // Where a range has no end, all the sums in it are alike.
            let enough = budget.greatest.unwrap_or(budget.least);
            self.spent[term.budget] = self.spent_before[at].saturating_add(price).min(enough);
        }
        self.allows(depth, exponent)
    }

    #[inline]
    fn leave(&mut self, depth: usize) {
        let level = &self.plan.levels[depth];
        self.index[level.variable] = T::default();
        for at in level.terms.clone() {
            self.spent[self.plan.terms[at].budget] = self.spent_before[at];
        }
        if self.frames[depth].verdicts == self.verdicts {
            self.remember_dead(depth);
        }
    }

    /// Puts `exponent` in the index, and asks the predicate.
    #[inline]
    fn allows(&mut self, depth: usize, exponent: u64) -> bool {
        let held = i128::from(exponent).min(T::LANE_MAX);
        self.index[self.plan.levels[depth].variable] = T::from_wide(held);
        let allowed = self.predicate.is_none_or(|predicate| predicate(&self.index));
        self.verdicts += u64::from(!allowed);
        allowed
    }

    /// Yields as much of a run as the norms, taken exactly, and the predicate allow.
    fn finish(
        &mut self,
        depth: usize,
        first: u64,
        mut last: u64,
        found: Found<T>,
    ) -> Result<(), Refusal> {
        self.verdicts += 1;
        while !self.is_within_norms(depth, last) {
            if last == first {
                return self.count_dead_end();
            }
            last -= 1;
        }
        let (variable, limit) = (self.plan.levels[depth].variable, table_limit(self.index.len()));
        let vacancies = (limit - self.len) as u64;
        if self.predicate.is_some() {
            // One exponent too many is enough for a refusal.
            let too_large = (T::LANE_MAX as u64).saturating_add(1).max(first);
            last = last.min(first.saturating_add(vacancies)).min(too_large);
            let refused = (first.max(1)..=last).find(|&exponent| !self.allows(depth, exponent));
            self.index[variable] = T::default();
            match refused {
                Some(exponent) if exponent == first => return self.count_dead_end(),
                Some(exponent) => last = exponent - 1,
                None => {}
            }
        }
        Refusal::unless_fits::<T>(self.largest_above(depth).max(last).into())?;
        if last - first >= vacancies {
            return Err(Refusal::TooLarge { limit });
        }
        self.len += (last - first) as usize + 1;
        found(&self.index, variable, first..=last)
    }

    /// The search prices a norm a little low, so it has ruled out no member, and may have let in a
    /// few that are none.
    #[inline]
    fn is_within_norms(&mut self, depth: usize, exponent: u64) -> bool {
        let Plan { budgets, levels, terms, .. } = &mut self.plan;
        budgets.iter_mut().enumerate().all(|(at, budget)| {
            let Some(norm) = &mut budget.norm else { return true };
            let weighted = |level: &Level, exponent: u64| {
                let term = terms[level.terms.clone()].iter().find(|term| term.budget == at);
                term.map_or(0, |term| term.weight * exponent)
            };
            let here = weighted(&levels[depth], exponent);
            norm.is_surely_within(self.spent[at] + norm.price(here), depth + 1) || {
                let above = levels.iter().zip(&self.frames[..depth]);
                let above = above.filter(|(_, frame)| frame.exponent > 0);
                let above = above.map(|(level, frame)| weighted(level, frame.exponent));
                norm.is_within(above.chain([here]))
            }
        })
    }

    #[inline]
    fn largest_above(&self, depth: usize) -> u64 {
        depth.checked_sub(1).map_or(0, |above| self.frames[above].largest)
    }

    fn count_dead_end(&mut self) -> Result<(), Refusal> {
        self.dead_ends += self.spent.len();
        if self.dead_ends > MOST_DEAD_ENDS { Err(Refusal::TooSparse) } else { Ok(()) }
    }

    /// All that the levels from `depth` on can know of those before.
    fn note_state(&mut self, depth: usize) {
        self.state[0] = depth as u64;
        for (at, budget) in self.plan.budgets.iter().enumerate() {
            self.state[at + 1] = if depth < budget.end { self.spent[at] } else { 0 };
        }
    }

    fn is_dead(&mut self, depth: usize) -> bool {
        self.note_state(depth);
        self.dead.rank(&self.state).is_some()
    }

    fn remember_dead(&mut self, depth: usize) {
        if self.dead.exponents().len() < MOST_REMEMBERED_WORDS {
            self.note_state(depth);
            // Without the memory for it, the search is only slower.
            let _ = self.dead.insert(&self.state);
        }
    }
}
