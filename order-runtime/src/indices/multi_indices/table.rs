//! The sets that have no closed form, as tables of arrays. Without `alloc`, the only one is empty.

use super::error::MultiIndexError;
use crate::base::exponent::UnsignedExponent;
#[cfg(feature = "alloc")]
use crate::indices::{IndexSet, IndexSetError, table};
use crate::order::SliceOrder;

#[cfg(feature = "alloc")]
#[derive(Clone, Debug)]
pub(super) struct Table<T, const N: usize>(table::Table<T>);

#[cfg(feature = "alloc")]
impl<T: UnsignedExponent, const N: usize> Table<T, N> {
    pub(super) fn empty() -> Self {
        Table(table::Table::empty(N))
    }

    /// The indices whose weighted sums lie in `least..=greatest`.
    pub(super) fn new(
        order: &impl SliceOrder,
        weights: &[usize; N],
        least: usize,
        greatest: usize,
    ) -> Result<Self, MultiIndexError> {
        let builder = IndexSet::builder(N).weighted_sum(weights, least..=greatest);
        builder.members.table(order).map(Table).map_err(|error| match error {
            // The exponent is within a range of `usize`.
            IndexSetError::ExponentTooLarge { exponent, largest } => {
                let (exponent, largest) = (exponent as usize, largest as usize);
                MultiIndexError::ExponentTooLarge { exponent, largest }
            }
            IndexSetError::TooLarge { limit } => MultiIndexError::TableTooLarge { limit },
            IndexSetError::TooSparse => MultiIndexError::TooSparse,
            // Positive weights and a range that ends leave no other cause.
            _ => MultiIndexError::NoMemory,
        })
    }

    #[inline(always)]
    pub(super) fn len(&self) -> usize {
        self.0.len()
    }

    /// `rank` must be under the length.
    #[inline(always)]
    pub(super) fn row(&self, rank: usize) -> [T; N] {
        *self.0.exponents()[rank * N..].first_chunk().expect("the rank is in the set")
    }

    #[inline(never)]
    pub(super) fn rank(&self, x: &[T; N]) -> Option<usize> {
        self.0.rank(x)
    }
}

#[cfg(not(feature = "alloc"))]
#[derive(Clone, Debug)]
pub(super) struct Table<T, const N: usize>([[T; N]; 0]);

#[cfg(not(feature = "alloc"))]
impl<T: UnsignedExponent, const N: usize> Table<T, N> {
    pub(super) fn empty() -> Self {
        Table([])
    }

    pub(super) fn new(
        _: &impl SliceOrder,
        _: &[usize; N],
        _: usize,
        _: usize,
    ) -> Result<Self, MultiIndexError> {
        Err(MultiIndexError::NoMemory)
    }

    pub(super) fn len(&self) -> usize {
        0
    }

    pub(super) fn row(&self, rank: usize) -> [T; N] {
        self.0[rank]
    }

    pub(super) fn rank(&self, _: &[T; N]) -> Option<usize> {
        None
    }
}
