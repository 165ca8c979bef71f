//! Finding the members of a shape, without visiting a grid and without recursion.
//!
//! Each level tries the exponents that the budgets leave it, and the last yields them as one run.
//! With upper bounds alone, every choice leads to a member. So it does with one range of sums as
//! wide as the least weight. Other lower bounds make a knapsack problem: choices are pruned by
//! common divisors and by what the later levels can reach, dead ends are remembered or ruled out by
//! [`Shortcuts`], and the effort is bounded.

use super::budgets::{Budgets, Choices};
use super::plan::Plan;
use super::predicates::{Predicates, gap_below};
use super::shape::Shape;
use super::shortcuts::Shortcuts;
use crate::base::exponent::UnsignedExponent;
use crate::base::memory::filled;
use crate::indices::error::IndexSetError::{self, *};
use crate::indices::table::Table;
use alloc::vec::Vec;

/// The effort that may lead to no member. A unit is the work of one bound at one level, some
/// nanoseconds, so a search is given up within about two seconds.
const MOST_WASTE: usize = 1 << 28;
/// The effort of a look-up among the dead ends, which misses the cache.
const RECALLING: usize = 24;
/// The effort of an exact verdict on a norm, in big integers.
const DECIDING: usize = 1 << 15;
const MOST_REMEMBERED_WORDS: usize = 1 << 21;
/// The waste at which shortcuts are first worked out. Better ones follow each time it has grown eightfold.
const FIRST_PATIENCE: usize = 1 << 10;
/// They may list one sum for so much waste, so they cost less than was lost, and at most 16 MB.
const WASTE_PER_SUM: usize = 16;
/// So many exponents are stepped over in one unit of effort.
const SCANNED_PER_UNIT: u64 = 4;

/// Takes a member, and the variables and exponents that are not zero in it, in no order.
type Found<'f, T> = &'f mut dyn FnMut(&[T], &[(usize, u64)]) -> Result<(), IndexSetError>;

/// How large a set is, or may be.
#[derive(Clone, Copy, Default)]
pub(crate) struct Size {
    pub(crate) indices: usize,
    /// The exponents that are not zero.
    pub(crate) pairs: usize,
}

/// Where the search stands at one level.
#[derive(Clone, Copy)]
struct Frame {
    depth: usize,
    exponent: u64,
    last: u64,
    /// The search's `verdicts` when the level was entered.
    verdicts: u64,
}

pub(crate) struct Search<'a, T> {
    budgets: Budgets,
    predicates: &'a Predicates<'a, T>,
    /// An exponent that `T` cannot hold stands here as the largest that it can.
    index: Vec<T>,
    /// The variables whose exponents are not zero, with those, by level.
    chosen: Vec<(usize, u64)>,
    frames: Vec<Frame>,
    /// For each term, what was spent before its level.
    spent_before: Vec<i128>,
    size: Size,
    limit: Size,
    /// Counts the runs reached and the predicates' refusals. Where it stands still, the budgets
    /// alone are to blame, and would be again.
    verdicts: u64,
    /// States from which no member can be reached.
    dead: Table<u64>,
    state: Vec<u64>,
    waste: usize,
    /// The waste at which better shortcuts are due.
    patience: usize,
    shortcuts: Option<Shortcuts>,
}

impl<'a, T: UnsignedExponent> Search<'a, T> {
    /// The search will refuse a set past `limit`.
    pub(crate) fn new(
        shape: &Shape,
        predicates: &'a Predicates<'a, T>,
        limit: Size,
    ) -> Result<Self, IndexSetError> {
        let mut shape = shape.clone();
        shape.caps.resize(shape.dimension, None);
        if let Err(variable) = shape.find_caps()
            && predicates.closed.is_empty()
        {
            // The set is finite after all if the bounds on the other variables leave nothing.
            let is_open = |at: &usize| shape.caps[*at].is_none();
            let open: Vec<_> = (0..shape.dimension).filter(is_open).collect();
            shape.bounds.retain(|bound| open.iter().all(|&at| bound.weight(at) == 0));
            open.iter().for_each(|&at| shape.caps[at] = Some(0));
            let (no_predicates, nothing) = (Predicates::<T>::default(), Size::default());
            Search::new(&shape, &no_predicates, nothing)?
                .run(None)
                .or(Err(Infinite { variable }))?;
            shape.empty();
        }
        let (dimension, plan) = (shape.dimension, Plan::new(shape)?);
        let spent = filled(0, plan.budgets.len()).ok_or(NoMemory)?;
        Ok(Search {
            predicates,
            index: filled(T::default(), dimension).ok_or(NoMemory)?,
            chosen: Vec::new(),
            frames: Vec::new(),
            spent_before: filled(0, plan.terms.len()).ok_or(NoMemory)?,
            size: Size::default(),
            limit,
            verdicts: 0,
            dead: Table::empty(spent.len() + 1),
            state: Vec::new(),
            waste: 0,
            patience: FIRST_PATIENCE,
            shortcuts: None,
            budgets: Budgets { plan, spent, effort: 0.into() },
        })
    }

