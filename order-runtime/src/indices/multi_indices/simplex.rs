//! The sets of the named orders: rank and unrank by sums of binomials.
//!
//! Everything is worked out for orders that read the coordinates from the first. The others are
//! the same with the coordinates mirrored.

use crate::base::exponent::Exponent;
use crate::description::{Run, Sum};
use crate::indices::count::{below, quick_sums, quickly_below};
use crate::indices::natural::last_where;

/// The vectors with sums in `least..=greatest`, of which there are `len`, in a named order.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(super) struct Simplex {
    pub(super) least: usize,
    pub(super) greatest: usize,
    pub(super) len: usize,
    pub(super) mirrored: bool,
    pub(super) graded: bool,
    /// Slices come greatest sum first.
    pub(super) sums_descend: bool,
    /// Within a slice, or throughout if not graded, the lexicographically greatest comes first.
    pub(super) lex_descends: bool,
    /// Whether every count is within reach of `quickly_below`.
    quick: bool,
    /// How many sums from `least` on take the fastest way to their rank: all or none.
    quick_graded_sums: u64,
    formula: GradedFormula,
}

/// The rank of a vector in a graded order is `constant ± under_edge ± greater`. The vectors of its sum
/// are its *slice*, and `greater` counts those of them that are greater in lex. `under_edge` counts the
/// vectors of smaller sums, with or without the slice. The signs are data, so that one formula without
/// a branch serves ascending and descending sums and ties.
#[derive(Clone, Copy, Debug, PartialEq)]
struct GradedFormula {
    /// 1 if `under_edge` includes the slice, and 0 if not.
    edge: u64,
    /// Zero to add `under_edge`, or all ones to subtract it. XOR with all ones gives `-n - 1`, and
    /// `edge` and `constant` allow for the 1.
    flip_edge: u64,
    /// The same for `greater`.
    flip_greater: u64,
    constant: u64,
}

/// The place of the coordinate that is read at `step`.
#[inline(always)]
pub(super) const fn place<const N: usize>(mirrored: bool, step: usize) -> usize {
    if mirrored { N - 1 - step } else { step }
}

impl Simplex {
    /// The set must not be empty.
    pub(super) fn new<const N: usize>(
        (sum, run): (Option<Sum>, Run),
        least: usize,
        greatest: usize,
        len: usize,
    ) -> Self {
        let sums_descend = sum.is_some_and(|sum| sum.descending);
        let (mirrored, graded, lex_descends) = (run.from_last, sum.is_some(), run.descending);
        let quick = greatest.saturating_add(1) < quick_sums::<N>();
        let formula = GradedFormula {
            edge: (sums_descend == lex_descends).into(),
            flip_edge: u64::from(sums_descend).wrapping_neg(),
            flip_greater: u64::from(!lex_descends).wrapping_neg(),
            constant: match sums_descend {
                true => (below(N, greatest as u128 + 1) as u64).wrapping_add(1),
                false => (below(N, least as u128) as u64).wrapping_neg(),
            },
        };
        let quick_graded_sums = if quick && graded { (greatest - least + 1) as u64 } else { 0 };
        Simplex {
            least,
            greatest,
            len,
            mirrored,
            graded,
            sums_descend,
            lex_descends,
            quick,
            quick_graded_sums,
            formula,
        }
    }

    /// How far the sum of `x` is past `least`; huge if it is short of it.
    #[inline(always)]
    fn excess<T: Exponent, const N: usize>(&self, x: &[T; N]) -> Option<u64> {
        let sum: i128 = x.iter().map(|exponent| exponent.to_wide()).sum();
        Some(u64::try_from(sum).ok()?.wrapping_sub(self.least as u64))
    }

    #[inline(always)]
    pub(super) fn contains<T: Exponent, const N: usize>(&self, x: &[T; N]) -> bool {
        self.excess(x).is_some_and(|excess| excess <= (self.greatest - self.least) as u64)
    }

    /// A rank fits, so the counts on the way to it may wrap.
    #[inline(always)]
    pub(super) fn rank<T: Exponent, const N: usize>(&self, x: &[T; N]) -> Option<usize> {
        if const { quick_sums::<N>() > 0 } && self.excess(x)? < self.quick_graded_sums {
            return Some(match self.mirrored {
                false => self.graded_rank(x, false, quickly_below::<N>),
                true => self.graded_rank(x, true, quickly_below::<N>),
            });
        }
        self.other_rank(x)
    }

