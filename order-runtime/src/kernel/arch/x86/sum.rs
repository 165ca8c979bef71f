//! Sums of lanes: `psadbw` for bytes, `pmaddwd` for 16 bits, and 64-bit additions for 32.

use super::sse2::{total32, total64};
use super::vector::{self, Vector, Widest, to_summable};
use crate::base::exponent::{Exponent, Exponents};
use crate::description::Sum;
use crate::kernel::array::constant::Constant;
use crate::kernel::array::unroll::unroll;
use crate::kernel::array::vector::Words;
use crate::kernel::array::{by_words, words};
use crate::kernel::verdict::Verdict;
use core::ops::Range;
use safe_arch::{get_i64_from_m128i_s, m128i, set_i64_m128i, set_i64_m128i_s};

const fn touched_words<S: Constant<Sum>, M: Exponents>() -> Range<usize> {
    words::groups(&S::STAGE.range(M::ARITY), words::lanes::<M>())
}

const fn word_count<S: Constant<Sum>, M: Exponents>() -> usize {
    words::len(&touched_words::<S, M>())
}

#[inline(always)]
pub(in crate::kernel) fn sum<S: Constant<Sum>, V: Verdict, M: Exponents>(
    verdict: V,
    a: &M,
    b: &M,
) -> V {
    if const { M::Element::LANE_BITS == 8 && word_count::<S, M>() == 1 } {
        let (a, b) = (one_word_of_bytes::<S, M>(a), one_word_of_bytes::<S, M>(b));
        if const { !matches!(M::ARITY, 5..=7) || V::DECIDING_FIRST } {
            // Two sums, not their difference, so that a loop with one side fixed adds that side once.
            verdict.push(get_i64_from_m128i_s(a) as u64, get_i64_from_m128i_s(b) as u64)
        } else {
            verdict.push_difference(get_i64_from_m128i_s(a.sub64(b)))
        }
    } else if const { has_short_tail::<S, M>() } {
        let tail = |x| by_words::plain_sum::<Part<S, M, true>, M>(x) as i64;
        verdict.push_difference(
            head_difference::<Part<S, M, false>, M>(a, b)
                .wrapping_add(tail(a))
                .wrapping_sub(tail(b)),
        )
    } else if const { word_count::<S, M>() >= 4 } {
        verdict.push_difference(difference::<S, Widest, M>(a, b))
    } else if const { word_count::<S, M>() >= 2 && M::Element::LANE_BITS <= 16 } {
        verdict.push_difference(difference::<S, m128i, M>(a, b))
    } else {
        by_words::sum::<S, V, M>(verdict, a, b)
    }
}

#[inline(always)]
fn one_word_of_bytes<S: Constant<Sum>, M: Exponents>(x: &M) -> m128i {
    let (range, index) = const { (S::STAGE.range(M::ARITY), touched_words::<S, M>().start) };
    let word = set_i64_m128i_s(words::select(x, &range, index) as i64);
    word.sum_bytes()
}

/// Whether the last word has only one or two 16-bit lanes. Those cost less to add one by one than to
/// put in a vector.
const fn has_short_tail<S: Constant<Sum>, M: Exponents>() -> bool {
    let Range { start, end } = S::STAGE.range(M::ARITY);
    M::Element::LANE_BITS == 16
        && start == 0
        && end == M::ARITY
        && matches!(end, 5 | 9 | 10 | 17 | 18)
}

/// Part of the sum `S`: the coordinates that fill whole words or, if `TAIL`, those left over.
struct Part<S, M, const TAIL: bool>(S, M);

impl<S: Constant<Sum>, M: Exponents, const TAIL: bool> Constant<Sum> for Part<S, M, TAIL> {
    const STAGE: Sum = match M::ARITY / 4 * 4 {
        cut if TAIL => Sum { start: cut, end: M::ARITY, descending: false },
        cut => Sum { start: 0, end: cut, descending: false },
    };
}

#[inline(always)]
fn head_difference<S: Constant<Sum>, M: Exponents>(a: &M, b: &M) -> i64 {
    if const { word_count::<S, M>() == 1 } {
        // Both words in one vector, the second with negative weights.
        let both = set_i64_m128i(words::load(b, 0) as i64, words::load(a, 0) as i64);
        let weights = set_i64_m128i(-1, words::ones(16) as i64);
        total32((both ^ m128i::splat(to_summable::<M>())).multiply_add(weights)).into()
    } else if const { word_count::<S, M>() >= 4 } {
        difference::<S, Widest, M>(a, b)
    } else {
        difference::<S, m128i, M>(a, b)
    }
}

#[inline(always)]
fn difference<S: Constant<Sum>, W: Vector, M: Exponents>(a: &M, b: &M) -> i64 {
    let (a, b) = (partial_sums::<S, W, M>(a), partial_sums::<S, W, M>(b));
    if const { M::Element::LANE_BITS == 16 } {
        total32(a.sub32(b)).into()
    } else {
        total64(a.sub64(b))
    }
}

#[inline(always)]
fn partial_sums<S: Constant<Sum>, W: Vector, M: Exponents>(x: &M) -> W {
    unroll!(M, vector::touched::<W, M>(S::STAGE.range(M::ARITY)), true, W::zero(), |sums, index| {
        let lanes = W::select(x, &const { S::STAGE.range(M::ARITY) }, index, to_summable::<M>());
        let wider = lanes.add_summable::<M>();
        if M::Element::LANE_BITS == 16 { sums.add32(wider) } else { sums.add64(wider) }
    })
}
