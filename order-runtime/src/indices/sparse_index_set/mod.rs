//! Sets in many variables, whose indices are (variable, exponent) pairs.

mod degrees;
mod iter;
#[cfg(feature = "serde")]
mod saved;
mod set;

pub(super) use degrees::{DegreeSet, Degrees};
pub use iter::{SparseIndex, SparseIndexSetIter};
pub(super) use set::Kind;
pub use set::SparseIndexSet;
