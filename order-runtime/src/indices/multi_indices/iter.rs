//! Walking a set.

use super::cursor::Cursor;
use super::set::{Kind, MultiIndices};
use crate::base::exponent::UnsignedExponent;
use core::borrow::Borrow;
use core::iter::FusedIterator;
use core::ops::Range;

/// The indices of a [`MultiIndices`] in ascending order. `S` is the set, or a reference to it.
///
/// `nth`, `nth_back`, `last` and `count` jump, and do not walk.
#[derive(Clone, Debug)]
#[must_use = "iterators are lazy"]
pub struct MultiIndexIter<S, T, const N: usize> {
    set: S,
    ranks: Range<usize>,
    /// At the two ends of `ranks`, unless the set is a table.
    front: Cursor<T, N>,
    back: Cursor<T, N>,
}

impl<S: Borrow<MultiIndices<T, N>>, T: UnsignedExponent, const N: usize> MultiIndexIter<S, T, N> {
    #[inline(always)]
    pub(super) fn new(set: S) -> Self {
        let len = set.borrow().len();
        let (front, back) = (cursor_at_end(set.borrow(), false), cursor_at_end(set.borrow(), true));
        MultiIndexIter { set, ranks: 0..len, front, back }
    }
}

/// Inlined, this makes the caller's loop slower.
#[inline(never)]
fn cursor_at_end<T: UnsignedExponent, const N: usize>(
    set: &MultiIndices<T, N>,
    backwards: bool,
) -> Cursor<T, N> {
    match &set.kind {
        Kind::Simplex(simplex) => Cursor::new(simplex, simplex.end(backwards), backwards),
        Kind::Table(_) => Cursor::unused(),
    }
}

/// `rank` must be under the set's length.
fn cursor_at<T: UnsignedExponent, const N: usize>(
    set: &MultiIndices<T, N>,
    rank: usize,
    backwards: bool,
) -> Cursor<T, N> {
    match &set.kind {
        Kind::Simplex(simplex) => Cursor::new(simplex, simplex.unrank(rank), backwards),
        Kind::Table(_) => Cursor::unused(),
    }
}

/// The index at `rank`, where `cursor` is, and a step of the cursor.
#[inline(always)]
fn take<T: UnsignedExponent, const N: usize>(
    set: &MultiIndices<T, N>,
    rank: usize,
    cursor: &mut Cursor<T, N>,
    backwards: bool,
) -> [T; N] {
    match &set.kind {
        Kind::Simplex(simplex) => cursor.take(simplex, backwards),
        Kind::Table(table) => table.row(rank),
    }
}

impl<S: Borrow<MultiIndices<T, N>>, T: UnsignedExponent, const N: usize> Iterator
    for MultiIndexIter<S, T, N>
{
    type Item = [T; N];

    #[inline(always)]
    fn next(&mut self) -> Option<[T; N]> {
        Some(take(self.set.borrow(), self.ranks.next()?, &mut self.front, false))
    }

    #[inline]
    fn nth(&mut self, skipped: usize) -> Option<[T; N]> {
        let rank = self.ranks.nth(skipped)?;
        if skipped > 0 {
            self.front = cursor_at(self.set.borrow(), rank, false);
        }
        Some(take(self.set.borrow(), rank, &mut self.front, false))
    }

    #[inline]
    fn size_hint(&self) -> (usize, Option<usize>) {
        self.ranks.size_hint()
    }

    #[inline]
    fn count(self) -> usize {
        self.len()
    }

    #[inline]
    fn last(mut self) -> Option<[T; N]> {
        self.next_back()
    }
}

impl<S: Borrow<MultiIndices<T, N>>, T: UnsignedExponent, const N: usize> DoubleEndedIterator
    for MultiIndexIter<S, T, N>
{
    #[inline(always)]
    fn next_back(&mut self) -> Option<[T; N]> {
        Some(take(self.set.borrow(), self.ranks.next_back()?, &mut self.back, true))
    }

    #[inline]
    fn nth_back(&mut self, skipped: usize) -> Option<[T; N]> {
        let rank = self.ranks.nth_back(skipped)?;
        if skipped > 0 {
            self.back = cursor_at(self.set.borrow(), rank, true);
        }
        Some(take(self.set.borrow(), rank, &mut self.back, true))
    }
}

impl<S: Borrow<MultiIndices<T, N>>, T: UnsignedExponent, const N: usize> ExactSizeIterator
    for MultiIndexIter<S, T, N>
{
}

impl<S: Borrow<MultiIndices<T, N>>, T: UnsignedExponent, const N: usize> FusedIterator
    for MultiIndexIter<S, T, N>
{
}

impl<T: UnsignedExponent, const N: usize> MultiIndices<T, N> {
    /// The indices, ascending.
    #[inline(always)]
    pub fn iter(&self) -> MultiIndexIter<&Self, T, N> {
        self.into_iter()
    }
}

impl<T: UnsignedExponent, const N: usize> IntoIterator for &MultiIndices<T, N> {
    type Item = [T; N];
    type IntoIter = MultiIndexIter<Self, T, N>;

    #[inline(always)]
    fn into_iter(self) -> Self::IntoIter {
        MultiIndexIter::new(self)
    }
}

impl<T: UnsignedExponent, const N: usize> IntoIterator for MultiIndices<T, N> {
    type Item = [T; N];
    type IntoIter = MultiIndexIter<Self, T, N>;

    #[inline(always)]
    fn into_iter(self) -> Self::IntoIter {
        MultiIndexIter::new(self)
    }
}
