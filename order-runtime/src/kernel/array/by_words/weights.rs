//! Comparison of weighted sums.

use crate::base::exponent::{Exponent, Exponents};
use crate::kernel::array::constant::{Constant, Weights};
use crate::kernel::array::unroll::unroll;
use crate::kernel::array::words;
use crate::kernel::verdict::Verdict;

/// For products that can differ by more than a word holds.
#[inline(always)]
pub(in crate::kernel) fn wide_weights<S: Constant<Weights>, V: Verdict, M: Exponents>(
    verdict: V,
    a: &M,
    b: &M,
) -> V {
    unroll!(M, 0..S::STAGE.rows, V::DECIDING_FIRST, verdict, |verdict, row| {
        if verdict.is_settled() {
            return verdict;
        }
        verdict.push_wide(wide_difference::<S, M>(row, a, b), 0)
    })
}

/// The product of `a - b` with a row. It has at most 1,024 terms, each a weight of 31 bits times a
/// difference of 64, so it fits an `i128`.
#[inline(always)]
fn wide_difference<S: Constant<Weights>, M: Exponents>(row: usize, a: &M, b: &M) -> i128 {
    unroll!(M, S::STAGE.range(), true, 0i128, |sum, at| {
        let difference = a.as_ref()[at].to_wide().wrapping_sub(b.as_ref()[at].to_wide());
        sum.wrapping_add(difference.wrapping_mul(S::STAGE.weight(row, at).into()))
    })
}

/// The bits of the largest difference between two products, without its sign.
pub(in crate::kernel) const fn difference_bits<S: Constant<Weights>, M: Exponents>() -> usize {
    let largest = S::STAGE.norm as u128 * words::low_bits(M::Element::LANE_BITS) as u128;
    (u128::BITS - largest.leading_zeros()) as usize
}

/// How many rows can be merged into one whose product still fits a word. Each row's weights are
/// shifted so far left that all the later rows together cannot outweigh it.
const fn merged_rows<S: Constant<Weights>, M: Exponents>() -> usize {
    let (fitting, rows) = (63 / difference_bits::<S, M>(), S::STAGE.rows);
    if fitting == 0 {
        1
    } else if fitting < rows {
        fitting
    } else {
        rows
    }
}

#[inline(always)]
pub(in crate::kernel) fn weights<S: Constant<Weights>, V: Verdict, M: Exponents>(
    verdict: V,
    a: &M,
    b: &M,
) -> V {
    unroll!(
        M,
        0..S::STAGE.rows.div_ceil(merged_rows::<S, M>()),
        V::DECIDING_FIRST,
        verdict,
        |verdict, group| {
            if verdict.is_settled() {
                return verdict;
            }
            verdict.push_difference(unroll!(M, S::STAGE.range(), true, 0i64, |sum, at| {
                let difference = words::coordinate(a, at).wrapping_sub(words::coordinate(b, at));
                sum.wrapping_add(merged_weight::<S, M>(group, at).wrapping_mul(difference as i64))
            }))
        }
    )
}

#[inline(always)]
fn merged_weight<S: Constant<Weights>, M: Exponents>(group: usize, at: usize) -> i64 {
    let (merged, bits) = const { (merged_rows::<S, M>(), difference_bits::<S, M>()) };
    unroll!(M, 0..merged_rows::<S, M>(), true, 0i64, |weight, row| {
        (weight << bits) + S::STAGE.weight(group * merged + row, at)
    })
}
