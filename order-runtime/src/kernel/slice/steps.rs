//! Any order as a list of steps, each of which is one call of a kernel.
//!
//! A run-time order makes its list once. A constant order of very many stages, such as a long
//! permutation, would take minutes to compile stage by stage, so it makes each step as it goes.

#![cfg_attr(not(feature = "dynamic"), allow(dead_code, reason = "only `Prepared` joins steps"))]

use super::lead::{ByRow, BySum, Lead, MOST_NORM, NoLead, exact_product};
use super::step::step;
use crate::base::exponent::{Exponent, Exponents};
use crate::description::{Description, Stage};
use crate::kernel::{StaticOrder, Verdict};
use core::cmp::Ordering;
use core::ops::Range;

/// A sum or a row of weights, a run, or one of the former and then a run on the same coordinates.
#[derive(Clone)]
pub(super) struct Step<'a> {
    pub(super) range: Range<usize>,
    pub(super) weights: &'a [i64],
    kind: Kind,
    /// The kernel takes the two vectors the other way round.
    swapped: bool,
}

/// Takes a step's coordinates, and the step itself for its weights.
#[cfg(feature = "dynamic")]
pub(super) type Kernel<T> = fn(&[T], &[T], &super::Prepared) -> Ordering;

macro_rules! kernels {
    ($($name:ident = |$a:ident, $b:ident, $row:pat_param| $body:expr,)*) => {
        #[derive(Clone, Copy)]
        enum Kind { $($name),* }

        /// Each kind's kernel, and the same with the vectors swapped.
        #[cfg(feature = "dynamic")]
        pub(super) const fn kernels<T: Exponent>() -> [[Kernel<T>; 2]; [$(Kind::$name),*].len()] {
            [$([
                |$a, $b, step| { let $row = &*step.weights; $body },
                |$b, $a, step| { let $row = &*step.weights; $body },
            ]),*]
        }

        #[inline(always)]
        fn compare<T: Exponent>(kind: Kind, a: &[T], b: &[T], row: &[i64]) -> Ordering {
            match (kind, a, b, row) { $((Kind::$name, $a, $b, $row) => $body),* }
        }
    };
}

// A run ascends, and a lead that is `Against` it descends.
kernels! {
    Sum = |a, b, _| BySum::<false>.any(a, b).cmp(&0),
    Row = |a, b, row| ByRow::<false>(row).any(a, b).cmp(&0),
    LargeRow = |a, b, row| exact_product::<T, MOST_NORM>(row, a, b).cmp(&0),
    Lex = |a, b, _| step::<T, _, false>(a, b, NoLead),
    Colex = |a, b, _| step::<T, _, true>(a, b, NoLead),
    SumLex = |a, b, _| step::<T, _, false>(a, b, BySum::<false>),
    SumColex = |a, b, _| step::<T, _, true>(a, b, BySum::<false>),
    SumAgainstLex = |a, b, _| step::<T, _, false>(a, b, BySum::<true>),
    SumAgainstColex = |a, b, _| step::<T, _, true>(a, b, BySum::<true>),
    RowLex = |a, b, row| step::<T, _, false>(a, b, ByRow::<false>(row)),
    RowColex = |a, b, row| step::<T, _, true>(a, b, ByRow::<false>(row)),
    RowAgainstLex = |a, b, row| step::<T, _, false>(a, b, ByRow::<true>(row)),
    RowAgainstColex = |a, b, row| step::<T, _, true>(a, b, ByRow::<true>(row)),
}

/// The place of plain lex among all the kernels.
pub(super) const LEX: usize = 2 * Kind::Lex as usize;

impl Step<'_> {
    /// Its place among all the kernels.
    pub(super) fn kernel(&self) -> usize {
        2 * self.kind as usize + usize::from(self.swapped)
    }

    /// The step that has `run` after this one's lead, if there is one.
    pub(super) fn then(&self, run: &Self) -> Option<Self> {
        let kind = match (self.kind, self.swapped != run.swapped, run.kind) {
            _ if self.range != run.range => return None,
            (Kind::Sum, false, Kind::Lex) => Kind::SumLex,
            (Kind::Sum, false, Kind::Colex) => Kind::SumColex,
            (Kind::Sum, true, Kind::Lex) => Kind::SumAgainstLex,
            (Kind::Sum, true, Kind::Colex) => Kind::SumAgainstColex,
            (Kind::Row, false, Kind::Lex) => Kind::RowLex,
            (Kind::Row, false, Kind::Colex) => Kind::RowColex,
            (Kind::Row, true, Kind::Lex) => Kind::RowAgainstLex,
            (Kind::Row, true, Kind::Colex) => Kind::RowAgainstColex,
            _ => return None,
        };
        Some(Step { kind, swapped: run.swapped, ..self.clone() })
    }
}

/// Shows `visit` each sum, row and run in turn, until it gives an answer.
#[inline(always)]
pub(super) fn find_step<'a, R>(
    order: &Description<'a>,
    arity: usize,
    mut visit: impl FnMut(Step<'a>) -> Option<R>,
) -> Option<R> {
    let step = |range, weights, kind, descending| Step {
        range,
        weights,
        kind,
        swapped: descending != order.conversed,
    };
    order.stages.iter().find_map(
        #[inline(always)]
        |stage| match stage {
            Stage::Sum(sum) => visit(step(sum.range(arity), &[], Kind::Sum, sum.descending)),
            Stage::Weights(rows) => (0..rows.count).find_map(|row| {
                let kind = if rows.norm <= i16::MAX as u64 { Kind::Row } else { Kind::LargeRow };
                visit(step(rows.start..rows.end, order.row(rows, row), kind, false))
            }),
            Stage::Run(run) => {
                let kind = if run.from_last { Kind::Colex } else { Kind::Lex };
                visit(step(run.range(arity), &[], kind, run.descending))
            }
        },
    )
}

/// Takes all the stages of `O` into `verdict`, stopping at the first that decides.
#[inline(always)]
pub fn by_stages<O: StaticOrder, V: Verdict, M: Exponents>(verdict: V, a: &M, b: &M) -> V {
    verdict.push_ordering(walk(const { &O::STATIC_DESCRIPTION }, a.as_ref(), b.as_ref()))
}

#[inline(never)]
fn walk<T: Exponent>(order: &Description<'_>, a: &[T], b: &[T]) -> Ordering {
    let b = &b[..a.len()];
    let decided = find_step(
        order,
        usize::MAX,
        #[inline(always)]
        |Step { range: Range { start, end }, weights, kind, swapped }| {
            // Among so many stages nearly all are short, and a plain search beats a vector's.
            let pairs = || a[start..end].iter().zip(&b[start..end]);
            let differ = |(a, b): &(&T, &T)| a != b;
            let (x, y) = match kind {
                Kind::Lex | Kind::Colex if start + 1 == end => {
                    Some((&a[start], &b[start])).filter(differ)?
                }
                Kind::Lex => pairs().find(differ)?,
                Kind::Colex => pairs().rfind(differ)?,
                _ => {
                    let ordering = compare(kind, &a[start..end], &b[start..end], weights);
                    return ordering.is_ne().then_some((ordering, swapped));
                }
            };
            Some((x.cmp(y), swapped))
        },
    );
    match decided {
        Some((ordering, swapped)) => {
            if swapped {
                ordering.reverse()
            } else {
                ordering
            }
        }
        None => Ordering::Equal,
    }
}
