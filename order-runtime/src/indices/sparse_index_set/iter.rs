//! Walking a set, and one of its indices.

use super::degrees::Cursor;
use super::set::{Kind, SparseIndexSet};
use crate::base::exponent::UnsignedExponent;
use crate::indices::table::Pair;
use alloc::borrow::Cow;
use core::iter::FusedIterator;
use core::ops::Range;

/// One index of a [`SparseIndexSet`]: an iterator over its (variable, exponent) pairs. The variables
/// ascend, and no exponent is zero.
#[derive(Clone, Debug)]
pub struct SparseIndex<'a, T: Clone> {
    pairs: Cow<'a, [Pair<T>]>,
    places: Range<usize>,
}

impl<T: UnsignedExponent> Iterator for SparseIndex<'_, T> {
    type Item = (usize, T);

    #[inline]
    fn next(&mut self) -> Option<(usize, T)> {
        let (variable, exponent) = self.pairs[self.places.next()?];
        Some((variable as usize, exponent))
    }

    #[inline]
    fn size_hint(&self) -> (usize, Option<usize>) {
        self.places.size_hint()
    }
}

impl<T: UnsignedExponent> ExactSizeIterator for SparseIndex<'_, T> {}

impl<T: UnsignedExponent> FusedIterator for SparseIndex<'_, T> {}

/// The indices of a [`SparseIndexSet`], by rank. `nth` jumps, and does not walk.
#[derive(Clone, Debug)]
#[must_use = "iterators are lazy"]
pub struct SparseIndexSetIter<'a, T> {
    set: &'a SparseIndexSet<T>,
    ranks: Range<usize>,
    /// In a set with no table, the index that was given last from the front.
    cursor: Option<Cursor>,
}

impl<'a, T: UnsignedExponent> IntoIterator for &'a SparseIndexSet<T> {
    type Item = SparseIndex<'a, T>;
    type IntoIter = SparseIndexSetIter<'a, T>;

    #[inline]
    fn into_iter(self) -> Self::IntoIter {
        SparseIndexSetIter { set: self, ranks: 0..self.len(), cursor: None }
    }
}

impl<'a, T: UnsignedExponent> Iterator for SparseIndexSetIter<'a, T> {
    type Item = SparseIndex<'a, T>;

    #[inline]
    fn next(&mut self) -> Option<Self::Item> {
        self.nth(0)
    }

    #[inline]
    fn nth(&mut self, skipped: usize) -> Option<Self::Item> {
        let rank = self.ranks.nth(skipped)?;
        let pairs: Cow<_> = match (&self.set.kind, &mut self.cursor) {
            (Kind::Listed(table), _) => table.row(rank).into(),
            (Kind::Degrees(set), Some(cursor)) if skipped == 0 => {
                set.advance(cursor);
                set.pairs(cursor).collect()
            }
            (Kind::Degrees(set), cursor) => set.pairs(cursor.insert(set.cursor_at(rank))).collect(),
        };
        Some(SparseIndex { places: 0..pairs.len(), pairs })
    }

    #[inline]
    fn size_hint(&self) -> (usize, Option<usize>) {
        self.ranks.size_hint()
    }

    fn last(mut self) -> Option<Self::Item> {
        self.next_back()
    }
}

impl<T: UnsignedExponent> DoubleEndedIterator for SparseIndexSetIter<'_, T> {
    fn next_back(&mut self) -> Option<Self::Item> {
        self.set.get(self.ranks.next_back()?)
    }
}

impl<T: UnsignedExponent> ExactSizeIterator for SparseIndexSetIter<'_, T> {}

impl<T: UnsignedExponent> FusedIterator for SparseIndexSetIter<'_, T> {}
