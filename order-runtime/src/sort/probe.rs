//! Guessing, from a few comparisons, how a list is arranged. A wrong guess costs only time.

use super::thresholds::{FEWEST_PROBED, FEWEST_PROBES, MOST_APPENDED, PROBES_PER_RUN};
use crate::base::hash::MULTIPLIER;
use core::cmp::Ordering::{self, Equal, Greater};

/// What a list looks like.
#[derive(Clone, Copy, PartialEq)]
pub(crate) enum Pattern {
    /// But perhaps for the last few.
    Sorted,
    Reversed,
    FewRuns,
    Shuffled,
}

/// Gives one place in each of `count` equal stretches of `0..len`. Steps of the golden ratio vary the
/// place within the stretch, lest the list repeat with that period.
#[inline(always)]
pub(crate) fn spread(len: usize, count: usize) -> impl Fn(usize) -> usize {
    let stretch = len / count;
    let fraction = |at: usize| u64::from((at as u32 + 1).wrapping_mul((MULTIPLIER >> 32) as u32));
    move |at| at * stretch + (fraction(at).wrapping_mul(stretch as u64) >> 32) as usize
}

/// Walks from the first row to the last by leaps and single steps in turn, and counts how often
/// the direction turns. A shuffle turns it at most steps, and the end of a sorted run twice.
#[inline(always)]
pub(crate) fn pattern(
    len: usize,
    most_runs: usize,
    compare: impl Fn(usize, usize) -> Ordering,
) -> Pattern {
    debug_assert!(len >= FEWEST_PROBED);
    let len = len - MOST_APPENDED;
    let probes = (len.isqrt() / 2).clamp(FEWEST_PROBES, PROBES_PER_RUN * most_runs);
    let most_turns = (2 * (most_runs - 1)).min(probes / 2);
    let (mut from, mut direction, mut turns) = (0, Equal, 0);
    let pair = spread(len / 2 - 1, probes);
    for probe in 0..=probes {
        let to = if probe < probes { 2 * pair(probe) + 1 } else { len - 1 };
        for step in [compare(from, to - 1), compare(to - 1, to)] {
            turns += usize::from(step as i8 * (direction as i8) < 0);
            direction = step.then(direction);
        }
        if turns > most_turns {
            return Pattern::Shuffled;
        }
        from = to;
    }
    match (turns, direction) {
        (0, Greater) => Pattern::Reversed,
        (0, _) => Pattern::Sorted,
        _ => Pattern::FewRuns,
    }
}
