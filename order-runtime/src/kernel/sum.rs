//! Comparison of sums.

use super::unroll::unroll;
use super::verdict::Verdict;
use super::{arch, words};
use crate::exponent::{Exponents, Lane};
use crate::plan::{Constant, Sum};

/// Up to this many coordinates, 16 bits hold a sum of bytes and 31 bits any sum of 16-bit lanes.
const LANEWISE_ARITY: usize = 256;

/// Takes a sum into `verdict`.
#[cfg_attr(debug_assertions, inline)]
#[cfg_attr(not(debug_assertions), inline(always))]
pub fn sum<S: Constant<Sum>, V: Verdict, M: Exponents>(verdict: V, a: &M, b: &M) -> V {
    let (a, b) = if const { S::STAGE.descending } { (b, a) } else { (a, b) };
    if verdict.is_settled() {
        verdict
    } else if const { M::Element::LANE_BITS == 64 || M::ARITY as u64 > 1 << 32 } {
        verdict.push_wide(plain::<S, M>(a), plain::<S, M>(b))
    } else if const { matches!(words::len(&S::STAGE.range(M::ARITY)), 4..=LANEWISE_ARITY) } {
        arch::sum::<S, V, M>(verdict, a, b)
    } else {
        verdict.push(plain::<S, M>(a) as u64, plain::<S, M>(b) as u64)
    }
}

#[inline(always)]
pub(super) fn by_words<S: Constant<Sum>, V: Verdict, M: Exponents>(verdict: V, a: &M, b: &M) -> V {
    if const { M::Element::LANE_BITS <= 16 } {
        verdict.push(lanewise::<S, M>(a), lanewise::<S, M>(b))
    } else {
        verdict.push(plain::<S, M>(a) as u64, plain::<S, M>(b) as u64)
    }
}

#[inline(always)]
fn plain<S: Constant<Sum>, M: Exponents>(x: &M) -> u128 {
    unroll!(M, S::STAGE.range(M::ARITY), true, 0u128, |sum, at| {
        sum.wrapping_add(words::coordinate(x, at).into())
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
