//! An array seen as 64-bit words of lanes, one coordinate to a lane, the first in the lowest bits.
//!
//! The view is the same on either endianness. The last word is padded with zeros.

use crate::base::exponent::{Exponent, Exponents};
pub(in crate::kernel) use crate::base::lanes::*;
use core::ops::Range;

/// Coordinates in a word.
#[inline(always)]
pub(in crate::kernel) const fn lanes<M: Exponents>() -> usize {
    64 / M::Element::LANE_BITS
}

/// `Range::len`, for constants.
pub(in crate::kernel) const fn len(range: &Range<usize>) -> usize {
    range.end - range.start
}

/// The groups of `lanes` coordinates that `range` touches.
#[inline(always)]
pub(in crate::kernel) const fn groups(range: &Range<usize>, lanes: usize) -> Range<usize> {
    if range.start < range.end { range.start / lanes..range.end.div_ceil(lanes) } else { 0..0 }
}

/// Word `index` of `x`; zero past the end.
#[inline(always)]
pub(in crate::kernel) fn load<M: Exponents>(x: &M, index: usize) -> u64 {
    in_lanes::<M::Element>(read_padded(bytemuck::bytes_of(x), index * 8))
}

/// The word whose lanes are the exponents in `bytes`.
#[inline(always)]
pub(in crate::kernel) fn of_bytes<T: Exponent, const BYTES: usize>(bytes: &[u8; BYTES]) -> u64 {
    in_lanes::<T>(read::<BYTES>(bytes, 0))
}

#[inline(always)]
fn in_lanes<T: Exponent>(little_endian: u64) -> u64 {
    if cfg!(target_endian = "big") {
        swap_bytes_in_lanes(little_endian, T::LANE_BITS)
    } else {
        little_endian
    }
}

#[inline(always)]
fn read<const BYTES: usize>(bytes: &[u8], start: usize) -> u64 {
    match BYTES {
        1 => bytes[start].into(),
        2 => u16::from_le_bytes(chunk(bytes, start)).into(),
        4 => u32::from_le_bytes(chunk(bytes, start)).into(),
        _ => u64::from_le_bytes(chunk(bytes, start)),
    }
}

/// The `BYTES` bytes from `start`. With debug assertions, `copy_from_slice` or an unaligned read would
/// add a branch, to test for overlap.
#[inline(always)]
pub(in crate::kernel) fn chunk<const BYTES: usize>(bytes: &[u8], start: usize) -> [u8; BYTES] {
    bytes[start..start + BYTES].as_chunks().0[0]
}

/// Up to eight bytes from `start`, little-endian, in as few loads as stay inside `bytes`.
#[inline(always)]
fn read_padded(bytes: &[u8], start: usize) -> u64 {
    let left = bytes.len().saturating_sub(start);
    if left >= 8 {
        return read::<8>(bytes, start);
    }
    // One load that overlaps the word before replaces two or three. But the compiler copies an array of
    // 14 bytes as 8, 4 and 2, and a load that spans two such stores must wait for both to finish.
    if start >= 8 && left.count_ones() > 1 && bytes.len() != 14 {
        return read::<8>(bytes, bytes.len() - 8) >> (8 * (8 - left));
    }
    let mut word = 0;
    if left & 4 != 0 {
        word |= read::<4>(bytes, start);
    }
    if left & 2 != 0 {
        word |= read::<2>(bytes, start + (left & 4)) << (8 * (left & 4));
    }
    if left & 1 != 0 {
        word |= read::<1>(bytes, start + (left & 6)) << (8 * (left & 6));
    }
    word
}

/// What to XOR a word of `M` with to make its lanes unsigned. Differences between lanes are kept.
#[inline(always)]
pub(in crate::kernel) const fn to_unsigned<M: Exponents>() -> u64 {
    if M::Element::LANE_SIGNED { sign_bits(M::Element::LANE_BITS) } else { 0 }
}

/// The bits of word `index` that lie in `range`. Padding is kept: it is equal in any two vectors.
#[inline(always)]
pub(in crate::kernel) fn mask<M: Exponents>(range: &Range<usize>, index: usize) -> u64 {
    let (first, bits) = (index * lanes::<M>(), M::Element::LANE_BITS);
    let before_start = low_bits(range.start.saturating_sub(first) * bits);
    let before_end = low_bits(range.end.saturating_sub(first) * bits);
    !before_start & if range.end >= M::ARITY { u64::MAX } else { before_end }
}

/// Word `index` of `x`, with unsigned lanes, cleared outside `range`.
#[inline(always)]
pub(in crate::kernel) fn select<M: Exponents>(x: &M, range: &Range<usize>, index: usize) -> u64 {
    (load(x, index) ^ to_unsigned::<M>()) & mask::<M>(range, index)
}

/// One coordinate as an unsigned word that keeps the coordinates' order and differences.
#[inline(always)]
pub(in crate::kernel) fn coordinate<M: Exponents>(x: &M, at: usize) -> u64 {
    x.as_ref()[at].to_wide().wrapping_sub(M::Element::LANE_MIN) as u64
}

/// Of two pairs of words, the `first` unless its words are equal.
#[inline(always)]
pub(in crate::kernel) fn deciding_pair(first: (u64, u64), second: (u64, u64)) -> (u64, u64) {
    use core::hint::select_unpredictable as select;
    let differs = first.0 != first.1;
    (select(differs, first.0, second.0), select(differs, first.1, second.1))
}

#[cfg(test)]
mod tests {
    use super::*;

    /// Feeds the loader the bytes that a big-endian machine would.
    #[test]
    fn both_byte_orders_give_the_same_words() {
        for size in [1, 2, 4, 8] {
            for len in (0..=40).step_by(size) {
                let little: [u8; 40] = core::array::from_fn(|at| at as u8 + 1);
                let mut big = little;
                big.chunks_mut(size).for_each(<[u8]>::reverse);
                for start in (0..48).step_by(8) {
                    let expected = (start..len.min(start + 8))
                        .map(|at| u64::from(little[at]) << (8 * (at - start)))
                        .sum();
                    assert_eq!(read_padded(&little[..len], start), expected);
                    let word = read_padded(&big[..len], start);
                    assert_eq!(swap_bytes_in_lanes(word, 8 * size), expected);
                }
            }
        }
    }
}
