//! The comparison kernels.
//!
//! The plain version of a comparison walks the stages, works out each stage's value for both
//! vectors in wide integers, and returns at the first difference. The kernels depart from it so:
//!
//! - A stage yields pairs of 64-bit words that compare as the stage does, and a [`Verdict`] joins
//!   them: without a branch ([`BorrowChain`]) or leaving at the first difference ([`EarlyExit`]).
//! - Coordinates are read a word or a vector at a time ([`array::words`]), never past either end.
//! - Sums and products use the narrowest arithmetic that no value of the type can overflow.

mod arch;
pub(crate) mod array;
pub(crate) mod slice;
pub(crate) mod sparse;
mod static_order;
mod verdict;

pub use array::{run, sum, weights};
pub use slice::by_stages;
pub use static_order::compare_with_branches;
pub(crate) use static_order::decide;
pub use static_order::{Accepts, AnyArity, AnyLength, Arity, Nth, StaticOrder, holds};
pub use verdict::{BorrowChain, EarlyExit, Verdict};
