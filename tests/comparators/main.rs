//! Comparing arrays, slices and sparse pairs, against the oracle.

mod arrays;
mod slices;
mod sparse;
#[path = "../support/mod.rs"]
mod support;
