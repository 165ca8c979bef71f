//! A hash table from monomials to totals. The terms lie close together, to stay in the cache, and a
//! sparse array of slots gives their places, by linear probing.
//!
//! The hash is one multiplication. For any multiplier some regular sets of keys collide a lot, so the
//! table counts its collisions, and takes another multiplier when they are too many.

use crate::base::hash::{MULTIPLIER, Mixer, mix};
use crate::monomial::TermMonomial;
use alloc::vec::Vec;

/// Slots for each term that there is room for, and up to twice as many once they are a power of two.
/// A collision costs a mispredicted branch at every later visit; 8 was slower on Gröbner bases.
const SPARSE: usize = 16;
/// Past so many slots a term has only `DENSE`. With twice as many, a product of two real polynomials
/// spent most of its time in faulting fresh pages in.
const CACHED_SLOTS: usize = 1 << 15;
const DENSE: usize = 4;
/// The table bears this many times the collisions that a random hash would have.
const TOLERANCE: u64 = 2;
/// Collisions that are forgiven besides, so that chance alone seldom rebuilds a small table.
const SPARE_COLLISIONS: u64 = 16;
/// One more is forgiven for so many terms held, so that the collisions pay for the rebuild.
const TERMS_FOR_A_SPARE: u64 = 16;

/// Room for so many terms from the start spares a small sum its first few rebuilds.
const LEAST_ROOM: usize = 32;

/// Keeps a place within a `u32` and the crowding within a `u64`, when the room has doubled.
const MOST_TERMS: usize = 1 << 28;

const EMPTY: u32 = u32::MAX;

#[derive(Clone)]
pub(super) struct Table<M, A> {
    pub(super) terms: Vec<(M, A)>,
    /// None, or a power of two of them. Each is `EMPTY` or a place in `terms`.
    slots: Vec<u32>,
    /// The terms that the slots were laid out for.
    room: usize,
    multiplier: u64,
    /// The collisions beyond those that are borne, times the number of slots.
    crowding: u64,
}

/// Where the search for a monomial starts. It is a plain value, which a loop keeps in registers.
#[derive(Clone, Copy)]
struct Homes {
    multiplier: u64,
    shift: u32,
}

impl Homes {
    #[inline(always)]
    fn of(self, m: &impl TermMonomial) -> usize {
        let mut mixer = Mixer(0);
        m.hash_monomial(&mut mixer);
        (mixer.0.wrapping_mul(self.multiplier) >> self.shift) as usize
    }
}

impl<M: TermMonomial + Copy + Eq, A: Default> Table<M, A> {
    pub(super) const fn new() -> Self {
        Table { terms: Vec::new(), slots: Vec::new(), room: 0, multiplier: MULTIPLIER, crowding: 0 }
    }

    #[inline(always)]
    fn homes(&self) -> Homes {
        debug_assert!(self.slots.len().is_power_of_two());
        Homes { multiplier: self.multiplier, shift: u64::BITS - self.slots.len().trailing_zeros() }
    }

    /// The slot that holds `m`, or else the empty one where it belongs.
    #[inline(always)]
    fn find(&self, m: M) -> usize {
        self.find_from(self.homes().of(&m), m)
    }

    #[inline(always)]
    fn find_from(&self, mut at: usize, m: M) -> usize {
        while self.terms.get(self.slots[at] as usize).is_some_and(|term| term.0 != m) {
            at = (at + 1) & (self.slots.len() - 1);
        }
        at
    }

    /// Calls `add` with the total of each monomial.
    #[inline(always)]
    pub(super) fn add_each<C>(
        &mut self,
        mut terms: impl Iterator<Item = (M, C)>,
        mut add: impl FnMut(&mut A, C),
    ) {
        if self.slots.is_empty() {
            self.rebuild();
        }
        loop {
            // The inner loop serves terms that are found at the first try. It changes only totals, and
            // is small enough to keep all that it needs in registers.
            let (homes, slots, known) = (self.homes(), &self.slots[..], &mut self.terms[..]);
            let (m, value, home) = loop {
                let Some((m, value)) = terms.next() else { return };
                let home = homes.of(&m);
                match known.get_mut(slots[home] as usize) {
                    Some(term) if term.0 == m => add(&mut term.1, value),
                    _ => break (m, value, home),
                }
            };
            add(self.find_or_insert(m, home), value);
        }
    }

