//! Lists of terms.

#[cfg(feature = "alloc")]
mod lists;
