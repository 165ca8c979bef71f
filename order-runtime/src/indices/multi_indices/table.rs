//! The sets that have no closed form, as tables of arrays. Without `alloc`, the only one is empty.

use super::error::MultiIndexError;
use crate::base::exponent::UnsignedExponent;
#[cfg(feature = "alloc")]
use crate::indices::{
    listing,
    search::{Shape, SumBound, list},
};
use crate::order::SliceOrder;

#[cfg(feature = "alloc")]
#[derive(Clone, Debug)]
pub(super) struct Table<T, const N: usize>(listing::Table<T>);

#[cfg(feature = "alloc")]
impl<T: UnsignedExponent, const N: usize> Table<T, N> {
    pub(super) fn empty() -> Self {
        Table(listing::Table::empty(N))
    }

    /// The indices whose weighted sums lie in `least..=greatest`.
    pub(super) fn new(
        order: &impl SliceOrder,
        weights: Option<&[usize]>,
        least: usize,
        greatest: usize,
    ) -> Result<Self, MultiIndexError> {
        let sum = SumBound { weights: weights.map(<[_]>::to_vec), least, greatest: Some(greatest) };
        let shape = Shape { dimension: N, sums: alloc::vec![sum], ..Shape::default() };
        Ok(Table(list(&shape, None, order)?))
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
        _: Option<&[usize]>,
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
