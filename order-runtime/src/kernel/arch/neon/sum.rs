//! Sums of lanes, by widening additions and one addition across a vector.
//!
//! The vectors start where the sum does, and the last one overlaps the one before it. A vector put
//! together from words would cost more than it saves, so a sum shorter than one is left to words.

use super::vector::Vector;
use crate::base::exponent::{Exponent, Exponents};
use crate::description::Sum;
use crate::kernel::array::constant::Constant;
use crate::kernel::array::unroll::unroll;
use crate::kernel::array::vector::Words;
use crate::kernel::array::{by_words, words};
use crate::kernel::verdict::Verdict;

const BYTES: usize = size_of::<Vector>();

const fn bytes<S: Constant<Sum>, M: Exponents>() -> usize {
    words::len(&S::STAGE.range(M::ARITY)) * size_of::<M::Element>()
}

const fn vectors_pay<S: Constant<Sum>, M: Exponents>() -> bool {
    match M::Element::LANE_BITS {
        8 | 16 => bytes::<S, M>() == BYTES || bytes::<S, M>() > 24,
        _ => bytes::<S, M>() >= 3 * BYTES,
    }
}

#[inline(always)]
pub(in crate::kernel) fn sum<S: Constant<Sum>, V: Verdict, M: Exponents>(
    verdict: V,
    a: &M,
    b: &M,
) -> V {
    if const { !vectors_pay::<S, M>() } {
        by_words::sum::<S, V, M>(verdict, a, b)
    } else if const { bytes::<S, M>() == BYTES } {
        // Two sums, not their difference, so that a loop with one side fixed adds that side once.
        verdict.push(of_one_vector::<S, M>(a), of_one_vector::<S, M>(b))
    } else {
        let wide = 2 * M::Element::LANE_BITS;
        let lanes = partial_sums::<S, M>(a).sub(partial_sums::<S, M>(b), wide);
        // Sums of more than 128 bytes can differ by more than 16 bits hold, so widen again first.
        verdict.push_difference(match wide {
            16 => lanes.add_neighbours(16, true).total(32),
            _ => lanes.total(wide),
        })
    }
}

#[inline(always)]
fn of_one_vector<S: Constant<Sum>, M: Exponents>(x: &M) -> u64 {
    let lanes = part::<S, M>(x, 0) ^ Vector::splat(words::to_unsigned::<M>());
    lanes.wide_total(M::Element::LANE_BITS)
}

#[inline(always)]
fn partial_sums<S: Constant<Sum>, M: Exponents>(x: &M) -> Vector {
    let (bits, signed) = (M::Element::LANE_BITS, M::Element::LANE_SIGNED);
    unroll!(M, 0..bytes::<S, M>().div_ceil(BYTES), true, Vector::zero(), |sums, index| {
        sums.add(part::<S, M>(x, index).add_neighbours(bits, signed), 2 * bits)
    })
}

/// Vector `index` of the sum's coordinates, cleared where an earlier vector has them.
#[inline(always)]
fn part<S: Constant<Sum>, M: Exponents>(x: &M, index: usize) -> Vector {
    let (start, len) = const { (S::STAGE.start * size_of::<M::Element>(), bytes::<S, M>()) };
    let repeated = (BYTES * (index + 1)).saturating_sub(len);
    let from = start + BYTES * index - repeated;
    let mask = Vector::from_words(
        #[inline(always)]
        |word| !words::low_bits(8 * repeated.saturating_sub(8 * word)),
    );
    Vector::read(bytemuck::bytes_of(x), from) & mask
}
