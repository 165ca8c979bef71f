//! What every other module stands on.

pub(crate) mod error;
pub(crate) mod exponent;
#[cfg(feature = "alloc")]
pub(crate) mod memory;
