//! Sets of multi-indices that have no closed form, listed in full.
//!
//! A [`shape`] says what the set is. Its [`plan`] puts the variables in levels, the [`search`]
//! walks those, and the members go in a [`table`].

mod norm;
mod plan;
mod refusal;
mod search;
mod shape;
mod table;
mod tradeoff;
mod words;

pub(crate) use refusal::Refusal;
pub(crate) use search::{Predicate, list};
pub(crate) use shape::{MOST_VARIABLES, NormBound, Shape, SumBound};
pub(crate) use table::Table;
