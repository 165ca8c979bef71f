//! The bulk sorts.

#[cfg(feature = "alloc")]
mod arrays;
mod rows;
#[path = "../support/mod.rs"]
mod support;
