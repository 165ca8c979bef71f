//! The traits and kernels of `monomial-order`. Depend on that crate, which re-exports them.
//!
//! The modules stand in floors, and each uses only those declared before it.

#![no_std]

#[cfg(feature = "alloc")]
extern crate alloc;

#[cfg(feature = "dynamic")]
extern crate std;

// Floor 1: what exponents and orders are.
mod base;

pub mod relation;

mod description;

// Floor 2: comparing and sorting.
mod kernel;
mod sort;

// Floor 3: the traits that users name, and keys. An order makes keys and a key names its order, so
// these two alone may use each other.
mod key;
mod order;

// Floor 4: what is built on an order.
mod monomial;

#[cfg(feature = "alloc")]
pub mod terms;

mod indices;

// Floor 5: orders from text, and orders from the macros.
#[cfg(feature = "dynamic")]
mod dynamic;
#[doc(hidden)]
pub mod generated;

pub use base::error::{LengthError, SparseError};
pub use base::exponent::{Exponent, Exponents, UnsignedExponent};
#[cfg(feature = "dynamic")]
pub use dynamic::{Disagreement, DynOrder, Locality, OrderError, Position};
pub use indices::*;
pub use kernel::StaticOrder;
#[cfg(feature = "alloc")]
pub use key::{KeyError, KeyLayout};
pub use key::{KeyInteger, PackError, PackedKey, WordKey};
#[cfg(feature = "alloc")]
pub use monomial::{DivisorIndex, KeyMonoid};
pub use monomial::{MonoidError, Monomial, MonomialArithmetic, MonomialMonoid, StaticMonoid};
pub use order::{GlobalOrder, GradedOrder, MonomialOrder, OrderedMonomial, SliceOrder};
pub use relation::Relation;
