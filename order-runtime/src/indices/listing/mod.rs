//! Indices listed in full, with a hash index from each to its rank.

mod slots;
mod sparse;
mod table;
mod words;

pub(super) use sparse::{MOST_PAIRS, Pair, SparseTable};
pub(super) use table::Table;
