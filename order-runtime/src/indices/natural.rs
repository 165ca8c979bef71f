//! What the sets of multi-indices all need of natural numbers.

use core::ops::{Bound, RangeBounds};

/// A table holds at most this many exponents.
pub(crate) const MOST_EXPONENTS: usize = 1 << 26;

/// The most indices in a table.
pub(crate) fn table_limit(dimension: usize) -> usize {
    MOST_EXPONENTS / dimension.max(1)
}

/// The least and the greatest number in a range. If it is empty, the least is the greater.
pub(crate) fn ends(range: impl RangeBounds<usize>) -> (usize, Option<usize>) {
    match (range.start_bound().cloned(), range.end_bound().cloned()) {
        (Bound::Excluded(usize::MAX), _) | (_, Bound::Excluded(0)) => (1, Some(0)),
        (start, end) => (
            match start {
                Bound::Included(least) => least,
                Bound::Excluded(before) => before + 1,
                Bound::Unbounded => 0,
            },
            match end {
                Bound::Included(greatest) => Some(greatest),
                Bound::Excluded(after) => Some(after - 1),
                Bound::Unbounded => None,
            },
        ),
    }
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
