//! Lexicographic comparison of slices.

use crate::base::exponent::Exponent;
use crate::kernel::arch::Lanes;
use crate::kernel::array::words::chunk;
use crate::kernel::slice::block::{self, BYTES, Block};
use core::cmp::Ordering;

/// What is compared without a branch.
pub(super) const STRIDE: usize = 2 * BYTES;

pub(super) const fn is_byte<T: Exponent>() -> bool {
    T::LANE_BITS == 8 && !T::LANE_SIGNED
}

/// The slices' own order on bytes is the platform's `memcmp`, which only two words in line beat.
#[inline(always)]
pub(super) fn lex_of_bytes<T: Exponent>(a: &[T], b: &[T]) -> Ordering {
    let (a, b): (&[u8], &[u8]) = (bytemuck::cast_slice(a), bytemuck::cast_slice(&b[..a.len()]));
    let Some(second) = a.len().min(BYTES).checked_sub(8) else {
        let Some(second) = a.len().checked_sub(4) else { return a.cmp(b) };
        let half = |x: &[u8], start| u64::from(u32::from_be_bytes(chunk(x, start)));
        return (half(a, 0) << 32 | half(a, second)).cmp(&(half(b, 0) << 32 | half(b, second)));
    };
    let word = |x: &[u8], start| u128::from(u64::from_be_bytes(chunk(x, start)));
    let (x, y) = (word(a, 0) << 64 | word(a, second), word(b, 0) << 64 | word(b, second));
    if a.len() > BYTES && x == y { a.cmp(b) } else { x.cmp(&y) }
}

/// Two words that compare as the first stride does, or the last.
#[inline(always)]
pub(super) fn leading<T: Exponent, const FROM_LAST: bool>(a: &[T], b: &[T]) -> (u64, u64) {
    let len = size_of_val(a);
    let starts = match (len <= STRIDE, FROM_LAST) {
        (true, _) => [0, len - BYTES],
        (false, false) => [0, BYTES],
        (false, true) => [len - STRIDE, len - BYTES],
    };
    Lanes::run::<T, 2>(blocks(a, starts), blocks(b, starts), FROM_LAST)
}

#[inline(always)]
fn blocks<T: Exponent>(x: &[T], starts: [usize; 2]) -> [Lanes; 2] {
    let bytes = bytemuck::cast_slice(x);
    [block::at::<Lanes, T>(bytes, starts[0]), block::at::<Lanes, T>(bytes, starts[1])]
}

/// Goes on after a leading stride that tied, and stops at the first that does not.
#[inline(never)]
pub(super) fn rest<T: Exponent, const FROM_LAST: bool>(a: &[T], b: &[T]) -> Ordering {
    let (a, b): (&[u8], &[u8]) = (bytemuck::cast_slice(a), bytemuck::cast_slice(&b[..a.len()]));
    let load = |stride: &[u8; STRIDE]| {
        [block::at::<Lanes, T>(stride, 0), block::at::<Lanes, T>(stride, BYTES)]
    };
    let differ = |(a, b): &([Lanes; 2], [Lanes; 2])| !Lanes::are_equal(*a, *b);
    let ((x, y), ends) = match FROM_LAST {
        true => ((a.as_rchunks().1, b.as_rchunks().1), a.first_chunk().zip(b.first_chunk())),
        false => ((a.as_chunks().0, b.as_chunks().0), a.last_chunk().zip(b.last_chunk())),
    };
    let mut strides = x.iter().zip(y).map(|(a, b)| (load(a), load(b)));
    let found = if FROM_LAST {
        strides.rev().skip(1).find(differ)
    } else {
        strides.by_ref().skip(1).find(differ)
    };
    found.or_else(|| ends.map(|(a, b)| (load(a), load(b)))).map_or(Ordering::Equal, |(a, b)| {
        let (a, b) = Lanes::run::<T, 2>(a, b, FROM_LAST);
        a.cmp(&b)
    })
}
