//! A slice of items as rows.

use super::in_place;
use super::rows::Rows;
use super::thresholds::LEAD;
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
    let compare = by(
        &view,
        #[inline(always)]
        |a, b| match V::IS_PLAIN {
            true => Ordering::Equal,
            false => lead(&O::STATIC_DESCRIPTION, a.as_ref(), b.as_ref()),
        },
        #[inline(always)]
        |a, b| kernel::decide::<O, M>(a, b).ordering(),
    );
    #[cfg(feature = "alloc")]
    if const { matches!(O::STATIC_DESCRIPTION.named(M::ARITY), Some((Some(_), _))) } {
        let in_runs = by(
            &view,
            |_, _| Ordering::Equal,
            #[inline(always)]
            |a, b| kernel::compare_with_branches::<O, M>(a, b),
        );
        let rows = &mut Items { items, view: &view, compare, in_runs, row: PhantomData };
        return super::sort(&O::STATIC_DESCRIPTION, rows, true);
    }
    let rows = &mut Items { items, view: &view, compare, in_runs: compare, row: PhantomData };
    super::sort(&O::STATIC_DESCRIPTION, rows, false);
}

/// Sorts items stably by the slices that `view` shows, which all have one length.
#[inline]
pub(crate) fn slices<X, T: Exponent>(
    order: &Description<'_>,
    items: &mut [X],
    view: impl View<X, [T]>,
    compare: impl Fn(&[T], &[T]) -> Ordering + Copy,
) {
    let compare = by(&view, |_, _| Ordering::Equal, compare);
    let rows = &mut Items { items, view: &view, compare, in_runs: compare, row: PhantomData };
    super::sort(order, rows, false);
}

/// Compares items by `first`, and if that ties by `then`. Each is shown the rows anew, so that a
/// view which copies them need copy only what `first` reads.
#[inline(always)]
fn by<X, Row: ?Sized>(
    view: &impl View<X, Row>,
    first: impl Fn(&Row, &Row) -> Ordering + Copy,
    then: impl Fn(&Row, &Row) -> Ordering + Copy,
) -> impl Fn(&X, &X) -> Ordering + Copy {
    #[inline(always)]
    move |a, b| match first(view.show(a).borrow(), view.show(b).borrow()) {
        Ordering::Equal => then(view.show(a).borrow(), view.show(b).borrow()),
        decided => decided,
    }
}

/// On wide rows by lex or its like, compares the first few coordinates. Otherwise it ties.
#[inline(always)]
pub(crate) fn lead<T: Exponent>(order: &Description<'_>, a: &[T], b: &[T]) -> Ordering {
    if size_of::<T>() > 1
        && a.len() > 2 * LEAD
        && let Some((None, run)) = order.named(a.len())
    {
        let (a, b) = if run.descending { (b, a) } else { (a, b) };
        let mut places = (0..LEAD).map(|at| if run.from_last { a.len() - 1 - at } else { at });
        return places.find(|&at| a[at] != b[at]).map_or(Ordering::Equal, |at| a[at].cmp(&b[at]));
    }
    Ordering::Equal
}

struct Items<'a, X, T, Row: ?Sized, V, C, R> {
    items: &'a mut [X],
    view: &'a V,
    compare: C,
    /// The same order, for merging sorted runs.
    in_runs: R,
    row: PhantomData<(T, Row)>,
}

impl<X, T: Exponent, Row: AsRef<[T]> + ?Sized, V: View<X, Row>, C, R> Rows
    for Items<'_, X, T, Row, V, C, R>
where
    C: Fn(&X, &X) -> Ordering + Copy,
    R: Fn(&X, &X) -> Ordering + Copy,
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
        (self.compare)(&self.items[a], &self.items[b])
    }

    #[inline(always)]
    fn swap(&mut self, a: usize, b: usize) {
        if let Ok([a, b]) = self.items.get_disjoint_mut([a, b]) {
            core::mem::swap(a, b);
        }
    }

    fn rotate(&mut self, range: Range<usize>, count: usize) {
        self.items[range].rotate_left(count);
    }

    #[inline]
    fn sort_by_comparing(&mut self, start: usize) {
        #[cfg(feature = "alloc")]
        if !V::IS_PLAIN && crate::base::memory::has_room_to_merge(self.items).is_some() {
            return self.items[start..].sort_by(self.compare);
        }
        let end = self.len();
        match V::IS_PLAIN {
            true => self.items[start..].sort_unstable_by(self.compare),
            false => in_place::sort(self, start, end),
        }
    }

    #[cfg(feature = "alloc")]
    fn merge_runs(&mut self) {
        match crate::base::memory::has_room_to_merge(self.items) {
            Some(()) => self.items.sort_by(self.in_runs),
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
