//! The constants in which the macros hand over a normalised order.
//!
//! Each mirrors the type of the same name in `order-plan`, with static data. A range is cut off
//! at the arity, so one constant serves an order of open arity.

#![allow(missing_docs, reason = "the fields are documented in `order-plan`")]

use crate::order::Order;
use core::marker::PhantomData;
use core::ops::Range;

/// Where a stage ends when the arity is open.
pub const OPEN_END: usize = usize::MAX;

/// One step of a comparison. The first stage on which two vectors differ decides.
#[derive(Clone, Copy, Debug)]
pub enum Stage {
    Sum(Sum),
    Weights(Weights),
    Run(Run),
}

/// A stage as a type, so that kernels can choose their code at compile time.
pub trait Constant<Kind> {
    const STAGE: Kind;
}

/// Stage `I` of the order `O`.
#[derive(Debug)]
pub struct Nth<O, const I: usize>(PhantomData<O>);

macro_rules! nth_stage {
    ($($kind:ident)*) => {$(
        impl<O: Order, const I: usize> Constant<$kind> for Nth<O, I> {
            const STAGE: $kind = match O::STAGES[I] {
                Stage::$kind(stage) => stage,
                _ => panic!("the stage was handed to another kind's kernel"),
            };
        }
    )*};
}
nth_stage!(Sum Weights Run);

/// Compares the sums of the coordinates `start..end`.
#[derive(Clone, Copy, Debug)]
pub struct Sum {
    pub start: usize,
    pub end: usize,
    pub descending: bool,
}

/// Compares the products with each row in turn, the smaller first.
#[derive(Clone, Copy, Debug)]
pub struct Weights {
    pub(crate) start: usize,
    pub(crate) end: usize,
    pub(crate) rows: &'static [&'static [i64]],
    /// The largest sum of a row's absolute values, which bounds every product.
    pub(crate) norm: u64,
}

/// Compares the coordinates `start..end` lexicographically.
#[derive(Clone, Copy, Debug)]
pub struct Run {
    pub start: usize,
    pub end: usize,
    pub from_last: bool,
    pub descending: bool,
    /// The coordinate visited last cannot decide, so a kernel may read it or not.
    pub spare: bool,
}

/// `divisor * x[coordinate]` is the sum of `factors[k]` times the product of `x` with row `k`.
#[derive(Clone, Copy, Debug)]
pub struct Implied {
    pub coordinate: usize,
    pub divisor: i64,
    pub factors: &'static [i64],
}

/// If the stages are a member of the lex family, graded or not: its sum and its run.
pub(crate) const fn named(stages: &[Stage], arity: usize) -> Option<(Option<Sum>, Run)> {
    match *stages {
        [] => Some((
            None,
            Run { start: 0, end: 0, from_last: false, descending: false, spare: false },
        )),
        [Stage::Run(run)] => Some((None, run)),
        [
            Stage::Sum(sum @ Sum { start: 0, .. }),
            Stage::Run(run @ Run { start: 0, spare: true, .. }),
        ] if sum.end >= arity && run.end >= arity => Some((Some(sum), run)),
        _ => None,
    }
}

#[inline(always)]
const fn cut_off(end: usize, arity: usize) -> usize {
    if end < arity { end } else { arity }
}

impl Sum {
    #[inline(always)]
    pub(crate) const fn range(&self, arity: usize) -> Range<usize> {
        self.start..cut_off(self.end, arity)
    }
}

impl Weights {
    /// `rows` have one length, and their first weights belong to the coordinate `start`. There are
    /// no more rows than that length, which is what bounds the kernels' unrolling.
    pub const fn new(start: usize, rows: &'static [&'static [i64]]) -> Self {
        let width = rows[0].len();
        assert!(rows.len() <= width);
        let (mut norm, mut row) = (0, 0);
        while row < rows.len() {
            let (mut sum, mut at) = (0, 0);
            while at < width {
                // No call here: the compiler limits those that a constant may make.
                let weight = rows[row][at];
                sum += if weight < 0 { -weight } else { weight } as u64;
                at += 1;
            }
            if sum > norm {
                norm = sum;
            }
            row += 1;
        }
        Weights { start, end: start + width, rows, norm }
    }

    #[inline(always)]
    pub(crate) const fn range(&self) -> Range<usize> {
        self.start..self.end
    }

    /// Zero outside the stage's rows and coordinates.
    #[inline(always)]
    pub(crate) const fn weight(&self, row: usize, at: usize) -> i64 {
        if row < self.rows.len() && self.start <= at && at < self.end {
            self.rows[row][at - self.start]
        } else {
            0
        }
    }
}

impl Run {
    /// Every coordinate that may be read.
    #[inline(always)]
    pub(crate) const fn range(&self, arity: usize) -> Range<usize> {
        self.start..cut_off(self.end, arity)
    }

    /// The coordinates that must be read.
    #[inline(always)]
    pub(crate) const fn deciding(&self, arity: usize) -> Range<usize> {
        let Range { start, end } = self.range(arity);
        match (self.spare && start < end, self.from_last) {
            (false, _) => start..end,
            (true, true) => start + 1..end,
            (true, false) => start..end - 1,
        }
    }
}
