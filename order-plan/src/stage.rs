//! The two stages of a comparison that a plan and the runtime share, since they need no memory.
//!
//! A range is cut off at the arity, so one stage serves an order that works at every arity.

#![allow(missing_docs, reason = "each type's comment covers its fields")]

use core::ops::Range;

/// Where a stage ends when the arity is open.
pub const OPEN_END: usize = usize::MAX;

/// Compares the sums of the coordinates `start..end`. The smaller comes first, unless `descending`.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Sum {
    pub start: usize,
    pub end: usize,
    pub descending: bool,
}

/// Compares the coordinates `start..end` where they first differ, or last if `from_last`. The
/// smaller comes first, unless `descending`.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Run {
    pub start: usize,
    pub end: usize,
    pub from_last: bool,
    pub descending: bool,
    /// The coordinate visited last cannot decide, so a kernel may read it or not.
    pub spare: bool,
}

#[inline(always)]
const fn cut_off(end: usize, arity: usize) -> usize {
    if end < arity { end } else { arity }
}

impl Sum {
    /// The coordinates that are summed.
    #[inline(always)]
    pub const fn range(&self, arity: usize) -> Range<usize> {
        self.start..cut_off(self.end, arity)
    }
}

impl Run {
    /// The run of no coordinates.
    pub const EMPTY: Run =
        Run { start: 0, end: 0, from_last: false, descending: false, spare: false };

    /// Every coordinate that may be read.
    #[inline(always)]
    pub const fn range(&self, arity: usize) -> Range<usize> {
        self.start..cut_off(self.end, arity)
    }

    /// The coordinates that must be read.
    #[inline(always)]
    pub const fn deciding(&self, arity: usize) -> Range<usize> {
        let Range { start, end } = self.range(arity);
        match (self.spare && start < end, self.from_last) {
            (false, _) => start..end,
            (true, true) => start + 1..end,
            (true, false) => start..end - 1,
        }
    }
}
