//! Distinct rows that lie one after another, and a hash index from a row to its rank.

use super::refusal::{Refusal, filled};
use super::words::{are_equal, hash_of_sum, is_sum};
use crate::base::exponent::UnsignedExponent;
use crate::indices::natural::{MOST_EXPONENTS, table_limit};
use crate::order::SliceOrder;
use crate::sort;
use alloc::vec::Vec;
use core::hint::{black_box, select_unpredictable};

/// The bits of a slot that hold one more than a rank. The others hold some bits of the row's hash.
const RANK_MASK: u32 = 2 * MOST_EXPONENTS as u32 - 1;
const VACANT: u32 = 0;
/// Slots for each row, at the least.
const SPREAD: usize = 2;
/// Nearly every row lies this close to its home.
const NEAR: usize = 4;
/// How many rows' slots are fetched at once.
const BATCH: usize = 64;

#[derive(Clone, Debug)]
pub(crate) struct Table<T> {
    dimension: usize,
    len: usize,
    exponents: Vec<T>,
    /// Probed linearly.
    slots: Vec<u32>,
}

impl<T: UnsignedExponent> Table<T> {
    pub(crate) const fn empty(dimension: usize) -> Self {
        Table { dimension, len: 0, exponents: Vec::new(), slots: Vec::new() }
    }

    /// `exponents` must be `len` distinct rows, within the limit, and `order` must fit them.
    pub(crate) fn sorted(
        dimension: usize,
        len: usize,
        exponents: Vec<T>,
        order: &impl SliceOrder,
    ) -> Result<Self, Refusal> {
        let mut table = Table { dimension, len, exponents, slots: Vec::new() };
        if dimension > 0 {
            // Keys do nearly all the work, so one copy of the sort can serve every order.
            let compare: &dyn Fn(&[T], &[T]) -> _ = &|a, b| order.compare_fitting_slices(a, b);
            sort::flat(&order.lend_description(), &mut table.exponents, dimension, compare);
        }
        table.index(len)?;
        Ok(table)
    }

    /// `order` must fit the dimension.
    pub(crate) fn into_sorted(self, order: &impl SliceOrder) -> Result<Self, Refusal> {
        let Table { dimension, len, mut exponents, slots } = self;
        drop(slots);
        exponents.shrink_to_fit();
        Table::sorted(dimension, len, exponents, order)
    }

    /// Gives up the room that was left for more rows.
    #[cfg(feature = "serde")]
    pub(crate) fn into_compact(mut self) -> Result<Self, Refusal> {
        self.exponents.shrink_to_fit();
        self.index(self.len).map(|()| self)
    }

    #[inline(always)]
    pub(crate) fn dimension(&self) -> usize {
        self.dimension
    }

    #[inline(always)]
    pub(crate) fn len(&self) -> usize {
        self.len
    }

    #[inline(always)]
    pub(crate) fn exponents(&self) -> &[T] {
        &self.exponents
    }

    /// `rank` must be under the length.
    #[inline(always)]
    pub(crate) fn row(&self, rank: usize) -> &[T] {
        &self.exponents[rank * self.dimension..][..self.dimension]
    }

    #[inline]
    pub(crate) fn rank(&self, row: &[T]) -> Option<usize> {
        if row.len() != self.dimension {
            return None;
        }
        self.find(
            hash_of_sum([row]),
            #[inline(always)]
            |found| are_equal(found, row),
        )
    }

    /// The rank of `a + b`, which are rows of this table.
    #[inline]
    pub(crate) fn rank_of_sum(&self, a: &[T], b: &[T]) -> Option<usize> {
        self.find(
            hash_of_sum([a, b]),
            #[inline(always)]
            |found| is_sum(found, a, b),
        )
    }

    /// Gives `row`, which must have the right length, the next rank. Returns whether it was new.
    pub(crate) fn insert(&mut self, row: &[T]) -> Result<bool, Refusal> {
        if self.rank(row).is_some() {
            return Ok(false);
        }
        let limit = table_limit(self.dimension);
        if self.len == limit {
            return Err(Refusal::TooLarge { limit });
        }
        if self.slots.len() < SPREAD * (self.len + 1) {
            let capacity = (2 * self.len + 1).min(limit);
            self.exponents.try_reserve_exact((capacity - self.len) * self.dimension)?;
            self.index(capacity)?;
        }
        self.exponents.extend_from_slice(row);
        self.enter(self.len, self.home(hash_of_sum([row])));
        self.len += 1;
        Ok(true)
    }

    /// Makes the slots afresh, for `capacity` rows.
    fn index(&mut self, capacity: usize) -> Result<(), Refusal> {
        self.slots = filled(VACANT, SPREAD * capacity)?;
        for start in (0..self.len).step_by(BATCH) {
            let (ranks, mut homes) = (start..self.len.min(start + BATCH), [(0, 0); BATCH]);
            for (rank, home) in ranks.clone().zip(&mut homes) {
                *home = self.home(hash_of_sum([self.row(rank)]));
            }
            // With no branch between these loads, their cache misses overlap.
            black_box(homes.iter().fold(0, |all, &(at, _)| all | self.slots[at]));
            ranks.zip(homes).for_each(|(rank, home)| self.enter(rank, home));
        }
        Ok(())
    }

    #[inline]
    fn enter(&mut self, rank: usize, (mut at, tag): (usize, u32)) {
        while self.slots[at] != VACANT {
            at = self.after(at);
        }
        self.slots[at] = tag | (rank as u32 + 1);
    }

    #[inline(always)]
    fn find(&self, hash: u64, is_sought: impl Fn(&[T]) -> bool) -> Option<usize> {
        let (mut at, tag) = self.home(hash);
        let has_tag = |slot: u32| slot & !RANK_MASK == tag;
        let rank_in = |slot: u32| ((slot & RANK_MASK) as usize).checked_sub(1);
        // How far a row lies from its home cannot be predicted, so the first guess has no branch.
        if let Some(near) = self.slots[at..].first_chunk::<NEAR>() {
            let earlier = |later, &slot| select_unpredictable(has_tag(slot), slot, later);
            match rank_in(near.iter().rfold(VACANT, earlier)) {
                Some(rank) if is_sought(self.row(rank)) => return Some(rank),
                _ => {}
            }
        }
        loop {
            let slot = *self.slots.get(at)?;
            let rank = rank_in(slot)?;
            if has_tag(slot) && is_sought(self.row(rank)) {
                return Some(rank);
            }
            at = self.after(at);
        }
    }

    /// The first slot to try, and the tag. Scaling the hash suits any number of slots, so memory
    /// need not grow in powers of two.
    #[inline(always)]
    fn home(&self, hash: u64) -> (usize, u32) {
        ((((hash >> 32) * self.slots.len() as u64) >> 32) as usize, hash as u32 & !RANK_MASK)
    }

    #[inline(always)]
    fn after(&self, at: usize) -> usize {
        if at + 1 == self.slots.len() { 0 } else { at + 1 }
    }
}
