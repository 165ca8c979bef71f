//! The set, and looking things up in it.

use super::iter::IndexSetIter;
use crate::base::exponent::UnsignedExponent;
use crate::indices::table::Table;
use core::fmt::{self, Debug, Formatter};
use core::hash::{Hash, Hasher};

/// A finite set of multi-indices of any dimension and shape, listed in some order.
///
/// An index's *rank* is its place in the list. Ranks run from 0 without gaps, so they serve as
/// offsets into coefficients. Make a set from bounds with [`builder`](Self::builder), from a list
/// with [`from_indices`](Self::from_indices) or [`from_sequence`](Self::from_sequence), or from a
/// cost with [`cheapest`](Self::cheapest).
///
/// ```
/// use monomial_order::{IndexSet, IndexSetError, order};
///
/// let set = IndexSet::<u8>::builder(2).sum(0..=3).each_at_most(&[2, 2]).build(&order!(grsymlex))?;
/// assert_eq!(set.len(), 8);
/// assert_eq!(set.get(7), Some(&[1, 2][..]));
/// assert_eq!(set.rank(&[1, 2]), Some(7));
/// assert_eq!(set.rank(&[3, 0]), None);
/// # Ok::<(), IndexSetError>(())
/// ```
///
/// A set holds at most 2^26 exponents, which is its length times its dimension, in at most 2^20
/// dimensions; a [`SparseIndexSet`](crate::SparseIndexSet) serves past that. It takes 8 bytes an
/// index beside them. It keeps only its ranks and no order, so the calls that rank afresh ask for
/// one. Sets are equal if they give the same indices the same ranks.
#[derive(Clone)]
pub struct IndexSet<T> {
    pub(crate) table: Table<T>,
}

impl<T: UnsignedExponent> IndexSet<T> {
    /// How many exponents an index has.
    #[must_use]
    #[inline]
    pub fn dimension(&self) -> usize {
        self.table.dimension()
    }

    /// How many indices there are.
    #[must_use]
    #[inline]
    pub fn len(&self) -> usize {
        self.table.len()
    }

    /// Whether there are none.
    #[must_use]
    #[inline]
    pub fn is_empty(&self) -> bool {
        self.len() == 0
    }

    /// The index that has `rank` others before it, if the set is that long.
    #[must_use]
    #[inline]
    pub fn get(&self, rank: usize) -> Option<&[T]> {
        (rank < self.len()).then(|| self.table.row(rank))
    }

    /// How many indices come before `index`, if it is in the set. One of the wrong length is not.
    #[must_use]
    #[inline]
    pub fn rank(&self, index: &[T]) -> Option<usize> {
        self.table.rank(index)
    }

    /// Whether `index` is in the set.
    #[must_use]
    #[inline]
    pub fn contains(&self, index: &[T]) -> bool {
        self.rank(index).is_some()
    }

    /// The rank of the sum of the indices of ranks `a` and `b`, if all three are in the set. That is
    /// where the product of two terms goes in a truncated series.
    ///
    /// ```
    /// use monomial_order::{IndexSet, IndexSetError, order};
    ///
    /// // 1, x, y, x², xy, y²
    /// let set = IndexSet::<u8>::builder(2).sum(0..=2).build(&order!(grsymlex))?;
    /// assert_eq!(set.rank_of_sum(1, 2), Some(4));
    /// assert_eq!(set.rank_of_sum(1, 4), None);
    /// # Ok::<(), IndexSetError>(())
    /// ```
    #[must_use]
    #[inline]
    pub fn rank_of_sum(&self, a: usize, b: usize) -> Option<usize> {
        self.table.rank_of_sum(self.get(a)?, self.get(b)?)
    }

    /// The indices, by rank.
    #[inline]
    pub fn iter(&self) -> IndexSetIter<'_, T> {
        IndexSetIter::new(&self.table)
    }
}

impl<'a, T: UnsignedExponent> IntoIterator for &'a IndexSet<T> {
    type Item = &'a [T];
    type IntoIter = IndexSetIter<'a, T>;

    #[inline]
    fn into_iter(self) -> Self::IntoIter {
        self.iter()
    }
}

impl<T: UnsignedExponent> PartialEq for IndexSet<T> {
    fn eq(&self, other: &Self) -> bool {
        (self.dimension(), self.len()) == (other.dimension(), other.len())
            && self.table.exponents() == other.table.exponents()
    }
}

impl<T: UnsignedExponent> Eq for IndexSet<T> {}

impl<T: UnsignedExponent> Hash for IndexSet<T> {
    fn hash<H: Hasher>(&self, state: &mut H) {
        (self.dimension(), self.len(), self.table.exponents()).hash(state);
    }
}

impl<T: UnsignedExponent> Debug for IndexSet<T> {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        f.debug_set().entries(self).finish()
    }
}
