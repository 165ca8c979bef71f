//! Walking a set.

use crate::base::exponent::UnsignedExponent;
use crate::indices::table::Table;
use core::iter::FusedIterator;
use core::ops::Range;

/// The indices of an [`IndexSet`](crate::IndexSet), by rank.
#[derive(Clone, Debug)]
#[must_use = "iterators are lazy"]
pub struct IndexSetIter<'a, T> {
    table: &'a Table<T>,
    ranks: Range<usize>,
}

impl<'a, T: UnsignedExponent> IndexSetIter<'a, T> {
    #[inline]
    pub(super) fn new(table: &'a Table<T>) -> Self {
        IndexSetIter { table, ranks: 0..table.len() }
    }
}

impl<'a, T: UnsignedExponent> Iterator for IndexSetIter<'a, T> {
    type Item = &'a [T];

    #[inline]
    fn next(&mut self) -> Option<&'a [T]> {
        self.nth(0)
    }

    #[inline]
    fn nth(&mut self, skipped: usize) -> Option<&'a [T]> {
        Some(self.table.row(self.ranks.nth(skipped)?))
    }

    #[inline]
    fn size_hint(&self) -> (usize, Option<usize>) {
        self.ranks.size_hint()
    }
}

impl<T: UnsignedExponent> DoubleEndedIterator for IndexSetIter<'_, T> {
    #[inline]
    fn next_back(&mut self) -> Option<Self::Item> {
        self.nth_back(0)
    }

    #[inline]
    fn nth_back(&mut self, skipped: usize) -> Option<Self::Item> {
        Some(self.table.row(self.ranks.nth_back(skipped)?))
    }
}

impl<T: UnsignedExponent> ExactSizeIterator for IndexSetIter<'_, T> {}

impl<T: UnsignedExponent> FusedIterator for IndexSetIter<'_, T> {}
