//! Monomial orders on exponent arrays: exact, branch-free, and checked at compile time.

#![no_std]

pub use order_macros::MonomialOrder;
pub use order_runtime::{
    Exponent, Exponents, GlobalOrder, GradedOrder, KeyInteger, MonomialOrder, MultiIndexError,
    MultiIndexIter, MultiIndices, OrderedMonomial, PackError, PackedKey, Relation,
    UnsignedExponent, multi_index_count, multi_indices, relation, weighted_multi_indices,
};

#[cfg(feature = "dynamic")]
pub use order_runtime::{Disagreement, DynOrder, LengthError, Locality, OrderError, Position};

/// An order as a value.
#[macro_export]
macro_rules! order {
    ($($expression:tt)*) => {
        $crate::__private::order_value!($crate ($($expression)*))
    };
}

/// Everything that most programs need.
pub mod prelude {
    #[cfg(feature = "dynamic")]
    pub use crate::{DynOrder, LengthError, Locality, OrderError};
    pub use crate::{
        Exponent, Exponents, GlobalOrder, GradedOrder, KeyInteger, MonomialOrder, MultiIndexError,
        MultiIndexIter, MultiIndices, OrderedMonomial, PackError, PackedKey, Relation,
        UnsignedExponent, multi_index_count, multi_indices, order, weighted_multi_indices,
    };
}

/// What generated code needs. Not part of the interface.
#[doc(hidden)]
pub mod __private {
    pub use order_macros::order_value;
    pub use order_runtime::__private::*;
}
