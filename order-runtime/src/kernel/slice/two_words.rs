//! A block of a slice as two 64-bit words.

use crate::base::exponent::Exponent;
use crate::kernel::array::words;
use crate::kernel::slice::block::{BYTES, Block};

pub(in crate::kernel) type TwoWords = [u64; 2];

impl Block for TwoWords {
    type Sums = i64;

    #[inline(always)]
    fn load<T: Exponent>(bytes: &[u8; BYTES]) -> Self {
        let halves = bytes.as_chunks().0;
        [words::of_bytes::<T, 8>(&halves[0]), words::of_bytes::<T, 8>(&halves[1])]
    }

    #[inline(always)]
    fn from_words(low: u64, high: u64) -> Self {
        [low, high]
    }

    #[inline(always)]
    fn and(self, mask: Self) -> Self {
        [self[0] & mask[0], self[1] & mask[1]]
    }

    #[inline(always)]
    fn are_equal<const N: usize>(a: [Self; N], b: [Self; N]) -> bool {
        a.as_flattened().iter().zip(b.as_flattened()).fold(0, |bits, (a, b)| bits | (a ^ b)) == 0
    }

    #[inline(always)]
    fn run<T: Exponent, const N: usize>(a: [Self; N], b: [Self; N], from_last: bool) -> (u64, u64) {
        let pairs = a.as_flattened().iter().zip(b.as_flattened()).map(|(&a, &b)| (a, b));
        let prefer = |kept, pair| words::deciding_pair(pair, kept);
        let deciding = if from_last { pairs.reduce(prefer) } else { pairs.rev().reduce(prefer) };
        let (a, b) = deciding.unwrap_or_default();
        let (a, b) = (a ^ words::to_unsigned::<[T; 1]>(), b ^ words::to_unsigned::<[T; 1]>());
        match from_last {
            true => (a, b),
            false => (words::reverse_lanes(a, T::LANE_BITS), words::reverse_lanes(b, T::LANE_BITS)),
        }
    }

    #[inline(always)]
    fn difference<T: Exponent>(a: Self, b: Self) -> i64 {
        let total = |[low, high]: Self| {
            let flip = words::to_unsigned::<[T; 1]>();
            let pairs = |word| words::add_neighbours(word ^ flip, T::LANE_BITS);
            words::add_lanes(pairs(low).wrapping_add(pairs(high)), 2 * T::LANE_BITS)
        };
        total(a).wrapping_sub(total(b)) as i64
    }

    #[inline(always)]
    fn add<T: Exponent>(first: i64, second: i64) -> i64 {
        first.wrapping_add(second)
    }

    #[inline(always)]
    fn total<T: Exponent>(sums: i64) -> i64 {
        sums
    }
}
