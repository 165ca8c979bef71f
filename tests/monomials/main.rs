//! Monomials and their arithmetic.

mod arithmetic;
#[cfg(feature = "alloc")]
mod divisor_index;
mod monoids;
#[path = "../support/mod.rs"]
mod support;
