//! Monomials and their arithmetic.

mod arithmetic;
mod monoids;
#[path = "../support/mod.rs"]
mod support;
