//! A slice of items as rows.

use super::in_place;
use super::rows::Rows;
use super::thresholds::MOST_COPIED_BYTES;
use super::view::View;
use crate::base::exponent::{Exponent, Exponents};
use crate::description::Description;
use crate::kernel::{self, StaticOrder, Verdict};
use core::borrow::Borrow;
use core::cmp::Ordering;
use core::marker::PhantomData;
use core::ops::Range;

/// Sorts items stably by the arrays that `view` shows.
#[inline]
pub(crate) fn arrays<O: StaticOrder, M: Exponents, X, V: View<X, M>>(items: &mut [X], view: V) {
    // The compiler drops a copy that is only lent to a call, but not one that a loop indexes.
    #[inline(never)]
    fn out_of_line<O: StaticOrder, M: Exponents>(a: &M, b: &M) -> Ordering {
        kernel::decide::<O, M>(a, b).ordering()
    }
    let order = &O::STATIC_DESCRIPTION;
    if const { !V::IS_PLAIN && size_of::<M>() > MOST_COPIED_BYTES } {
        return sort(order, items, view, out_of_line::<O, M>, out_of_line::<O, M>);
    }
    sort(
        order,
        items,
        view,
        #[inline(always)]
        |a, b| kernel::decide::<O, M>(a, b).ordering(),
        #[cfg(feature = "alloc")]
        #[inline(always)]
        |a, b| kernel::compare_with_branches::<O, M>(a, b),
        #[cfg(not(feature = "alloc"))]
        out_of_line::<O, M>,
    );
}

/// Sorts items stably by the slices that `view` shows, which all have one length.
#[inline]
pub(crate) fn slices<X, T: Exponent>(
    order: &Description<'_>,
    items: &mut [X],
    view: impl View<X, [T]>,
    compare: impl Fn(&[T], &[T]) -> Ordering + Copy,
) {
    sort(order, items, view, compare, compare);
}

/// `in_runs` compares as `compare` does, and is for merging sorted runs.
#[inline(always)]
fn sort<X, T: Exponent, Row: AsRef<[T]> + ?Sized>(
    order: &Description<'_>,
    items: &mut [X],
    view: impl View<X, Row>,
    compare: impl Fn(&Row, &Row) -> Ordering + Copy,
    in_runs: impl Fn(&Row, &Row) -> Ordering + Copy,
) {
    super::sort(order, &mut Items { items, view, compare, in_runs, row: PhantomData });
}

struct Items<'a, X, T, Row: ?Sized, V, C, R> {
    items: &'a mut [X],
    view: V,
    compare: C,
    in_runs: R,
    row: PhantomData<(T, Row)>,
}

impl<X, T: Exponent, Row: AsRef<[T]> + ?Sized, V: View<X, Row>, C, R> Rows
    for Items<'_, X, T, Row, V, C, R>
where
    C: Fn(&Row, &Row) -> Ordering + Copy,
    R: Fn(&Row, &Row) -> Ordering + Copy,
{
    type Element = T;

    #[inline(always)]
    fn len(&self) -> usize {
        self.items.len()
    }

    #[inline(always)]
    fn read<Y>(&self, at: usize, with: impl FnOnce(&[T]) -> Y) -> Y {
        with(self.view.show(&self.items[at]).borrow().as_ref())
    }

    #[inline(always)]
    fn compare(&self, a: usize, b: usize) -> Ordering {
        by(&self.view, self.compare)(&self.items[a], &self.items[b])
    }

    #[inline(always)]
    fn swap(&mut self, a: usize, b: usize) {
        self.items.swap(a, b);
    }

    fn rotate(&mut self, range: Range<usize>, count: usize) {
        self.items[range].rotate_left(count);
    }

    #[inline]
    fn sort_by_comparing(&mut self, start: usize) {
        #[cfg(feature = "alloc")]
        if !V::IS_PLAIN && crate::base::memory::has_room_to_merge(self.items).is_some() {
            return self.items[start..].sort_by(by(&self.view, self.compare));
        }
        let end = self.len();
        match V::IS_PLAIN {
            true => self.items[start..].sort_unstable_by(by(&self.view, self.compare)),
            false => in_place::sort(self, start, end),
        }
    }

    #[cfg(feature = "alloc")]
    fn merge_runs(&mut self) {
        match crate::base::memory::has_room_to_merge(self.items) {
            Some(()) => self.items.sort_by(by(&self.view, self.in_runs)),
            None => self.sort_by_comparing(0),
        }
    }

    fn is_plain(&self) -> bool {
        V::IS_PLAIN
    }

    #[inline(always)]
    fn write(&mut self, at: usize, fill: impl FnOnce(&mut [u8])) {
        V::rebuild(&mut self.items[at], fill);
    }

    fn bytes(&mut self) -> &mut [u8] {
        V::bytes(self.items)
    }
}

#[inline(always)]
fn by<X, Row: ?Sized>(
    view: &impl View<X, Row>,
    compare: impl Fn(&Row, &Row) -> Ordering,
) -> impl Fn(&X, &X) -> Ordering {
    #[inline(always)]
    move |a, b| compare(view.show(a).borrow(), view.show(b).borrow())
}
