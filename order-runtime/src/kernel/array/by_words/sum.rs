//! Comparison of sums.

use crate::base::exponent::{Exponent, Exponents};
use crate::description::Sum;
use crate::kernel::array::constant::Constant;
use crate::kernel::array::unroll::unroll;
use crate::kernel::array::words;
use crate::kernel::verdict::Verdict;

#[inline(always)]
pub(in crate::kernel) fn sum<S: Constant<Sum>, V: Verdict, M: Exponents>(
    verdict: V,
    a: &M,
    b: &M,
) -> V {
    if const { M::Element::LANE_BITS <= 16 } {
        verdict.push(lanewise::<S, M>(a), lanewise::<S, M>(b))
    } else {
        verdict.push_narrow::<M>(plain_sum::<S, M>(a), plain_sum::<S, M>(b))
    }
}

#[inline(always)]
pub(in crate::kernel) fn plain_sum<S: Constant<Sum>, M: Exponents>(x: &M) -> i128 {
    unroll!(M, S::STAGE.range(M::ARITY), true, 0i128, |sum, at| {
        sum.wrapping_add(x.as_ref()[at].to_wide())
    })
}

/// Adds neighbouring lanes into lanes twice as wide, then those by one multiplication.
#[inline(always)]
fn lanewise<S: Constant<Sum>, M: Exponents>(x: &M) -> u64 {
    let bits = M::Element::LANE_BITS;
    let pairs = unroll!(
        M,
        words::groups(&S::STAGE.range(M::ARITY), words::lanes::<M>()),
        true,
        0u64,
        |pairs, index| {
            let word = words::select(x, &const { S::STAGE.range(M::ARITY) }, index);
            pairs.wrapping_add(words::add_neighbours(word, bits))
        }
    );
    words::add_lanes(pairs, 2 * bits)
}
