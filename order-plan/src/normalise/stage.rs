//! The steps of a comparison. The first stage on which two vectors differ decides.
//!
//! The runtime has the same stages, but keeps all their weights in one borrowed list.

use crate::check::subspace::SparseRow;
use crate::stage::{Run, Sum};

/// One step of a comparison.
#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Stage {
    /// Compares the sums of adjacent coordinates.
    Sum(Sum),
    /// Compares weighted sums, one after another.
    Weights(Weights),
    /// Compares adjacent coordinates, one after another.
    Run(Run),
}

/// Weighted sums of the coordinates from `start` on. The smaller product comes first.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Weights {
    /// The coordinate that each row's first weight belongs to.
    pub start: usize,
    /// Rows of one length: at least one, at most that many. No weight is past 2^31 in size.
    pub rows: Vec<Vec<i64>>,
}

impl Weights {
    /// One past the last coordinate.
    pub fn end(&self) -> usize {
        self.start + self.rows.first().map_or(0, Vec::len)
    }

    /// The largest sum of a row's absolute values, which bounds every product.
    pub fn norm(&self) -> u64 {
        let norms =
            self.rows.iter().map(|row| row.iter().map(|weight| weight.unsigned_abs()).sum());
        norms.max().unwrap_or(0)
    }

    /// Whether a row over the coordinates `start..end` can join this stage.
    pub(crate) fn has_room_for(&self, start: usize, end: usize) -> bool {
        self.start <= start && end <= self.end() && self.rows.len() < self.end() - self.start
    }
}

impl Run {
    /// The coordinates that could be visited next: a run of one can still go either way.
    pub(crate) fn neighbours(&self, arity: usize) -> impl Iterator<Item = usize> + use<> {
        let single = self.end - self.start == 1;
        let after = Some(self.end).filter(|&at| at < arity && (single || !self.from_last));
        let before = self.start.checked_sub(1).filter(|_| single || self.from_last);
        after.into_iter().chain(before)
    }

    pub(crate) fn extend_to(&mut self, neighbour: usize) {
        self.from_last = neighbour < self.start;
        self.start = self.start.min(neighbour);
        self.end = self.end.max(neighbour + 1);
    }
}

impl Stage {
    /// Made one at a time, since a named order has any number.
    pub(crate) fn rows(&self) -> impl Iterator<Item = SparseRow> {
        let sign = |descending| if descending { -1 } else { 1 };
        let count = match self {
            Stage::Sum(_) => 1,
            Stage::Weights(weights) => weights.rows.len(),
            Stage::Run(run) => (run.end - run.start).saturating_sub(run.spare.into()),
        };
        (0..count).map(move |index| match self {
            Stage::Sum(sum) => (sum.start..sum.end).map(|at| (at, sign(sum.descending))).collect(),
            Stage::Weights(Weights { start, rows }) => {
                (*start..).zip(rows[index].iter().copied()).filter(|&(_, w)| w != 0).collect()
            }
            Stage::Run(run) => {
                let at = if run.from_last { run.end - 1 - index } else { run.start + index };
                vec![(at, sign(run.descending))]
            }
        })
    }
}
