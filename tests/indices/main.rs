//! Index sets against filtering and sorting, big integers, and reference data.

#[path = "../support/mod.rs"]
mod support;

mod adaptive;
mod bounds;
mod expect;
mod hyperbolic;
mod multi_indices;
mod refusals;
