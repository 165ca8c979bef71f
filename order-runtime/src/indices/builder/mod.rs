//! A set from its bounds.

mod members;

use crate::base::exponent::UnsignedExponent;
use crate::indices::error::IndexSetError;
use crate::indices::index_set::IndexSet;
use crate::indices::natural::ends;
use crate::indices::search::Bound;
use crate::indices::sparse_index_set::{Kind, SparseIndexSet};
use crate::order::SliceOrder;
use alloc::rc::Rc;
use alloc::vec::Vec;
use core::fmt::{self, Debug, Formatter};
use core::ops::RangeBounds;
use members::Members;

/// The bounds of an [`IndexSet`] or a [`SparseIndexSet`]. Each may be given any number of times, and
/// all must hold.
///
/// A mistake in a bound is reported by [`build`](Self::build). `'a` is for what predicates borrow.
/// They need not be `Send`, so a builder is not; the sets that it builds are `Send` and `Sync`.
#[derive(Clone)]
#[must_use = "call `build` to get the set"]
pub struct IndexSetBuilder<'a, T> {
    pub(super) members: Members<'a, T>,
    mistake: Option<IndexSetError>,
}

impl<T: UnsignedExponent> IndexSet<T> {
    /// Starts a set of indices of `dimension` exponents, with no bounds yet.
    pub fn builder<'a>(dimension: usize) -> IndexSetBuilder<'a, T> {
        let mut members = Members::default();
        members.shape.dimension = dimension;
        IndexSetBuilder { members, mistake: None }
    }
}

impl<'a, T: UnsignedExponent> IndexSetBuilder<'a, T> {
    /// The sum of the exponents lies in `sums`. The range needs no end if other bounds give one.
    pub fn sum(self, sums: impl RangeBounds<usize>) -> Self {
        self.with_sum(Vec::new(), ends(sums, widen))
    }

    /// Each exponent is at most its cap.
    pub fn each_at_most(mut self, caps: &[usize]) -> Self {
        let caps = self.checked("the list of caps", caps, widen);
        self.members.shape.caps.resize(caps.len(), None);
        for (earlier, cap) in self.members.shape.caps.iter_mut().zip(caps) {
            *earlier = Some(earlier.unwrap_or(u64::MAX).min(cap as u64));
        }
        self
    }

    /// The product of the index with `weights` lies in `sums`. Zero weights leave variables out, so
    /// this also bounds the degree in a group of them.
    pub fn weighted_sum(mut self, weights: &[usize], sums: impl RangeBounds<usize>) -> Self {
        let weights = self.checked("the list of a sum's weights", weights, widen);
        self.with_sum(weights, ends(sums, widen))
    }

    /// [`weighted_sum`](Self::weighted_sum) with weights and ends of either sign. Bounds that make
    /// the set finite only together need no cap.
    ///
    /// ```
    /// use monomial_order::{IndexSet, IndexSetError, order};
    ///
    /// // Neither 2x - y ≤ 1 nor 2y - x ≤ 1 limits a variable alone.
    /// let both = IndexSet::<u8>::builder(2).signed_sum(&[2, -1], ..=1).signed_sum(&[-1, 2], ..=1);
    /// assert!(both.build(&order!(lex))?.iter().eq([[0, 0], [1, 1]]));
    /// # Ok::<(), IndexSetError>(())
    /// ```
    pub fn signed_sum(mut self, weights: &[i64], sums: impl RangeBounds<i64>) -> Self {
        let weights = self.checked("the list of a sum's weights", weights, i128::from);
        self.with_sum(weights, ends(sums, i128::from))
    }

    /// The q-norm of the index x, (Σ xᵢ^q)^(1/q), is at most `k`.
    ///
    /// This is decided exactly, so an index on the boundary is in the set. `q` stands for the simple
    /// fraction that rounds to it: `0.4` is 2/5, and `1.0 / 3.0` is 1/3.
    ///
    /// ```
    /// use monomial_order::{IndexSet, IndexSetError, order};
    ///
    /// let set = IndexSet::<u8>::builder(2).hyperbolic(0.5, 8).build(&order!(grsymlex))?;
    /// assert!(set.contains(&[2, 2]) && !set.contains(&[2, 3]));
    /// # Ok::<(), IndexSetError>(())
    /// ```
    pub fn hyperbolic(self, q: f64, k: usize) -> Self {
        self.with_norm(Vec::new(), q, k)
    }

    /// (Σ (wᵢxᵢ)^q)^(1/q) is at most `k`, where w is `weights`. Zero weights leave variables out.
    /// For fractional weights, multiply them and `k` by a common denominator.
    pub fn weighted_hyperbolic(mut self, weights: &[usize], q: f64, k: usize) -> Self {
        let weights = self.checked("the list of a norm's weights", weights, widen);
        self.with_norm(weights, q, k)
    }

