//! The steps of a comparison. `Sum` and `Run` hold no weights, so `order-plan`'s types serve as they are.

#![allow(missing_docs, reason = "each type's comment covers its fields")]

use core::ops::Range;
pub use order_plan::{OPEN_END, Run, Sum};

/// One step of a comparison. The first stage on which two vectors differ decides.
#[derive(Clone, Copy, Debug)]
pub enum Stage {
    Sum(Sum),
    Weights(Rows),
    Run(Run),
}

/// Compares the products of the coordinates `start..end` with each of `count` rows in turn, the
/// smaller first. There are no more rows than coordinates, which bounds the kernels' unrolling.
#[derive(Clone, Copy, Debug)]
pub struct Rows {
    pub start: usize,
    pub end: usize,
    pub count: usize,
    /// Where the rows lie, one after another, in the description's `numbers`.
    pub offset: usize,
    /// The largest sum of a row's absolute values, which bounds every product.
    pub norm: u64,
}

impl Rows {
    /// Where row `index` lies in the description's `numbers`.
    #[inline(always)]
    pub(crate) const fn place(&self, index: usize) -> Range<usize> {
        let width = self.end - self.start;
        self.offset + index * width..self.offset + (index + 1) * width
    }
}
