//! What the sets of multi-indices all need of natural numbers.

use core::ops::{Bound, RangeBounds};

/// A table holds at most this many exponents.
pub(crate) const MOST_EXPONENTS: usize = 1 << 26;

/// The most indices in a table.
pub(crate) fn table_limit(dimension: usize) -> usize {
    MOST_EXPONENTS / dimension.max(1)
}

/// The least and the greatest number in a range, where it has them. `widen` must lose nothing.
pub(crate) fn ends<N: Copy>(
    range: impl RangeBounds<N>,
    widen: impl Fn(N) -> i128,
) -> (Option<i128>, Option<i128>) {
    let end = |bound: Bound<&N>, inwards| match bound {
        Bound::Included(&end) => Some(widen(end)),
        Bound::Excluded(&beyond) => Some(widen(beyond) + inwards),
        Bound::Unbounded => None,
    };
    (end(range.start_bound(), 1), end(range.end_bound(), -1))
}

/// The last value in `low..=high` that passes `test`, which holds of `low` and then fails for good.
#[inline]
pub(crate) fn last_where(mut low: usize, mut high: usize, test: impl Fn(usize) -> bool) -> usize {
    while low < high {
        let middle = high - (high - low) / 2;
        if test(middle) { low = middle } else { high = middle - 1 }
    }
    low
}

#[cfg(feature = "alloc")]
pub(crate) fn gcd(a: u64, b: u64) -> u64 {
    if b == 0 { a } else { gcd(b, a % b) }
}
