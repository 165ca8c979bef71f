//! A stage as a type, so that the array kernels can choose their code at compile time.

use crate::description::{Description, Rows};
use core::ops::Range;

/// A type that stands for one stage of some kind.
pub trait Constant<Kind> {
    const STAGE: Kind;
}

/// A stage of [`Rows`] with its weights at hand.
#[derive(Clone, Copy, Debug)]
pub struct Weights {
    start: usize,
    end: usize,
    weights: &'static [i64],
    pub(in crate::kernel) rows: usize,
    pub(in crate::kernel) norm: u64,
}

impl Weights {
    pub(in crate::kernel) const fn new(order: Description<'static>, stage: Rows) -> Self {
        let Rows { start, end, count, offset, norm } = stage;
        Weights { start, end, weights: order.numbers.split_at(offset).1, rows: count, norm }
    }

    #[inline(always)]
    pub(in crate::kernel) const fn range(&self) -> Range<usize> {
        self.start..self.end
    }

    /// Zero outside the stage's rows and coordinates.
    #[inline(always)]
    pub(in crate::kernel) const fn weight(&self, row: usize, at: usize) -> i64 {
        if row < self.rows && self.start <= at && at < self.end {
            self.weights[row * (self.end - self.start) + at - self.start]
        } else {
            0
        }
    }
}
