//! Lex on 16-bit lanes, the one width that no instruction reverses within a word.
//!
//! The lanes where `a` is less, and those where it is greater, become two bit masks. The mask with
//! the lowest set bit wins.

use super::vector::{self, Vector, to_signed16};
use crate::base::exponent::{Exponent, Exponents};
use crate::description::Run;
use crate::kernel::array::constant::Constant;
use crate::kernel::array::unroll::unroll;
use crate::kernel::array::{by_words, words};
use crate::kernel::verdict::Verdict;
use core::ops::Range;
use safe_arch::{cmp_gt_mask_i16_m128i, m128i, move_mask_i8_m128i, pack_i16_to_i8_m128i};

const fn vectors<S: Constant<Run>, M: Exponents>() -> Range<usize> {
    vector::touched::<m128i, M>(S::STAGE.deciding(M::ARITY))
}

#[inline(always)]
pub(in crate::kernel) fn run<S: Constant<Run>, V: Verdict, M: Exponents>(
    verdict: V,
    a: &M,
    b: &M,
) -> V {
    if const {
        M::Element::LANE_BITS != 16
            || S::STAGE.from_last
            || words::len(&S::STAGE.deciding(M::ARITY)) <= 4
    } {
        return by_words::run::<S, V, M>(verdict, a, b);
    }
    unroll!(
        M,
        0..words::len(&vectors::<S, M>()).div_ceil(2),
        V::DECIDING_FIRST,
        verdict,
        |verdict, pair| {
            let Range { start, end } = const { vectors::<S, M>() };
            let index = start + 2 * pair;
            let (mut less, mut greater) = lane_masks::<S, M>(a, b, index);
            if index + 1 < end {
                let next = lane_masks::<S, M>(a, b, index + 1);
                less = pack_i16_to_i8_m128i(less, next.0);
                greater = pack_i16_to_i8_m128i(greater, next.1);
            }
            verdict.unless_settled(up_to_first_lane(less), up_to_first_lane(greater))
        }
    )
}

#[inline(always)]
fn lane_masks<S: Constant<Run>, M: Exponents>(a: &M, b: &M, index: usize) -> (m128i, m128i) {
    let (range, flip) = (const { S::STAGE.range(M::ARITY) }, to_signed16::<M>());
    let (a, b) = (m128i::select(a, &range, index, flip), m128i::select(b, &range, index, flip));
    (cmp_gt_mask_i16_m128i(b, a), cmp_gt_mask_i16_m128i(a, b))
}

/// Ones from bit 0 up to the lowest set bit of `mask`, or all ones if it has none. So of two masks, the
/// one with the earlier set bit gives the smaller number.
#[inline(always)]
pub(super) fn up_to_first(mask: u64) -> u64 {
    mask ^ mask.wrapping_sub(1)
}

#[inline(always)]
fn up_to_first_lane(lanes: m128i) -> u64 {
    (up_to_first(move_mask_i8_m128i(lanes) as u64) as u32).into()
}
