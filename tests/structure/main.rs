//! The runtime's floors, and what is left without its features.

mod floors;
#[cfg(not(feature = "alloc"))]
mod without_alloc;
