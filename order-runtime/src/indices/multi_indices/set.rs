//! The set, and looking things up in it.

use super::simplex::Simplex;
use super::table::Table;
use crate::base::exponent::UnsignedExponent;

/// A set of multi-indices in ascending order, from [`multi_indices`](crate::multi_indices) or
/// [`weighted_multi_indices`](crate::weighted_multi_indices).
///
/// An index's *rank* is its place in that order, so it serves as an offset into coefficients. Sets
/// are equal if they give the same indices the same ranks.
#[derive(Clone, Debug)]
pub struct MultiIndices<T, const N: usize> {
    pub(super) kind: Kind<T, N>,
}

#[derive(Clone, Debug)]
pub(super) enum Kind<T, const N: usize> {
    Simplex(Simplex),
    Table(Table<T, N>),
}

impl<T: UnsignedExponent, const N: usize> MultiIndices<T, N> {
    /// How many indices there are.
    #[must_use]
    #[inline]
    pub fn len(&self) -> usize {
        match &self.kind {
            Kind::Simplex(simplex) => simplex.len,
            Kind::Table(table) => table.len(),
        }
    }

    /// Whether there are none.
    #[must_use]
    #[inline]
    pub fn is_empty(&self) -> bool {
        self.len() == 0
    }

    /// Whether `index` is in the set.
    #[must_use]
    #[inline]
    pub fn contains(&self, index: &[T; N]) -> bool {
        match &self.kind {
            Kind::Simplex(simplex) => simplex.contains(index),
            Kind::Table(table) => table.rank(index).is_some(),
        }
    }

    /// How many indices of the set come before `index`, if it is in the set.
    #[must_use]
    #[inline(always)]
    pub fn rank(&self, index: &[T; N]) -> Option<usize> {
        match &self.kind {
            Kind::Simplex(simplex) => simplex.rank(index),
            Kind::Table(table) => table.rank(index),
        }
    }

    /// The index that has `rank` others before it, if the set is that long.
    #[must_use]
    pub fn unrank(&self, rank: usize) -> Option<[T; N]> {
        match &self.kind {
            Kind::Simplex(simplex) => (rank < simplex.len).then(|| simplex.unrank(rank)),
            Kind::Table(table) => (rank < table.len()).then(|| table.row(rank)),
        }
    }
}

impl<T: UnsignedExponent, const N: usize> PartialEq for MultiIndices<T, N> {
    fn eq(&self, other: &Self) -> bool {
        matches!((&self.kind, &other.kind), (Kind::Simplex(a), Kind::Simplex(b)) if a == b)
            || self.len() == other.len() && self.iter().eq(other)
    }
}

impl<T: UnsignedExponent, const N: usize> Eq for MultiIndices<T, N> {}
