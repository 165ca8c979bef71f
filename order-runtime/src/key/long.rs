//! Integers of several words, the most significant first, so that they compare as slices do.

use crate::description::Slot;

/// The value that `slot` holds.
#[inline]
pub(super) fn read(words: &[u64], slot: &Slot) -> i128 {
    let (mut stored, mut taken) = (0u128, 0);
    while taken < slot.bits {
        let (word, shift) = locate(words.len(), slot.shift + taken);
        stored |= u128::from(words[word] >> shift) << taken;
        taken += u64::BITS - shift;
    }
    (stored & ((1 << slot.bits) - 1)) as i128 + slot.least
}

/// Sets the bits of `value << shift`, which must lie within `words`.
#[inline]
pub(super) fn set(words: &mut [u64], mut shift: u32, mut value: u128) {
    while value != 0 {
        let (word, within) = locate(words.len(), shift);
        words[word] |= (value as u64) << within;
        (value, shift) = (value >> (u64::BITS - within), shift + (u64::BITS - within));
    }
}

#[inline(always)]
fn locate(len: usize, bit: u32) -> (usize, u32) {
    (len - 1 - (bit / u64::BITS) as usize, bit % u64::BITS)
}

/// The words of `a + b - c`, the least significant first. Each item is a word of the three.
#[inline(always)]
pub(super) fn add_and_subtract(
    words: impl DoubleEndedIterator<Item = [u64; 3]>,
) -> impl Iterator<Item = u64> {
    words.rev().scan(0i128, |carry, [a, b, c]| {
        let sum = *carry + i128::from(a) + i128::from(b) - i128::from(c);
        *carry = sum >> u64::BITS;
        Some(sum as u64)
    })
}
