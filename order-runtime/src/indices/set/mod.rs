//! Sets of multi-indices whose dimension and shape are chosen at run time.

mod adaptive;
mod builder;
mod error;
mod iter;
#[cfg(feature = "serde")]
mod saved;
mod set;

pub use builder::IndexSetBuilder;
pub use error::IndexSetError;
pub use iter::IndexSetIter;
pub use set::IndexSet;
