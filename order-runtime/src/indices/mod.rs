//! Every kind of index set, and the search that they share.

#[cfg(feature = "alloc")]
mod listing;
mod multi;
mod natural;
#[cfg(feature = "alloc")]
mod set;

pub use multi::{MultiIndexError, MultiIndexIter, MultiIndices};
pub use multi::{multi_index_count, multi_indices, weighted_multi_indices};
#[cfg(feature = "alloc")]
pub use set::{IndexSet, IndexSetBuilder, IndexSetError, IndexSetIter};
