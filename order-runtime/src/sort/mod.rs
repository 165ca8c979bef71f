//! Bulk sorting.
//!
//! Short input goes to the comparator, and so does everything when memory cannot be had. Otherwise
//! one pass finds each coordinate's range in the data, and from those a [`packing`]:
//!
//! - if every field fits 64 bits, the keys alone are sorted and then unpacked;
//! - if not, or if the items are more than their exponents, each key holds as many leading fields
//!   as fit above the item's index. The items follow their keys, and the comparator settles ties.

#[cfg(feature = "alloc")]
mod by_keys;
#[cfg(feature = "alloc")]
mod packing;
#[cfg(feature = "alloc")]
mod partition;
#[cfg(feature = "alloc")]
mod radix;

use crate::exponent::Exponents;
use crate::kernel::Verdict;
use crate::order::Order;

/// Sorts items that are nothing but their exponents, so that they can be rebuilt from them.
/// `as_arrays` gives the items back if they are plain arrays.
#[cfg_attr(not(feature = "alloc"), expect(unused_variables))]
pub(crate) fn monomials<O: Order, M: Exponents, X>(
    items: &mut [X],
    read: impl Fn(&X) -> M + Copy,
    build: impl Fn(M) -> X,
    as_arrays: impl Fn(&mut [X]) -> Option<&mut [M]>,
) {
    #[cfg(feature = "alloc")]
    if by_keys::monomials::<O, M, X>(items, read, build, as_arrays).is_some() {
        return;
    }
    items.sort_unstable_by(comparator::<O, M, X>(read));
}

/// Stable.
#[cfg(feature = "alloc")]
pub(crate) fn terms<O: Order, M: Exponents, X>(items: &mut [X], read: impl Fn(&X) -> M + Copy) {
    if by_keys::terms::<O, M, X>(items, read).is_none() {
        items.sort_by(comparator::<O, M, X>(read));
    }
}

fn comparator<O: Order, M: Exponents, X>(
    read: impl Fn(&X) -> M + Copy,
) -> impl Fn(&X, &X) -> core::cmp::Ordering + Copy {
    move |a, b| O::decide(&read(a), &read(b)).ordering()
}