    /// Gives the members to `found`, in no particular order. Without it they are only counted,
    /// which is cheap, and makes a refusal quick and free of memory.
    pub(crate) fn run(&mut self, mut found: Option<Found<T>>) -> Result<Size, IndexSetError> {
        (self.size, self.waste) = (Size::default(), 0);
        if !self.budgets.are_met_before(0) || !self.predicates.allow(&self.index) {
            return Ok(self.size);
        }
        if self.budgets.plan.levels.is_empty() {
            return self.offer(&mut found).map(|()| self.size);
        }
        let mut next = Some(0);
        while let Some(depth) = next {
            next = match self.budgets.choices(depth) {
                Choices::Skip(later) => self.count_waste(1).map(|()| Some(later))?,
                Choices::Open(first, last) if !self.is_dead(depth) => {
                    self.enter(depth, last);
                    if first == 0 || self.choose(first)? { Some(depth + 1) } else { self.leave() }
                }
                Choices::Final(first, last) => {
                    self.finish(depth, first, last, &mut found).map(|()| None)?
                }
                Choices::None | Choices::Open(..) => self.count_dead_end().map(|()| None)?,
            };
            while let (None, Some(&Frame { depth, exponent, last, .. })) =
                (next, self.frames.last())
            {
                let goes_on = exponent < last && self.advance(depth, exponent, last)?;
                next = if goes_on { Some(depth + 1) } else { self.leave() };
            }
        }
        Ok(self.size)
    }

    /// Starts a level at the exponent zero.
    #[inline]
    fn enter(&mut self, depth: usize, last: u64) {
        self.frames.push(Frame { depth, exponent: 0, last, verdicts: self.verdicts });
        let Budgets { plan, spent, .. } = &self.budgets;
        for at in plan.levels[depth].terms.clone() {
            self.spent_before[at] = spent[plan.terms[at].budget];
        }
    }

    /// Takes `exponent` at the level entered last. Returns whether the predicates allow it.
    #[inline(always)]
    fn choose(&mut self, exponent: u64) -> Result<bool, IndexSetError> {
        let frame = self.frames.last_mut().expect("a level has been entered");
        frame.exponent = exponent;
        let level = &self.budgets.plan.levels[frame.depth];
        let variable = level.variable;
        for at in level.terms.clone() {
            self.budgets.spend(at, self.spent_before[at], exponent);
        }
        self.allows(variable, exponent)
    }

    /// Takes the next exponent that has any hope. Returns whether there is one, and it is allowed.
    #[inline(always)]
    fn advance(&mut self, depth: usize, exponent: u64, last: u64) -> Result<bool, IndexSetError> {
        let Some(shortcuts) = &self.shortcuts else { return self.choose(exponent + 1) };
        let (step, scanned) = shortcuts.step(&self.budgets, depth, last - exponent);
        self.count_waste((scanned / SCANNED_PER_UNIT) as usize)?;
        Ok(step <= (last - exponent).into() && self.choose(exponent + step as u64)?)
    }

    /// Undoes the level entered last. There is then no level to go on to.
    #[inline]
    fn leave(&mut self) -> Option<usize> {
        let Frame { depth, verdicts, .. } = self.frames.pop()?;
        self.clear(self.budgets.plan.levels[depth].variable);
        let Budgets { plan, spent, .. } = &mut self.budgets;
        for at in plan.levels[depth].terms.clone() {
            spent[plan.terms[at].budget] = self.spent_before[at];
        }
        if verdicts == self.verdicts
            && self.dead.exponents().len() < MOST_REMEMBERED_WORDS
            && self.note_state(depth)
        {
            // Without the memory for it, the search is only slower.
            let _ = self.dead.insert(&self.state);
        }
        None
    }

    /// Puts `exponent`, which is not zero, in the index, and asks the predicates.
    #[inline(always)]
    fn allows(&mut self, variable: usize, exponent: u64) -> Result<bool, IndexSetError> {
        self.clear(variable);
        self.chosen.push((variable, exponent));
        self.index[variable] = T::from_wide(i128::from(exponent).min(T::LANE_MAX));
        if self.predicates.allow(&self.index) {
            return Ok(true);
        }
        self.verdicts += 1;
        self.count_waste(1).map(|()| false)
    }

