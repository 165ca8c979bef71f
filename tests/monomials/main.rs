//! Monomials and their arithmetic.

mod arithmetic;
#[path = "../support/mod.rs"]
mod support;
