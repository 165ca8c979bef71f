//! A hash index from a row to its rank. The rows themselves are kept by its owner.

use crate::base::memory;
use crate::indices::error::IndexSetError;
use crate::indices::natural::MOST_EXPONENTS;
use alloc::vec::Vec;
use core::hint::{black_box, select_unpredictable};

/// The bits of a slot that hold one more than a rank. The others hold some bits of the row's hash.
const RANK_MASK: u32 = 2 * MOST_EXPONENTS as u32 - 1;
const VACANT: u32 = 0;
/// Slots for each row, at the least.
const SPREAD: usize = 2;
/// Nearly every row lies this close to its home.
const NEAR: usize = 4;
/// How many rows, or their slots, are fetched at once.
pub(super) const BATCH: usize = 64;

/// Probed linearly.
#[derive(Clone, Debug, Default)]
pub(super) struct Slots(Vec<u32>);

impl Slots {
    /// Room for `capacity` rows, with the first `len` entered.
    pub(super) fn new(
        capacity: usize,
        len: usize,
        hash_of: impl Fn(usize) -> u64,
    ) -> Result<Self, IndexSetError> {
        debug_assert!(len <= capacity && capacity < RANK_MASK as usize);
        let slots = memory::filled(VACANT, SPREAD * capacity);
        let mut slots = Slots(slots.ok_or(IndexSetError::NoMemory)?);
        for start in (0..len).step_by(BATCH) {
            let (ranks, mut hashes) = (start..len.min(start + BATCH), [0; BATCH]);
            ranks.clone().zip(&mut hashes).for_each(|(rank, hash)| *hash = hash_of(rank));
            // With no branch between these loads, their cache misses overlap.
            black_box(hashes.iter().fold(0, |all, &hash| all | slots.0[slots.home(hash).0]));
            ranks.zip(hashes).for_each(|(rank, hash)| slots.enter(rank, hash));
        }
        Ok(slots)
    }

    pub(super) fn capacity(&self) -> usize {
        self.0.len() / SPREAD
    }

    #[inline]
    pub(super) fn enter(&mut self, rank: usize, hash: u64) {
        debug_assert!(rank < self.capacity());
        let (mut at, tag) = self.home(hash);
        while self.0[at] != VACANT {
            at = self.after(at);
        }
        self.0[at] = tag | (rank as u32 + 1);
    }

    #[inline(always)]
    pub(super) fn find(&self, hash: u64, is_sought: impl Fn(usize) -> bool) -> Option<usize> {
        let (mut at, tag) = self.home(hash);
        let has_tag = |slot: u32| slot & !RANK_MASK == tag;
        let rank_in = |slot: u32| ((slot & RANK_MASK) as usize).checked_sub(1);
        // How far a row lies from its home cannot be predicted, so the first guess has no branch.
        if let Some(near) = self.0[at..].first_chunk::<NEAR>() {
            let earlier = |later, &slot| select_unpredictable(has_tag(slot), slot, later);
            match rank_in(near.iter().rfold(VACANT, earlier)) {
                Some(rank) if is_sought(rank) => return Some(rank),
                _ => {}
            }
        }
        loop {
            let slot = *self.0.get(at)?;
            let rank = rank_in(slot)?;
            if has_tag(slot) && is_sought(rank) {
                return Some(rank);
            }
            at = self.after(at);
        }
    }

    /// The first slot to try, and the tag. Scaling the hash suits any number of slots, so memory
    /// need not grow in powers of two.
    #[inline(always)]
    fn home(&self, hash: u64) -> (usize, u32) {
        ((((hash >> 32) * self.0.len() as u64) >> 32) as usize, hash as u32 & !RANK_MASK)
    }

    #[inline(always)]
    fn after(&self, at: usize) -> usize {
        if at + 1 == self.0.len() { 0 } else { at + 1 }
    }
}
