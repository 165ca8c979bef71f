//! The traits and kernels of `monomial-order`. Depend on that crate, which re-exports them.

#![no_std]

#[cfg(feature = "alloc")]
extern crate alloc;

#[cfg(feature = "dynamic")]
extern crate std;

#[cfg(feature = "dynamic")]
mod dynamic;
mod exponent;
mod fields;
mod kernel;
mod key;
mod monomial;
mod multi_index;
mod order;
mod plan;
pub mod relation;
mod sort;

#[cfg(feature = "dynamic")]
pub use dynamic::{Disagreement, DynOrder, LengthError, Locality, OrderError, Position};
pub use exponent::{Exponent, Exponents, UnsignedExponent};
pub use key::{KeyInteger, PackError, PackedKey};
pub use monomial::OrderedMonomial;
pub use multi_index::{MultiIndexError, MultiIndexIter, MultiIndices};
pub use multi_index::{multi_index_count, multi_indices, weighted_multi_indices};
pub use order::{GlobalOrder, GradedOrder, MonomialOrder};
pub use relation::Relation;

/// What generated code needs. Not part of the interface.
#[doc(hidden)]
pub mod __private {
    pub use crate::kernel::{BorrowChain, EarlyExit, Verdict, run, sum, weights};
    pub use crate::monomial::{SameAs, SoleField, decide};
    pub use crate::order::{Accepts, AnyArity, Arity, Order, holds};
    pub use crate::plan::{Implied, Nth, OPEN_END, Run, Stage, Sum, Weights};
    pub use crate::relation::{KnownReflexivity, Reflexivity, UniformReflexivity};
    pub use crate::{
        Exponents, GlobalOrder, GradedOrder, MonomialOrder, OrderedMonomial, Relation,
    };
    pub use core::borrow::Borrow;
    pub use core::cmp::{Eq, Ord, Ordering, PartialEq, PartialOrd};
    pub use core::option::Option;
    pub use core::primitive::{bool, str, u8, usize};
    pub use core::{clone::Clone, default::Default, fmt, hash::Hash, marker::Copy};
}
