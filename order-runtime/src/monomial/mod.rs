//! One monomial type for every order, the monoids, and the index of divisors.

mod arithmetic;
mod arrays;
mod display;
#[cfg(feature = "alloc")]
mod divisor_index;
mod monoid;
#[cfg(feature = "serde")]
mod saving;
mod small_degree;
mod standard_traits;
mod term_monomial;
mod value;

pub use arithmetic::MonomialArithmetic;
pub use monoid::{MonoidError, MonomialMonoid, StaticMonoid};
pub use term_monomial::TermMonomial;
pub use value::Monomial;
#[cfg(feature = "alloc")]
pub use {divisor_index::DivisorIndex, monoid::KeyMonoid};
