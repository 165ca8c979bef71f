//! Index sets against filtering and sorting, big integers, and reference data.

#[path = "../support/mod.rs"]
mod support;

mod adaptive;
mod bounds;
mod expect;
mod fixed_names;
mod hyperbolic;
mod knapsacks;
mod layouts;
mod multi_indices;
mod refusals;
mod sequences;
mod signed;
mod sparse;
