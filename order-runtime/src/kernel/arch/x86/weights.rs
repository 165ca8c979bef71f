//! Weighted sums by `pmaddwd`.
//!
//! A single row is multiplied lane by lane, and then its lanes are added up. With several rows, each
//! row gathers its product in a 32-bit lane of its own, two coordinates at a time. No lanes need adding
//! up then, and two bit masks say which rows are positive and which negative. For 32-bit coordinates
//! this is done twice, once for each *limb* of 16 bits.

use super::slab::{Limb, Slab, slabs};
use super::sse2::total32;
use super::vector::{Vector, Widest};
use crate::base::exponent::{Exponent, Exponents};
use crate::kernel::array::constant::{Constant, Weights};
use crate::kernel::array::unroll::unroll;
use crate::kernel::array::vector::Words;
use crate::kernel::array::{by_words, words};
use crate::kernel::verdict::Verdict;
use safe_arch::{cmp_gt_mask_i8_m128i, m128i, move_mask_i8_m128i};
use safe_arch::{pack_i16_to_i8_m128i, pack_i32_to_i16_m128i, shr_imm_i32_m128i};

const fn vectors_pay<V: Verdict, M: Exponents>(stage: Weights) -> bool {
    // Within this norm every weight fits 16 bits and every difference 32, so wrapping is exact.
    let is_exact = stage.norm <= i16::MAX as u64;
    let is_large = match M::Element::LANE_BITS {
        8 | 16 => words::len(&stage.range()) > 4,
        32 => stage.rows > 4 && !V::DECIDING_FIRST,
        _ => false,
    };
    is_exact && is_large
}

#[inline(always)]
pub(in crate::kernel) fn weights<S: Constant<Weights>, V: Verdict, M: Exponents>(
    verdict: V,
    a: &M,
    b: &M,
) -> V {
    if const { !vectors_pay::<V, M>(S::STAGE) } {
        by_words::weights::<S, V, M>(verdict, a, b)
    } else if const {
        M::Element::LANE_BITS <= 16 && words::len(&S::STAGE.range()) * M::Element::LANE_BITS >= 256
    } {
        by_vectors::<S, Widest, V, M>(verdict, a, b)
    } else {
        by_vectors::<S, m128i, V, M>(verdict, a, b)
    }
}

#[inline(always)]
fn by_vectors<S: Constant<Weights>, W: Vector, V: Verdict, M: Exponents>(
    verdict: V,
    a: &M,
    b: &M,
) -> V {
    if const { V::DECIDING_FIRST || S::STAGE.rows < 3 } {
        return unroll!(M, 0..S::STAGE.rows, V::DECIDING_FIRST, verdict, |verdict, row| {
            if verdict.is_settled() {
                return verdict;
            }
            verdict.push_difference(one_row::<S, W, M>(row, a, b).into())
        });
    }
    unroll!(M, 0..S::STAGE.rows.div_ceil(16), false, verdict, |verdict, group| {
        // Packing saturates, so it keeps signs. The deciding row ends in the highest byte.
        let high = eight_rows::<S, W, M>(16 * group, a, b);
        let signs = if const { S::STAGE.rows > 8 } {
            pack_i16_to_i8_m128i(eight_rows::<S, W, M>(16 * group + 8, a, b), high)
        } else {
            pack_i16_to_i8_m128i(high, high)
        };
        let greater = move_mask_i8_m128i(cmp_gt_mask_i8_m128i(signs, m128i::zero()));
        verdict.push(greater as u64, move_mask_i8_m128i(signs) as u64)
    })
}

#[inline(always)]
fn one_row<S: Constant<Weights>, W: Vector, M: Exponents>(row: usize, a: &M, b: &M) -> i32 {
    total32(unroll!(M, slabs::<W, M>(S::STAGE.range()), true, W::zero(), |sums, index| {
        let slab = Slab::<W>::load(a, b, index, Limb::Low);
        let weights = W::from_words(
            #[inline(always)]
            |word| {
                let at = slab.coordinate(word / 2, word % 2 * 4);
                weight_pair::<S>(row, at) | weight_pair::<S>(row, at + 2) << 32
            },
        );
        sums.add32(slab.products(weights))
    }))
}

#[inline(always)]
fn eight_rows<S: Constant<Weights>, W: Vector, M: Exponents>(first: usize, a: &M, b: &M) -> m128i {
    pack_i32_to_i16_m128i(four_rows::<S, W, M>(first + 4, a, b), four_rows::<S, W, M>(first, a, b))
}

/// Numbers with the signs of the differences on four rows, the first in the highest lane.
#[inline(always)]
fn four_rows<S: Constant<Weights>, W: Vector, M: Exponents>(first: usize, a: &M, b: &M) -> m128i {
    if first >= S::STAGE.rows {
        return m128i::zero();
    }
    let low = four_rows_of_limb::<S, W, M>(first, Limb::Low, a, b);
    if const { M::Element::LANE_BITS <= 16 } {
        return low;
    }
    // Only the sign of `high * 2^16 + low` is needed. Carry all but 16 bits of `low` into `high`. The
    // rest is not negative, so ORing it in changes the sign only from zero to positive.
    let high = four_rows_of_limb::<S, W, M>(first, Limb::High, a, b);
    high.add32(shr_imm_i32_m128i::<16>(low)) | (low & m128i::splat(words::even_lanes(16)))
}

#[inline(always)]
fn four_rows_of_limb<S: Constant<Weights>, W: Vector, M: Exponents>(
    first: usize,
    limb: Limb,
    a: &M,
    b: &M,
) -> m128i {
    let products = unroll!(M, slabs::<W, M>(S::STAGE.range()), true, W::zero(), |sums, index| {
        let slab = Slab::<W>::load(a, b, index, limb);
        unroll!(M, 0..4, true, sums, |sums, pair| {
            let weights = W::from_words(
                #[inline(always)]
                |word| {
                    let (row, at) = (first + 3 - word % 2 * 2, slab.coordinate(word / 2, 2 * pair));
                    weight_pair::<S>(row, at) | weight_pair::<S>(row - 1, at) << 32
                },
            );
            sums.add32(slab.spread(pair).products(weights))
        })
    });
    products.fold(m128i::add32)
}

#[inline(always)]
fn weight_pair<S: Constant<Weights>>(row: usize, at: usize) -> u64 {
    let (first, second) = (S::STAGE.weight(row, at), S::STAGE.weight(row, at + 1));
    u64::from(first as u16) | u64::from(second as u16) << 16
}
