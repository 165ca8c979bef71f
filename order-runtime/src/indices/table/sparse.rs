//! Distinct rows of (variable, exponent) pairs, each found by its hash.

use super::slots::{BATCH, Slots};
use crate::base::exponent::UnsignedExponent;
use crate::base::{hash::mix, memory};
use crate::description::{Run, Sum, bit_length};
use crate::indices::error::IndexSetError::{self, NoMemory};
use crate::order::SliceOrder;
use alloc::vec::Vec;
use core::hint::black_box;

/// A sparse table holds at most this many pairs, which can be counted in about a second.
pub(crate) const MOST_PAIRS: usize = 1 << 25;

/// In a row the variables ascend, and no exponent is zero.
pub(crate) type Pair<T> = (u32, T);

#[derive(Clone, Debug, Default)]
pub(crate) struct SparseTable<T> {
    /// Where each row ends in `pairs`.
    ends: Vec<u32>,
    pairs: Vec<Pair<T>>,
    slots: Slots,
}

impl<T: UnsignedExponent> SparseTable<T> {
    pub(crate) fn with_capacity(rows: usize, pairs: usize) -> Result<Self, IndexSetError> {
        let vectors = memory::with_capacity(rows).zip(memory::with_capacity(pairs));
        let (ends, pairs) = vectors.ok_or(NoMemory)?;
        Ok(SparseTable { ends, pairs, slots: Slots::default() })
    }

    #[inline]
    pub(crate) fn len(&self) -> usize {
        self.ends.len()
    }

    /// `rank` must be under the length.
    #[inline]
    pub(crate) fn row(&self, rank: usize) -> &[Pair<T>] {
        let start = rank.checked_sub(1).map_or(0, |before| self.ends[before]);
        &self.pairs[start as usize..self.ends[rank] as usize]
    }

    #[inline]
    pub(crate) fn rank(&self, row: &[Pair<T>]) -> Option<usize> {
        self.slots.find(hash(row), |rank| self.row(rank) == row)
    }

    /// Adds a row that must be new. It cannot be looked up until the table is sorted.
    #[inline]
    pub(crate) fn push(&mut self, row: &[Pair<T>]) -> Result<(), IndexSetError> {
        if self.pairs.len() + row.len() > MOST_PAIRS {
            return Err(IndexSetError::TooManyPairs { limit: MOST_PAIRS });
        }
        self.pairs.try_reserve(row.len()).and(self.ends.try_reserve(1)).or(Err(NoMemory))?;
        self.pairs.extend_from_slice(row);
        self.ends.push(self.pairs.len() as u32);
        Ok(())
    }

    /// Gives `row` the next rank, and refuses it if it has one.
    #[cfg(feature = "serde")]
    pub(crate) fn append(&mut self, row: &[Pair<T>]) -> Result<(), IndexSetError> {
        let next = self.len();
        IndexSetError::check_new(next, self.rank(row).unwrap_or(next))?;
        if next == self.slots.capacity() {
            self.slots = Slots::new(2 * next + 1, next, |rank| hash(self.row(rank)))?;
        }
        self.push(row).map(|()| self.slots.enter(next, hash(row)))
    }

    /// `order` must fit the dimension.
    pub(crate) fn into_sorted(
        self,
        dimension: usize,
        order: &impl SliceOrder,
    ) -> Result<Self, IndexSetError> {
        let pairs = |rank: u32| self.row(rank as usize).iter().map(|&(at, e)| (at as usize, e));
        let compare: &dyn Fn(u32, u32) -> _ = &|a, b| order.compare_sparse(pairs(a), pairs(b));
        let mut keyed = self.keys(dimension, order.lend_description().named(dimension))?;
        keyed.sort_unstable();
        for tied in keyed.chunk_by_mut(|a, b| a >> u32::BITS == b >> u32::BITS) {
            tied.sort_unstable_by(|&a, &b| compare(a as u32, b as u32));
        }
        let mut sorted = Self::with_capacity(self.len(), self.pairs.len())?;
        for batch in keyed.chunks(BATCH) {
            let mut rows = batch.iter().map(|&key| self.row(key as u32 as usize));
            // With no copying between these loads, their cache misses overlap.
            black_box(rows.clone().fold(0, |all, row| all | row.first().map_or(0, |pair| pair.0)));
            rows.try_for_each(|row| sorted.push(row))?;
        }
        drop((self, keyed));
        sorted.slots = Slots::new(sorted.len(), sorted.len(), |rank| hash(sorted.row(rank)))?;
        Ok(sorted)
    }

    /// Each rank in 32 bits, under a key that ascends with a named order: the degree, and then as
    /// many of the deciding pairs as fit. Under any other order the keys are all alike.
    fn keys(
        &self,
        dimension: usize,
        named: Option<(Option<Sum>, Run)>,
    ) -> Result<Vec<u128>, IndexSetError> {
        let degree = |rank| self.row(rank).iter().map(|pair| pair.1.to_wide()).sum::<i128>();
        let most_degree = (0..self.len()).map(degree).fold(1, i128::max);
        let most_exponent = most_degree.min(T::LANE_MAX);
        let key = |rank, (sum, run): (Option<Sum>, Run)| {
            let (row, mut key, mut used) = (self.row(rank), 0, 0);
            let mut push = |value: i128, most: i128| {
                key |= ((value as u128) << (u128::BITS - bit_length(most))).unbounded_shr(used);
                used += bit_length(most);
            };
            if let Some(sum) = sum {
                let is_flipped = sum.descending != run.descending;
                push(
                    if is_flipped { most_degree - degree(rank) } else { degree(rank) },
                    most_degree,
                );
            }
            for step in 0..row.len() {
                let (at, exponent) = row[if run.from_last { row.len() - 1 - step } else { step }];
                let unread = if run.from_last { at + 1 } else { dimension as u32 - at };
                push(unread.into(), dimension as i128);
                push(exponent.to_wide(), most_exponent);
            }
            (if run.descending { !key } else { key }) >> u32::BITS << u32::BITS
        };
        let keyed = |rank| named.map_or(0, |named| key(rank, named)) | rank as u128;
        memory::collect((0..self.len()).map(keyed)).ok_or(NoMemory)
    }
}

#[inline]
fn hash<T: UnsignedExponent>(row: &[Pair<T>]) -> u64 {
    let word = |&(at, exponent): &Pair<T>| u64::from(at) << 32 ^ exponent.to_wide() as u64;
    mix(row.iter().fold(1, |hash, pair| mix(hash ^ word(pair))))
}
