//! The sort of last resort: stable, with no memory, in O(n log² n) moves.

use super::rows::Rows;
use core::ops::Range;

pub(super) fn sort(rows: &mut dyn Rows, start: usize, end: usize) {
    if end - start > 1 {
        let middle = start.midpoint(end);
        sort(rows, start, middle);
        sort(rows, middle, end);
        merge(rows, start, middle, end);
    }
}

/// Halves the longer run, finds where its middle row cuts the other, and exchanges the inner parts.
/// If one run is short, few rows are compared.
pub(super) fn merge(rows: &mut dyn Rows, start: usize, middle: usize, end: usize) {
    if start == middle || middle == end || rows.compare(middle - 1, middle).is_le() {
        return;
    }
    let (left, right) = if middle - start >= end - middle {
        let left = start.midpoint(middle);
        (left, first_failing(middle..end, |at| rows.compare(at, left).is_lt()))
    } else {
        let right = middle.midpoint(end);
        (first_failing(start..middle, |at| rows.compare(at, right).is_le()), right)
    };
    rows.rotate(left..right, middle - left);
    let joint = left + (right - middle);
    merge(rows, start, left, joint);
    merge(rows, joint, right, end);
}

fn first_failing(
    Range { mut start, mut end }: Range<usize>,
    holds: impl Fn(usize) -> bool,
) -> usize {
    while start < end {
        let middle = start.midpoint(end);
        if holds(middle) { start = middle + 1 } else { end = middle }
    }
    start
}
