//! Rows that lie one after another in a slice.

use super::in_place;
use super::rows::Rows;
use crate::base::exponent::Exponent;
use crate::description::Description;
use core::cmp::Ordering;
use core::ops::Range;

/// Sorts the rows of `arity` exponents.
pub(crate) fn flat<T: Exponent>(
    order: &Description<'_>,
    exponents: &mut [T],
    arity: usize,
    compare: impl Fn(&[T], &[T]) -> Ordering,
) {
    debug_assert!(arity > 0 && exponents.len().is_multiple_of(arity));
    super::sort(
        order,
        &mut Flat { len: exponents.len() / arity, exponents, arity, compare },
        false,
    );
}

struct Flat<'a, T, C> {
    exponents: &'a mut [T],
    arity: usize,
    len: usize,
    compare: C,
}

impl<T, C> Flat<'_, T, C> {
    #[inline(always)]
    fn place(&self, at: usize) -> Range<usize> {
        at * self.arity..(at + 1) * self.arity
    }
}

impl<T: Exponent, C: Fn(&[T], &[T]) -> Ordering> Rows for Flat<'_, T, C> {
    type Element = T;

    #[inline(always)]
    fn len(&self) -> usize {
        self.len
    }

    #[inline(always)]
    fn read<R>(&self, at: usize, with: impl FnOnce(&[T]) -> R) -> R {
        with(&self.exponents[self.place(at)])
    }

    #[inline(always)]
    fn compare(&self, a: usize, b: usize) -> Ordering {
        (self.compare)(&self.exponents[self.place(a)], &self.exponents[self.place(b)])
    }

    #[inline(always)]
    fn swap(&mut self, a: usize, b: usize) {
        let places = [self.place(a), self.place(b)];
        if let Ok([a, b]) = self.exponents.get_disjoint_mut(places) {
            a.swap_with_slice(b);
        }
    }

    fn rotate(&mut self, Range { start, end }: Range<usize>, count: usize) {
        self.exponents[start * self.arity..end * self.arity].rotate_left(count * self.arity);
    }

    fn sort_by_comparing(&mut self, start: usize) {
        if (start + 1..self.len).all(|at| self.compare(at - 1, at).is_le()) {
            return;
        }
        // The standard sorts cannot move rows whose length is no constant, so they sort references.
        #[cfg(feature = "alloc")]
        {
            use crate::base::memory;

            let exponents = &mut self.exponents[start * self.arity..];
            if let Some(mut sorted) = memory::with_capacity(exponents.len())
                && let Some(mut rows) = memory::collect(exponents.chunks_exact(self.arity))
                && memory::has_room_to_merge(&rows).is_some()
            {
                rows.sort_by(|a, b| (self.compare)(a, b));
                rows.iter().for_each(|row| sorted.extend_from_slice(row));
                return exponents.copy_from_slice(&sorted);
            }
        }
        let end = self.len;
        in_place::sort(self, start, end);
    }

    fn is_plain(&self) -> bool {
        true
    }

    #[inline(always)]
    fn write(&mut self, at: usize, fill: impl FnOnce(&mut [u8])) {
        let place = self.place(at);
        fill(bytemuck::cast_slice_mut(&mut self.exponents[place]));
    }

    fn bytes(&mut self) -> &mut [u8] {
        bytemuck::cast_slice_mut(self.exponents)
    }
}
