//! The set, and looking things up in it.

use super::degrees::DegreeSet;
use super::iter::{SparseIndex, SparseIndexSetIter};
use crate::base::error::{SparseError, or_panic};
use crate::base::exponent::UnsignedExponent;
use crate::indices::table::SparseTable;
use alloc::vec::Vec;
use core::iter::Peekable;

/// An index of up to this many pairs is looked up without allocating.
const FEW_PAIRS: usize = 8;

/// A finite set of multi-indices in many variables, from
/// [`build_sparse`](crate::IndexSetBuilder::build_sparse).
///
/// An index is its (variable, exponent) pairs, with the variables ascending from 0. It has the rank
/// that it would have in an [`IndexSet`](crate::IndexSet). Sets are equal if they have the same
/// dimension, and give the same indices the same ranks.
///
/// ```
/// use monomial_order::{IndexSet, IndexSetError, order};
///
/// let set = IndexSet::<u8>::builder(1000).sum(..=2).build_sparse(&order!(grsymlex))?;
/// assert_eq!(set.len(), 501_501);
/// assert_eq!(set.rank([(0, 1), (7, 1)]), Some(1008));
/// assert!(set.get(501_500).unwrap().eq([(999, 2)]));
/// # Ok::<(), IndexSetError>(())
/// ```
#[derive(Clone, Debug)]
pub struct SparseIndexSet<T> {
    pub(crate) dimension: usize,
    pub(crate) kind: Kind<T>,
}

#[derive(Clone, Debug)]
pub(crate) enum Kind<T> {
    Listed(SparseTable<T>),
    Degrees(DegreeSet),
}

impl<T: UnsignedExponent> SparseIndexSet<T> {
    /// How many variables there are.
    #[must_use]
    pub fn dimension(&self) -> usize {
        self.dimension
    }

    /// How many indices there are.
    #[must_use]
    pub fn len(&self) -> usize {
        match &self.kind {
            Kind::Listed(table) => table.len(),
            Kind::Degrees(set) => set.len,
        }
    }

    /// Whether there are none.
    #[must_use]
    pub fn is_empty(&self) -> bool {
        self.len() == 0
    }

    /// The index that has `rank` others before it, if the set is that long.
    #[must_use]
    #[inline]
    pub fn get(&self, rank: usize) -> Option<SparseIndex<'_, T>> {
        self.iter().nth(rank)
    }

    /// How many indices come before `index`, if it is in the set. An exponent of zero may be given
    /// or left out. An index that uses a variable past the dimension is not in the set.
    ///
    /// # Panics
    ///
    /// Where [`try_rank`](Self::try_rank) gives an error.
    #[must_use]
    #[inline]
    #[track_caller]
    pub fn rank(&self, index: impl IntoIterator<Item = (usize, T)>) -> Option<usize> {
        or_panic(self.try_rank(index))
    }

    /// [`rank`](Self::rank) without the panic.
    ///
    /// # Errors
    ///
    /// If a variable is repeated, or comes after a greater one.
    #[inline]
    pub fn try_rank(
        &self,
        index: impl IntoIterator<Item = (usize, T)>,
    ) -> Result<Option<usize>, SparseError> {
        let (mut few, mut more) = ([(0, T::default()); FEW_PAIRS], Vec::new());
        let (mut len, mut previous, mut is_outside) = (0, None, false);
        for (variable, exponent) in index {
            if let Some(previous) = previous.replace(variable).filter(|&at| at >= variable) {
                return Err(SparseError::OutOfOrder { previous, variable });
            }
            if exponent != T::default() {
                match few.get_mut(len) {
                    Some(pair) => *pair = (variable as u32, exponent),
                    None => more.push((variable as u32, exponent)),
                }
                (len, is_outside) = (len + 1, variable >= self.dimension);
            }
        }
        let pairs = if len <= FEW_PAIRS { &few[..len] } else { &[&few, &more[..]].concat() };
        Ok(match &self.kind {
            _ if is_outside => None,
            Kind::Listed(table) => table.rank(pairs),
            Kind::Degrees(set) => set.rank(pairs),
        })
    }

    /// Whether `index` is in the set.
    ///
    /// # Panics
    ///
    /// Where [`try_rank`](Self::try_rank) gives an error.
    #[must_use]
    #[track_caller]
    pub fn contains(&self, index: impl IntoIterator<Item = (usize, T)>) -> bool {
        self.rank(index).is_some()
    }

    /// The rank of the sum of the indices of ranks `a` and `b`, if all three are in the set.
    #[must_use]
    pub fn rank_of_sum(&self, a: usize, b: usize) -> Option<usize> {
        let (mut a, mut b, mut fits) = (self.get(a)?.peekable(), self.get(b)?.peekable(), true);
        let sum = core::iter::from_fn(|| {
            let variable = a.peek().into_iter().chain(b.peek()).map(|pair| pair.0).min()?;
            let take = |index: &mut Peekable<SparseIndex<T>>| {
                index.next_if(|pair| pair.0 == variable).map_or(0, |pair| pair.1.to_wide())
            };
            let exponent = take(&mut a) + take(&mut b);
            fits &= exponent <= T::LANE_MAX;
            Some((variable, T::from_wide(exponent)))
        });
        self.rank(sum).filter(|_| fits)
    }

    /// The indices, by rank.
    #[inline]
    pub fn iter(&self) -> SparseIndexSetIter<'_, T> {
        self.into_iter()
    }
}

impl<T: UnsignedExponent> PartialEq for SparseIndexSet<T> {
    fn eq(&self, other: &Self) -> bool {
        matches!((&self.kind, &other.kind), (Kind::Degrees(a), Kind::Degrees(b)) if a == b)
            || (self.dimension, self.len()) == (other.dimension, other.len())
                && self.iter().zip(other).all(|(a, b)| a.eq(b))
    }
}

impl<T: UnsignedExponent> Eq for SparseIndexSet<T> {}
