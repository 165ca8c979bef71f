//! Sorting a list and adding its like terms.

use super::hashing;
use super::term_order::TermOrder;
use crate::sort::probe::{self, Pattern};
use crate::sort::thresholds::{FEWEST_CHECKED, FEWEST_HASHED, MOST_RUNS_UNHASHED};
use alloc::vec::Vec;
use core::mem::{replace, swap};

#[inline(always)]
pub(super) fn normalize<M, C>(
    order: impl TermOrder<M>,
    terms: &mut Vec<(M, C)>,
    mut add: impl FnMut(&C, &C) -> Option<C>,
) {
    if terms.len() < FEWEST_CHECKED || !try_shortcuts(&order, terms, &mut add) {
        order.sort_descending(terms, false);
        add_neighbours(&order, terms, add);
    }
}

/// Finishes a list that is normalised already, or in which like terms are many, and says if it did.
#[inline(never)]
fn try_shortcuts<M, C>(
    order: &impl TermOrder<M>,
    terms: &mut Vec<(M, C)>,
    add: impl FnMut(&C, &C) -> Option<C>,
) -> bool {
    let compare = |a: usize, b: usize| order.compare(&terms[b].0, &terms[a].0);
    let is_long = terms.len() >= FEWEST_HASHED;
    match is_long.then(|| probe::pattern(terms.len(), MOST_RUNS_UNHASHED, compare)) {
        // From the end, where new terms are most often put.
        None | Some(Pattern::Sorted) => {
            (1..terms.len()).rev().all(|at| compare(at - 1, at).is_lt())
        }
        Some(Pattern::Reversed | Pattern::FewRuns) => false,
        Some(Pattern::Shuffled) => {
            let is_added =
                hashing::pays(order, terms) && hashing::add_like_terms(order, terms, add);
            if is_added {
                order.sort_descending(terms, true);
            }
            is_added
        }
    }
}

/// Like terms stand together.
#[inline]
fn add_neighbours<M, C>(
    order: &impl TermOrder<M>,
    terms: &mut Vec<(M, C)>,
    mut add: impl FnMut(&C, &C) -> Option<C>,
) {
    // A term that has cancelled gives its place to the next.
    let mut has_cancelled = false;
    terms.dedup_by(|next, kept| {
        if has_cancelled {
            swap(kept, next);
            return replace(&mut has_cancelled, false);
        }
        let is_like = order.is_same(&kept.0, &next.0);
        if is_like {
            match add(&kept.1, &next.1) {
                Some(sum) => kept.1 = sum,
                None => has_cancelled = true,
            }
        }
        is_like
    });
    if has_cancelled {
        terms.pop();
    }
}
