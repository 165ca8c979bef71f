//! The description that a run-time order owns and lends.

use crate::description::{Implied, OwnedDescription, Rows, Stage};
use order_plan::Plan;
use std::vec::Vec;

impl OwnedDescription {
    pub(super) fn of_plan(plan: &Plan, arity: usize) -> Self {
        let mut numbers = Vec::new();
        let stage = |stage: &order_plan::Stage| match *stage {
            order_plan::Stage::Sum(sum) => Stage::Sum(sum),
            order_plan::Stage::Weights(ref weights) => {
                let (start, end, count, offset) =
                    (weights.start, weights.end(), weights.rows.len(), numbers.len());
                numbers.extend(weights.rows.iter().flatten());
                Stage::Weights(Rows { start, end, count, offset, norm: weights.norm() })
            }
            order_plan::Stage::Run(run) => Stage::Run(run),
        };
        let stages = plan.stages().iter().map(stage).collect();
        let formula = |order_plan::Implied { coordinate, divisor, factors }| {
            let start = numbers.len();
            numbers.extend(factors);
            Implied { coordinate, divisor, factors: start..numbers.len() }
        };
        let implied = plan.recovery().implied.into_iter().map(formula).collect();
        OwnedDescription { arity, stages, conversed: false, numbers, implied }
    }
}
