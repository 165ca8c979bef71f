//! Counting vectors by their sums.

use core::ops::RangeInclusive;

/// How many multi-indices of `dimension` coordinates have a sum in `sums`; `None` past `usize`.
///
/// ```
/// use monomial_order::prelude::*;
///
/// const CUBIC_TETRAHEDRON: usize = multi_index_count(3, 0..=3).unwrap();
/// let coefficients = [0.0; CUBIC_TETRAHEDRON];
/// assert_eq!(coefficients.len(), 20);
/// ```
#[must_use]
pub const fn multi_index_count(dimension: usize, sums: RangeInclusive<usize>) -> Option<usize> {
    let (least, greatest) = (*sums.start() as u128, *sums.end() as u128);
    if least > greatest {
        return Some(0);
    }
    match (checked_below(dimension, greatest + 1), checked_below(dimension, least)) {
        (Some(all), Some(too_small)) if all - too_small <= usize::MAX as u128 => {
            Some((all - too_small) as usize)
        }
        _ => None,
    }
}

/// The vectors of `dimension` natural numbers whose sum is below `sum`: C(sum + d - 1, d).
///
/// No product here passes `sum + d - 1` times the number of vectors whose sum is just below `sum`.
/// So none overflows if that one slice can be counted in a `usize`.
const fn checked_below(dimension: usize, sum: u128) -> Option<u128> {
    let (d, Some(greatest)) = (dimension as u128, sum.checked_sub(1)) else { return Some(0) };
    let (fewer, more) = if d < greatest { (d, greatest) } else { (greatest, d) };
    let (mut count, mut step) = (1u128, 1);
    while step <= fewer {
        let Some(product) = count.checked_mul(more + step) else { return None };
        count = product / step;
        step += 1;
    }
    Some(count)
}

/// [`checked_below`], within a set that has been counted.
#[inline]
pub(super) fn below(dimension: usize, sum: u128) -> u128 {
    let small = sum as u64;
    match (dimension, sum < 1 << 15) {
        (1, _) => sum,
        (2, true) => (small * (small + 1) / 2).into(),
        (3, true) => (small * (small + 1) * (small + 2) / 6).into(),
        _ => checked_below(dimension, sum).expect("a part of a set is no larger than the whole"),
    }
}

/// Pascal's triangle by dimension, from 1, and sum. Small dimensions get the longer rows.
static FEW_DIMENSIONS: [[u64; 256]; 4] = pascal();
static MORE_DIMENSIONS: [[u64; 64]; 16] = pascal();

const fn pascal<const SUMS: usize, const DIMENSIONS: usize>() -> [[u64; SUMS]; DIMENSIONS] {
    let (mut table, mut at) = ([[0; SUMS]; DIMENSIONS], 0);
    while at < DIMENSIONS * SUMS {
        let (row, sum) = (at / SUMS, at % SUMS);
        table[row][sum] = match (row, sum) {
            (0, _) | (_, 0) => sum as u64,
            _ => table[row][sum - 1] + table[row - 1][sum],
        };
        at += 1;
    }
    table
}

/// [`quickly_below`] takes the sums under this, in a set of dimension `N`.
pub(super) const fn quick_sums<const N: usize>() -> usize {
    match N {
        1..=4 => 256,
        5..=16 => 64,
        _ => 0,
    }
}

/// [`below`] by one look-up, for a `dimension` from 1 to `N`.
#[inline(always)]
pub(super) fn quickly_below<const N: usize>(dimension: usize, sum: u64) -> u64 {
    match dimension {
        1 => sum,
        _ if N <= FEW_DIMENSIONS.len() => FEW_DIMENSIONS[dimension - 1][sum as usize % 256],
        _ => MORE_DIMENSIONS[dimension - 1][sum as usize % 64],
    }
}
