//! Comparing slices of the right length.
//!
//! Loops over so few coordinates cost more than the work in them, so a named order of small arity
//! calls the array kernel of that arity through a table. Everything else walks the plan's stages.

use crate::exponent::Exponent;
use crate::kernel::{self, BorrowChain, Verdict};
use crate::plan::{Constant, OPEN_END, Run, Sum};
use core::cmp::Ordering;
use core::marker::PhantomData;
use order_plan::{Plan, Stage};

const LARGEST_ARITY: usize = 16;
/// Ungraded, graded as the tie-break runs, and graded against it; each from either end.
const SHAPES: usize = 6;

/// How an order compares: if it has an entry in the table, by that or by its converse.
#[derive(Clone, Copy, Default)]
pub(super) struct Choice {
    entry: Option<u8>,
    converse: bool,
    is_lex: bool,
}

impl Choice {
    pub(super) fn new(plan: &Plan, arity: usize) -> Choice {
        let Some(named) = plan.named().filter(|_| (1..=LARGEST_ARITY).contains(&arity)) else {
            return Choice::default();
        };
        let grading = named
            .degree_descending
            .map_or(0, |descending| 1 + usize::from(descending != named.descending));
        let shape = 2 * grading + usize::from(named.from_last);
        let entry = u8::try_from((arity - 1) * SHAPES + shape).ok();
        Choice { entry, converse: named.descending, is_lex: shape == 0 }
    }

    #[inline(always)]
    pub(super) fn compare<T: Exponent>(&self, plan: &Plan, a: &[T], b: &[T]) -> Ordering {
        if self.is_lex
            && let Some(ordering) =
                if self.converse { lex_without_a_call(b, a) } else { lex_without_a_call(a, b) }
        {
            return ordering;
        }
        match self.entry {
            Some(entry) => {
                let (a, b) = if self.converse { (b, a) } else { (a, b) };
                Table::<T>::KERNELS.as_flattened()[usize::from(entry)](a, b)
            }
            None => by_stages(plan.stages(), a, b),
        }
    }
}

/// Lex by hand is a `memcmp` or a loop that exits early, and no call beats either. Bytes go as two
/// words that may overlap.
#[inline(always)]
fn lex_without_a_call<T: Exponent>(a: &[T], b: &[T]) -> Option<Ordering> {
    if T::LANE_BITS > 8 {
        return by_leading_difference(a, b);
    }
    let (a, b) = (both_ends(a)?, both_ends(b)?);
    Some(kernel::run::<Shape<false, false, false>, _, _>(BorrowChain::TIE, &a, &b).ordering())
}

/// The first eight exponents and the last eight.
#[inline(always)]
fn both_ends<T: Exponent>(x: &[T]) -> Option<[T; LARGEST_ARITY]> {
    Some(bytemuck::cast([*x.first_chunk::<8>()?, *x.last_chunk::<8>()?]))
}

/// Lex, if one of the first eight exponents decides it.
#[inline(always)]
fn by_leading_difference<T: Exponent>(a: &[T], b: &[T]) -> Option<Ordering> {
    let (a, b) = (a.first_chunk::<8>()?, b.first_chunk::<8>()?);
    let at =
        kernel::common_bytes(bytemuck::cast_slice(a), bytemuck::cast_slice(b)) / size_of::<T>();
    Some(a.get(at)?.cmp(b.get(at)?))
}

type Kernel<T> = fn(&[T], &[T]) -> Ordering;

struct Table<T>(PhantomData<T>);

macro_rules! table {
    ($($n:literal)*) => {
        [$([
            array::<T, $n, false, false, false>, array::<T, $n, false, false, true>,
            array::<T, $n, true, false, false>, array::<T, $n, true, false, true>,
            array::<T, $n, true, true, false>, array::<T, $n, true, true, true>,
        ]),*]
    };
}

impl<T: Exponent> Table<T> {
    const KERNELS: &'static [[Kernel<T>; SHAPES]; LARGEST_ARITY] =
        &table!(1 2 3 4 5 6 7 8 9 10 11 12 13 14 15 16);
}

