//! Comparing and sorting, all of which is `SliceOrder`'s.

use super::DynOrder;
use crate::base::error::LengthError;
use crate::base::exponent::Exponent;
use crate::description::Description;
use crate::order::SliceOrder;
use crate::relation::{self, Converse};
use core::cmp::Ordering;

impl SliceOrder for DynOrder {
    type ConverseOrder<'a> = Converse<&'a DynOrder>;

    #[inline(always)]
    fn lend_description(&self) -> Description<'_> {
        self.description.lend()
    }

    #[inline(always)]
    fn compare_fitting_slices<T: Exponent>(&self, a: &[T], b: &[T]) -> Ordering {
        self.kernels.compare(a, b)
    }

    #[inline(always)]
    fn converse_order(&self) -> Converse<&DynOrder> {
        relation::converse(self)
    }
}

impl<'o> SliceOrder for Converse<&'o DynOrder> {
    type ConverseOrder<'a>
        = Twice<'o>
    where
        Self: 'a;

    #[inline(always)]
    fn lend_description(&self) -> Description<'_> {
        self.0.lend_description().converse()
    }

    #[inline(always)]
    fn compare_fitting_slices<T: Exponent>(&self, a: &[T], b: &[T]) -> Ordering {
        self.0.compare_fitting_slices(b, a)
    }

    #[inline(always)]
    fn converse_order(&self) -> Twice<'o> {
        relation::converse(*self)
    }
}

type Twice<'o> = Converse<Converse<&'o DynOrder>>;

impl<'o> SliceOrder for Twice<'o> {
    type ConverseOrder<'a>
        = Converse<&'o DynOrder>
    where
        Self: 'a;

    #[inline(always)]
    fn lend_description(&self) -> Description<'_> {
        self.0.0.lend_description()
    }

    #[inline(always)]
    fn compare_fitting_slices<T: Exponent>(&self, a: &[T], b: &[T]) -> Ordering {
        self.0.0.compare_fitting_slices(a, b)
    }

    #[inline(always)]
    fn converse_order(&self) -> Converse<&'o DynOrder> {
        self.0
    }
}

impl DynOrder {
    /// Where `a` stands relative to `b`, exactly. Only equal vectors are `Equal`.
    ///
    /// # Errors
    ///
    /// If a slice's length is not the arity.
    #[inline(always)]
    pub fn try_compare<T: Exponent>(&self, a: &[T], b: &[T]) -> Result<Ordering, LengthError> {
        self.try_compare_slices(a, b)
    }

    /// The relation itself: whether `a` comes before `b` or, if the order is not strict, equals it.
    ///
    /// # Errors
    ///
    /// If a slice's length is not the arity.
    #[inline]
    pub fn try_holds<T: Exponent>(&self, a: &[T], b: &[T]) -> Result<bool, LengthError> {
        let ordering = self.try_compare(a, b)?;
        Ok(if self.is_strict() { ordering.is_lt() } else { ordering.is_le() })
    }

    /// Sorts rows ascending, stably: `Vec`s, arrays, or terms that lend their exponents.
    ///
    /// # Errors
    ///
    /// If a row's length is not the arity. Nothing has moved then.
    pub fn try_sort<T: Exponent>(&self, rows: &mut [impl AsRef<[T]>]) -> Result<(), LengthError> {
        self.try_sort_by_slice(rows, |row| row.as_ref())
    }

    /// Sorts rows that lie one after another in `exponents`.
    ///
    /// ```
    /// use monomial_order::prelude::*;
    ///
    /// let mut exponents = [0u8, 2, 1, 0, 1, 1];
    /// DynOrder::parse("grlex", 2)?.try_sort_flat(&mut exponents)?;
    /// assert_eq!(exponents, [1, 0, 0, 2, 1, 1]);
    /// # Ok::<(), OrderError>(())
    /// ```
    ///
    /// # Errors
    ///
    /// If the last row is cut short. Nothing has moved then.
    pub fn try_sort_flat<T: Exponent>(&self, exponents: &mut [T]) -> Result<(), LengthError> {
        SliceOrder::try_sort_flat(self, exponents, self.arity)
    }
}
