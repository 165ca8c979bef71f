//! Any order as a list of steps, and the table of the kernels that they call.

use super::lead::{ByRow, BySum, Lead, MOST_NORM, NoLead, compare_sums, exact_product};
use super::step::step;
use crate::base::exponent::Exponent;
use crate::description::{Description, Stage};
use core::cmp::Ordering;
use core::marker::PhantomData;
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

/// Takes a step's coordinates, and something that lends its weights.
pub(super) type Kernel<T, W> = fn(&[T], &[T], &W) -> Ordering;
pub(super) struct Kernels<T, W>(PhantomData<(T, W)>);

macro_rules! kernels {
    ($($name:ident = |$a:ident, $b:ident, $row:pat_param| $body:expr,)*) => {
        #[derive(Clone, Copy)]
        enum Kind { $($name),* }

        impl<T: Exponent, W: AsRef<[i64]>> Kernels<T, W> {
            pub(super) const ALL: [[Kernel<T, W>; 2]; [$(Kind::$name),*].len()] =
                [$([|$a, $b, $row| $body, |$b, $a, $row| $body]),*];
        }
    };
}

// A run ascends, and a lead that is `Against` it descends.
kernels! {
    Sum = |a, b, _| compare_sums(a, b),
    Row = |a, b, row| ByRow::<false>(row.as_ref()).any(a, b).cmp(&0),
    LargeRow = |a, b, row| exact_product::<T, MOST_NORM>(row.as_ref(), a, b).cmp(&0),
    Lex = |a, b, _| step::<T, _, false>(a, b, NoLead),
    Colex = |a, b, _| step::<T, _, true>(a, b, NoLead),
    SumLex = |a, b, _| step::<T, _, false>(a, b, BySum::<false>),
    SumColex = |a, b, _| step::<T, _, true>(a, b, BySum::<false>),
    SumAgainstLex = |a, b, _| step::<T, _, false>(a, b, BySum::<true>),
    SumAgainstColex = |a, b, _| step::<T, _, true>(a, b, BySum::<true>),
    RowLex = |a, b, row| step::<T, _, false>(a, b, ByRow::<false>(row.as_ref())),
    RowColex = |a, b, row| step::<T, _, true>(a, b, ByRow::<false>(row.as_ref())),
    RowAgainstLex = |a, b, row| step::<T, _, false>(a, b, ByRow::<true>(row.as_ref())),
    RowAgainstColex = |a, b, row| step::<T, _, true>(a, b, ByRow::<true>(row.as_ref())),
}

/// The place of plain lex among all the kernels.
pub(super) const LEX: usize = 2 * Kind::Lex as usize;

impl Step<'_> {
    /// Its place among all the kernels.
    pub(super) fn kernel(&self) -> usize {
        2 * self.kind as usize + usize::from(self.swapped)
    }

    /// The step that has `run` after this one's lead, if there is one.
    fn then(&self, run: &Self) -> Option<Self> {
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

pub(super) fn steps<'a>(order: &Description<'a>, arity: usize) -> impl Iterator<Item = Step<'a>> {
    let rows = |stage: &Stage| if let Stage::Weights(rows) = stage { 0..rows.count } else { 0..1 };
    let single = move |stage: &Stage, row| {
        let (range, descending, kind, weights) = match stage {
            Stage::Sum(sum) => (sum.range(arity), sum.descending, Kind::Sum, &[][..]),
            Stage::Weights(rows) => {
                let kind = if rows.norm <= i16::MAX as u64 { Kind::Row } else { Kind::LargeRow };
                (rows.start..rows.end, false, kind, order.row(rows, row))
            }
            Stage::Run(run) => (
                run.range(arity),
                run.descending,
                if run.from_last { Kind::Colex } else { Kind::Lex },
                &[][..],
            ),
        };
        Step { range, weights, kind, swapped: descending != order.conversed }
    };
    let mut singles = order
        .stages
        .iter()
        .flat_map(move |stage| rows(stage).map(move |row| single(stage, row)))
        .peekable();
    core::iter::from_fn(move || {
        let first = singles.next()?;
        let joined = singles.peek().and_then(|next| first.then(next));
        singles.next_if(|_| joined.is_some());
        Some(joined.unwrap_or(first))
    })
}
