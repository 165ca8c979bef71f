//! Indices listed in full, with a hash index from each to its rank.

mod refusal;
mod table;
mod words;

pub(crate) use refusal::{Refusal, filled};
pub(crate) use table::Table;
