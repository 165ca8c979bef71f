//! Every order on the storages whose length is no constant.

use crate::base::error::{Cause, LengthError, SparseError, or_panic};
use crate::base::exponent::Exponent;
use crate::description::Description;
use crate::kernel::{AnyLength, StaticOrder, sparse};
use crate::relation::{self, Converse};
use crate::sort;
use crate::sort::view::{Inside, Outside, View};
use core::borrow::Borrow;
use core::cmp::Ordering;

/// An order on exponents held as slices, as rows of one buffer, or as (variable, exponent) pairs.
///
/// Every order of the macros has it, and so has `DynOrder`. It cannot be implemented by hand. An
/// order of open arity, such as `order!(grevlex)`, takes vectors of any one length.
///
/// ```
/// use monomial_order::prelude::*;
///
/// /// Puts the leading term first.
/// fn arrange(order: &impl SliceOrder, terms: &mut [(Vec<u32>, f64)]) {
///     order.converse_order().sort_by_slice(terms, |term| &term.0);
/// }
///
/// let mut terms = [(vec![1, 0], 2.0), (vec![0, 2], 3.0)];
/// arrange(&order!(grevlex), &mut terms);
/// assert_eq!(terms[0].1, 3.0);
///
/// assert!(order!(lex).compare_slices(&terms[0].0, &terms[1].0).is_lt());
/// assert!(order!(grlex).compare_sparse([(0, 2u32), (7, 1)], [(3, 3)]).is_gt());
/// ```
#[diagnostic::on_unimplemented(
    message = "`{Self}` is not a monomial order",
    note = "make one with `order!(...)`, with `#[derive(MonomialOrder)]` on a unit struct, or with `DynOrder::parse`"
)]
pub trait SliceOrder {
    /// The type of [`converse_order`](Self::converse_order).
    type ConverseOrder<'a>: SliceOrder + Copy + Send + Sync
    where
        Self: 'a;

    #[doc(hidden)]
    fn lend_description(&self) -> Description<'_>;

    /// Compares slices whose lengths have been checked.
    #[doc(hidden)]
    fn compare_fitting_slices<T: Exponent>(&self, a: &[T], b: &[T]) -> Ordering;

    /// The same order the other way round, at no cost. A stable sort by it descends, and still
    /// keeps like terms in the order they came in.
    ///
    /// For an order of the macros it is a [`MonomialOrder`](trait@crate::MonomialOrder) as well.
    #[must_use]
    fn converse_order(&self) -> Self::ConverseOrder<'_>;

    /// Where `a` stands relative to `b`, exactly. Only equal vectors are `Equal`.
    ///
    /// # Panics
    ///
    /// Where [`try_compare_slices`](Self::try_compare_slices) gives an error.
    #[must_use]
    #[inline(always)]
    #[track_caller]
    fn compare_slices<T: Exponent>(&self, a: &[T], b: &[T]) -> Ordering {
        let (arity, cause) = length_due(self, a.len());
        if a.len() != arity || b.len() != arity {
            refuse_lengths(arity, a.len(), b.len(), cause);
        }
        self.compare_fitting_slices(a, b)
    }

    /// [`compare_slices`](Self::compare_slices) without the panic.
    ///
    /// # Errors
    ///
    /// If the lengths differ from each other, or from the order's arity.
    #[inline(always)]
    fn try_compare_slices<T: Exponent>(&self, a: &[T], b: &[T]) -> Result<Ordering, LengthError> {
        let (arity, cause) = length_due(self, a.len());
        LengthError::check(arity, a.len(), cause)?;
        LengthError::check(arity, b.len(), cause)?;
        Ok(self.compare_fitting_slices(a, b))
    }

    /// Compares monomials given as (variable, exponent) pairs, with the variables ascending from 0.
    /// An exponent of zero may be given or left out.
    ///
    /// Nothing is allocated, and the time grows with the pairs, not with the variables.
    ///
    /// # Panics
    ///
    /// If a variable is past the order's arity. With debug assertions, also if the variables do
    /// not ascend; without them that may go unseen, and give any answer.
    #[must_use]
    #[inline(always)]
    #[track_caller]
    fn compare_sparse<T: Exponent>(
        &self,
        a: impl IntoIterator<Item = (usize, T)>,
        b: impl IntoIterator<Item = (usize, T)>,
    ) -> Ordering {
        let order = self.lend_description();
        or_panic(sparse::compare(&order, cfg!(debug_assertions), a.into_iter(), b.into_iter()))
    }

    /// [`compare_sparse`](Self::compare_sparse) without the panic, and with both checks in every build.
    ///
    /// # Errors
    ///
    /// If a variable is past the order's arity, or the variables do not ascend.
    #[inline]
    fn try_compare_sparse<T: Exponent>(
        &self,
        a: impl IntoIterator<Item = (usize, T)>,
        b: impl IntoIterator<Item = (usize, T)>,
    ) -> Result<Ordering, SparseError> {
        sparse::compare(&self.lend_description(), true, a.into_iter(), b.into_iter())
    }

    /// Sorts ascending the rows of `arity` exponents that lie one after another in `exponents`.
    ///
    /// With the feature `alloc`, long input is sorted by integer keys, in O(n) extra memory. Without
    /// it, or if that memory cannot be had, the sort is in place and takes O(n log² n) time.
    ///
    /// ```
    /// use monomial_order::prelude::*;
    ///
    /// let mut exponents = [0u8, 2, 1, 0, 1, 1];
    /// order!(grlex).sort_flat(&mut exponents, 2);
    /// assert_eq!(exponents, [1, 0, 0, 2, 1, 1]);
    /// ```
    ///
    /// # Panics
    ///
    /// Where [`try_sort_flat`](Self::try_sort_flat) gives an error.
    #[track_caller]
    fn sort_flat<T: Exponent>(&self, exponents: &mut [T], arity: usize) {
        or_panic(self.try_sort_flat(exponents, arity));
    }

