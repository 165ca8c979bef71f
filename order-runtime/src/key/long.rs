//! Integers of several words, the most significant first, so that they compare as slices do.

#![cfg_attr(not(feature = "alloc"), allow(dead_code, reason = "only run-time keys are long"))]

/// `set_bits!(len, shift, value, |at| word)` sets the bits of `value << shift`, which must lie within
/// `len` words. It is a macro because constants cannot call closures.
macro_rules! set_bits {
    ($len:expr, $shift:expr, $value:expr, |$at:ident| $word:expr) => {{
        let (mut shift, mut value): (u32, u128) = ($shift, $value);
        while value != 0 {
            let ($at, within) = ($len - 1 - (shift / u64::BITS) as usize, shift % u64::BITS);
            $word |= (value as u64) << within;
            (value, shift) = (value >> (u64::BITS - within), shift + (u64::BITS - within));
        }
    }};
}
pub(super) use set_bits;

#[inline(always)]
pub(super) const fn join(high: u64, low: u64) -> u128 {
    (high as u128) << u64::BITS | low as u128
}

/// The 64 bits from the bit `shift` up, with zeros past the top.
#[inline(always)]
pub(super) fn window(words: &[u64], shift: u32) -> u64 {
    let at = words.len() - 1 - (shift / u64::BITS) as usize;
    let above = words.get(at.wrapping_sub(1)).copied().unwrap_or(0);
    (join(above, words[at]) >> (shift % u64::BITS)) as u64
}

/// One word of a sum. The words are taken from the least significant up.
#[inline(always)]
pub(super) fn add(a: u64, b: u64, carry: &mut bool) -> u64 {
    let (sum, first) = a.overflowing_add(b);
    let (sum, second) = sum.overflowing_add(u64::from(*carry));
    *carry = first | second;
    sum
}

/// One word of a difference.
#[inline(always)]
pub(super) fn subtract(a: u64, b: u64, borrow: &mut bool) -> u64 {
    let (difference, first) = a.overflowing_sub(b);
    let (difference, second) = difference.overflowing_sub(u64::from(*borrow));
    *borrow = first | second;
    difference
}

#[inline(always)]
pub(crate) fn add_words<const W: usize>(mut a: [u64; W], b: [u64; W]) -> [u64; W] {
    let carry = &mut false;
    (0..W).rev().for_each(|at| a[at] = add(a[at], b[at], carry));
    a
}

#[inline(always)]
pub(crate) fn subtract_words<const W: usize>(mut a: [u64; W], b: [u64; W]) -> [u64; W] {
    let borrow = &mut false;
    (0..W).rev().for_each(|at| a[at] = subtract(a[at], b[at], borrow));
    a
}
