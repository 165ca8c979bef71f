//! A set from its bounds.

use super::error::IndexSetError;
use super::index_set::IndexSet;
use super::index_set::gap_below;
use crate::base::exponent::UnsignedExponent;
use crate::indices::natural::ends;
use crate::indices::search::{NormBound, Predicate, Shape, SumBound, list};
use crate::order::SliceOrder;
use alloc::rc::Rc;
use alloc::vec::Vec;
use core::fmt::{self, Debug, Formatter};
use core::ops::RangeBounds;

type KeptPredicate<'a, T> = Rc<dyn Fn(&[T]) -> bool + 'a>;

/// The bounds of an [`IndexSet`]. Each may be given any number of times, and all must hold.
///
/// A mistake in a bound is reported by [`build`](Self::build). `'a` is for what predicates borrow.
#[derive(Clone)]
#[must_use = "call `build` to get the set"]
pub struct IndexSetBuilder<'a, T> {
    shape: Shape,
    predicates: Vec<KeptPredicate<'a, T>>,
    mistake: Option<IndexSetError>,
}

impl<T: UnsignedExponent> IndexSet<T> {
    /// Starts a set of indices of `dimension` exponents, with no bounds yet.
    pub fn builder<'a>(dimension: usize) -> IndexSetBuilder<'a, T> {
        let shape = Shape { dimension, ..Shape::default() };
        IndexSetBuilder { shape, predicates: Vec::new(), mistake: None }
    }
}

impl<'a, T: UnsignedExponent> IndexSetBuilder<'a, T> {
    /// The sum of the exponents lies in `sums`. The range needs no end if other bounds give one.
    pub fn sum(self, sums: impl RangeBounds<usize>) -> Self {
        self.with_sum(None, ends(sums))
    }

    /// Each exponent is at most its cap.
    pub fn each_at_most(mut self, caps: &[usize]) -> Self {
        let mut caps = self.checked("the list of caps", caps);
        for (cap, &earlier) in caps.iter_mut().zip(self.shape.caps.iter().flatten()) {
            *cap = earlier.min(*cap);
        }
        self.shape.caps = Some(caps);
        self
    }

    /// The product of the index with `weights` lies in `sums`. Zero weights leave variables out, so
    /// this also bounds the degree in a group of them.
    pub fn weighted_sum(mut self, weights: &[usize], sums: impl RangeBounds<usize>) -> Self {
        let weights = self.checked("the list of a sum's weights", weights);
        self.with_sum(Some(weights), ends(sums))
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
        self.with_norm(None, q, k)
    }

    /// (Σ (wᵢxᵢ)^q)^(1/q) is at most `k`, where w is `weights`. Zero weights leave variables out.
    /// For fractional weights, multiply them and `k` by a common denominator.
    pub fn weighted_hyperbolic(mut self, weights: &[usize], q: f64, k: usize) -> Self {
        let weights = self.checked("the list of a norm's weights", weights);
        self.with_norm(Some(weights), q, k)
    }

    /// `predicate` holds of the index. Whenever it holds of one, it must hold of all those with no
    /// greater exponent: the search stops where it fails, so what lies beyond is never seen.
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
        self.predicates.push(Rc::new(predicate));
        self
    }

    /// The indices within all the bounds, ascending in `order`.
    ///
    /// The time is in proportion to the set's length times its dimension. Only lower bounds can add
    /// to that, where most ways to approach them lead nowhere.
    ///
    /// # Errors
    ///
    /// If a bound or the order does not fit the dimension; if a q is not positive and finite; if the
    /// set is infinite, past the limits of [`IndexSet`], or needs an exponent that `T` cannot hold;
    /// if a predicate is seen not to be downward closed; if the search meets 2^27 dead ends, divided
    /// by the number of sums and norms; or if memory cannot be had. An empty range is no error.
    pub fn build(&self, order: &impl SliceOrder) -> Result<IndexSet<T>, IndexSetError> {
        let shape = &self.shape;
        self.mistake.map_or(Ok(()), Err)?;
        IndexSetError::check_order(order, shape.dimension)?;
        if self.predicates.is_empty() {
            let unbounded = (0..shape.dimension).find(|&variable| shape.cap(variable).is_none());
            return match unbounded {
                Some(variable) if !shape.has_empty_range() => {
                    Err(IndexSetError::Infinite { variable })
                }
                _ => Ok(IndexSet { table: list(shape, None, order)? }),
            };
        }
        let predicate = |index: &[T]| self.predicates.iter().all(|holds| holds(index));
        let set = IndexSet { table: list(shape, Some(&predicate), order)? };
        check_closure(&set, &predicate).map(|()| set)
    }

    fn checked(&mut self, what: &'static str, numbers: &[usize]) -> Vec<usize> {
        let checked = IndexSetError::check_length(what, numbers.len(), self.shape.dimension);
        self.mistake = self.mistake.or(checked.err());
        numbers.to_vec()
    }

    fn with_sum(
        mut self,
        weights: Option<Vec<usize>>,
        (least, greatest): (usize, Option<usize>),
    ) -> Self {
        self.shape.sums.push(SumBound { weights, least, greatest });
        self
    }

    fn with_norm(mut self, weights: Option<Vec<usize>>, q: f64, k: usize) -> Self {
        if q == 1.0 {
            return self.with_sum(weights, (0, Some(k)));
        }
        if !(q > 0.0 && q.is_finite()) {
            self.mistake.get_or_insert(IndexSetError::InvalidQ);
        }
        self.shape.norms.push(NormBound { weights, q, k });
        self
    }
}

/// Lower bounds may keep a member's lower neighbours out of the set, so this asks the predicate.
fn check_closure<T: UnsignedExponent>(
    set: &IndexSet<T>,
    predicate: Predicate<T>,
) -> Result<(), IndexSetError> {
    let mut scratch = Vec::new();
    for index in set {
        if let Some(variable) = gap_below(index, &mut scratch, predicate) {
            let exponent = index[variable].to_wide() as u64 - 1;
            return Err(IndexSetError::NotDownwardClosed { variable, exponent });
        }
    }
    Ok(())
}

impl<T> Debug for IndexSetBuilder<'_, T> {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        f.debug_struct("IndexSetBuilder")
            .field("shape", &self.shape)
            .field("predicates", &self.predicates.len())
            .field("mistake", &self.mistake)
            .finish()
    }
}
