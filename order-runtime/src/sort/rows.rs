//! What the sorts need of a storage.

use crate::base::exponent::Exponent;
use core::cmp::Ordering;

/// Rows of exponents, all of one length, and the order to put them in.
#[cfg_attr(not(feature = "alloc"), expect(dead_code, reason = "only keys read the exponents"))]
pub(super) trait Rows {
    type Element: Exponent;

    fn len(&self) -> usize;
    /// A constant for arrays, so that loops over a row unroll.
    fn arity(&self) -> usize;
    fn read<R>(&self, at: usize, with: impl FnOnce(&[Self::Element]) -> R) -> R;
    fn compare(&self, a: usize, b: usize) -> Ordering;
    fn swap(&mut self, a: usize, b: usize);

    /// A stable sort by comparisons. `None` if memory is short.
    #[cfg(feature = "alloc")]
    fn merge_sort(&mut self) -> Option<()>;

    /// The same for rows that are a few sorted runs.
    #[cfg(feature = "alloc")]
    fn merge_runs(&mut self) -> Option<()> {
        self.merge_sort()
    }
}

/// Rows that are nothing but their exponents, so that they can be rebuilt from them.
#[cfg_attr(not(feature = "alloc"), expect(dead_code, reason = "only keys rebuild rows"))]
pub(super) trait PlainRows: Rows {
    fn write(&mut self, at: usize, fill: impl FnOnce(&mut [Self::Element]));
    /// All the exponents, if they lie one after another.
    fn flat(&mut self) -> Option<&mut [Self::Element]>;
    /// Sorts the rows from `start` on by comparisons, whether or not there is memory.
    fn sort_unstable_from(&mut self, start: usize);
}
