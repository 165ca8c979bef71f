//! Finding the members of a set from its bounds.
//!
//! A [`shape`] says what the set is. Its [`plan`] puts the variables in levels, and the [`walk`]
//! goes through those.

mod norm;
mod plan;
mod shape;
mod tradeoff;
mod walk;

pub(crate) use shape::{MOST_VARIABLES, NormBound, Shape, SumBound};
pub(crate) use walk::{Predicate, list};
