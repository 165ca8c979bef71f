//! Lex over several words. A conditional select is one instruction here, so the pair of words that
//! decides is found first, and only that pair has its lanes reversed.
//!
//! Vectors do not pay on runs: NEON has no quick way from a mask of lanes to a word.

use crate::base::exponent::{Exponent, Exponents};
use crate::description::Run;
use crate::kernel::array::constant::Constant;
use crate::kernel::array::unroll::unroll;
use crate::kernel::array::{by_words, words};
use crate::kernel::verdict::Verdict;
use core::ops::Range;

const fn deciding_words<S: Constant<Run>, M: Exponents>() -> Range<usize> {
    words::groups(&S::STAGE.deciding(M::ARITY), words::lanes::<M>())
}

#[inline(always)]
pub(in crate::kernel) fn run<S: Constant<Run>, V: Verdict, M: Exponents>(
    verdict: V,
    a: &M,
    b: &M,
) -> V {
    if const { V::DECIDING_FIRST || S::STAGE.from_last || words::len(&deciding_words::<S, M>()) < 2 }
    {
        return by_words::run::<S, V, M>(verdict, a, b);
    }
    let (a, b) = unroll!(
        M,
        all_but_last(deciding_words::<S, M>()),
        false,
        pair::<S, M>(a, b, const { all_but_last(deciding_words::<S, M>()).end }),
        |later, index| words::deciding_pair(pair::<S, M>(a, b, index), later)
    );
    let (flip, bits) = const { (words::to_unsigned::<M>(), M::Element::LANE_BITS) };
    verdict.push(words::reverse_lanes(a ^ flip, bits), words::reverse_lanes(b ^ flip, bits))
}

#[inline(always)]
fn pair<S: Constant<Run>, M: Exponents>(a: &M, b: &M, index: usize) -> (u64, u64) {
    let mask = words::mask::<M>(&const { S::STAGE.range(M::ARITY) }, index);
    (words::load(a, index) & mask, words::load(b, index) & mask)
}

const fn all_but_last(range: Range<usize>) -> Range<usize> {
    if range.start < range.end { range.start..range.end - 1 } else { range }
}
