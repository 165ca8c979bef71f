//! A quicker comparison for the named graded orders, where degrees are known to fit one exponent.
//!
//! Words of exponents can then be added as they are, and one multiplication adds up the lanes. A
//! merge can know this: in such an order, a sorted list has its greatest degree at one end.

use crate::base::exponent::{Exponent, Exponents};
use crate::base::lanes;
use crate::description::{Description, Run, Stage};
use crate::kernel::{self, AnyArity, BorrowChain, Nth, StaticOrder, Verdict};
use crate::relation::{KnownReflexivity, Reflexivity, UniformReflexivity};
use core::borrow::Borrow;
use core::marker::PhantomData;

/// Whether [`above`] is right for the order and the type, and saves time.
pub(super) const fn applies<O: StaticOrder, M: Exponents>() -> bool {
    matches!(O::STATIC_DESCRIPTION.named(M::ARITY), Some((Some(_), _)))
        && !M::Element::LANE_SIGNED
        && M::Element::LANE_BITS <= 16
        && matches!(M::ARITY, 4..=32)
}

#[inline(always)]
pub(super) fn is_small<M: Exponents>(x: &M) -> bool {
    x.as_ref().iter().map(|exponent| exponent.to_wide() as u32).sum::<u32>()
        <= M::Element::LANE_MAX as u32
}

/// Tells the monomials that are greater than `bound`, if all are [small](is_small).
#[inline(always)]
pub(super) fn above<O: StaticOrder, M: Exponents>(bound: impl Borrow<M>) -> impl Fn(&M) -> bool {
    let bound_degree = degree(bound.borrow());
    #[inline(always)]
    move |x| match degree(x) {
        degree if degree == bound_degree => TieBreak::<O, M>::decide(bound.borrow(), x).is_less(),
        degree => (degree > bound_degree) != TieBreak::<O, M>::DEGREES_DESCEND,
    }
}

#[inline(always)]
fn degree<M: Exponents>(x: &M) -> u64 {
    let bytes = bytemuck::bytes_of(x);
    let (words, _) = bytes.as_chunks();
    // Over indices, since the optimiser can lose sight of how long an iterator is.
    let sums = (0..size_of::<M>() / 8)
        .fold(lanes::last_part(bytes), |sum, at| sum.wrapping_add(u64::from_ne_bytes(words[at])));
    lanes::add_lanes(sums, M::Element::LANE_BITS)
}

/// The order that settles ties of degree in `O`, on the vectors `A`.
#[derive(Clone, Copy)]
struct TieBreak<O, A>(PhantomData<(O, A)>);

impl<O: StaticOrder, A: Exponents> TieBreak<O, A> {
    const DEGREES_DESCEND: bool =
        matches!(O::STATIC_DESCRIPTION.named(A::ARITY), Some((Some(sum), _)) if sum.descending);

    /// Constants are evaluated even for the orders whose code is never called.
    const RUN: Run = match O::STATIC_DESCRIPTION.named(A::ARITY) {
        Some((_, run)) => run,
        None => Run::EMPTY,
    };
}

impl<O: StaticOrder, A: Exponents> StaticOrder for TieBreak<O, A> {
    type Arity = AnyArity;
    const IS_STRICT: bool = true;
    const EXPRESSION: &'static str = O::EXPRESSION;
    const STATIC_ORDER_VALUE: Self = TieBreak(PhantomData);
    const STATIC_DESCRIPTION: Description<'static> =
        Description { stages: &[Stage::Run(Self::RUN)], conversed: false, ..O::STATIC_DESCRIPTION };

    #[inline(always)]
    fn decide<M: Exponents>(a: &M, b: &M) -> impl Verdict + use<O, A, M> {
        kernel::run::<Nth<Self, 0>, _, M>(BorrowChain::TIE, a, b)
    }
}

impl<O, A> KnownReflexivity for TieBreak<O, A> {
    fn reflexivity(&self) -> Reflexivity {
        Reflexivity::Irreflexive
    }
}

impl<O, A> UniformReflexivity for TieBreak<O, A> {}