    #[inline]
    fn clear(&mut self, variable: usize) {
        self.chosen.pop_if(|last| last.0 == variable);
        self.index[variable] = T::default();
    }

    /// Yields as much of a run as the norms, taken exactly, and the predicates allow.
    fn finish(
        &mut self,
        depth: usize,
        first: u64,
        mut last: u64,
        found: &mut Option<Found<T>>,
    ) -> Result<(), IndexSetError> {
        self.verdicts += 1;
        let variable = self.budgets.plan.levels[depth].variable;
        while !self.budgets.is_within_norms(&self.chosen, (variable, last)) {
            self.count_waste(DECIDING)?;
            if last == first {
                return Ok(());
            }
            last -= 1;
        }
        let largest = self.chosen.iter().fold(0, |largest, pair| pair.1.max(largest));
        if found.is_none() && self.predicates.len() == 0 {
            IndexSetError::check_exponent::<T>(largest.max(last).into())?;
            let indices = usize::try_from(last - first).unwrap_or(usize::MAX).saturating_add(1);
            let pairs = indices.saturating_mul(self.chosen.len() + 1) - usize::from(first == 0);
            return self.count(Size { indices, pairs });
        }
        for exponent in first..=last {
            if exponent > 0 && !self.allows(variable, exponent)? {
                if exponent == first {
                    self.count_dead_end()?;
                }
                break;
            }
            IndexSetError::check_exponent::<T>(largest.max(exponent).into())?;
            self.offer(found)?;
        }
        self.clear(variable);
        Ok(())
    }

    /// The index is within every bound but the filters.
    #[inline]
    fn offer(&mut self, found: &mut Option<Found<T>>) -> Result<(), IndexSetError> {
        if !self.predicates.filters.iter().all(|keeps| keeps(&self.index)) {
            return self.count_dead_end();
        }
        self.count(Size { indices: 1, pairs: self.chosen.len() })?;
        let Some(found) = found else { return Ok(()) };
        let (variables, predicates) = (self.chosen.iter().map(|pair| pair.0), self.predicates);
        if !predicates.closed.is_empty()
            && let Some(variable) = gap_below(&mut self.index, variables, |x| predicates.allow(x))
        {
            let exponent = self.index[variable].to_wide() as u64 - 1;
            return Err(NotDownwardClosed { variable, exponent });
        }
        found(&self.index, &self.chosen)
    }

    #[inline]
    fn count(&mut self, more: Size) -> Result<(), IndexSetError> {
        self.budgets.effort.set(0);
        self.size.indices = self.size.indices.saturating_add(more.indices);
        self.size.pairs = self.size.pairs.saturating_add(more.pairs);
        match (self.size.indices > self.limit.indices, self.size.pairs > self.limit.pairs) {
            (true, _) => Err(TooLarge { limit: self.limit.indices }),
            (_, true) => Err(TooManyPairs { limit: self.limit.pairs }),
            _ => Ok(()),
        }
    }

    /// All the effort since the last member or dead end was in vain.
    fn count_dead_end(&mut self) -> Result<(), IndexSetError> {
        self.count_waste(self.budgets.effort.take().saturating_add(self.budgets.spent.len() + 1))
    }

    #[inline]
    fn count_waste(&mut self, effort: usize) -> Result<(), IndexSetError> {
        self.waste = self.waste.saturating_add(effort);
        if self.waste > self.patience { self.lose_patience() } else { Ok(()) }
    }

    #[cold]
    fn lose_patience(&mut self) -> Result<(), IndexSetError> {
        if self.waste > MOST_WASTE {
            return Err(TooSparse);
        }
        self.shortcuts = Shortcuts::new(&self.budgets.plan, self.patience / WASTE_PER_SUM);
        self.patience = MOST_WASTE.min(self.patience * 8);
        Ok(())
    }

    #[inline]
    fn is_dead(&mut self, depth: usize) -> bool {
        self.shortcuts.as_ref().is_some_and(|shortcuts| shortcuts.rule_out(&self.budgets, depth))
            || self.dead.len() > 0
                && self.note_state(depth)
                && self.dead.rank(&self.state).is_some()
    }

    /// Notes all that the levels from `depth` on can know of those before. Returns whether every
    /// sum fits its word.
    fn note_state(&mut self, depth: usize) -> bool {
        let Budgets { plan, spent, .. } = &self.budgets;
        self.budgets.charge(RECALLING + spent.len());
        let words = plan.budgets.iter().zip(spent).map_while(|(budget, &spent)| {
            i64::try_from(if depth < budget.end { spent } else { 0 }).ok()
        });
        self.state.clear();
        self.state.push(depth as u64);
        self.state.extend(words.map(i64::cast_unsigned));
        self.state.len() == self.dead.dimension()
    }
}
