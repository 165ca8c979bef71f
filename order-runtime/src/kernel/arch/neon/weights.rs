//! Weighted sums by multiplying lanes.
//!
//! A row's products gather in the lanes of one vector. With a few rows, each vector's lanes are then
//! added up. With more, pairwise additions leave each row's total in one lane of a shared vector. Those
//! are narrowed to bytes, keeping their signs, so that one word decides eight rows.

use super::vector::Vector;
use crate::base::exponent::{Exponent, Exponents};
use crate::kernel::array::constant::{Constant, Weights};
use crate::kernel::array::unroll::unroll;
use crate::kernel::array::vector::Words;
use crate::kernel::array::{by_words, words};
use crate::kernel::verdict::Verdict;

/// Up to this many rows, adding up each row's lanes by itself is quicker.
const FEW_ROWS: usize = 3;

/// Beyond this, finding the largest weight would slow the compiler.
const NARROW_ARITY: usize = 64;

const fn largest_weight(stage: Weights) -> u64 {
    let (range, mut largest, mut cell) = (stage.range(), 0, 0);
    while cell < stage.rows * words::len(&range) {
        let weight =
            stage.weight(cell % stage.rows, range.start + cell / stage.rows).unsigned_abs();
        largest = if weight > largest { weight } else { largest };
        cell += 1;
    }
    largest
}

/// The width at which differences are multiplied and gathered. Wrapping is exact, since each
/// lane's total fits.
const fn product_bits<S: Constant<Weights>, M: Exponents>() -> usize {
    let steps = words::len(&words::groups(&S::STAGE.range(), 8)) as u64;
    let may_fit = M::Element::LANE_BITS == 8 && M::ARITY <= NARROW_ARITY;
    let fits = may_fit && largest_weight(S::STAGE) * steps * 255 <= i16::MAX as u64;
    if fits { 16 } else { sum_bits::<S, M>() }
}

/// The width at which a row's lanes are added up.
const fn sum_bits<S: Constant<Weights>, M: Exponents>() -> usize {
    if by_words::difference_bits::<S, M>() < 16 { 16 } else { 32 }
}

const fn vectors_pay<S: Constant<Weights>, M: Exponents>() -> bool {
    let is_exact = M::Element::LANE_BITS <= 16 && by_words::difference_bits::<S, M>() < 32;
    is_exact && words::len(&S::STAGE.range()) >= 7
}

#[inline(always)]
pub(in crate::kernel) fn weights<S: Constant<Weights>, V: Verdict, M: Exponents>(
    verdict: V,
    a: &M,
    b: &M,
) -> V {
    if const { !vectors_pay::<S, M>() } {
        by_words::weights::<S, V, M>(verdict, a, b)
    } else if const { V::DECIDING_FIRST || S::STAGE.rows <= FEW_ROWS } {
        unroll!(M, 0..S::STAGE.rows, V::DECIDING_FIRST, verdict, |verdict, row| {
            if verdict.is_settled() {
                return verdict;
            }
            verdict.push_difference(products::<S, M>(row, a, b).total(const { sum_bits::<S, M>() }))
        })
    } else {
        unroll!(M, 0..S::STAGE.rows.div_ceil(8), false, verdict, |verdict, group| {
            let zeros = words::sign_bits(8);
            verdict.push(eight_signs::<S, M>(8 * group, a, b) ^ zeros, zeros)
        })
    }
}

/// Bytes with the signs of the differences on eight rows, the first in the highest byte.
///
/// Here and below, rows past the last repeat earlier ones, which cannot change a comparison.
#[inline(always)]
fn eight_signs<S: Constant<Weights>, M: Exponents>(first: usize, a: &M, b: &M) -> u64 {
    let high = four_rows::<S, M>(first, a, b);
    let low = if first + 4 < S::STAGE.rows { four_rows::<S, M>(first + 4, a, b) } else { high };
    let lanes = if const { sum_bits::<S, M>() == 16 } {
        low.add_pairs(high, 16)
    } else {
        Vector::join(low.narrow(32), high.narrow(32))
    };
    bytemuck::cast(lanes.narrow(16))
}

/// The totals of four rows, each in 32 bits, the first highest. Where sums are 16 bits wide, each
/// total is still two lanes that remain to be added.
#[inline(always)]
fn four_rows<S: Constant<Weights>, M: Exponents>(first: usize, a: &M, b: &M) -> Vector {
    let high = two_rows::<S, M>(first, a, b);
    let low = if first + 2 < S::STAGE.rows { two_rows::<S, M>(first + 2, a, b) } else { high };
    low.add_pairs(high, const { sum_bits::<S, M>() })
}

#[inline(always)]
fn two_rows<S: Constant<Weights>, M: Exponents>(first: usize, a: &M, b: &M) -> Vector {
    let high = products::<S, M>(first, a, b);
    let low = if first + 1 < S::STAGE.rows { products::<S, M>(first + 1, a, b) } else { high };
    low.add_pairs(high, const { sum_bits::<S, M>() })
}

/// Lanes that add up to the product of `a - b` with a row.
#[inline(always)]
fn products<S: Constant<Weights>, M: Exponents>(row: usize, a: &M, b: &M) -> Vector {
    let bits = const { product_bits::<S, M>() };
    // Both factors are negated. Given positive weights, the compiler would multiply `a` and `b`
    // apart, half a vector at a time, in twice the instructions.
    let sums = unroll!(
        M,
        words::groups(&S::STAGE.range(), 128 / product_bits::<S, M>()),
        true,
        Vector::zero(),
        |sums, index| {
            let weights = Vector::from_words(
                #[inline(always)]
                |word| negated_weights::<S, M>(row, 2 * index + word),
            );
            sums.add(differences(b, a, index, bits).mul(weights, bits), bits)
        }
    );
    if const { product_bits::<S, M>() < sum_bits::<S, M>() } {
        sums.add_neighbours(16, true)
    } else {
        sums
    }
}

/// Vector `index` of `a - b`, in lanes of `bits`.
#[inline(always)]
fn differences<M: Exponents>(a: &M, b: &M, index: usize, bits: usize) -> Vector {
    let (lane_bits, signed) = (M::Element::LANE_BITS, M::Element::LANE_SIGNED);
    let widens_twice = bits == 4 * lane_bits;
    let word = if widens_twice { index / 2 } else { index };
    let (a, b) = (Vector::load(a, word / 2).halves(), Vector::load(b, word / 2).halves());
    let lanes = Vector::wide_differences(a[word % 2], b[word % 2], lane_bits, signed);
    if widens_twice { Vector::widen16(lanes.halves()[index % 2]) } else { lanes }
}

/// Word `index` of a row's weights, each negated.
#[inline(always)]
fn negated_weights<S: Constant<Weights>, M: Exponents>(row: usize, index: usize) -> u64 {
    let bits = const { product_bits::<S, M>() };
    unroll!(M, 0..64 / product_bits::<S, M>(), true, 0, |word, lane| {
        let weight = S::STAGE.weight(row, index * (64 / bits) + lane).wrapping_neg();
        word | (weight as u64 & words::low_bits(bits)) << (lane * bits)
    })
}
