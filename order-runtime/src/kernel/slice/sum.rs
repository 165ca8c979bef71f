//! Sums of slices.

use crate::base::exponent::Exponent;
use crate::kernel::arch::Lanes;
use crate::kernel::slice::block::{self, BYTES, Block, EXACT_LEN};

#[inline(always)]
pub(crate) fn sum<T: Exponent>(x: &[T]) -> i128 {
    if const { T::LANE_BITS == 64 } {
        plain(x)
    } else if x.len() <= EXACT_LEN {
        difference(x, x, |_| Lanes::from_words(0, 0)).into()
    } else {
        long(x)
    }
}

#[inline(never)]
pub(super) fn long<T: Exponent>(x: &[T]) -> i128 {
    x.chunks(EXACT_LEN).map(sum).sum()
}

#[inline(always)]
pub(super) fn plain<T: Exponent>(x: &[T]) -> i128 {
    x.iter().fold(0, |sum, exponent| sum.wrapping_add(exponent.to_wide()))
}

/// The difference of the sums of two slices of so many bytes, from their short blocks.
#[inline(always)]
pub(super) fn of_short<T: Exponent>([a, b]: [Lanes; 2], bytes: usize) -> i64 {
    let mask = block::once_in_short(bytes);
    Lanes::total::<T>(Lanes::difference::<T>(a.and(mask), b.and(mask)))
}

/// The sum of `a` less that of what `taken` makes of `b`'s blocks.
#[inline(always)]
pub(super) fn difference<T: Exponent>(a: &[T], b: &[T], taken: impl Fn(Lanes) -> Lanes) -> i64 {
    let (b, len) = (&b[..a.len()], size_of_val(a));
    if len <= BYTES {
        return of_short::<T>([block::short(a), taken(block::short(b))], len);
    }
    let (a, b): (&[u8], &[u8]) = (bytemuck::cast_slice(a), bytemuck::cast_slice(b));
    let (at, mask) = (block::at::<Lanes, T>, block::new_in_last(len));
    let last =
        Lanes::difference::<T>(at(a, len - BYTES).and(mask), taken(at(b, len - BYTES)).and(mask));
    let mut sums = Lanes::add::<T>(last, Lanes::difference::<T>(at(a, 0), taken(at(b, 0))));
    if len > 2 * BYTES {
        let between = BYTES..len - 1;
        for (a, b) in a[between.clone()].as_chunks().0.iter().zip(b[between].as_chunks().0) {
            let (a, b) = (Lanes::load::<T>(a), Lanes::load::<T>(b));
            sums = Lanes::add::<T>(sums, Lanes::difference::<T>(a, taken(b)));
        }
    }
    Lanes::total::<T>(sums)
}
