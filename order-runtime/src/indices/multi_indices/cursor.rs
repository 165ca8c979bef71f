//! Stepping from one vector of a [`Simplex`] to its neighbour, in constant amortised time.

use super::lanes::Lanes;
use super::simplex::{Simplex, place};
use crate::base::exponent::{Exponent, Exponents};
use crate::kernel::array::unroll::{UNROLLED, unroll};

/// A vector of the set, on a walk in one direction.
#[derive(Clone, Copy, Debug)]
pub(super) struct Cursor<T, const N: usize> {
    x: Lanes<T, N>,
    sum: usize,
    /// From this step on, every exponent but the last is zero. It rises by at most one a move, and
    /// scans lower it, which is what bounds them.
    zeros_from: usize,
    /// Within a slice, most moves take a unit between the last two exponents. In a word, that is
    /// adding `stride` while the lane under `source` lasts, whichever the order is.
    source: u64,
    stride: u64,
}

impl<T: Exponent, const N: usize> Cursor<T, N> {
    pub(super) fn unused() -> Self {
        Cursor { x: Lanes::zero(), sum: 0, zeros_from: N.saturating_sub(1), source: 0, stride: 0 }
    }

    /// `start` must be in the set.
    #[inline(always)]
    pub(super) fn new(set: &Simplex, start: [T; N], backwards: bool) -> Self {
        let mut cursor = Self::unused();
        for (at, exponent) in start.into_iter().enumerate() {
            cursor.x.add(at, exponent.to_wide());
            cursor.sum += exponent.to_wide() as usize;
        }
        if Lanes::<T, N>::IN_WORD && set.graded && N >= 2 {
            let unit = |from_end| 1u64 << (place::<N>(set.mirrored, N - from_end) * T::LANE_BITS);
            let (from, to) =
                if set.lex_descends != backwards { (unit(2), unit(1)) } else { (unit(1), unit(2)) };
            (cursor.source, cursor.stride) = (from * T::LANE_MAX as u64, to.wrapping_sub(from));
        }
        cursor
    }

    /// Returns the vector, and moves on. Past the end of the set it holds nothing of use.
    #[inline(always)]
    pub(super) fn take(&mut self, set: &Simplex, backwards: bool) -> [T; N] {
        let index = self.x.to_array();
        if Lanes::<T, N>::IN_WORD && self.x.word & self.source != 0 {
            self.x.word = self.x.word.wrapping_add(self.stride);
        } else if N > 0 && set.mirrored {
            View::<T, N, true>(self).step(set, backwards);
        } else if N > 0 {
            View::<T, N, false>(self).step(set, backwards);
        }
        index
    }
}

/// A cursor whose exponents are numbered as the order reads them.
struct View<'a, T, const N: usize, const MIRRORED: bool>(&'a mut Cursor<T, N>);

impl<T: Exponent, const N: usize, const MIRRORED: bool> View<'_, T, N, MIRRORED> {
    #[inline(always)]
    fn get(&self, step: usize) -> usize {
        self.0.x.get(place::<N>(MIRRORED, step))
    }

    #[inline(always)]
    fn add(&mut self, step: usize, change: i128) {
        self.0.x.add(place::<N>(MIRRORED, step), change);
    }

    /// Returns what was there.
    #[inline(always)]
    fn empty(&mut self, step: usize) -> usize {
        let exponent = self.get(step);
        self.add(step, -(exponent as i128));
        exponent
    }

    #[inline(always)]
    fn step(&mut self, set: &Simplex, backwards: bool) {
        let (last, sum) = (N - 1, self.0.sum);
        let next_sum =
            if set.sums_descend == backwards { sum.wrapping_add(1) } else { sum.wrapping_sub(1) };
        match (set.graded, set.lex_descends != backwards) {
            (true, true) => {
                if !self.lower(0) {
                    self.begin_slice(last, 0, next_sum);
                }
            }
            (true, false) => {
                if !self.raise(None) {
                    self.begin_slice(0, last, next_sum);
                }
            }
            (false, true) if self.get(last) > 0 && sum > set.least => {
                self.add(last, -1);
                self.0.sum -= 1;
            }
            (false, true) => drop(self.lower(set.greatest - sum)),
            (false, false) if sum < set.greatest => {
                self.add(last, 1);
                self.0.sum += 1;
            }
            (false, false) => drop(self.raise(Some(set.least))),
        }
    }

    #[inline(always)]
    fn begin_slice(&mut self, emptied: usize, filled: usize, sum: usize) {
        self.empty(emptied);
        self.add(filled, sum as i128);
        (self.0.sum, self.0.zeros_from) = (sum, 1.min(N - 1));
    }

    /// Calls `act` at the last nonzero exponent from step `FIRST` on, not counting the very last.
    #[inline(always)]
    fn at_last_nonzero<const FIRST: usize>(&mut self, act: impl Fn(&mut Self, usize)) -> bool {
        if const { N > UNROLLED } {
            let step = (FIRST..self.0.zeros_from).rfind(|&step| self.get(step) > 0);
            return step.map(|step| act(self, step)).is_some();
        }
        // Each copy of `act` gets a constant step, so nothing forces the vector into memory.
        let scanned = unroll!(
            [T; N],
            FIRST..if N > FIRST { N - 1 } else { FIRST },
            false,
            (self, false),
            |state, step| {
                let (view, done) = state;
                if done || view.get(step) == 0 {
                    return (view, done);
                }
                act(view, step);
                (view, true)
            }
        );
        scanned.1
    }

    /// To the greatest vector that is less before the last step and whose sum is `extra` more.
    #[inline(always)]
    fn lower(&mut self, extra: usize) -> bool {
        self.at_last_nonzero::<0>(
            #[inline(always)]
            |view, step| {
                let tail = view.empty(N - 1);
                view.add(step, -1);
                view.add(step + 1, (tail + 1 + extra) as i128);
                (view.0.sum, view.0.zeros_from) = (view.0.sum + extra, (step + 2).min(N - 1));
            },
        )
    }

    /// To the least vector that is greater and has the same sum, or any sum down to `least`.
    #[inline(always)]
    fn raise(&mut self, least: Option<usize>) -> bool {
        if N > 1 && self.get(N - 1) > 0 {
            self.carry(N - 1, least);
            return true;
        }
        self.at_last_nonzero::<1>(
            #[inline(always)]
            |view, step| view.carry(step, least),
        )
    }

    /// Moves one unit from the last nonzero exponent to the step before, and the rest to the end.
    #[inline(always)]
    fn carry(&mut self, step: usize, least: Option<usize>) {
        let rest = self.empty(step) - 1;
        let dropped = least.map_or(0, |least| rest.min(self.0.sum - least));
        self.add(step - 1, 1);
        self.add(N - 1, (rest - dropped) as i128);
        (self.0.sum, self.0.zeros_from) = (self.0.sum - dropped, step);
    }
}
