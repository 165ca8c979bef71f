//! What generated code needs. Not part of the interface.

pub use crate::base::exponent::Exponents;
pub use crate::description::{Description, Implied, OPEN_END, Rows, Run, Stage, Sum};
// For the proofs, which cannot follow the loops of the sorts that call it.
#[cfg(feature = "alloc")]
pub use crate::kernel::compare_with_branches;
pub use crate::kernel::{Accepts, AnyArity, Arity, Nth, StaticOrder, holds};
pub use crate::kernel::{BorrowChain, EarlyExit, Verdict, by_stages, run, sum, weights};
pub use crate::order::{GlobalOrder, GradedOrder, MonomialOrder, OrderedMonomial};
pub use crate::order::{SameAs, SoleField, decide};
pub use crate::relation::{KnownReflexivity, Reflexivity, Relation, UniformReflexivity};
pub use core::borrow::Borrow;
pub use core::cmp::{Eq, Ord, Ordering, PartialEq, PartialOrd};
pub use core::option::Option;
pub use core::primitive::{bool, str, u8, usize};
pub use core::{clone::Clone, default::Default, fmt, hash::Hash, marker::Copy};
