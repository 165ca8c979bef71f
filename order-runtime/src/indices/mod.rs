//! Every kind of index set, each in the folder of its name, and what they share.

mod count;
mod multi_indices;
mod natural;

pub use count::multi_index_count;
pub use multi_indices::{MultiIndexError, MultiIndexIter, MultiIndices};
pub use multi_indices::{multi_indices, weighted_multi_indices};

#[cfg(feature = "alloc")]
mod builder;
#[cfg(feature = "alloc")]
mod error;
#[cfg(feature = "alloc")]
mod index_set;
#[cfg(feature = "alloc")]
mod search;
#[cfg(feature = "alloc")]
mod sparse_index_set;
#[cfg(feature = "alloc")]
mod table;

#[cfg(feature = "alloc")]
pub use {
    builder::IndexSetBuilder,
    error::IndexSetError,
    index_set::{IndexSet, IndexSetIter},
    sparse_index_set::{SparseIndex, SparseIndexSet, SparseIndexSetIter},
};
