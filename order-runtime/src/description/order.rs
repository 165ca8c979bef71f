//! A normalised order as plain, borrowed data.

use super::stage::{Rows, Run, Stage, Sum};
use core::ops::Range;

/// A normalised order. Stages hold offsets into `numbers`, not references, so that a macro's constant
/// and a `DynOrder` can both lend this one type.
#[derive(Clone, Copy, Debug)]
pub struct Description<'a> {
    /// `None` if the order works at every arity.
    pub arity: Option<usize>,
    /// In the order that they are compared.
    pub stages: &'a [Stage],
    /// The order is the converse of what the stages say.
    pub conversed: bool,
    /// The rows of weights, and the factors of implied coordinates.
    pub numbers: &'a [i64],
    /// The coordinates that a key need not store, since they can be worked out from its fields in
    /// machine integers. A *field* is one row of the order's matrix, times the vector.
    pub implied: &'a [Implied],
}

/// How to work out a coordinate: `divisor * x[coordinate]` is the sum of `factors[i]` times field i.
#[derive(Clone, Debug)]
pub struct Implied {
    /// The coordinate recovered.
    pub coordinate: usize,
    /// Positive.
    pub divisor: i64,
    /// Where the factors lie in the description's `numbers`.
    pub factors: Range<usize>,
}

impl<'a> Description<'a> {
    #[inline(always)]
    pub(crate) const fn converse(self) -> Self {
        Description { conversed: !self.conversed, ..self }
    }

    /// The weights of row `index` of a stage.
    #[inline(always)]
    pub(crate) const fn row(&self, rows: &Rows, index: usize) -> &'a [i64] {
        let Range { start, end } = rows.place(index);
        self.numbers.split_at(end).0.split_at(start).1
    }

    /// If at `arity` this is one of the eight named orders or its converse: its sum, if it is graded,
    /// and its run. Their directions already allow for `conversed`.
    #[inline(always)]
    pub(crate) const fn named(&self, arity: usize) -> Option<(Option<Sum>, Run)> {
        let (sum, run) = match *self.stages {
            [] => (None, Run::EMPTY),
            [Stage::Run(run)] => (None, run),
            [
                Stage::Sum(sum @ Sum { start: 0, .. }),
                Stage::Run(run @ Run { start: 0, spare: true, .. }),
            ] if sum.end >= arity && run.end >= arity => {
                (Some(Sum { descending: sum.descending != self.conversed, ..sum }), run)
            }
            _ => return None,
        };
        Some((sum, Run { descending: run.descending != self.conversed, ..run }))
    }

    /// An implied coordinate, given the value of each field.
    #[inline(always)]
    pub(crate) fn recover(&self, implied: &Implied, value: impl Fn(usize) -> i128) -> i128 {
        // The terms may wrap, but their sum is the divisor times a coordinate, which fits.
        let mut multiple = 0i128;
        for (index, &factor) in self.numbers[implied.factors.clone()].iter().enumerate() {
            multiple = multiple.wrapping_add(value(index).wrapping_mul(factor.into()));
        }
        multiple / i128::from(if self.conversed { -implied.divisor } else { implied.divisor })
    }

    /// Whether the coordinate `at`, which has no field of its own, can be worked out from the fields.
    pub(crate) const fn implies(&self, at: usize, arity: usize) -> bool {
        let mut index = 0;
        while index < self.implied.len() && self.implied[index].coordinate != at {
            index += 1;
        }
        index < self.implied.len()
            || matches!(self.implied_by_degree(arity), Some(only) if only == at)
    }

    /// In a named graded order, the coordinate that is the degree less all the others.
    pub(crate) const fn implied_by_degree(&self, arity: usize) -> Option<usize> {
        match self.named(arity) {
            Some((Some(_), run)) if arity > 1 => Some(if run.from_last { 0 } else { arity - 1 }),
            _ => None,
        }
    }
}
