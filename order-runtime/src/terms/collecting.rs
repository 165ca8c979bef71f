//! Sorting a list and adding its like terms.

use super::hashing;
use super::term_order::TermOrder;
use crate::sort::probe::{self, Pattern};
use crate::sort::thresholds::{FEWEST_PROBED, MOST_RUNS_UNHASHED};
use alloc::vec::Vec;
use core::mem::{replace, swap};

pub(super) fn normalize<M, C>(
    order: impl TermOrder<M>,
    terms: &mut Vec<(M, C)>,
    mut add: impl FnMut(&C, &C) -> Option<C>,
) {
    let precedes = |a: &(M, C), b: &(M, C)| order.above(&b.0)(&a.0);
    let compare =
        |a: usize, b: usize| precedes(&terms[b], &terms[a]).cmp(&precedes(&terms[a], &terms[b]));
    let pattern = match terms.len() {
        ..FEWEST_PROBED => Pattern::Sorted,
        len => probe::pattern(len, MOST_RUNS_UNHASHED, compare),
    };
    // From the end, where new terms are most often put.
    if pattern == Pattern::Sorted && terms.windows(2).rev().all(|pair| precedes(&pair[0], &pair[1]))
    {
        return;
    }
    let distinct = pattern == Pattern::Shuffled
        && hashing::pays(&order, terms)
        && hashing::add_like_terms(&order, terms, &mut add);
    order.sort_descending(terms, distinct);
    if !distinct {
        add_neighbours(&order, terms, add);
    }
}

/// Like terms stand together.
fn add_neighbours<M, C>(
    order: &impl TermOrder<M>,
    terms: &mut Vec<(M, C)>,
    mut add: impl FnMut(&C, &C) -> Option<C>,
) {
    // A term that has cancelled gives its place to the next.
    let mut has_cancelled = false;
    terms.dedup_by(|next, kept| {
        if replace(&mut has_cancelled, false) {
            swap(kept, next);
        } else if order.is_same(&kept.0, &next.0) {
            match add(&kept.1, &next.1) {
                Some(sum) => kept.1 = sum,
                None => has_cancelled = true,
            }
        } else {
            return false;
        }
        true
    });
    if has_cancelled {
        terms.pop();
    }
}
