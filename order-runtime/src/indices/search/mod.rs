//! The one search that lists a set from its bounds, for every kind of table.
//!
//! A [`shape`] says what the set is, and [`caps`] finds a largest exponent for each variable. A
//! [`plan`] puts the variables in levels, and the [`walk`] goes through those, taking the
//! exponents that the [`budgets`] allow.

mod budgets;
mod caps;
mod min_tree;
mod norm;
mod plan;
mod predicates;
mod shape;
mod shortcuts;
mod tradeoff;
mod walk;

pub(super) use predicates::{Predicates, gap_below};
pub(super) use shape::{Bound, MOST_VARIABLES, Shape};
pub(super) use walk::{Search, Size};
