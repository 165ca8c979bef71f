//! The bulk sorts.

#[cfg(feature = "alloc")]
mod arrays;
#[cfg(feature = "alloc")]
mod outliers;
mod rows;
#[path = "../support/mod.rs"]
mod support;
