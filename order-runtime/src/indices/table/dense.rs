//! Distinct rows of one length that lie one after another, each found by its hash.

use super::slots::Slots;
use super::words::{are_equal, hash_of_sum, is_sum};
use crate::base::exponent::UnsignedExponent;
use crate::indices::error::IndexSetError::{self, NoMemory, TooLarge};
use crate::indices::natural::table_limit;
use crate::order::SliceOrder;
use alloc::vec::Vec;

#[derive(Clone, Debug, Default)]
pub(crate) struct Table<T> {
    dimension: usize,
    len: usize,
    exponents: Vec<T>,
    slots: Slots,
}

impl<T: UnsignedExponent> Table<T> {
    pub(crate) fn empty(dimension: usize) -> Self {
        Table { dimension, ..Table::default() }
    }

    /// `exponents` must be `len` distinct rows, within the limit. They cannot be looked up until
    /// the table is sorted or compacted.
    pub(crate) fn unindexed(dimension: usize, len: usize, exponents: Vec<T>) -> Self {
        debug_assert_eq!(exponents.len(), len * dimension);
        Table { dimension, len, exponents, slots: Slots::default() }
    }

    /// `order` must fit the dimension.
    pub(crate) fn into_sorted(mut self, order: &impl SliceOrder) -> Result<Self, IndexSetError> {
        self.slots = Slots::default();
        self.exponents.shrink_to_fit();
        if self.dimension > 0 {
            // Keys do nearly all the work, so one copy of the sort can serve every order.
            let compare: &dyn Fn(&[T], &[T]) -> _ = &|a, b| order.compare_fitting_slices(a, b);
            crate::sort::flat(
                &order.lend_description(),
                &mut self.exponents,
                self.dimension,
                compare,
            );
        }
        self.into_compact()
    }

    /// Gives up the room that was left for more rows.
    pub(crate) fn into_compact(mut self) -> Result<Self, IndexSetError> {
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
        self.slots.find(
            hash_of_sum([row]),
            #[inline(always)]
            |rank| are_equal(self.row(rank), row),
        )
    }

    /// The rank of `a + b`, which are rows of this table.
    #[inline]
    pub(crate) fn rank_of_sum(&self, a: &[T], b: &[T]) -> Option<usize> {
        self.slots.find(
            hash_of_sum([a, b]),
            #[inline(always)]
            |rank| is_sum(self.row(rank), a, b),
        )
    }

    /// The rank of `row`, which is the next if it is new. An error leaves the table as it was.
    pub(crate) fn insert(&mut self, row: &[T]) -> Result<usize, IndexSetError> {
        IndexSetError::check_length("an index", row.len(), self.dimension)?;
        if let Some(rank) = self.rank(row) {
            return Ok(rank);
        }
        let limit = table_limit(self.dimension);
        if self.len == limit {
            return Err(TooLarge { limit });
        }
        if self.len == self.slots.capacity() {
            self.index((2 * self.len + 1).min(limit))?;
        }
        let vacancies = self.slots.capacity() - self.len;
        self.exponents.try_reserve_exact(vacancies * self.dimension).or(Err(NoMemory))?;
        self.exponents.extend_from_slice(row);
        self.slots.enter(self.len, hash_of_sum([row]));
        self.len += 1;
        Ok(self.len - 1)
    }

    /// Gives `row` the next rank, and refuses it if it has one.
    pub(crate) fn append(&mut self, row: &[T]) -> Result<(), IndexSetError> {
        IndexSetError::check_new(self.len, self.insert(row)?)
    }

    /// Makes the slots afresh, for `capacity` rows.
    fn index(&mut self, capacity: usize) -> Result<(), IndexSetError> {
        self.slots = Slots::new(capacity, self.len, |rank| hash_of_sum([self.row(rank)]))?;
        Ok(())
    }
}
