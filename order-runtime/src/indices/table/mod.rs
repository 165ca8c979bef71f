//! Indices listed in full, with a hash index from each to its rank.

mod dense;
#[cfg(feature = "serde")]
pub(super) mod saved;
mod slots;
mod sparse;
mod words;

pub(super) use dense::Table;
pub(super) use sparse::{MOST_PAIRS, Pair, SparseTable};
