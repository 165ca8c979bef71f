//! An order whose description is a constant, and whose comparator is compiled from it.

use crate::base::exponent::{Exponent, Exponents};
use crate::description::{Description, Run, Stage, Sum};
use crate::kernel::array::constant::{Constant, Weights};
use crate::kernel::array::unroll::{UNROLLED, inline_if_optimised};
use crate::kernel::slice;
use crate::kernel::verdict::Verdict;
use crate::relation::{self, Converse, UniformReflexivity};
use core::cmp::Ordering;
use core::marker::PhantomData;

/// Any order that is known at compile time: a zero-sized value from `order!` or from
/// `#[derive(MonomialOrder)]` on a unit struct, or the converse of one. It cannot be implemented
/// by hand.
///
/// This is the bound for code that does not care about the arity or the exponent type.
#[diagnostic::on_unimplemented(
    message = "`{Self}` is not a monomial order",
    note = "make one with `order!(...)`, or with `#[derive(MonomialOrder)]` on a unit struct"
)]
pub trait StaticOrder: Copy + Send + Sync + 'static + UniformReflexivity {
    // These names are in scope wherever the trait is a bound, so none may be a common one.
    #[doc(hidden)]
    type Arity: AnyLength;
    #[doc(hidden)]
    const IS_STRICT: bool;
    /// For a converse, that of the order that it is the converse of.
    #[doc(hidden)]
    const EXPRESSION: &'static str;
    #[doc(hidden)]
    const STATIC_ORDER_VALUE: Self;
    #[doc(hidden)]
    const STATIC_DESCRIPTION: Description<'static>;
    #[doc(hidden)]
    fn decide<M: Exponents>(a: &M, b: &M) -> impl Verdict + use<Self, M>;
}

impl<O: StaticOrder> StaticOrder for Converse<O> {
    type Arity = O::Arity;
    const IS_STRICT: bool = O::IS_STRICT;
    const EXPRESSION: &'static str = O::EXPRESSION;
    const STATIC_ORDER_VALUE: Self = relation::converse(O::STATIC_ORDER_VALUE);
    const STATIC_DESCRIPTION: Description<'static> = O::STATIC_DESCRIPTION.converse();

    #[inline(always)]
    fn decide<M: Exponents>(a: &M, b: &M) -> impl Verdict + use<O, M> {
        O::decide(b, a)
    }
}

/// How `a` stands to `b`. On long arrays a named order goes to the kernel for slices, in which a
/// sum that differs spares the run.
#[inline(always)]
pub(crate) fn decide<O: StaticOrder, M: Exponents>(a: &M, b: &M) -> impl Verdict + use<O, M> {
    if const { M::ARITY > UNROLLED && Named::<O, M>::STAGES.is_some() } {
        Verdict::push_ordering(
            Verdict::TIE,
            slice::named::<Named<O, M>, _, true>(a.as_ref(), b.as_ref()),
        )
    } else {
        inline_if_optimised(
            #[inline(always)]
            || O::decide(a, b),
        )
    }
}

/// The same with branches, where the order has such a form. It is for sorted input: there they
/// are predicted, and each step need not wait for the one before.
#[inline(always)]
pub fn compare_with_branches<O: StaticOrder, M: Exponents>(a: &M, b: &M) -> Ordering {
    use super::{EarlyExit, array};

    if const { M::ARITY > UNROLLED || Named::<O, M>::SUM.is_none() } {
        return decide::<O, M>(a, b).ordering();
    }
    let by_degree = array::sum::<Named<O, M>, _, M>(EarlyExit::TIE, a, b);
    array::run::<Named<O, M>, _, M>(by_degree, a, b).ordering()
}

/// The body of every order's `Relation::holds`.
#[inline(always)]
pub fn holds<O: StaticOrder, M: Exponents>(x: &M, y: &M) -> bool {
    if O::IS_STRICT { decide::<O, M>(x, y).is_less() } else { !decide::<O, M>(y, x).is_less() }
}

/// The arity of an order that works at all of them.
#[derive(Debug)]
pub struct AnyArity;

/// The arity of an order that has weights, blocks or a permutation.
#[derive(Debug)]
pub struct Arity<const N: usize>;

/// How an order of some arity compares slices of a length that it takes.
pub trait AnyLength {
    fn compare<O: StaticOrder, T: Exponent>(a: &[T], b: &[T]) -> Ordering;
}

impl AnyLength for AnyArity {
    #[inline(always)]
    fn compare<O: StaticOrder, T: Exponent>(a: &[T], b: &[T]) -> Ordering {
        // An order of open arity has the same stages at every arity.
        slice::named::<Named<O, [T; 0]>, T, false>(a, b)
    }
}

impl<const N: usize> AnyLength for Arity<N> {
    #[inline(always)]
    fn compare<O: StaticOrder, T: Exponent>(a: &[T], b: &[T]) -> Ordering {
        let (Some(a), Some(b)) = (a.first_chunk::<N>(), b.first_chunk::<N>()) else {
            unreachable!("the lengths have been checked")
        };
        decide::<O, _>(a, b).ordering()
    }
}

/// Ties an order's arity to an array's.
#[diagnostic::on_unimplemented(
    message = "the order has `{Self}`, which is not the length of `{M}`",
    label = "the wrong number of coordinates",
    note = "weights, matrices, blocks and permutations fix the arity; make them and the array agree"
)]
pub trait Accepts<M> {}

impl<M> Accepts<M> for AnyArity {}

#[diagnostic::do_not_recommend]
impl<T, const N: usize> Accepts<[T; N]> for Arity<N> {}

/// The stages of `O` on `M`, if it is a member of the lex family there. Otherwise they mean nothing.
struct Named<O, M>(PhantomData<(O, M)>);

impl<O: StaticOrder, M: Exponents> Named<O, M> {
    const STAGES: Option<(Option<Sum>, Run)> = O::STATIC_DESCRIPTION.named(M::ARITY);
    const SUM: Option<Sum> = <Self as Constant<(Option<Sum>, Run)>>::STAGE.0;
}

impl<O: StaticOrder, M: Exponents> Constant<(Option<Sum>, Run)> for Named<O, M> {
    const STAGE: (Option<Sum>, Run) =
        if let Some(stages) = Self::STAGES { stages } else { (None, Run::EMPTY) };
}

impl<O: StaticOrder, M: Exponents> Constant<Sum> for Named<O, M> {
    const STAGE: Sum =
        if let Some(sum) = Self::SUM { sum } else { Sum { start: 0, end: 0, descending: false } };
}

impl<O: StaticOrder, M: Exponents> Constant<Run> for Named<O, M> {
    const STAGE: Run = <Self as Constant<(Option<Sum>, Run)>>::STAGE.1;
}

/// Stage `I` of the order `O`.
#[derive(Debug)]
pub struct Nth<O, const I: usize>(PhantomData<O>);

macro_rules! nth_stage {
    ($($kind:ident($stage:ident) => $constant:expr),*) => {$(
        impl<O: StaticOrder, const I: usize> Constant<$kind> for Nth<O, I> {
            const STAGE: $kind = match O::STATIC_DESCRIPTION.stages[I] {
                Stage::$kind($stage) => $constant,
                _ => panic!("the stage was handed to another kind's kernel"),
            };
        }
    )*};
}
nth_stage! {
    Sum(sum) => sum,
    Weights(rows) => Weights::new(O::STATIC_DESCRIPTION, rows),
    Run(run) => run
}
