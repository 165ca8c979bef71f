//! Comparison of sums.

use super::unroll::unroll;
use super::verdict::Verdict;
use super::{arch, words};
use crate::exponent::{Exponents, Lane};
use crate::plan::{Constant, Sum};

/// Up to this many coordinates, 16 bits hold a sum of bytes and 31 bits any sum of 16-bit lanes.
const LANEWISE_ARITY: usize = 256;

/// An early exit waits for the sum, and a few plain additions finish sooner than a vector's do.
const fn lanes_pay<V: Verdict, M: Exponents>(stage: Sum) -> bool {
    let plain_up_to = if V::DECIDING_FIRST && M::Element::LANE_BITS > 8 { 8 } else { 3 };
    let len = words::len(&stage.range(M::ARITY));
    plain_up_to < len && len <= LANEWISE_ARITY
}

/// Takes a sum into `verdict`.
#[cfg_attr(debug_assertions, inline)]
#[cfg_attr(not(debug_assertions), inline(always))]
pub fn sum<S: Constant<Sum>, V: Verdict, M: Exponents>(verdict: V, a: &M, b: &M) -> V {
    let (a, b) = if const { S::STAGE.descending } { (b, a) } else { (a, b) };
    if verdict.is_settled() {
        verdict
    } else if const { M::Element::LANE_BITS == 64 || M::ARITY > 1 << 31 } {
        verdict.push_wide(plain::<S, M>(a), plain::<S, M>(b))
    } else if const { lanes_pay::<V, M>(S::STAGE) } {
        arch::sum::<S, V, M>(verdict, a, b)
    } else {
        verdict.push_narrow::<M>(plain::<S, M>(a), plain::<S, M>(b))
    }
}

#[inline(always)]
pub(super) fn by_words<S: Constant<Sum>, V: Verdict, M: Exponents>(verdict: V, a: &M, b: &M) -> V {
    if const { M::Element::LANE_BITS <= 16 } {
        verdict.push(lanewise::<S, M>(a), lanewise::<S, M>(b))
    } else {
        verdict.push_narrow::<M>(plain::<S, M>(a), plain::<S, M>(b))
    }
}

#[inline(always)]
fn plain<S: Constant<Sum>, M: Exponents>(x: &M) -> i128 {
    unroll!(M, S::STAGE.range(M::ARITY), true, 0i128, |sum, at| {
        sum.wrapping_add(x.as_ref()[at].to_wide())
    })
}

/// Adds neighbouring lanes into lanes twice as wide, then those by one multiplication.
#[inline(always)]
fn lanewise<S: Constant<Sum>, M: Exponents>(x: &M) -> u64 {
    let bits = M::Element::LANE_BITS;
    let even = words::even_lanes(bits);
    let pairs = unroll!(
        M,
        words::groups(&S::STAGE.range(M::ARITY), words::lanes::<M>()),
        true,
        0u64,
        |pairs, index| {
            let word = words::select(x, &const { S::STAGE.range(M::ARITY) }, index);
            pairs.wrapping_add(word & even).wrapping_add((word >> bits) & even)
        }
    );
    pairs.wrapping_mul(words::ones(2 * bits)) >> (64 - 2 * bits)
}