    #[inline]
    pub(super) fn total_mut(&mut self, m: M) -> &mut A {
        if self.slots.is_empty() {
            self.rebuild();
        }
        self.find_or_insert(m, self.homes().of(&m))
    }

    #[inline(never)]
    fn find_or_insert(&mut self, m: M, home: usize) -> &mut A {
        let at = self.find_from(home, m);
        if self.slots[at] != EMPTY {
            return &mut self.terms[self.slots[at] as usize].1;
        }
        let (place, collisions) =
            (self.terms.len(), at.wrapping_sub(home) & (self.slots.len() - 1));
        self.terms.push((m, A::default()));
        self.slots[at] = place as u32;
        // By chance alone, a new term collides `held / slots` times.
        let (held, slots) = (place as u64, self.slots.len() as u64);
        self.crowding =
            (self.crowding + collisions as u64 * slots).saturating_sub(TOLERANCE * held);
        if place >= self.room
            || self.crowding > (SPARE_COLLISIONS + held / TERMS_FOR_A_SPARE) * slots
        {
            self.rebuild();
        }
        &mut self.terms[place].1
    }

    /// Lays the slots out afresh, under another multiplier, with room for the terms to double.
    #[cold]
    fn rebuild(&mut self) {
        assert!(self.terms.len() < MOST_TERMS, "the sum has 2^28 terms or more; make it in parts");
        self.room = (2 * self.terms.len()).max(LEAST_ROOM).max(self.room);
        let len = (SPARSE * self.room).min(CACHED_SLOTS).max(DENSE * self.room);
        self.slots.clear();
        self.slots.resize(len.next_power_of_two(), EMPTY);
        (self.multiplier, self.crowding) = (mix(self.multiplier) | 1, 0);
        for place in 0..self.terms.len() {
            let at = self.find(self.terms[place].0);
            self.slots[at] = place as u32;
        }
    }

    #[inline(always)]
    pub(super) fn get(&self, m: M) -> &A {
        &self.terms[self.slots[self.find(m)] as usize].1
    }

    /// `m` is in the table. Later slots move back, so that no trace of it is left.
    #[inline(always)]
    pub(super) fn remove(&mut self, m: M) -> (M, A) {
        let (homes, mask, mut gap) = (self.homes(), self.slots.len() - 1, self.find(m));
        let place = self.slots[gap];
        let of_last = self.find(self.terms[self.terms.len() - 1].0);
        self.slots[of_last] = place;
        let (removed, mut at) = (self.terms.swap_remove(place as usize), (gap + 1) & mask);
        while let Some((later, _)) = self.terms.get(self.slots[at] as usize) {
            if at.wrapping_sub(homes.of(later)) & mask >= at.wrapping_sub(gap) & mask {
                (self.slots[gap], gap) = (self.slots[at], at);
            }
            at = (at + 1) & mask;
        }
        self.slots[gap] = EMPTY;
        removed
    }

    /// Removes all the terms, in time that follows their number and not that of the slots.
    pub(super) fn drain(&mut self) -> impl Iterator<Item = (M, A)> {
        for (m, _) in &self.terms {
            let mut at = self.homes().of(m);
            while core::mem::replace(&mut self.slots[at], EMPTY) != EMPTY {
                at = (at + 1) & (self.slots.len() - 1);
            }
        }
        self.terms.drain(..)
    }

    pub(super) fn shrink_to_fit(&mut self) {
        self.terms.shrink_to_fit();
        (self.slots, self.room) = (Vec::new(), 0);
        self.rebuild();
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn regular_keys_seldom_collide() {
        let fibonacci = [832_040, 165_580_141, 2_971_215_073];
        for stride in (0..50).map(|shift| 1 << shift).chain(fibonacci) {
            let (mut table, keys) = (Table::<u64, ()>::new(), (0..3000).map(|at| at * stride));
            table.add_each(keys.clone().map(|key| (key, ())), |(), ()| ());
            let steps = keys.map(|key| table.find(key).wrapping_sub(table.homes().of(&key)));
            let steps: usize = steps.map(|steps| steps % table.slots.len()).sum();
            assert!(steps < 2 * 3000, "{steps} collisions at a stride of {stride}");
        }
    }

    #[test]
    fn memory_follows_the_terms_held() {
        let mut table = Table::<u64, ()>::new();
        for key in 0..50_000 {
            table.total_mut(key);
            if key >= 10 {
                table.remove(key - 10);
            }
        }
        assert!(table.slots.len() <= 1024 && table.terms.capacity() <= 16);
    }
}
