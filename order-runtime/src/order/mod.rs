//! The traits that users name.

mod monomial_order;
mod ordered_monomial;
mod slice_order;

pub use monomial_order::{GlobalOrder, GradedOrder, MonomialOrder};
pub use ordered_monomial::{OrderedMonomial, SameAs, SoleField, decide};
pub use slice_order::SliceOrder;
#[cfg(feature = "alloc")]
pub(crate) use slice_order::length_due;
