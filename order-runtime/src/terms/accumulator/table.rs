//! A hash table from monomials to totals. The terms lie close together, to stay in the cache, and a
//! sparse array of slots gives their places, by linear probing.
//!
//! The hash is one multiplication. For any multiplier some regular sets of keys collide a lot, so the
//! table counts its collisions, and takes another multiplier when they are too many.

use crate::base::hash::{MULTIPLIER, Mixer, mix};
use crate::monomial::TermMonomial;
use alloc::vec;
use alloc::vec::Vec;

/// Slots for each term that there is room for, and up to twice as many once they are a power of two.
/// A collision costs a mispredicted branch at every later visit; 8 was slower on Gröbner bases.
const SPARSE: usize = 32;
/// Past so many slots, which fit the second-level cache, a term has only `DENSE`.
const CACHED_SLOTS: usize = 1 << 16;
const DENSE: usize = 6;
/// A random hash has at most one collision for about 5 new terms. The table bears one for so many.
const TERMS_FOR_A_COLLISION: usize = 3;
/// Collisions that are forgiven besides, so that chance alone seldom rebuilds a small table.
const SPARE_COLLISIONS: usize = 16;

/// Room for so many terms from the start spares a small sum its first few rebuilds.
const LEAST_ROOM: usize = 32;

const EMPTY: u32 = u32::MAX;

#[derive(Clone)]
pub(super) struct Table<M, A> {
    pub(super) terms: Vec<(M, A)>,
    /// None, or a power of two of them. Each is `EMPTY` or a place in `terms`.
    slots: Vec<u32>,
    /// The terms that the slots were laid out for.
    room: usize,
    multiplier: u64,
    /// Each collision adds `TERMS_FOR_A_COLLISION` to it, and each new term takes one off.
    crowding: usize,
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
        let mut at = self.homes().of(&m);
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
            // The inner loop changes only totals, so nothing else has to be loaded again.
            let (homes, slots, known) = (self.homes(), &self.slots[..], &mut self.terms[..]);
            let (m, value, at, steps) = 'known: loop {
                let Some((m, value)) = terms.next() else { return };
                let home = homes.of(&m);
                let mut at = home;
                loop {
                    match known.get_mut(slots[at] as usize) {
                        Some(term) if term.0 == m => break add(&mut term.1, value),
                        Some(_) => at = (at + 1) & (slots.len() - 1),
                        None => break 'known (m, value, at, at.wrapping_sub(home)),
                    }
                }
            };
            add(self.insert(m, at, steps), value);
        }
    }

    #[inline(always)]
    pub(super) fn total_mut(&mut self, m: M) -> &mut A {
        if self.slots.is_empty() {
            self.rebuild();
        }
        let at = self.find(m);
        match self.slots[at] {
            EMPTY => self.insert(m, at, at.wrapping_sub(self.homes().of(&m))),
            place => &mut self.terms[place as usize].1,
        }
    }

    /// Puts a new term in the empty slot `at`, which is `steps` past its home, modulo the slots.
    #[inline(always)]
    fn insert(&mut self, m: M, at: usize, steps: usize) -> &mut A {
        let (place, collisions) = (self.terms.len(), steps & (self.slots.len() - 1));
        self.terms.push((m, A::default()));
        self.slots[at] = place as u32;
        self.crowding = (self.crowding + TERMS_FOR_A_COLLISION * collisions).saturating_sub(1);
        if place >= self.room || self.crowding > place + SPARE_COLLISIONS * TERMS_FOR_A_COLLISION {
            self.rebuild();
        }
        &mut self.terms[place].1
    }

    /// Lays the slots out afresh, under another multiplier, with room for the terms to double.
    #[cold]
    fn rebuild(&mut self) {
        assert!(self.terms.len() < EMPTY as usize / 2, "an accumulator holds under 2^31 terms");
        self.room = (2 * self.terms.len()).max(LEAST_ROOM).max(self.room);
        let len = (SPARSE * self.room).min(CACHED_SLOTS).max(DENSE * self.room);
        self.slots = vec![EMPTY; len.next_power_of_two()];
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
        self.room = 0;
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
