//! Adding like terms in a hash table, so that fewer are left to sort.
//!
//! The hash has no secret, so the table gives up when it probes too much, and the sort takes over.

use super::term_order::TermOrder;
use crate::base::hash::{MULTIPLIER, Mixer};
use crate::sort::probe::spread;
use crate::sort::thresholds::{FEWEST_DISTINCT, FEWEST_REPEATS, MOST_DISTINCT};
use alloc::vec;
use alloc::vec::Vec;
use core::hash::Hasher;

/// At least so many slots for each monomial. A collision costs a mispredicted branch.
const SPARSENESS: usize = 4;
/// The collisions for each term, on average, at which the table gives up.
const PATIENCE: usize = 4;
/// Hashes are worked out so many at a time, so that a mispredicted branch does not wait for one.
const BATCH: usize = 128;

#[inline(always)]
fn hash<M>(order: &impl TermOrder<M>, monomial: &M) -> usize {
    let mut mixer = Mixer(0);
    order.hash(monomial, &mut mixer);
    (mixer.finish().wrapping_mul(MULTIPLIER) >> 32) as usize
}

/// Whether a term has, on average, about one like term or more, and yet the monomials are not very
/// few. If it has `k`, then a sample of 4√n terms is expected to hold 8`k` like pairs.
pub(super) fn pays<M, C>(order: &impl TermOrder<M>, terms: &[(M, C)]) -> bool {
    let size = 4 * terms.len().min(MOST_DISTINCT).isqrt();
    let (place, mut seen) =
        (spread(terms.len(), size), vec![0; (SPARSENESS * size).next_power_of_two()]);
    let (mask, mut repeats) = (seen.len() - 1, 0);
    terms.len() <= u32::MAX as usize / (2 * SPARSENESS)
        && (0..size).any(|at| {
            let hash = hash(order, &terms[place(at)].0);
            repeats +=
                usize::from(core::mem::replace(&mut seen[hash & mask], hash | 1) == hash | 1);
            repeats >= FEWEST_REPEATS && at + 1 - repeats >= FEWEST_DISTINCT
        })
}

/// Open addressing. A slot holds the place of a monomial's term in the list.
struct Table(Vec<u32>);

const EMPTY: u32 = u32::MAX;

impl Table {
    /// A table of the distinct `terms`, with `room` for so many in all.
    #[cold]
    fn of<M, C>(
        order: &impl TermOrder<M>,
        terms: &[(M, C)],
        room: usize,
        patience: &mut usize,
    ) -> Table {
        let mut table = Table(vec![EMPTY; SPARSENESS * room]);
        for (place, term) in terms.iter().enumerate() {
            let slot = table.find(hash(order, &term.0), patience, |_| false);
            table.0[slot] = place as u32;
        }
        table
    }

    /// The first slot from `hash` on that is empty, or holds a place that `is_wanted`.
    #[inline(always)]
    fn find(&self, hash: usize, patience: &mut usize, is_wanted: impl Fn(usize) -> bool) -> usize {
        let mask = self.0.len() - 1;
        let mut slot = hash & mask;
        while self.0[slot] != EMPTY && !is_wanted(self.0[slot] as usize) {
            (slot, *patience) = ((slot + 1) & mask, patience.saturating_sub(1));
        }
        slot
    }
}

/// Adds terms to the first of their kind, and says whether it got to the end. If not, the sums so
/// far stand before the terms that are left.
pub(super) fn add_like_terms<M, C>(
    order: &impl TermOrder<M>,
    terms: &mut Vec<(M, C)>,
    mut add: impl FnMut(&C, &C) -> Option<C>,
) -> bool {
    let list = terms.as_mut_slice();
    let mut patience = PATIENCE * list.len();
    let mut room = (list.len() / 2).min(1 << 13).next_power_of_two();
    let mut table = Table::of(order, &list[..0], room, &mut patience);
    // The list begins with one term for each monomial seen. One that has cancelled keeps its place.
    let (mut cancelled, mut at) = (Vec::with_capacity(room), 0);
    let mut hashes = [0; BATCH];
    while at < list.len() && patience > 0 {
        if at % BATCH == 0 {
            hashes.iter_mut().zip(&list[at..]).for_each(|(to, term)| *to = hash(order, &term.0));
        }
        let monomial = &list[at].0;
        let is_like = |place: usize| order.is_same(&list[place].0, monomial);
        let slot = table.find(hashes[at % BATCH], &mut patience, is_like);
        let (place, distinct) = (table.0[slot] as usize, cancelled.len());
        match cancelled.get_mut(place) {
            Some(is_cancelled @ false) => match add(&list[place].1, &list[at].1) {
                Some(sum) => list[place].1 = sum,
                None => *is_cancelled = true,
            },
            Some(is_cancelled) => {
                list.swap(place, at);
                *is_cancelled = false;
            }
            None => {
                list.swap(distinct, at);
                table.0[slot] = distinct as u32;
                cancelled.push(false);
                if cancelled.len() == room {
                    room *= 2;
                    table = Table::of(order, &list[..=distinct], room, &mut patience);
                }
            }
        }
        at += 1;
    }
    let is_done = at == list.len();
    terms.drain(cancelled.len()..at);
    let mut cancelled = cancelled.into_iter();
    terms.retain(|_| cancelled.next() != Some(true));
    is_done
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::terms::term_order::Own;

    #[test]
    fn colliding_keys_are_left_to_the_sort() {
        let keys: Vec<u64> =
            (0..).filter(|key| hash(&Own::<false>, key) % 1024 == 0).take(100).collect();
        let mut terms: Vec<_> = keys.iter().flat_map(|&key| [(key, 1); 4]).collect();
        let add = |a: &u32, b: &u32| Some(a + b).filter(|&sum| sum != 3);
        assert!(!add_like_terms(&Own::<false>, &mut terms, add));
        assert!(terms.len() < 400);

        crate::terms::normalize(&mut terms, add);
        assert!(terms.into_iter().eq(keys.into_iter().rev().map(|key| (key, 1))));
    }
}
