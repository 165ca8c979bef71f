//! The choice among the sorts.

use super::in_place;
use super::keyed::{Batches, Sample, ranking, whole};
use super::probe::{self, Pattern};
use super::rows::Rows;
use super::thresholds::{FEWEST_PROBED, MOST_APPENDED, limits};
use crate::description::{Description, Fields};
use core::cmp::Ordering;
use core::ops::Range;

/// `can_branch` says that the rows have a quicker comparison for merging runs.
#[inline(always)]
pub(super) fn sort(order: &Description<'_>, rows: &mut impl Rows, can_branch: bool) {
    match rows.len() {
        ..FEWEST_PROBED => rows.sort_by_comparing(0),
        _ => choose(order, rows, can_branch),
    }
}

#[inline(never)]
fn choose(order: &Description<'_>, rows: &mut impl Rows, can_branch: bool) {
    let (len, fields) = (rows.len(), Fields::new(*order, rows.arity()));
    let is_lex_like = matches!(order.named(rows.arity()), Some((None, _)));
    let limits = limits(is_lex_like, rows.row_bytes(), can_branch);
    if is_lex_like && len < limits.fewest_keyed {
        return rows.sort_by_comparing(0);
    }
    let mut steps = (1..len).map(|at| rows.compare(at, at - 1));
    match probe::pattern(len, limits.most_runs, |a, b| rows.compare(a, b)) {
        Pattern::Sorted => match 1 + steps.take_while(|step| step.is_ge()).count() {
            sorted if len - sorted <= MOST_APPENDED => {
                in_place::sort(rows, sorted, len);
                in_place::merge(rows, 0, sorted, len);
            }
            _ => rows.merge_runs(),
        },
        Pattern::Reversed => match steps.find(|step| step.is_ge()) {
            None => reverse(rows, 0..len),
            Some(Ordering::Equal) if steps.all(Ordering::is_le) => reverse_but_for_ties(rows),
            Some(_) => rows.merge_runs(),
        },
        Pattern::FewRuns => rows.merge_runs(),
        // Keys number the rows in 32 bits.
        Pattern::Shuffled if (limits.fewest_keyed..=u32::MAX as usize).contains(&len) => {
            let Some(sample) = Sample::of_all(rows, fields) else {
                return rows.sort_by_comparing(0);
            };
            let whole = whole::packing(rows, &sample, fields);
            let by_keys = if whole.is_some() { whole::sort } else { ranking::sort };
            let packing = whole.or_else(|| ranking::packing(rows, &sample, fields));
            match packing.filter(|packing| packing.tells_apart(rows, &sample, &limits)) {
                Some(packing) => by_keys(rows, &packing, fields),
                None => rows.sort_by_comparing(0),
            }
        }
        Pattern::Shuffled => rows.sort_by_comparing(0),
    }
}

fn reverse(rows: &mut impl Rows, range: Range<usize>) {
    (0..range.len() / 2).for_each(|step| rows.swap(range.start + step, range.end - 1 - step));
}

fn reverse_but_for_ties(rows: &mut impl Rows) {
    let (len, mut start) = (rows.len(), 0);
    reverse(rows, 0..len);
    for end in 1..=len {
        if end == len || rows.compare(start, end).is_ne() {
            reverse(rows, start..end);
            start = end;
        }
    }
}
