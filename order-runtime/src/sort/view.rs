//! How to see the exponents of an item.

use crate::base::exponent::Exponents;
use core::borrow::Borrow;

/// Shows an item `X` as a `Row`: an array or a slice of exponents.
pub(crate) trait View<X, Row: ?Sized> {
    /// Whether an item is nothing but its exponents. Only then is `rebuild` called.
    const IS_PLAIN: bool = false;

    fn show(&self, item: &X) -> impl Borrow<Row>;

    /// Makes the item anew, from the bytes of its exponents.
    fn rebuild(_item: &mut X, _fill: impl FnOnce(&mut [u8])) {}

    /// The items' own memory, if they are bare arrays.
    fn bytes(_items: &mut [X]) -> &mut [u8] {
        &mut []
    }
}

/// The items are the arrays.
pub(crate) struct Bare;

impl<M: Exponents> View<M, M> for Bare {
    const IS_PLAIN: bool = M::ARITY > 0;

    #[inline(always)]
    fn show(&self, item: &M) -> impl Borrow<M> {
        item
    }

    #[inline(always)]
    fn rebuild(item: &mut M, fill: impl FnOnce(&mut [u8])) {
        fill(bytemuck::bytes_of_mut(item));
    }

    fn bytes(items: &mut [M]) -> &mut [u8] {
        bytemuck::cast_slice_mut(items)
    }
}

/// A function borrows the row from the item.
pub(crate) struct Inside<F>(pub(crate) F);

impl<X, Row: ?Sized + 'static, F: Fn(&X) -> &Row> View<X, Row> for Inside<F> {
    #[inline(always)]
    fn show(&self, item: &X) -> impl Borrow<Row> {
        self.0(item)
    }
}

/// A function makes the row, or borrows it from elsewhere.
pub(crate) struct Outside<F>(pub(crate) F);

impl<X, Row: ?Sized, B: Borrow<Row>, F: Fn(&X) -> B> View<X, Row> for Outside<F> {
    #[inline(always)]
    fn show(&self, item: &X) -> impl Borrow<Row> {
        self.0(item)
    }
}
