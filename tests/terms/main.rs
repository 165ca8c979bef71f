//! Lists of terms.

#[cfg(feature = "alloc")]
mod accumulator;
#[cfg(feature = "alloc")]
mod lists;
#[cfg(feature = "alloc")]
mod plain_keys;
