//! Rewrites rows into cheaper ones that give the same order.
//!
//! A row only matters where all earlier rows tie. There it can be scaled by a positive number and
//! have earlier rows added to it: the paper's invariance under a triangular factor. So a row that
//! depends on earlier ones is dropped (`graded_idem`, and the coordinate that a sum implies), and
//! a row that then amounts to one coordinate becomes that coordinate.

use super::basis::{Basis, LinearForm, make_primitive};
use super::stage::{Stage, Weights};
use crate::check::subspace::{SparseRow, last_uses};
use crate::stage::{Run, Sum};

pub(crate) fn stages(rows: &[SparseRow], arity: usize) -> Vec<Stage> {
    let mut builder =
        Builder { tied: Basis::new(last_uses(rows, arity)), stages: Vec::new(), arity };
    rows.iter().for_each(|row| builder.add(row));
    builder.finish_run();
    builder.stages
}

struct Builder {
    tied: Basis,
    stages: Vec<Stage>,
    arity: usize,
}

/// A coordinate, and whether it is compared descending.
type Coordinate = (usize, bool);

impl Builder {
    fn add(&mut self, row: &SparseRow) {
        let live = row.iter().filter(|&&(at, w)| w != 0 && !self.tied.contains_column(at));
        let mut form = live.map(|&(at, weight)| (at, weight.into())).collect();
        make_primitive(&mut form);
        let reduced = self.tied.reduce(&form);
        if reduced.as_ref().is_some_and(LinearForm::is_empty) {
            return;
        }
        let coordinate = reduced.as_ref().and_then(|reduced| self.as_coordinate(&form, reduced));
        match coordinate.or(single_coordinate(&form)) {
            Some(coordinate) => self.push_coordinate(coordinate),
            None => self.push_weights(&form),
        }
        if let Some(reduced) = reduced {
            self.tied.insert(reduced);
        }
    }

    /// A coordinate that decides as `form` does. One that extends the current run is preferred,
    /// so that every spelling of a named order ends up as the same stages.
    fn as_coordinate(&self, form: &LinearForm, reduced: &LinearForm) -> Option<Coordinate> {
        let extensions = match self.stages.last() {
            Some(Stage::Run(run)) => {
                run.neighbours(self.arity).map(|at| (at, run.descending)).collect()
            }
            _ => Vec::new(),
        };
        let pivots = self.tied.forms().iter().filter(|(_, form)| form.len() == reduced.len() + 1);
        let mut candidates = (extensions.into_iter())
            .chain(single_coordinate(form))
            .chain(single_coordinate(reduced))
            .chain(pivots.flat_map(|(&at, _)| [(at, false), (at, true)]));
        candidates.find(|&(at, descending)| {
            let unit = LinearForm::from([(at, if descending { -1 } else { 1 })]);
            unit == *form || self.tied.reduce(&unit).as_ref() == Some(reduced)
        })
    }

    fn push_coordinate(&mut self, (at, descending): Coordinate) {
        if let Some(Stage::Run(run)) = self.stages.last_mut()
            && run.descending == descending
            && run.neighbours(self.arity).any(|neighbour| neighbour == at)
        {
            return run.extend_to(at);
        }
        self.finish_run();
        let run = Run { start: at, end: at + 1, from_last: false, descending, spare: false };
        self.stages.push(Stage::Run(run));
    }

    /// Lets a run take in the next coordinate if that is tied anyway: a kernel that may read it
    /// saves a mask.
    fn finish_run(&mut self) {
        if let Some(Stage::Run(run)) = self.stages.last_mut()
            && let Some(at) = run.neighbours(self.arity).find(|&at| self.tied.contains_column(at))
        {
            run.extend_to(at);
            run.spare = true;
        }
    }

    fn push_weights(&mut self, form: &LinearForm) {
        self.finish_run();
        let start = form.keys().next().copied().unwrap_or_default();
        let end = form.keys().next_back().map_or(start, |last| last + 1);
        let weights = |start: usize, end: usize| {
            let mut row = vec![0; end - start];
            form.iter().for_each(|(&at, &weight)| row[at - start] = weight as i64);
            row
        };
        // The form is primitive, so equal weights are all 1 or all -1.
        if form.len() == end - start && form.values().all(|weight| *weight == form[&start]) {
            return self.stages.push(Stage::Sum(Sum { start, end, descending: form[&start] < 0 }));
        }
        match self.stages.last_mut() {
            Some(Stage::Weights(group)) if group.has_room_for(start, end) => {
                group.rows.push(weights(group.start, group.end()));
            }
            _ => {
                let rows = vec![weights(start, end)];
                self.stages.push(Stage::Weights(Weights { start, rows }));
            }
        }
    }
}

fn single_coordinate(form: &LinearForm) -> Option<Coordinate> {
    form.first_key_value().filter(|_| form.len() == 1).map(|(&at, &weight)| (at, weight < 0))
}
