//! How to see the exponents of an item.

use crate::base::exponent::{Exponent, Exponents};
use crate::kernel::{self, StaticOrder, Verdict};
use core::cmp::Ordering;
use core::marker::PhantomData;

/// Reads and compares items of the type `X`.
pub(crate) trait View<X> {
    type Element: Exponent;

    fn arity(&self) -> usize;
    fn read<R>(&self, item: &X, with: impl FnOnce(&[Self::Element]) -> R) -> R;
    fn compare(&self, a: &X, b: &X) -> Ordering;

    /// The same, for merging sorted runs.
    #[cfg(feature = "alloc")]
    #[inline(always)]
    fn compare_in_runs(&self, a: &X, b: &X) -> Ordering {
        self.compare(a, b)
    }
}

/// A view of items that are nothing but their exponents.
pub(crate) trait PlainView<X>: View<X> {
    fn write(item: &mut X, fill: impl FnOnce(&mut [Self::Element]));

    /// All the exponents, if the items are known to be bare arrays.
    #[inline(always)]
    fn flat(_items: &mut [X]) -> Option<&mut [Self::Element]> {
        None
    }
}

/// The items are arrays.
pub(super) struct Arrays<O>(pub(super) PhantomData<O>);

impl<O: StaticOrder, M: Exponents> View<M> for Arrays<O> {
    type Element = M::Element;

    #[inline(always)]
    fn arity(&self) -> usize {
        M::ARITY
    }

    #[inline(always)]
    fn read<R>(&self, item: &M, with: impl FnOnce(&[M::Element]) -> R) -> R {
        with(item.as_ref())
    }

    #[inline(always)]
    fn compare(&self, a: &M, b: &M) -> Ordering {
        kernel::decide::<O, M>(a, b).ordering()
    }

    #[cfg(feature = "alloc")]
    #[inline(always)]
    fn compare_in_runs(&self, a: &M, b: &M) -> Ordering {
        kernel::compare_with_branches::<O, M>(a, b)
    }
}

impl<O: StaticOrder, M: Exponents> PlainView<M> for Arrays<O> {
    #[inline(always)]
    fn write(item: &mut M, fill: impl FnOnce(&mut [M::Element])) {
        fill(item.as_mut());
    }

    #[inline(always)]
    fn flat(items: &mut [M]) -> Option<&mut [M::Element]> {
        bytemuck::try_cast_slice_mut(items).ok()
    }
}

/// A function gives each item's array.
#[cfg(feature = "alloc")]
pub(super) struct ByArray<O, F>(pub(super) F, pub(super) PhantomData<O>);

#[cfg(feature = "alloc")]
impl<O: StaticOrder, M: Exponents, X, F: Fn(&X) -> M> View<X> for ByArray<O, F> {
    type Element = M::Element;

    #[inline(always)]
    fn arity(&self) -> usize {
        M::ARITY
    }

    #[inline(always)]
    fn read<R>(&self, item: &X, with: impl FnOnce(&[M::Element]) -> R) -> R {
        with(self.0(item).as_ref())
    }

    #[inline(always)]
    fn compare(&self, a: &X, b: &X) -> Ordering {
        kernel::decide::<O, M>(&self.0(a), &self.0(b)).ordering()
    }

    #[inline(always)]
    fn compare_in_runs(&self, a: &X, b: &X) -> Ordering {
        kernel::compare_with_branches::<O, M>(&self.0(a), &self.0(b))
    }
}

/// A function lends each item's slice.
pub(super) struct BySlice<F, C> {
    pub(super) arity: usize,
    pub(super) read: F,
    pub(super) compare: C,
}

impl<X, T: Exponent, F: Fn(&X) -> &[T], C: Fn(&[T], &[T]) -> Ordering> View<X> for BySlice<F, C> {
    type Element = T;

    #[inline(always)]
    fn arity(&self) -> usize {
        self.arity
    }

    #[inline(always)]
    fn read<R>(&self, item: &X, with: impl FnOnce(&[T]) -> R) -> R {
        with((self.read)(item))
    }

    #[inline(always)]
    fn compare(&self, a: &X, b: &X) -> Ordering {
        (self.compare)((self.read)(a), (self.read)(b))
    }
}