/// A named order whose tie-break ascends.
struct Shape<const GRADED: bool, const SUMS_DESCEND: bool, const FROM_LAST: bool>;

impl<const GRADED: bool, const SUMS_DESCEND: bool, const FROM_LAST: bool> Constant<Sum>
    for Shape<GRADED, SUMS_DESCEND, FROM_LAST>
{
    const STAGE: Sum = Sum { start: 0, end: OPEN_END, descending: SUMS_DESCEND };
}

impl<const GRADED: bool, const SUMS_DESCEND: bool, const FROM_LAST: bool> Constant<Run>
    for Shape<GRADED, SUMS_DESCEND, FROM_LAST>
{
    const STAGE: Run =
        Run { start: 0, end: OPEN_END, from_last: FROM_LAST, descending: false, spare: GRADED };
}

/// Past half a cache line, only the eight leading coordinates are read at first: they seldom tie.
const fn is_wide<T, const N: usize>() -> bool {
    size_of::<[T; N]>() > 32 && N > 8
}

fn array<
    T: Exponent,
    const N: usize,
    const GRADED: bool,
    const SUMS_DESCEND: bool,
    const FROM_LAST: bool,
>(
    a: &[T],
    b: &[T],
) -> Ordering {
    let (Some(a), Some(b)) = (a.first_chunk::<N>(), b.first_chunk::<N>()) else {
        unreachable!("the lengths have been checked")
    };
    let mut verdict = BorrowChain::TIE;
    if const { is_wide::<T, N>() } {
        let lead = if FROM_LAST { <[T]>::last_chunk::<8> } else { <[T]>::first_chunk::<8> };
        if let (Some(x), Some(y)) = (lead(a), lead(b)) {
            verdict = kernel::run::<Shape<false, false, FROM_LAST>, _, _>(verdict, x, y);
        }
    } else {
        verdict = kernel::run::<Shape<GRADED, SUMS_DESCEND, FROM_LAST>, _, _>(verdict, a, b);
    }
    if GRADED {
        verdict = kernel::sum::<Shape<GRADED, SUMS_DESCEND, FROM_LAST>, _, _>(verdict, a, b);
    }
    match verdict.ordering() {
        Ordering::Equal if const { is_wide::<T, N>() } => plain_run(FROM_LAST, a, b),
        ordering => ordering,
    }
}

#[inline(never)]
fn plain_run<T: Exponent>(from_last: bool, a: &[T], b: &[T]) -> Ordering {
    if from_last { a.iter().rev().cmp(b.iter().rev()) } else { a.cmp(b) }
}

#[inline(never)]
fn by_stages<T: Exponent>(stages: &[Stage], a: &[T], b: &[T]) -> Ordering {
    let oriented = |descending, start, end| {
        let (a, b) = (&a[start..end], &b[start..end]);
        if descending { (b, a) } else { (a, b) }
    };
    first_difference(stages.iter().map(|stage| match stage {
        Stage::Sum(stage) => {
            let (a, b) = oriented(stage.descending, stage.start, stage.end);
            sum(a).cmp(&sum(b))
        }
        Stage::Run(run) => {
            let (a, b) = oriented(run.descending, run.start, run.end);
            plain_run(run.from_last, a, b)
        }
        Stage::Weights(stage) => first_difference(stage.rows.iter().map(|row| {
            let pairs = a[stage.start..].iter().zip(&b[stage.start..]).zip(row);
            pairs
                .map(|((x, y), &weight)| (x.to_wide() - y.to_wide()) * i128::from(weight))
                .sum::<i128>()
                .cmp(&0)
        })),
    }))
}

fn sum<T: Exponent>(x: &[T]) -> i128 {
    let exponents = x.iter().map(|exponent| exponent.to_wide());
    // 1,024 narrower exponents fit 64 bits, in which the loop vectorises.
    if T::LANE_BITS < 64 {
        exponents.map(|e| e as i64).sum::<i64>().into()
    } else {
        exponents.sum()
    }
}

fn first_difference(mut orderings: impl Iterator<Item = Ordering>) -> Ordering {
    orderings.find(|ordering| ordering.is_ne()).unwrap_or(Ordering::Equal)
}
