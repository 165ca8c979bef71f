//! Rows that lie one after another in a slice.

use super::in_place;
use super::rows::{PlainRows, Rows};
use crate::base::exponent::Exponent;
use core::cmp::Ordering;
use core::ops::Range;

pub(super) struct Flat<'a, T, C> {
    exponents: &'a mut [T],
    arity: usize,
    len: usize,
    compare: C,
}

impl<'a, T: Exponent, C: Fn(&[T], &[T]) -> Ordering> Flat<'a, T, C> {
    pub(super) fn new(exponents: &'a mut [T], arity: usize, compare: C) -> Self {
        Flat { len: exponents.len() / arity, exponents, arity, compare }
    }

    #[inline(always)]
    fn place(&self, at: usize) -> Range<usize> {
        at * self.arity..(at + 1) * self.arity
    }

    /// The standard sorts cannot move rows whose length is no constant, so they sort the indices.
    #[cfg(feature = "alloc")]
    fn merge_from(&mut self, start: usize) -> Option<()> {
        use crate::base::memory;

        let rows = Flat::new(&mut self.exponents[start * self.arity..], self.arity, &self.compare);
        let mut sources = memory::collect(0..u32::try_from(rows.len).ok()?)?;
        memory::has_room_to_merge(&sources)?;
        sources.sort_by(|&a, &b| rows.compare(a as usize, b as usize));
        let mut sorted = memory::with_capacity(rows.exponents.len())?;
        for at in sources {
            sorted.extend_from_slice(&rows.exponents[rows.place(at as usize)]);
        }
        rows.exponents.copy_from_slice(&sorted);
        Some(())
    }
}

impl<T: Exponent, C: Fn(&[T], &[T]) -> Ordering> Rows for Flat<'_, T, C> {
    type Element = T;

    #[inline(always)]
    fn len(&self) -> usize {
        self.len
    }

    #[inline(always)]
    fn arity(&self) -> usize {
        self.arity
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

    #[cfg(feature = "alloc")]
    fn merge_sort(&mut self) -> Option<()> {
        self.merge_from(0)
    }
}

impl<T: Exponent, C: Fn(&[T], &[T]) -> Ordering> PlainRows for Flat<'_, T, C> {
    #[inline(always)]
    fn write(&mut self, at: usize, fill: impl FnOnce(&mut [T])) {
        let place = self.place(at);
        fill(&mut self.exponents[place]);
    }

    #[inline(always)]
    fn flat(&mut self) -> Option<&mut [T]> {
        Some(self.exponents)
    }

    fn sort_unstable_from(&mut self, start: usize) {
        #[cfg(feature = "alloc")]
        if self.merge_from(start).is_some() {
            return;
        }
        in_place::sort(self, start..self.len);
    }
}
