//! The first indices by a cost, found best first.

use super::set::IndexSet;
use crate::base::exponent::UnsignedExponent;
use crate::base::memory;
use crate::indices::error::IndexSetError::{self, *};
use crate::indices::natural::table_limit;
use crate::indices::table::Table;
use crate::order::SliceOrder;
use alloc::collections::BinaryHeap;
use alloc::vec::Vec;
use core::cmp::{Ordering, Reverse};

/// How many more indices than were asked for may be held to break a tie: about a second's work.
const MOST_TIES: usize = 1 << 20;

impl<T: UnsignedExponent> IndexSet<T> {
    /// The first `count` indices by `cost`, ranked by it, with ties ascending in `order`.
    ///
    /// The cost must never fall as an exponent grows. It is asked about each member's `dimension`
    /// upper neighbours. Ties are exact: costs that differ by a rounding do not tie.
    ///
    /// ```
    /// use monomial_order::{IndexSet, IndexSetError, order};
    ///
    /// let cost = |x: &[u8]| f64::from(x[0]) + 1.5 * f64::from(x[1]);
    /// let set = IndexSet::cheapest(2, 5, cost, &order!(grsymlex))?;
    /// assert!(set.iter().eq([[0, 0], [1, 0], [0, 1], [2, 0], [1, 1]]));
    /// # Ok::<(), IndexSetError>(())
    /// ```
    ///
    /// # Errors
    ///
    /// If a cost is NaN, or is seen to fall; if the order does not fit `dimension`; if `count` is
    /// past the limits; if an index past the range of `T` might be among the first; if the order is
    /// not global and too many indices tie; or if memory cannot be had.
    pub fn cheapest(
        dimension: usize,
        count: usize,
        mut cost: impl FnMut(&[T]) -> f64,
        order: &impl SliceOrder,
    ) -> Result<Self, IndexSetError> {
        IndexSetError::check_order(order, dimension)?;
        let limit = table_limit(dimension);
        if count > limit {
            return Err(TooLarge { limit });
        }
        let frontier = Frontier {
            cost: &mut cost,
            compare: &|a, b| order.compare_fitting_slices(a, b),
            is_global: (0..dimension).all(|at| order.compare_sparse([(at, 1u8)], []).is_gt()),
            candidates: BinaryHeap::new(),
            cutoff: f64::INFINITY,
            kept: count,
            wanted: count,
            most_ties: count + MOST_TIES.min(limit),
        };
        Ok(IndexSet { table: frontier.list(dimension)?.into_compact()? })
    }
}

type Compare<'a, T> = &'a dyn Fn(&[T], &[T]) -> Ordering;

/// The indices next above those that are listed.
struct Frontier<'a, T> {
    cost: &'a mut dyn FnMut(&[T]) -> f64,
    compare: Compare<'a, T>,
    /// If not, an index may come before a lower one of the same cost.
    is_global: bool,
    candidates: BinaryHeap<Reverse<Candidate<'a, T>>>,
    /// Enough candidates cost no more than this.
    cutoff: f64,
    /// The candidates are thinned when they pass twice this number.
    kept: usize,
    /// How many indices are still to be listed.
    wanted: usize,
    most_ties: usize,
}

impl<T: UnsignedExponent> Frontier<'_, T> {
    fn list(mut self, dimension: usize) -> Result<Table<T>, IndexSetError> {
        let (mut table, mut tied) = (Table::empty(dimension), Vec::new());
        let zero = memory::filled(T::default(), dimension).ok_or(NoMemory)?;
        let cost = self.cost_of(&zero)?;
        self.add(cost, &zero)?;
        while self.wanted > 0
            && let Some(Reverse(mut next)) = self.candidates.pop()
        {
            self.expand(&mut next)?;
            self.check_ties(tied.len())?;
            let is_tied = self.candidates.peek().is_some_and(|other| other.0.cost == next.cost);
            tied.try_reserve(1).or(Err(NoMemory))?;
            tied.push(next);
            if self.is_global || !is_tied {
                tied.sort_unstable();
                for next in tied.drain(..).take(self.wanted) {
                    table.append(&next.index)?;
                    self.wanted -= 1;
                }
            }
        }
        Ok(table)
    }

    /// Checks every upper neighbour. Each is added only from below its last nonzero variable.
    fn expand(&mut self, member: &mut Candidate<T>) -> Result<(), IndexSetError> {
        let index = &mut member.index;
        let last = index.iter().rposition(|&exponent| exponent != T::default()).unwrap_or(0);
        for variable in 0..index.len() {
            let exponent = index[variable].to_wide();
            match IndexSetError::check_exponent::<T>(exponent as u128 + 1) {
                // Nothing above the last member can be wanted.
                Err(_) if self.is_global && self.wanted == 1 => continue,
                checked => checked?,
            }
            index[variable] = T::from_wide(exponent + 1);
            let cost = self.cost_of(index)?;
            if cost < member.cost {
                return Err(CostFalls { variable, exponent: exponent as u64 + 1 });
            }
            if variable >= last && cost <= self.cutoff {
                self.add(cost, index)?;
            }
            index[variable] = T::from_wide(exponent);
        }
        Ok(())
    }

    fn cost_of(&mut self, index: &[T]) -> Result<f64, IndexSetError> {
        // Adding zero makes the two zeros one.
        Some((self.cost)(index) + 0.0).filter(|cost| !cost.is_nan()).ok_or(CostIsNan)
    }

    fn add(&mut self, cost: f64, index: &[T]) -> Result<(), IndexSetError> {
        let copy = memory::collect(index.iter().copied()).ok_or(NoMemory)?;
        self.candidates.try_reserve(1).or(Err(NoMemory))?;
        self.candidates.push(Reverse(Candidate { cost, index: copy, compare: self.compare }));
        self.thin();
        self.check_ties(self.kept)
    }

    fn check_ties(&self, held: usize) -> Result<(), IndexSetError> {
        if held > self.most_ties { Err(TooManyTies { limit: self.most_ties }) } else { Ok(()) }
    }

    /// Drops those that `wanted` others come before, so that memory follows the count.
    fn thin(&mut self) {
        let wanted = self.wanted;
        if self.candidates.len() > 2 * self.kept.max(wanted) {
            let mut all = core::mem::take(&mut self.candidates).into_vec();
            self.cutoff = all.select_nth_unstable_by(wanted, |a, b| a.0.cmp(&b.0)).1.0.cost;
            all.truncate(if self.is_global { wanted } else { usize::MAX });
            all.retain(|candidate| candidate.0.cost <= self.cutoff);
            (self.kept, self.candidates) = (all.len(), all.into());
        }
    }
}

struct Candidate<'a, T> {
    cost: f64,
    index: Vec<T>,
    compare: Compare<'a, T>,
}

impl<T> Ord for Candidate<'_, T> {
    fn cmp(&self, other: &Self) -> Ordering {
        self.cost.total_cmp(&other.cost).then_with(|| (self.compare)(&self.index, &other.index))
    }
}

impl<T> PartialOrd for Candidate<'_, T> {
    fn partial_cmp(&self, other: &Self) -> Option<Ordering> {
        Some(self.cmp(other))
    }
}

impl<T> PartialEq for Candidate<'_, T> {
    fn eq(&self, other: &Self) -> bool {
        self.cmp(other).is_eq()
    }
}

impl<T> Eq for Candidate<'_, T> {}