    /// [`sort_flat`](Self::sort_flat) without the panic. `DynOrder` knows its arity, and has a
    /// method of this name that does not ask for it.
    ///
    /// # Errors
    ///
    /// If `arity` is not the order's, or the last row is cut short. Nothing has moved then.
    fn try_sort_flat<T: Exponent>(
        &self,
        exponents: &mut [T],
        arity: usize,
    ) -> Result<(), LengthError> {
        LengthError::check(length_due(self, arity).0, arity, Cause::Arity)?;
        match exponents.len().checked_rem(arity).unwrap_or(exponents.len()) {
            0 if arity == 0 => {}
            0 => sort::flat(&self.lend_description(), exponents, arity, in_sorts(self)),
            left => return Err(LengthError::new(arity, left, Cause::PartialRow(exponents.len()))),
        }
        Ok(())
    }

    /// Sorts items ascending by the exponents that they lend, keeping equal ones in the order they
    /// came in. `exponents` is called several times on each item.
    ///
    /// Memory is used as by [`sort_flat`](Self::sort_flat).
    ///
    /// # Panics
    ///
    /// Where [`try_sort_by_slice`](Self::try_sort_by_slice) gives an error.
    #[track_caller]
    #[inline]
    fn sort_by_slice<X, T: Exponent>(&self, items: &mut [X], exponents: impl Fn(&X) -> &[T]) {
        or_panic(self.try_sort_by_slice(items, exponents));
    }

    /// [`sort_by_slice`](Self::sort_by_slice) without the panic.
    ///
    /// # Errors
    ///
    /// If the lengths differ from each other, or from the order's arity. Nothing has moved then.
    #[inline]
    fn try_sort_by_slice<X, T: Exponent>(
        &self,
        items: &mut [X],
        exponents: impl Fn(&X) -> &[T],
    ) -> Result<(), LengthError> {
        sort_by_view(self, items, Inside(exponents))
    }

    /// [`sort_by_slice`](Self::sort_by_slice) for items whose exponents lie elsewhere, such as
    /// indices into a table of monomials.
    ///
    /// ```
    /// use monomial_order::prelude::*;
    ///
    /// let table = vec![vec![0u8, 2], vec![1, 0], vec![1, 1]];
    /// let mut columns = [0, 1, 2];
    /// order!(grlex).sort_by_external_slice(&mut columns, |&id| &table[id][..]);
    /// assert_eq!(columns, [1, 0, 2]);
    /// ```
    ///
    /// # Panics
    ///
    /// Where [`try_sort_by_external_slice`](Self::try_sort_by_external_slice) gives an error.
    #[track_caller]
    fn sort_by_external_slice<'t, X, T: Exponent>(
        &self,
        items: &mut [X],
        exponents: impl Fn(&X) -> &'t [T],
    ) {
        or_panic(self.try_sort_by_external_slice(items, exponents));
    }

    /// [`sort_by_external_slice`](Self::sort_by_external_slice) without the panic.
    ///
    /// # Errors
    ///
    /// If the lengths differ from each other, or from the order's arity. Nothing has moved then.
    fn try_sort_by_external_slice<'t, X, T: Exponent>(
        &self,
        items: &mut [X],
        exponents: impl Fn(&X) -> &'t [T],
    ) -> Result<(), LengthError> {
        sort_by_view::<X, T>(self, items, Outside(exponents))
    }
}

#[inline]
fn sort_by_view<X, T: Exponent>(
    order: &(impl SliceOrder + ?Sized),
    items: &mut [X],
    view: impl View<X, [T]>,
) -> Result<(), LengthError> {
    let mut lengths = items.iter().map(|item| view.show(item).borrow().len());
    let Some(first) = lengths.clone().next() else { return Ok(()) };
    let (arity, cause) = length_due(order, first);
    lengths.try_for_each(|length| LengthError::check(arity, length, cause))?;
    sort::slices(&order.lend_description(), items, view, in_sorts(order));
    Ok(())
}

#[inline(always)]
fn in_sorts<T: Exponent>(
    order: &(impl SliceOrder + ?Sized),
) -> impl Fn(&[T], &[T]) -> Ordering + Copy {
    #[inline(always)]
    move |a, b| {
        sort::lead(&order.lend_description(), a, b).then_with(|| order.compare_fitting_slices(a, b))
    }
}

/// Out of line and with plain arguments, so that a comparison stays small enough to be inlined.
#[cold]
#[inline(never)]
#[track_caller]
fn refuse_lengths(arity: usize, a: usize, b: usize, cause: Cause) -> ! {
    panic!("{}", LengthError::new(arity, if a == arity { b } else { a }, cause))
}

/// The length that every vector must have, if the first has `first`, and why.
#[inline(always)]
pub(crate) fn length_due(order: &(impl SliceOrder + ?Sized), first: usize) -> (usize, Cause) {
    match order.lend_description().arity {
        Some(arity) => (arity, Cause::Arity),
        None => (first, Cause::OtherVector),
    }
}

#[diagnostic::do_not_recommend]
impl<O: StaticOrder> SliceOrder for O {
    type ConverseOrder<'a> = Converse<O>;

    #[inline(always)]
    fn lend_description(&self) -> Description<'_> {
        O::STATIC_DESCRIPTION
    }

    #[inline(always)]
    fn compare_fitting_slices<T: Exponent>(&self, a: &[T], b: &[T]) -> Ordering {
        O::Arity::compare::<O, T>(a, b)
    }

    #[inline(always)]
    fn converse_order(&self) -> Converse<O> {
        relation::converse(*self)
    }
}
