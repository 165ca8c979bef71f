//! The back end with no vector unit: arrays go to the word-wide kernels, and a block is two words.

use crate::base::exponent::Exponent;

pub(in crate::kernel) use crate::kernel::array::by_words::{run, sum, weights};
pub(in crate::kernel) use crate::kernel::slice::two_words::TwoWords as Lanes;

/// Plain multiplications are as fast as any that words allow.
#[inline(always)]
pub(in crate::kernel) fn small_product<T: Exponent>(_: &[i64], _: &[T], _: &[T]) -> Option<i64> {
    None
}
