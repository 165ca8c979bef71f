//! Finding the vectors whose weighted sum lies in a range, without visiting a grid.
//!
//! Exponents are chosen from the heaviest weight down, and the lightest is solved for. If the range
//! is as wide as that weight, every choice leads to a member. If not, this is a knapsack problem:
//! choices are pruned by common divisors, dead ends are remembered, and the effort is bounded.

use super::{MultiIndexError, UnsignedExponent, exponent_fits, table_limit};
use alloc::collections::BTreeSet;
use alloc::vec::Vec;
use core::cmp::Reverse;
use core::ops::RangeInclusive;

const MOST_DEAD_ENDS: usize = 1 << 27;
const MOST_REMEMBERED: usize = 1 << 20;

type Result<T> = core::result::Result<T, MultiIndexError>;

/// In no particular order. `N` and every weight must be positive.
pub(super) fn all<T: UnsignedExponent, const N: usize>(
    weights: [usize; N],
    least: usize,
    greatest: usize,
) -> Result<Vec<[T; N]>> {
    // Counting first is cheap, and makes a refusal quick.
    let (mut len, limit) = (0usize, table_limit(N));
    Search::new(weights, least, greatest).choose(0, 0, &mut |x, _, lightest| {
        exponent_fits::<T>(
            x.iter().fold(*lightest.end(), |largest, &exponent| largest.max(exponent)),
        )?;
        len = len.saturating_add(lightest.end() - lightest.start()).saturating_add(1);
        if len > limit { Err(MultiIndexError::TableTooLarge { limit }) } else { Ok(()) }
    })?;
    let mut indices = Vec::new();
    indices.try_reserve_exact(len).map_err(|_| MultiIndexError::NoMemory)?;
    Search::new(weights, least, greatest).choose(0, 0, &mut |x, at, lightest| {
        let mut index = x.map(|exponent| T::from_wide(exponent as i128));
        for exponent in lightest {
            index[at] = T::from_wide(exponent as i128);
            indices.push(index);
        }
        Ok(())
    })?;
    Ok(indices)
}

#[derive(Clone, Copy)]
struct Level {
    coordinate: usize,
    weight: usize,
    /// Divides this weight and all the lighter ones.
    divisor: usize,
}

struct Search<const N: usize> {
    levels: [Level; N],
    least: usize,
    greatest: usize,
    x: [usize; N],
    /// A level, and a weighted sum before it from which no member can be reached.
    dead: BTreeSet<(usize, usize)>,
    dead_ends: usize,
}

impl<const N: usize> Search<N> {
    fn new(weights: [usize; N], least: usize, greatest: usize) -> Self {
        let mut levels =
            core::array::from_fn(|at| Level { coordinate: at, weight: weights[at], divisor: 0 });
        levels.sort_unstable_by_key(|level| Reverse(level.weight));
        let mut divisor = 0;
        for level in levels.iter_mut().rev() {
            divisor = gcd(level.weight, divisor);
            level.divisor = divisor;
        }
        Search { levels, least, greatest, x: [0; N], dead: BTreeSet::new(), dead_ends: 0 }
    }

    /// Calls `found` with the heavier exponents, the lightest coordinate, and its range.
    /// Returns whether it did.
    fn choose(
        &mut self,
        level: usize,
        sum: usize,
        found: &mut impl FnMut(&[usize; N], usize, RangeInclusive<usize>) -> Result<()>,
    ) -> Result<bool> {
        let Level { coordinate, weight, divisor } = self.levels[level];
        let (missing, room) = (self.least.saturating_sub(sum), self.greatest - sum);
        let multiples = missing.div_ceil(divisor)..=room / divisor;
        if multiples.is_empty() || self.dead.contains(&(level, sum)) {
            self.dead_ends += 1;
            return if self.dead_ends > MOST_DEAD_ENDS {
                Err(MultiIndexError::TooSparse)
            } else {
                Ok(false)
            };
        }
        if level == N - 1 {
            return found(&self.x, coordinate, multiples).map(|()| true);
        }
        let mut any = false;
        for exponent in 0..=room / weight {
            self.x[coordinate] = exponent;
            any |= self.choose(level + 1, sum + exponent * weight, found)?;
        }
        if !any && self.dead.len() < MOST_REMEMBERED {
            self.dead.insert((level, sum));
        }
        Ok(any)
    }
}

fn gcd(a: usize, b: usize) -> usize {
    if b == 0 { a } else { gcd(b, a % b) }
}
