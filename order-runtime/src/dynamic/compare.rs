//! Comparing and sorting slices, once their lengths are checked.

use super::{DynOrder, LengthError};
use crate::exponent::Exponent;
use core::cmp::Ordering;
use std::vec::Vec;

impl DynOrder {
    /// Where `a` stands relative to `b`, exactly. Only equal vectors are `Equal`.
    ///
    /// # Errors
    ///
    /// If a slice's length is not the arity.
    #[inline(always)]
    pub fn try_compare<T: Exponent>(&self, a: &[T], b: &[T]) -> Result<Ordering, LengthError> {
        self.check_length(a.len())?;
        self.check_length(b.len())?;
        Ok(self.compare(a, b))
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
        rows.iter().try_for_each(|row| self.check_length(row.as_ref().len()))?;
        rows.sort_by(|a, b| self.compare(a.as_ref(), b.as_ref()));
        Ok(())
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
        let mut rows: Vec<&[T]> = exponents.chunks(self.arity.max(1)).collect();
        self.try_sort(&mut rows)?;
        let sorted = rows.concat();
        exponents.copy_from_slice(&sorted);
        Ok(())
    }

    #[inline(always)]
    fn check_length(&self, found: usize) -> Result<(), LengthError> {
        if found == self.arity { Ok(()) } else { Err(LengthError { expected: self.arity, found }) }
    }

    #[inline(always)]
    fn compare<T: Exponent>(&self, a: &[T], b: &[T]) -> Ordering {
        self.kernel.compare(&self.plan, a, b)
    }
}
