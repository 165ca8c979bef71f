//! Ruling out many dead ends at once, for a search that has met many.
//!
//! Both shortcuts look at one sum that must reach a lower bound, the *goal*. The *tail* is some last
//! levels, with a list of every sum that they can make. And the level before the goal's last steps over
//! the exponents that the last cannot complete.

use super::budgets::Budgets;
use super::plan::{Budget, Plan};
use crate::base::memory::with_capacity;
use alloc::vec::Vec;

/// A step over exponents stops after so many, so that its effort can be counted.
const LONGEST_SCAN: u64 = 1 << 20;
/// The effort of a step's divisions.
const STEPPING: usize = 4;

pub(super) struct Shortcuts {
    /// The goal's place among the budgets.
    goal: usize,
    /// The tail's first level.
    tail_depth: usize,
    /// Ascending.
    tail_sums: Vec<u64>,
    /// The level that steps, unless it could never step over anything.
    stepping_depth: Option<usize>,
}

impl Shortcuts {
    /// The tail is as long as listing `effort` sums allows. `None` without a goal or the memory.
    pub(super) fn new(plan: &Plan, mut effort: usize) -> Option<Self> {
        let mut bounds = plan.budgets.iter().map(|budget| &budget.bound);
        let goal = bounds.position(|bound| bound.has_goal() && !bound.is_signed())?;
        let (mut tail_depth, mut tail_sums) = (plan.budgets[goal].end, alloc::vec![0]);
        // A range with no upper end needs no tail, since the greatest sum alone decides.
        while let Ok(greatest) = u64::try_from(plan.budgets[goal].greatest)
            && let Some(depth) = tail_depth.checked_sub(1)
        {
            let (weight, cap) = (plan.weight(goal, depth) as u64, plan.levels[depth].cap);
            let exponents =
                |sum: u64| 0..=(greatest - sum).checked_div(weight).unwrap_or(0).min(cap);
            let lens = tail_sums.iter().map(|&sum| exponents(sum).size_hint().0);
            let len = lens.fold(0, usize::saturating_add);
            let Some(left) = effort.checked_sub(len) else { break };
            let mut sums = with_capacity(len)?;
            for &sum in &tail_sums {
                sums.extend(exponents(sum).map(|exponent| sum + exponent * weight));
            }
            sums.sort_unstable();
            sums.dedup();
            (tail_depth, tail_sums, effort) = (depth, sums, left);
        }
        let Budget { least, greatest, end, .. } = plan.budgets[goal];
        let has_norm = plan.budgets.iter().any(|budget| budget.norm.is_some());
        let stepping_depth = end.checked_sub(2).filter(|&depth| {
            let has_gaps = plan.weight(goal, depth + 1) > greatest - least + 1;
            plan.weight(goal, depth) > 0 && (has_gaps || has_norm)
        });
        Some(Shortcuts { goal, tail_depth, tail_sums, stepping_depth })
    }

    /// Whether the tail starts at `depth`, and has no sum that would meet the goal.
    #[inline]
    pub(super) fn rule_out(&self, budgets: &Budgets, depth: usize) -> bool {
        depth == self.tail_depth && {
            budgets.charge(self.tail_sums.len().ilog2() as usize);
            let (missing, room) = budgets.left(self.goal);
            let enough = self.tail_sums.partition_point(|&sum| i128::from(sum) < missing);
            self.tail_sums.get(enough).is_none_or(|&sum| i128::from(sum) > room)
        }
    }

    /// How far the exponent at `depth` must rise to have any hope, from 1 to past `most`; and how
    /// many exponents were looked at one by one.
    #[inline]
    pub(super) fn step(&self, budgets: &Budgets, depth: usize, most: u64) -> (u128, u64) {
        if self.stepping_depth != Some(depth) {
            return (1, 0);
        }
        budgets.charge(STEPPING);
        let weight = |depth| budgets.plan.weight(self.goal, depth);
        let (here, last, (missing, room)) =
            (weight(depth), weight(depth + 1), budgets.left(self.goal));
        // A greater exponent here leaves the last level no more of any norm than it has now.
        let reach = last.saturating_mul(budgets.most_within_norms(depth + 1).into());
        let step = if missing > reach { (missing - reach - 1) / here + 1 } else { 1 };
        let Some(scan) = u64::try_from(step).ok().and_then(|step| most.checked_sub(step)) else {
            return (step as u128, 0);
        };
        // The last level fills the room but for a remainder, which must fit in the range's width.
        let (stride, width) =
            ((here % last) as u64, u64::try_from(room - missing).unwrap_or(u64::MAX));
        let (mut rest, back) = ((room - step * here).rem_euclid(last) as u64, last as u64 - stride);
        let mut scanned = 0;
        while rest > width && scanned <= scan.min(LONGEST_SCAN) {
            rest = rest.checked_sub(stride).unwrap_or(rest.wrapping_add(back));
            scanned += 1;
        }
        (step as u128 + u128::from(scanned), scanned)
    }
}