    /// `predicate` holds of the index. It may be any predicate, and is asked twice about each index
    /// within the other bounds, which must make the set finite.
    ///
    /// ```
    /// use monomial_order::{IndexSet, IndexSetError, order};
    ///
    /// let even = IndexSet::<u8>::builder(2).sum(..=4).keep_if(|x| (x[0] + x[1]) % 2 == 0);
    /// assert_eq!(even.build(&order!(grsymlex))?.len(), 9);
    /// # Ok::<(), IndexSetError>(())
    /// ```
    pub fn keep_if(mut self, predicate: impl Fn(&[T]) -> bool + 'a) -> Self {
        self.members.predicates.filters.push(Rc::new(predicate));
        self
    }

    /// **The search stops where `predicate` fails, and silently loses all that lies beyond.** Given
    /// "the sum is even", it finds only the index of zeros. So use [`keep_if`](Self::keep_if) unless
    /// the predicate, whenever it holds of an index, holds of all those with no greater exponent.
    ///
    /// It may be the only bound. It is called several times on the members and on their neighbours.
    ///
    /// ```
    /// use monomial_order::{IndexSet, IndexSetError, order};
    ///
    /// let superlinear_degree = |x: &[u8]| x.iter().filter(|&&e| e > 1).sum::<u8>();
    /// let serendipity = IndexSet::builder(3).downward_closed(|x| superlinear_degree(x) <= 3);
    /// assert_eq!(serendipity.build(&order!(grsymlex))?.len(), 32);
    /// # Ok::<(), IndexSetError>(())
    /// ```
    pub fn downward_closed(mut self, predicate: impl Fn(&[T]) -> bool + 'a) -> Self {
        self.members.predicates.closed.push(Rc::new(predicate));
        self
    }

    /// The indices within all the bounds, ascending in `order`.
    ///
    /// The time is in proportion to the set's length times its dimension. Lower bounds and
    /// [`keep_if`](Self::keep_if) add to that, where most of what they try leads nowhere.
    ///
    /// # Errors
    ///
    /// If a bound or the order does not fit the dimension; if a q is not positive and finite; if the
    /// set cannot be shown finite, is past the limits of [`IndexSet`], or needs an exponent that `T`
    /// cannot hold; if a predicate is seen not to be downward closed; if about two seconds' work
    /// leads to no member; or if memory cannot be had. An empty set is no error.
    pub fn build(&self, order: &impl SliceOrder) -> Result<IndexSet<T>, IndexSetError> {
        self.check(order)?;
        Ok(IndexSet { table: self.members.table(order)? })
    }

    /// The same indices with the same ranks, held as (variable, exponent) pairs.
    ///
    /// Time and memory follow the exponents that are not zero. A plain range of degrees under a named
    /// order takes none of either. Predicates still get all the exponents of an index.
    ///
    /// # Errors
    ///
    /// As [`build`](Self::build), but the limit is 2^25 pairs in all. Where there is no table, it is
    /// as many indices as a `usize` counts.
    pub fn build_sparse(
        &self,
        order: &impl SliceOrder,
    ) -> Result<SparseIndexSet<T>, IndexSetError> {
        self.check(order)?;
        let (members, dimension) = (&self.members, self.members.shape.dimension);
        let kind = match members.closed_form(order) {
            Some(set) => Kind::Degrees(set?),
            None => Kind::Listed(members.unsorted_sparse_table()?.into_sorted(dimension, order)?),
        };
        Ok(SparseIndexSet { dimension, kind })
    }

    fn check(&self, order: &impl SliceOrder) -> Result<(), IndexSetError> {
        self.mistake.map_or(IndexSetError::check_order(order, self.members.shape.dimension), Err)
    }

    fn checked<N: Copy>(
        &mut self,
        what: &'static str,
        all: &[N],
        widen: fn(N) -> i128,
    ) -> Vec<i128> {
        let checked = IndexSetError::check_length(what, all.len(), self.members.shape.dimension);
        self.mistake = self.mistake.or(checked.err());
        all.iter().copied().map(widen).collect()
    }

    fn with_sum(mut self, weights: Vec<i128>, ends: (Option<i128>, Option<i128>)) -> Self {
        self.members.shape.bounds.push(Bound { weights, least: ends.0, greatest: ends.1, q: None });
        self
    }

    fn with_norm(mut self, weights: Vec<i128>, q: f64, k: usize) -> Self {
        if !(q > 0.0 && q.is_finite()) {
            self.mistake.get_or_insert(IndexSetError::InvalidQ);
        }
        let (greatest, q) = (Some(widen(k)), (q != 1.0).then_some(q));
        self.members.shape.bounds.push(Bound { weights, least: None, greatest, q });
        self
    }
}

fn widen(number: usize) -> i128 {
    number as i128
}

impl<T> Debug for IndexSetBuilder<'_, T> {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        f.debug_struct("IndexSetBuilder")
            .field("shape", &self.members.shape)
            .field("predicates", &self.members.predicates.len())
            .field("mistake", &self.mistake)
            .finish()
    }
}
