//! The kernels for arrays, one for each kind of stage.
//!
//! A stage arrives as a type, so it is a constant. Once inlined, each `if` here is settled, each
//! `unroll!` is straight-line code, and no bounds check is left; `tests/machine_code/instructions.rs` checks
//! that. Arithmetic on data is written `wrapping_` so that overflow checks add no branch.

pub(super) mod by_words;
pub(super) mod constant;
pub(crate) mod unroll;
#[allow(dead_code, reason = "some back ends have no use for it")]
pub(super) mod vector;
pub(super) mod words;

use crate::base::exponent::{Exponent, Exponents};
use crate::description::{Run, Sum};
use crate::kernel::verdict::Verdict;
use crate::kernel::{arch, slice};
use constant::{Constant, Weights};
use unroll::{UNROLLED, inline_if_optimised};

macro_rules! kernels {
    ($($name:ident($kind:ident) = $take:ident),*) => {$(
        /// Takes the stage `S` into `verdict`.
        #[inline(always)]
        pub fn $name<S: Constant<$kind>, V: Verdict, M: Exponents>(verdict: V, a: &M, b: &M) -> V {
            inline_if_optimised(
                #[inline(always)]
                || $take::<S, V, M>(verdict, a, b),
            )
        }
    )*};
}
kernels!(run(Run) = take_run, sum(Sum) = take_sum, weights(Weights) = take_weights);

#[inline(always)]
fn take_run<S: Constant<Run>, V: Verdict, M: Exponents>(verdict: V, a: &M, b: &M) -> V {
    if const { words::len(&S::STAGE.deciding(M::ARITY)) > UNROLLED } {
        if verdict.is_settled() {
            return verdict;
        }
        let (a, b) = (&a.as_ref()[S::STAGE.range(M::ARITY)], &b.as_ref()[S::STAGE.range(M::ARITY)]);
        return verdict.push_ordering(slice::named::<Alone<S>, _, true>(a, b));
    }
    let (a, b) = if const { S::STAGE.descending } { (b, a) } else { (a, b) };
    // With an early exit, a short run goes coordinate by coordinate: the sum has just loaded them.
    if const { V::DECIDING_FIRST && words::len(&S::STAGE.deciding(M::ARITY)) <= 3 } {
        by_words::run_by_coordinates::<S, V, M>(verdict, a, b)
    } else {
        arch::run::<S, V, M>(verdict, a, b)
    }
}

/// A run with no sum before it.
struct Alone<S>(S);

impl<S: Constant<Run>> Constant<(Option<Sum>, Run)> for Alone<S> {
    const STAGE: (Option<Sum>, Run) = (None, S::STAGE);
}

/// Up to this many coordinates, 16 bits hold a sum of bytes and 31 bits any sum of 16-bit lanes.
const LANEWISE_ARITY: usize = 256;

/// Whether to add a sum's coordinates a word or a vector at a time. An early exit must wait for the
/// sum, and for a few coordinates plain additions finish sooner.
const fn lanes_pay<V: Verdict, M: Exponents>(stage: Sum) -> bool {
    let plain_up_to = if V::DECIDING_FIRST && M::Element::LANE_BITS > 8 { 8 } else { 3 };
    let len = words::len(&stage.range(M::ARITY));
    plain_up_to < len && len <= LANEWISE_ARITY
}

#[inline(always)]
fn take_sum<S: Constant<Sum>, V: Verdict, M: Exponents>(verdict: V, a: &M, b: &M) -> V {
    let (a, b) = if const { S::STAGE.descending } { (b, a) } else { (a, b) };
    if verdict.is_settled() {
        verdict
    } else if const { M::Element::LANE_BITS == 64 || M::ARITY > 1 << 31 } {
        verdict.push_wide(by_words::plain_sum::<S, M>(a), by_words::plain_sum::<S, M>(b))
    } else if const { lanes_pay::<V, M>(S::STAGE) } {
        arch::sum::<S, V, M>(verdict, a, b)
    } else {
        verdict.push_narrow::<M>(by_words::plain_sum::<S, M>(a), by_words::plain_sum::<S, M>(b))
    }
}

#[inline(always)]
fn take_weights<S: Constant<Weights>, V: Verdict, M: Exponents>(verdict: V, a: &M, b: &M) -> V {
    if const { by_words::difference_bits::<S, M>() < 64 } {
        arch::weights::<S, V, M>(verdict, a, b)
    } else {
        by_words::wide_weights::<S, V, M>(verdict, a, b)
    }
}
