//! Compile-time and run-time keys.

#[cfg(feature = "alloc")]
mod layout;
mod packed;
mod recovery;
#[path = "../support/mod.rs"]
mod support;
