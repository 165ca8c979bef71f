//! The normalised form of an order.

use super::flatten;
use super::simplify;
use super::stage::Stage;
use crate::check;
use crate::check::subspace::SparseRow;
use crate::error::Result;
use crate::limits;
use crate::read::named::Named;
use crate::read::syntax::Expr;
use crate::stage::{OPEN_END, Run, Sum};

/// A checked and normalised order. There is no other way to build one than [`Plan::new`].
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Plan {
    arity: Option<usize>,
    strict: bool,
    named: Option<Named>,
    stages: Vec<Stage>,
}

impl Plan {
    /// Checks and normalises `expr`, for monomials of `arity` coordinates if that is known.
    pub fn new(expr: &Expr, arity: Option<usize>) -> Result<Plan> {
        let arity = check::check(expr, arity)?;
        let end = arity.unwrap_or(OPEN_END);
        let (named, stages) = match flatten::open_form(expr) {
            Some(named) => (Some(named), named_stages(named, end)),
            None => {
                let stages = simplify::stages(&flatten::rows(expr, end), end);
                (recognise(&stages, end), stages)
            }
        };
        Ok(Plan { arity, strict: !flatten::is_reflexive(expr), named, stages })
    }

    /// The number of coordinates, unless the order works at every arity.
    pub fn arity(&self) -> Option<usize> {
        self.arity
    }

    /// Whether no vector is related to itself.
    #[inline]
    pub fn is_strict(&self) -> bool {
        self.strict
    }

    /// The member of the lex family that this is, however it was spelled.
    #[inline]
    pub fn named(&self) -> Option<Named> {
        self.named
    }

    /// The steps of a comparison, the deciding one first.
    #[inline]
    pub fn stages(&self) -> &[Stage] {
        &self.stages
    }

    /// Whether zero is least among vectors of natural numbers; at every arity, if that is open.
    pub fn is_global(&self) -> bool {
        !self.variables_below_one().contains(&true)
    }

    /// Whether a smaller sum always comes first; at every arity, if that is open.
    pub fn is_graded(&self) -> bool {
        let arity = self.representative_arity();
        let is_total_degree = |row: &SparseRow| row.len() == arity && row.iter().all(|w| w.1 == 1);
        self.rows().first().is_none_or(is_total_degree)
    }

    /// For each variable, whether it comes before 1: whether its first nonzero weight is negative.
    pub(crate) fn variables_below_one(&self) -> Vec<bool> {
        let mut below = vec![false; self.representative_arity()];
        for &(at, weight) in self.rows().iter().rev().flatten() {
            below[at] = weight < 0;
        }
        below
    }

    /// The arity, unless it is open or past the limit. The order is then named, and three
    /// coordinates show all its properties, and tell it from any other.
    pub(crate) fn representative_arity(&self) -> usize {
        self.arity.filter(|&arity| arity <= limits::ARITY).unwrap_or(3)
    }

    /// The rows at the representative arity.
    pub(crate) fn rows(&self) -> Vec<SparseRow> {
        match self.named {
            Some(named) => rows_of(&named_stages(named, self.representative_arity())).collect(),
            None => rows_of(&self.stages).collect(),
        }
    }
}

/// The nonempty rows of the weight matrix, without their zeros.
pub(crate) fn rows_of(stages: &[Stage]) -> impl Iterator<Item = SparseRow> {
    stages.iter().flat_map(Stage::rows).filter(|row| !row.is_empty())
}

fn named_stages(named: Named, end: usize) -> Vec<Stage> {
    let Named { degree_descending, from_last, descending } = named;
    let sum = degree_descending.map(|descending| Stage::Sum(Sum { start: 0, end, descending }));
    let run = Run { start: 0, end, from_last, descending, spare: sum.is_some() };
    sum.into_iter().chain([Stage::Run(run)]).collect()
}

pub(crate) fn recognise(stages: &[Stage], arity: usize) -> Option<Named> {
    let (degree_descending, Run { from_last, descending, .. }) = match stages {
        [] => return Some(Named::LEX),
        [Stage::Run(run)] => (None, *run),
        [Stage::Sum(sum), Stage::Run(run)] => (Some(sum.descending), *run),
        _ => return None,
    };
    let named = Named { degree_descending, from_last, descending };
    (named_stages(named, arity) == stages).then_some(named)
}
