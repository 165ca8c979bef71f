//! The sorts, one for each storage. Lengths have been checked.

use super::flat::Flat;
use super::items::Items;
use super::rows::{PlainRows, Rows};
use super::view::{Arrays, BySlice, PlainView};
use crate::base::exponent::{Exponent, Exponents};
use crate::description::Description;
use crate::kernel::StaticOrder;
use core::cmp::Ordering;
use core::marker::PhantomData;

pub(crate) fn arrays<O: StaticOrder, M: Exponents>(arrays: &mut [M]) {
    plain_items(&O::STATIC_DESCRIPTION, arrays, Arrays::<O>(PhantomData));
}

/// Sorts items that are nothing but their exponents.
pub(crate) fn plain_items<X>(order: &Description<'_>, items: &mut [X], view: impl PlainView<X>) {
    let mut rows = Items { items, view };
    // Rebuilding an item would run its destructor, which no sort should.
    if core::mem::needs_drop::<X>() {
        rows.sort_unstable_from(0);
    } else {
        plain(order, &mut rows);
    }
}

/// `arity` is not zero.
pub(crate) fn flat<T: Exponent>(
    order: &Description<'_>,
    exponents: &mut [T],
    arity: usize,
    compare: impl Fn(&[T], &[T]) -> Ordering,
) {
    plain(order, &mut Flat::new(exponents, arity, compare));
}

/// Stable.
#[cfg(feature = "alloc")]
pub(crate) fn by_array<O: StaticOrder, M: Exponents, X>(items: &mut [X], read: impl Fn(&X) -> M) {
    let view = super::view::ByArray::<O, _>(read, PhantomData);
    stable(&O::STATIC_DESCRIPTION, &mut Items { items, view });
}

/// Stable.
pub(crate) fn by_slice<X, T: Exponent>(
    order: &Description<'_>,
    items: &mut [X],
    arity: usize,
    read: impl Fn(&X) -> &[T],
    compare: impl Fn(&[T], &[T]) -> Ordering,
) {
    stable(order, &mut Items { items, view: BySlice { arity, read, compare } });
}

#[cfg_attr(not(feature = "alloc"), expect(unused_variables))]
fn plain(order: &Description<'_>, rows: &mut impl PlainRows) {
    #[cfg(feature = "alloc")]
    if super::by_keys::plain(order, rows).is_some() {
        return;
    }
    rows.sort_unstable_from(0);
}

#[cfg_attr(not(feature = "alloc"), expect(unused_variables))]
fn stable(order: &Description<'_>, rows: &mut impl Rows) {
    #[cfg(feature = "alloc")]
    if super::by_keys::stable(order, rows).or_else(|| rows.merge_sort()).is_some() {
        return;
    }
    super::in_place::sort(rows, 0..rows.len());
}
