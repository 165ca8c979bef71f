//! An order as a list of linear forms, which is how keys see it.
//!
//! The fields are the rows of the weight matrix, the deciding one first. Vectors compare as their
//! lists of field values do.

use super::order::Description;
use super::stage::Stage;
use crate::base::exponent::Exponent;
use core::ops::Range;

/// One linear form.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Field<'a> {
    start: usize,
    end: usize,
    /// The weights of `start..end`, or `None` if they are all 1.
    pub(crate) weights: Option<&'a [i64]>,
    /// Whether the whole sum is negated.
    pub(crate) negated: bool,
}

impl<'a> Field<'a> {
    #[inline(always)]
    pub(crate) const fn new(
        support: Range<usize>,
        weights: Option<&'a [i64]>,
        negated: bool,
    ) -> Self {
        Field { start: support.start, end: support.end, weights, negated }
    }

    #[inline(always)]
    pub(crate) const fn of_coordinate(at: usize, negated: bool) -> Self {
        Field::new(at..at + 1, None, negated)
    }

    /// The coordinates with a weight.
    #[inline(always)]
    pub(crate) const fn support(&self) -> Range<usize> {
        self.start..self.end
    }

    /// The coordinate that this field is, up to its sign.
    #[inline(always)]
    pub(crate) const fn coordinate(&self) -> Option<usize> {
        if self.weights.is_none() && self.start + 1 == self.end { Some(self.start) } else { None }
    }

    /// The weight of a coordinate in the support, before any negation.
    #[inline(always)]
    pub(crate) const fn weight(&self, at: usize) -> i64 {
        match self.weights {
            Some(weights) => weights[at - self.start],
            None => 1,
        }
    }

    /// The same for any coordinate.
    pub(crate) const fn weight_or_zero(&self, at: usize) -> i64 {
        if self.start <= at && at < self.end { self.weight(at) } else { 0 }
    }

    /// Whether this is the degree in `arity` variables, up to its sign.
    pub(crate) const fn is_sum_of_all(&self, arity: usize) -> bool {
        self.weights.is_none() && self.end - self.start == arity
    }

    #[inline(always)]
    pub(crate) const fn signed(&self, value: i128) -> i128 {
        if self.negated { value.wrapping_neg() } else { value }
    }

    #[inline(always)]
    pub(crate) fn value<T: Exponent>(&self, x: &[T]) -> i128 {
        let mut sum = 0i128;
        for at in self.support() {
            sum += i128::from(self.weight(at)) * x[at].to_wide();
        }
        self.signed(sum)
    }
}

/// The fields of an order at some arity, from some point on.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Fields<'a> {
    order: Description<'a>,
    arity: usize,
    stage: usize,
    step: usize,
}

impl<'a> Fields<'a> {
    pub(crate) const fn new(order: Description<'a>, arity: usize) -> Self {
        Fields { order, arity, stage: 0, step: 0 }
    }

    /// `Iterator::next`, for constants too.
    pub(crate) const fn advance(&mut self) -> Option<Field<'a>> {
        while self.stage < self.order.stages.len() {
            let (step, conversed) = (self.step, self.order.conversed);
            self.step += 1;
            match &self.order.stages[self.stage] {
                Stage::Sum(sum) if step == 0 => {
                    return Some(Field::new(
                        sum.range(self.arity),
                        None,
                        sum.descending != conversed,
                    ));
                }
                Stage::Weights(rows) if step < rows.count => {
                    let weights = Some(self.order.row(rows, step));
                    return Some(Field::new(rows.start..rows.end, weights, conversed));
                }
                Stage::Run(run) => {
                    let Range { start, end } = run.deciding(self.arity);
                    if step < end - start {
                        let at = if run.from_last { end - 1 - step } else { start + step };
                        return Some(Field::of_coordinate(at, run.descending != conversed));
                    }
                }
                _ => {}
            }
            (self.stage, self.step) = (self.stage + 1, 0);
        }
        None
    }
}

impl<'a> Iterator for Fields<'a> {
    type Item = Field<'a>;

    #[inline]
    fn next(&mut self) -> Option<Field<'a>> {
        self.advance()
    }
}