    #[inline(never)]
    fn other_rank<T: Exponent, const N: usize>(&self, x: &[T; N]) -> Option<usize> {
        // The one sum that can have wrapped to 0 is one past `u64::MAX`, in one dimension, where
        // the count wraps to 0 as well.
        let below = |dimension, sum: u64| below(dimension, sum.into()) as u64;
        self.contains(x).then(|| match (self.graded && N > 0, self.quick) {
            (true, _) => self.graded_rank(x, self.mirrored, below),
            (false, true) => self.lex_rank(x, quickly_below::<N>),
            (false, false) => self.lex_rank(x, below),
        })
    }

    #[inline(always)]
    fn graded_rank<T: Exponent, const N: usize>(
        &self,
        x: &[T; N],
        mirrored: bool,
        below: impl Fn(usize, u64) -> u64,
    ) -> usize {
        let exponent = |step| x[place::<N>(mirrored, step)].to_wide() as u64;
        // A vector of the slice is greater if, after a common start, its tail has a smaller sum.
        let (mut greater, mut sum) = (0u64, exponent(N - 1));
        for tail in 1..N {
            greater = greater.wrapping_add(below(tail, sum));
            sum += exponent(N - 1 - tail);
        }
        let GradedFormula { edge, flip_edge, flip_greater, constant } = self.formula;
        let under_edge = below(N, sum.wrapping_add(edge));
        constant.wrapping_add(under_edge ^ flip_edge).wrapping_add(greater ^ flip_greater) as usize
    }

    #[inline(always)]
    fn lex_rank<T: Exponent, const N: usize>(
        &self,
        x: &[T; N],
        below: impl Fn(usize, u64) -> u64,
    ) -> usize {
        let (mut greater, mut head) = (0u64, 0);
        for step in 0..N {
            head += x[place::<N>(self.mirrored, step)].to_wide() as usize;
            let (room, shortfall) = self.room_after(head);
            let count =
                below(N - step, room as u64).wrapping_sub(below(N - step, shortfall as u64));
            greater = greater.wrapping_add(count);
        }
        if self.lex_descends { greater as usize } else { self.len - 1 - greater as usize }
    }

    /// For the vectors that pass a member at the coordinate where its sum reaches `head`: what
    /// their further sum must stay below, and below what it is too small.
    #[inline(always)]
    fn room_after(&self, head: usize) -> (usize, usize) {
        (self.greatest - head, self.least.saturating_sub(head).saturating_sub(1))
    }

    /// The first vector, or the last. Either has its whole sum in one coordinate, so needs no search.
    #[inline(always)]
    pub(super) fn end<T: Exponent, const N: usize>(&self, last: bool) -> [T; N] {
        let lex_greatest = self.lex_descends != last;
        let sum_greatest = if self.graded { self.sums_descend != last } else { lex_greatest };
        let sum = if sum_greatest { self.greatest } else { self.least };
        let filled = if lex_greatest != self.mirrored { 0 } else { N.saturating_sub(1) };
        core::array::from_fn(|at| T::from_wide(if at == filled { sum as i128 } else { 0 }))
    }

    /// `rank` must be under `len`.
    pub(super) fn unrank<T: Exponent, const N: usize>(&self, rank: usize) -> [T; N] {
        let below = |dimension, sum: u128| match sum < quick_sums::<N>() as u128 {
            true => quickly_below::<N>(dimension, sum as u64).into(),
            false => below(dimension, sum),
        };
        let mut x = [T::default(); N];
        let mut set = |step, exponent: usize| {
            x[place::<N>(self.mirrored, step)] = T::from_wide(exponent as i128)
        };
        if self.graded && N > 0 {
            let ascending = if self.sums_descend { self.len - 1 - rank } else { rank };
            let position = ascending as u128 + below(N, self.least as u128);
            let mut sum =
                last_where(self.least, self.greatest, |sum| below(N, sum as u128) <= position);
            let mut greater = match self.sums_descend == self.lex_descends {
                false => position - below(N, sum as u128),
                true => below(N, sum as u128 + 1) - 1 - position,
            };
            for step in 0..N - 1 {
                let tail = N - 1 - step;
                let rest = last_where(0, sum, |rest| below(tail, rest as u128) <= greater);
                greater -= below(tail, rest as u128);
                set(step, core::mem::replace(&mut sum, rest) - rest);
            }
            set(N - 1, sum);
        } else {
            let mut greater = if self.lex_descends { rank } else { self.len - 1 - rank } as u128;
            let mut head = 0;
            for step in 0..N {
                let passing = |head| {
                    let (room, shortfall) = self.room_after(head);
                    below(N - step, room as u128) - below(N - step, shortfall as u128)
                };
                let room = last_where(0, self.greatest - head, |room| {
                    passing(self.greatest - room) <= greater
                });
                set(step, self.greatest - room - head);
                head = self.greatest - room;
                greater -= passing(head);
            }
        }
        x
    }
}
