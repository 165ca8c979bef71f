//! Sets of multi-indices whose dimension and shape are chosen at run time.

mod cheapest;
mod growth;
mod iter;
#[cfg(feature = "serde")]
mod saved;
mod set;

pub use iter::IndexSetIter;
pub use set::IndexSet;
