//! What the sorts need of a storage.

use crate::base::exponent::Exponent;
use core::cmp::Ordering;
use core::ops::Range;

/// Rows of exponents, all of one length, and the order to put them in.
pub(crate) trait Rows {
    type Element: Exponent
    where
        Self: Sized;

    fn len(&self) -> usize;
    fn read<R>(&self, at: usize, with: impl FnOnce(&[Self::Element]) -> R) -> R
    where
        Self: Sized;
    fn compare(&self, a: usize, b: usize) -> Ordering;
    fn swap(&mut self, a: usize, b: usize);
    /// Moves the first `count` rows of `range` to its end.
    fn rotate(&mut self, range: Range<usize>, count: usize);

    /// Sorts the rows from `start` on, stably, whether or not there is memory.
    fn sort_by_comparing(&mut self, start: usize);
    /// The same for all the rows, when they are a few sorted runs.
    fn merge_runs(&mut self) {
        self.sort_by_comparing(0);
    }

    /// Whether the rows are *plain*: nothing but their exponents, so that they can be made anew.
    fn is_plain(&self) -> bool;
    /// Makes a plain row anew.
    fn write(&mut self, at: usize, fill: impl FnOnce(&mut [u8]))
    where
        Self: Sized;
    /// The rows' own memory, if it is known to hold only exponents. Otherwise nothing.
    fn bytes(&mut self) -> &mut [u8];
}
