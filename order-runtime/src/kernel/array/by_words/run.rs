//! Lexicographic comparison of adjacent coordinates.
//!
//! A word of lanes, read as an integer, compares as colex. Lex needs its lanes reversed.

use crate::base::exponent::{Exponent, Exponents};
use crate::description::Run;
use crate::kernel::array::constant::Constant;
use crate::kernel::array::unroll::unroll;
use crate::kernel::array::words;
use crate::kernel::verdict::Verdict;

#[inline(always)]
pub(in crate::kernel) fn run_by_coordinates<S: Constant<Run>, V: Verdict, M: Exponents>(
    verdict: V,
    a: &M,
    b: &M,
) -> V {
    unroll!(
        M,
        S::STAGE.deciding(M::ARITY),
        S::STAGE.from_last != V::DECIDING_FIRST,
        verdict,
        |verdict, at| {
            if verdict.is_settled() {
                return verdict;
            }
            verdict.push_narrow::<M>(a.as_ref()[at].to_wide(), b.as_ref()[at].to_wide())
        }
    )
}

#[inline(always)]
pub(in crate::kernel) fn run<S: Constant<Run>, V: Verdict, M: Exponents>(
    verdict: V,
    a: &M,
    b: &M,
) -> V {
    unroll!(
        M,
        words::groups(&S::STAGE.deciding(M::ARITY), words::lanes::<M>()),
        S::STAGE.from_last != V::DECIDING_FIRST,
        verdict,
        |verdict, index| verdict.unless_settled(word::<S, M>(a, index), word::<S, M>(b, index))
    )
}

#[inline(always)]
fn word<S: Constant<Run>, M: Exponents>(x: &M, index: usize) -> u64 {
    let (deciding, lanes) = const { (S::STAGE.deciding(M::ARITY), words::lanes::<M>()) };
    let first = deciding.start.max(index * lanes);
    if deciding.end.min((index + 1) * lanes) == first + 1 {
        return words::coordinate(x, first);
    }
    let word = words::select(x, &const { S::STAGE.range(M::ARITY) }, index);
    if const { S::STAGE.from_last } {
        word
    } else {
        words::reverse_lanes(word, M::Element::LANE_BITS)
    }
}
