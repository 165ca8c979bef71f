//! What the slice kernels need, in SSE2.

use super::run::up_to_first;
use super::sse2::{total32, total64};
use super::vector::{Vector, to_signed16, to_summable};
use crate::base::exponent::Exponent;
use crate::kernel::array::vector::Words;
use crate::kernel::array::words;
use crate::kernel::slice::block::{BYTES, Block, Eight, Products};
use bytemuck::{bytes_of, cast, pod_read_unaligned};
use safe_arch::*;

pub(in crate::kernel) type Lanes = m128i;

/// Bits for the lanes that `test` sets, the first lowest.
#[inline(always)]
fn lane_mask<T: Exponent, const N: usize>(
    a: [m128i; N],
    b: [m128i; N],
    test: impl Fn(m128i, m128i) -> m128i,
) -> u32 {
    let (first, last) = (test(a[0], b[0]), test(a[N - 1], b[N - 1]));
    let bits = |lanes| move_mask_i8_m128i(lanes) as u32;
    match (N, T::LANE_BITS) {
        (1, _) => bits(first),
        (_, 8) => bits(first) | bits(last) << 16,
        _ => bits(pack_i16_to_i8_m128i(first, last)),
    }
}

impl Block for m128i {
    /// For 32-bit lanes: the wrapping sums of whole words, and the sums of their high halves.
    type Sums = [m128i; 2];

    #[inline(always)]
    fn load<T: Exponent>(bytes: &[u8; BYTES]) -> Self {
        cast(*bytes)
    }

    #[inline(always)]
    fn from_words(low: u64, high: u64) -> Self {
        set_i64_m128i(high as i64, low as i64)
    }

    #[inline(always)]
    fn and(self, mask: Self) -> Self {
        self & mask
    }

    #[inline(always)]
    fn are_equal<const N: usize>(a: [Self; N], b: [Self; N]) -> bool {
        let equal =
            (0..N).fold(m128i::splat(u64::MAX), |all, at| all & cmp_eq_mask_i8_m128i(a[at], b[at]));
        move_mask_i8_m128i(equal) == 0xffff
    }

    #[inline(always)]
    fn run<T: Exponent, const N: usize>(a: [Self; N], b: [Self; N], from_last: bool) -> (u64, u64) {
        let flip = m128i::splat(words::sign_bits(T::LANE_BITS) ^ words::to_unsigned::<[T; 1]>());
        let is_greater = |a: m128i, b: m128i| match T::LANE_BITS {
            8 => cmp_gt_mask_i8_m128i(a ^ flip, b ^ flip),
            16 => cmp_gt_mask_i16_m128i(a ^ flip, b ^ flip),
            _ => cmp_gt_mask_i32_m128i(a ^ flip, b ^ flip),
        };
        let (greater, less) =
            (lane_mask::<T, N>(a, b, is_greater), lane_mask::<T, N>(b, a, is_greater));
        if from_last {
            (greater.into(), less.into())
        } else {
            (up_to_first(less.into()), up_to_first(greater.into()))
        }
    }

    #[inline(always)]
    fn difference<T: Exponent>(a: Self, b: Self) -> Self::Sums {
        let flip = m128i::splat(to_summable::<[T; 1]>());
        let (a, b) = (a ^ flip, b ^ flip);
        let (wider_a, wider_b) = (a.add_summable::<[T; 1]>(), b.add_summable::<[T; 1]>());
        match T::LANE_BITS {
            8 => [wider_a.sub64(wider_b), m128i::zero()],
            16 => [wider_a.sub32(wider_b), m128i::zero()],
            _ => [a.sub64(b), a.high_halves().sub64(b.high_halves())],
        }
    }

    #[inline(always)]
    fn add<T: Exponent>(
        [low, high]: Self::Sums,
        [other_low, other_high]: Self::Sums,
    ) -> Self::Sums {
        [
            if T::LANE_BITS == 16 { low.add32(other_low) } else { low.add64(other_low) },
            high.add64(other_high),
        ]
    }

    #[inline(always)]
    fn total<T: Exponent>([low, high]: Self::Sums) -> i64 {
        match T::LANE_BITS {
            8 => total64(low),
            16 => total32(low).into(),
            _ => total64(low.sub64(shl_imm_u64_m128i::<32>(high)).add64(high)),
        }
    }
}

/// The product of `a - b` with weights whose absolute values add up to at most `i16::MAX`.
#[inline(always)]
pub(in crate::kernel) fn small_product<T: Exponent>(
    weights: &[i64],
    a: &[T],
    b: &[T],
) -> Option<i64> {
    Pmaddwd::of_slices(weights, a, b)
}

#[derive(Clone, Copy)]
struct Pmaddwd {
    sums: m128i,
    /// All the 32-bit exponents ORed together. They are multiplied as 16-bit lanes, and this shows at
    /// the end whether all were small enough for that.
    seen: m128i,
}

impl Products for Pmaddwd {
    type Block = m128i;

    #[inline(always)]
    fn zero() -> Self {
        Pmaddwd { sums: m128i::zero(), seen: m128i::zero() }
    }

    #[inline(always)]
    fn add<T: Exponent>(
        self,
        weights: Eight<'_, i64>,
        mask: m128i,
        a: Eight<'_, T>,
        b: Eight<'_, T>,
    ) -> Self {
        // Narrow the weights from 64 bits to 16, in two packs. They are small, so nothing saturates.
        let four = |weights: &[i64; 4]| {
            let [low, high] = cast(*weights);
            pack_i32_to_i16_m128i(low, high)
        };
        let weights = pack_i32_to_i16_m128i(four(weights[0]), four(weights[1])) & mask;
        let mut seen = self.seen;
        let products = match T::LANE_BITS {
            8 => {
                let widened = |x: Eight<'_, T>| {
                    let half = |half| u64::from(pod_read_unaligned::<u32>(bytes_of(half)));
                    let word = (half(x[0]) | half(x[1]) << 32) ^ words::to_unsigned::<[T; 1]>();
                    set_i64_m128i_s(word as i64).widen_bytes(false)
                };
                widened(a).sub16(widened(b)).multiply_add(weights)
            }
            16 => {
                let product = |x: Eight<'_, T>| {
                    let half = |half| pod_read_unaligned::<i64>(bytes_of(half));
                    let lanes = set_i64_m128i(half(x[1]), half(x[0]));
                    (lanes ^ m128i::splat(to_signed16::<[T; 1]>())).multiply_add(weights)
                };
                product(a).sub32(product(b))
            }
            _ => {
                let mut half = |at: usize| {
                    let (a, b): (m128i, m128i) =
                        (pod_read_unaligned(bytes_of(a[at])), pod_read_unaligned(bytes_of(b[at])));
                    let bias = set_splat_i32_m128i(if T::LANE_SIGNED { 1 << 14 } else { 0 });
                    seen |= a.add32(bias) | b.add32(bias);
                    a.sub32(b)
                };
                pack_i32_to_i16_m128i(half(0), half(1)).multiply_add(weights)
            }
        };
        Pmaddwd { sums: self.sums.add32(products), seen }
    }

    #[inline(always)]
    fn total<T: Exponent>(self) -> Option<i64> {
        let is_exact = m128i::are_equal([shr_imm_u32_m128i::<15>(self.seen)], [m128i::zero()]);
        is_exact.then(|| total32(self.sums).into())
    }
}
